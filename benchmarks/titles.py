"""How well and how fast lines without identifiers are matched, on PostgreSQL."""

import multiprocessing
import pickle
import resource
import tempfile
import time
from collections import Counter
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from .catalogue import add_songs, insert, make_songs
from .disturbing import Disturber, Line
from .in_process import database

# The rules were tuned on half 0 of the vocabulary with seed 1.
SEED, HALF = 2026, 1


class Score(NamedTuple):
    ours: int
    right: int
    wrong: list[Line]
    missed: list[Line]

    @property
    def precision(self) -> float:
        return self.right / (self.right + len(self.wrong))

    @property
    def recall(self) -> float:
        return self.right / self.ours


def add_report(pool: Any, lines: list[Line]) -> Any:
    (party,) = pool.get("party.party").create([{"name": "Radio"}])
    (licensee,) = pool.get("royalties.licensee").create([{"party": party.id}])
    (country,) = pool.get("country.country").create([{"name": "Somewhere"}])
    period = dict.fromkeys(("start_date", "end_date"), date(2026, 1, 1))
    values = {"licensee": licensee.id, "country": country.id, "state": "matching", **period}
    (report,) = pool.get("royalties.usage.report").create([values])
    same = {"report": report.id, "state": "unidentified", "count": 1, "weight": 1}
    cells = ("title", "artist", "writers", "length")
    insert(pool, "royalties.usage.item", [same | {x: getattr(y, x) for x in cells} for y in lines])
    return report


def score(report: Any, lines: list[Line]) -> Score:
    """Another recording of the right work by the same artist counts as right."""
    from trytond.modules.royalties.usage.matching import bulk

    rows = bulk.execute(
        "SELECT i.state, c.code, k.facts FROM royalties_usage_item i"
        " LEFT JOIN repertoire_creation c ON c.id = i.creation"
        " LEFT JOIN royalties_usage_card k ON k.code = c.code WHERE i.report = ? ORDER BY i.id",
        report.id,
    )
    right, wrong, missed = 0, [], []
    for line, (state, code, facts) in zip(lines, rows, strict=True):
        work = line.song and (line.song.work or line.song).code
        if state != "matched":
            missed += [line] if work else []
        elif work and (code == work or f'"work": "{work}"' in facts):
            right += 1
        else:
            wrong.append(line)
    return Score(sum(bool(line.song) for line in lines), right, wrong, missed)


def _accuracy() -> None:
    from tests.support.database import rolled_back

    with rolled_back() as pool:
        add_songs(pool, songs := make_songs(20_000, SEED, HALF))
        lines = Disturber(songs, SEED + 1, HALF).lines(10_000)
        (report := add_report(pool, lines)).match()
        found = score(report, lines)
    print(f"{len(lines):,} lines, {found.ours:,} of them ours, on {len(songs):,} creations")
    print(f"Automatic matches that are right: {found.precision:.2%} (target: at least 99.8%)")
    print(f"Our lines matched automatically: {found.recall:.2%} (target: at least 95%)")
    for name, some in (("Wrong", found.wrong), ("Not automatic", found.missed)):
        print(f"{name}: {Counter(x for line in some for x in line.kinds).most_common(4)}")


def _prepare(path: Path) -> None:
    """In a process of its own, so that the generator's memory is not counted."""
    from trytond.transaction import Transaction

    from tests.support.database import rolled_back

    with rolled_back() as pool:
        add_songs(pool, songs := make_songs(100_000, SEED))
        disturber = Disturber(songs, SEED + 2)
        reports = {n: add_report(pool, disturber.lines(n)).id for n in (10_000, 100_000)}
        Transaction().commit()
    path.write_bytes(pickle.dumps(reports))


def _time(report: int, path: Path) -> None:
    from tests.support.database import rolled_back

    with rolled_back() as pool:
        start = time.perf_counter()
        pool.get("royalties.usage.report")(report).match()
        seconds = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    path.write_bytes(pickle.dumps((seconds, peak)))


def _apart(work: Any, *arguments: object) -> Any:
    from trytond import backend

    from tests.support.database import DB_NAME

    backend.Database(DB_NAME).close()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "result")
        process = multiprocessing.get_context("fork").Process(None, work, args=(*arguments, path))
        process.start()
        process.join()
        return pickle.loads(path.read_bytes()) if path.exists() else None


def main() -> None:
    with database("postgresql", "royalties"):
        _apart(lambda _: _accuracy())
        results = {count: _apart(_time, report) for count, report in _apart(_prepare).items()}
    for count, (seconds, peak) in results.items():
        print(f"{count:,} lines on 100,000 creations: {seconds:.1f} s, {peak} MB (target: 500 MB)")
    print(f"Ratio: {results[100_000][0] / results[10_000][0]:.1f} (target: at most 12)")
