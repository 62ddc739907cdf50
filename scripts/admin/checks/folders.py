"""The stage folders hold the files that are not yet archived, and nothing else.

Workers move files meanwhile. So each suspect is looked at again, with a fresh record.
"""

import datetime as dt
import os
import shutil
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from tqdm import tqdm

from society_storage import durable
from society_storage.checksums import Chunk
from society_storage.errors import DamagedFile
from society_storage.lock import Lock
from society_storage.mending import damaged_chunks, name_spans
from society_storage.paths import CLOSED, LOCK_SUFFIX, FileSet, Home, is_uuid
from society_storage.stages import FOLDERS
from society_storage.targets.inbox import SET_ASIDE

from ..pool import Pool
from ..repair import reachable_inboxes, sound_copy
from . import Finding, Inspection

SECONDS_TO_SETTLE = 1


@dataclass(frozen=True)
class Expected:
    id: int
    size: int
    sha256: str | None
    path: str | None  # None if the content should have no file here.
    has_job: bool


def run(inspection: Inspection) -> Iterator[Finding]:
    suspects = {f.uuid or f.subject for f in _compare(inspection, None)}
    if suspects:
        time.sleep(SECONDS_TO_SETTLE)
        for finding in _compare(inspection, suspects):
            yield _repair(inspection, finding) if inspection.repair else finding


def _files(home: Home) -> dict[str, list[Path]]:
    """Return the files by the uuid that they are named after, or else by their path."""
    files = defaultdict(list)
    for stage in (*FOLDERS, CLOSED):
        for folder, _, names in os.walk(home.storage / stage):
            for path in (Path(folder, name) for name in names if not name.endswith(LOCK_SUFFIX)):
                stem = path.name.partition(".")[0]
                files[stem if is_uuid(stem) else str(path)].append(path)
    return files


def _records(inspection: Inspection, uuids: list[str], pool: Pool) -> dict[str, Expected]:
    waiting = [("filesystem_label", "=", None), ("path", "!=", None)]
    domain = [inspection.own_contents, ["OR", waiting, ("uuid", "in", uuids)]]
    records = {
        content.uuid: Expected(
            content.id,
            content.size,
            content.sha256,
            None if content.filesystem_label else content.path,
            any(job.state != "done" and not job.is_aside for job in content.jobs),
        )
        for content in pool.get("archiving.content").search(domain)
    }
    arriving = pool.get("repertoire.upload").search([("uuid", "in", uuids), ("content", "=", None)])
    return {upload.uuid: Expected(0, 0, None, None, True) for upload in arriving} | records


def _compare(inspection: Inspection, only: set[str] | None) -> Iterator[Finding]:
    home = inspection.home
    files = _files(home)
    records = inspection.read(partial(_records, inspection, list(filter(is_uuid, files))))
    keys = sorted(key for key in files.keys() | records.keys() if only is None or key in only)
    for key in tqdm(keys, desc="Folders", unit="file", disable=None, leave=False):
        record, paths = records.get(key), files.get(key, [])
        own: Path | None = None
        if record and record.path:
            own = home.storage / record.path
            # A file ahead of its record is a step that a worker will complete.
            if record.has_job and own not in paths:
                own = next((path for path in paths if path.name == key), own)
            yield from _examine(inspection, key, record, own)
        for path in paths:
            if not (record and record.has_job) and not (own and path in FileSet(own).members):
                message = "No content has this file here. Move it away, or upload it."
                yield Finding("untracked", str(path), message, key if is_uuid(key) else None)


def _chunks(inspection: Inspection, uuid: str) -> tuple[str | None, list[Chunk]]:
    def read(pool: Pool) -> tuple[str | None, list[Chunk]]:
        for content in pool.get("archiving.content").search([("uuid", "=", uuid)]):
            return content.sha256, pool.get("archiving.checksum").chunks_of(content)
        return None, []

    return inspection.read(read)


def _examine(inspection: Inspection, uuid: str, record: Expected, path: Path) -> Iterator[Finding]:
    try:
        size = path.stat().st_size
        if inspection.deep:
            durable.forget_cached(path)
    except FileNotFoundError:
        yield Finding("missing", str(path), "The file is gone.", uuid)
        return
    if inspection.deep or size != record.size:
        spans = damaged_chunks(path, _chunks(inspection, uuid)[1])
        message = f"It has {size} bytes, not {record.size}. " if size != record.size else ""
        message += f"It is damaged in {name_spans(spans)}." if spans else ""
        if message and path.exists():
            yield Finding("changed", str(path), message.strip(), uuid, chunks=tuple(spans))


def _repair(inspection: Inspection, finding: Finding) -> Finding:
    home, files = inspection.home, FileSet(Path(finding.subject))
    if finding.kind == "untracked" or not finding.uuid:
        return finding
    sha256, chunks = _chunks(inspection, finding.uuid)
    try:
        if sha256 is None:
            raise DamagedFile("There is no other copy.")
        with sound_copy(home, reachable_inboxes(home), finding.uuid, sha256, chunks) as mended:
            if (lock := Lock.attempt(files.lock)) is None:
                return replace(finding, message=f"{finding.message} A worker holds it. Try again.")
            with lock:
                if files.path.exists():
                    name = f"{finding.uuid}.{dt.datetime.now():%Y%m%dT%H%M%S.%f}"
                    durable.move([(files.path, home.storage / SET_ASIDE / name)])
                for source, destination in zip(mended.members, files.members, strict=True):
                    with durable.replacing(destination) as new:
                        shutil.copyfile(source, new)
    except DamagedFile as error:
        return replace(finding, message=f"{finding.message} {error} Ask for it to be sent again.")
    return replace(finding, repaired=True)
