"""How a deposit's time grows with its rows, and its memory with its ZIP, on PostgreSQL."""

import os
import tempfile
import time
import zipfile
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

os.environ["SOCIETY_TEST_BACKEND"] = "postgresql"

from tests.support.processes import child_with  # noqa: E402
from tests.support.site import ADA, Site, society  # noqa: E402
from tests.support.tables import as_csv  # noqa: E402

from .in_process import database  # noqa: E402

MIB = 1024**2
FILE_MIB = 16
CREDITS = (("composition", Decimal("62.5")), ("lyrics", Decimal(100)))
TRACKS_A_RELEASE, TRACKS_AN_ARTIST, TRACKS_A_CONTRIBUTOR = 10, 50, 25


def main(rows: tuple[int, int] = (1000, 10_000), zip_mib: tuple[int, int] = (64, 2048)) -> None:
    with database("postgresql"):
        compare_times(rows)
    compare_memory(zip_mib)


def compare_times(counts: tuple[int, int]) -> None:
    timed(deposit, 100)  # Fills Tryton's caches.
    seconds = []
    for count in counts:
        seconds.append(timed(deposit, count))
        bare = timed(bare_create, count)
        print(
            f"{count:,} rows: deposit {seconds[-1]:.1f} s, bare batched create {bare:.1f} s;"
            f" ratio {seconds[-1] / bare:.2f} (target: at most 2)",
            flush=True,
        )
    target = 1.2 * counts[1] / counts[0]
    ratio = seconds[1] / seconds[0]
    print(f"{counts[1]:,} rows to {counts[0]:,}: ratio {ratio:.1f} (target: at most {target:g})")


def timed(prepare: Callable[[Any, int], Callable[[], Any]], rows: int) -> float:
    from tests.support.database import rolled_back
    from tests.support.label import Label

    with rolled_back() as pool:
        work = prepare(Label(pool), rows // len(CREDITS))
        start = time.perf_counter()
        work()
        seconds = time.perf_counter() - start
        assert pool.get("repertoire.right").search([], count=True) == rows
        return seconds


def deposit(label: Any, tracks: int) -> Callable[[], Any]:
    """All of it counts: storing the request, the check, loading and the identifiers."""
    table = [
        {
            "title": f"Song {number}",
            "artist": f"Artist {number // TRACKS_AN_ARTIST}",
            "release": f"Album {number // TRACKS_A_RELEASE}",
            "track": number % TRACKS_A_RELEASE + 1,
            "isrc": f"DEZZ926{number:05}",
            "license": "CC-BY-4.0",
            "contributor": f"Writer {number // TRACKS_A_CONTRIBUTOR}",
            "contribution": contribution,
            "share": share,
        }
        for number in range(tracks)
        for contribution, share in CREDITS
    ]
    return partial(label.deposit, as_csv(table))


def bare_create(label: Any, tracks: int) -> Callable[[], Any]:
    """The same records through the models' `create`, in batches."""
    from trytond.modules.collecting_society.common.batching import batches

    pool, owner = label.pool, {"administrators": [("add", [label.user.id])]}
    license = pool.get("repertoire.license").named("CC-BY-4.0").id

    def create(model: str, vlist: list[dict[str, Any]], size: int = 100) -> list[int]:
        Model = pool.get(f"repertoire.{model}")
        return [record.id for batch in batches(vlist, size) for record in Model.create(batch)]

    def numbers(per: int) -> range:
        return range(-(-tracks // per))

    def work() -> None:
        artists = create(
            "artist", [{"name": f"Artist {n}"} | owner for n in numbers(TRACKS_AN_ARTIST)]
        )
        name = pool.get("repertoire.artist").make_foreign
        writers = [
            name({"name": f"Writer {n}", "named_by": label.user.id}, label.user).id
            for n in numbers(TRACKS_A_CONTRIBUTOR)
        ]

        def song(n: int) -> dict[str, Any]:
            holder = {"holder": writers[n // TRACKS_A_CONTRIBUTOR]}
            rights = [holder | {"contribution": c, "share": share} for c, share in CREDITS]
            values = {"title": f"Song {n}", "isrc": f"DEZZ926{n:05}", "license": license}
            artist = artists[n // TRACKS_AN_ARTIST]
            return values | owner | {"artist": artist, "rights": [("create", rights)]}

        songs = create("creation", [song(n) for n in range(tracks)])

        def album(n: int) -> dict[str, Any]:
            first = n * TRACKS_A_RELEASE
            listed = enumerate(songs[first : first + TRACKS_A_RELEASE], 1)
            parts = [("create", [{"position": at, "creation": each} for at, each in listed])]
            artist = artists[first // TRACKS_AN_ARTIST]
            return {"title": f"Album {n}", "artist": artist, "tracks": parts} | owner

        create("release", [album(n) for n in numbers(TRACKS_A_RELEASE)], 10)

    return work


def compare_memory(sizes: tuple[int, int]) -> None:
    """Each size gets a fresh server, whose peak the kernel keeps."""
    for mib in sizes:
        with tempfile.TemporaryDirectory() as scratch, Site(Path(scratch, "home")) as site:
            site.serve("--no-workers")
            archive = write_zip(Path(scratch, "catalogue.zip"), mib // FILE_MIB)
            start = time.perf_counter()
            society("deposit", "--url", site.url, "--email", ADA, "--wait", archive, timeout=3600)
            seconds = time.perf_counter() - start
            peak = peak_mib(child_with("society.admin.server", site.server.pid).pid)
            print(
                f"ZIP of {mib:,} MiB: {seconds:.1f} s, the server's peak {peak:.0f} MiB", flush=True
            )


def write_zip(path: Path, files: int) -> Path:
    """The files only begin as FLAC does: no worker decodes them."""
    table = [{"file": f"{n}.flac", "title": f"Song {n}", "artist": "Ada"} for n in range(files)]
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("catalogue.csv", as_csv(table))
        for row in table:
            archive.writestr(row["file"], b"fLaC\x80\0\0\x22" + os.urandom(FILE_MIB * MIB))
    return path


def peak_mib(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024
