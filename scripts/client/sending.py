"""Sends files in chunks, and waits for what becomes of them."""

import base64
import os
import sys
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from urllib.parse import quote

from tqdm import tqdm

from society_storage.checksums import CHUNK_SIZE, Checksums
from society_storage.clutter import is_clutter

from .answers import UploadStatus
from .session import RouteError, WebSession

FINAL_STATES = ("archived", "rejected", "unknown")
MOST_RESTARTS = 5


def files_in(paths: Iterable[Path]) -> Iterator[Path]:
    """Yield the files, and those in the folders by name, without hidden ones."""
    seen: set[Path] = set()

    def walk(path: Path) -> Iterator[Path]:
        if not path.is_dir():
            yield path
        elif path.resolve() not in seen:
            seen.add(path.resolve())
            for entry in sorted(path.iterdir()):
                is_hidden = entry.name.startswith(".") or is_clutter(entry.name)
                if not is_hidden and (entry.is_dir() or entry.is_file()):
                    yield from walk(entry)

    for path in paths:
        yield from walk(path)


def display_name(path: Path | str) -> str:
    """A name from an old system may not be UTF-8."""
    raw = os.fsencode(path)
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp1252", "replace")


def _digest_header(sha256: str) -> str:
    return f"sha-256=:{base64.b64encode(bytes.fromhex(sha256)).decode()}:"


def send_file(session: WebSession, path: Path) -> UploadStatus:
    """Upload a file, or what an earlier try has left of it."""
    sums = Checksums.of(path)
    name = display_name(path.name)
    # By the digest the server knows this file again, and never takes it for a namesake.
    headers = {
        "Content-Type": "application/octet-stream",
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}",
        "Repr-Digest": _digest_header(sums.sha256),
    }
    if not sums.size:
        return session.request("POST", "upload", headers=headers, data=b"")
    offset = restarts = 0
    bar = tqdm(desc=name, total=sums.size, unit="B", unit_scale=True, leave=False, disable=None)
    with path.open("rb") as file, bar:
        while True:
            chunk = sums.chunks[min(offset // CHUNK_SIZE, len(sums.chunks) - 1)]
            headers["Content-Range"] = f"bytes {chunk.begin}-{chunk.end}/{sums.size}"
            headers["Content-Digest"] = _digest_header(chunk.checksum)
            file.seek(chunk.begin)
            try:
                answer = session.request(
                    "POST", "upload", headers=headers, data=file.read(chunk.size)
                )
            except RouteError as error:
                answer, restarts = error.answer, restarts + 1
                if answer["error"] != "upload_gap" or restarts > MOST_RESTARTS:
                    raise
            if "uuid" in answer:
                return answer
            offset = answer["offset"]
            bar.update(offset - bar.n)


def is_settled(status: UploadStatus) -> bool:
    return status["state"] in FINAL_STATES or status["delay"] == "held"


def wait_until_settled(session: WebSession, status: UploadStatus) -> UploadStatus:
    pause = 0.1
    while not is_settled(status):
        time.sleep(pause)
        pause = min(1.0, pause * 1.3)
        latest = session.request("GET", f"upload/{status['uuid']}")
        if latest["delay"] == "waiting" != status["delay"]:
            tqdm.write(
                f"{status['file']} is safe, but waits for the server's operator.", sys.stderr
            )
        status = latest
    return status
