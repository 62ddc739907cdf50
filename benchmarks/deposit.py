"""How a deposit's time grows with its rows, and its memory with its ZIP, on PostgreSQL."""

import os
import tempfile
import time
import zipfile
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any
from unittest import mock

os.environ["SOCIETY_TEST_BACKEND"] = "postgresql"

from tests.support.processes import child_with  # noqa: E402
from tests.support.site import ADA, Site, society  # noqa: E402
from tests.support.tables import as_csv  # noqa: E402

from .in_process import database  # noqa: E402

MIB = 1024**2
FILE_MIB = 16
CREDITS = (("composition", Decimal("62.5")), ("lyrics", Decimal(100)))
TRACKS_A_RELEASE, TRACKS_AN_ARTIST, TRACKS_A_CONTRIBUTOR = 10, 50, 25
CONTRIBUTORS_A_ROW = 0.3


def main(rows: tuple[int, int] = (1000, 10_000), zip_mib: tuple[int, int] = (64, 2048)) -> None:
    with database("postgresql"):
        compare_times(rows)
        compare_contributors(rows)
        compare_versions(rows)
    compare_memory(zip_mib)


def compare_times(counts: tuple[int, int]) -> None:
    timed(deposit, 100)  # Fills Tryton's caches.
    seconds = []
    for rows in counts:
        seconds.append(timed(deposit, rows))
        bare = timed(bare_create, rows)
        print(
            f"{rows:,} rows: deposit {seconds[-1]:.1f} s, bare batched create {bare:.1f} s;"
            f" ratio {seconds[-1] / bare:.2f} (target: at most 2)",
            flush=True,
        )
    print_growth("deposit", counts, seconds)


def compare_contributors(counts: tuple[int, int]) -> None:
    """A real catalogue has a new contributor in every third or fourth row."""
    seconds = []
    for rows in counts:
        people = int(rows * CONTRIBUTORS_A_ROW)
        ((took, queries),) = costs(table(rows // len(CREDITS), people))
        ((_, with_one),) = costs(table(rows // len(CREDITS), 1))
        seconds.append(took)
        print(
            f"{rows:,} rows with {people:,} contributors: {took:.1f} s;"
            f" {(queries - with_one) / people:.1f} queries for each new contributor, and"
            f" {with_one / rows:.2f} for each row (target: at most 1 and 0.75)",
            flush=True,
        )
    print_growth("with contributors", counts, seconds)


def compare_versions(counts: tuple[int, int]) -> None:
    """The second deposit changes one share on each draft."""
    seconds = []
    for tracks in (rows // len(CREDITS) for rows in counts):
        first, second = costs(table(tracks), table(tracks, shares={"composition": Decimal(50)}))
        seconds.append(second[0])
        print(
            f"{tracks:,} drafts: first deposit {first[0]:.1f} s, second {second[0]:.1f} s with"
            f" {second[1]:,} queries; ratio {second[0] / first[0]:.2f} (target: at most 2)",
            flush=True,
        )
    print_growth("second deposit", counts, seconds)


def print_growth(name: str, counts: tuple[int, int], seconds: list[float]) -> None:
    ratio, target = seconds[1] / seconds[0], 1.2 * counts[1] / counts[0]
    sizes = f"{counts[1]:,} rows to {counts[0]:,}"
    print(f"{name}, {sizes}: ratio {ratio:.1f} (target: at most {target:g})", flush=True)


def costs(*tables: bytes) -> list[tuple[float, int]]:
    """Return the seconds and the queries of each version of one catalogue."""
    from psycopg import Cursor
    from trytond.pool import Pool

    from tests.support.database import rolled_back
    from tests.support.label import Label

    execute, queries, found = Cursor.execute, count(), []

    def counted(*arguments: Any, **options: Any) -> Any:
        next(queries)
        return execute(*arguments, **options)

    with (
        rolled_back() as pool,
        mock.patch.object(Cursor, "execute", counted),
        # Only in tests does Tryton compute each function field of what it stores.
        mock.patch.object(Pool, "test", False),
    ):
        label = Label(pool)
        for data in tables:
            start, before = time.perf_counter(), next(queries)
            label.deposit(data)
            found.append((time.perf_counter() - start, next(queries) - before - 1))
    return found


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
    return partial(label.deposit, table(tracks))


def table(tracks: int, people: int = 0, shares: dict[str, Decimal] | None = None) -> bytes:
    people = people or -(-tracks // TRACKS_A_CONTRIBUTOR)
    rows = [
        {
            "title": f"Song {number}",
            "artist": f"Artist {number // TRACKS_AN_ARTIST}",
            "release": f"Album {number // TRACKS_A_RELEASE}",
            "track": number % TRACKS_A_RELEASE + 1,
            "isrc": f"DEZZ926{number:05}",
            "license": "CC-BY-4.0",
            "contributor": f"Writer {number * people // tracks}",
            "contribution": contribution,
            "share": (shares or {}).get(contribution, share),
        }
        for number in range(tracks)
        for contribution, share in CREDITS
    ]
    return as_csv(rows)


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
