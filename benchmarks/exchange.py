"""How the time and the memory of `society cwr` grow with the works in a file."""

import os
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tests.exchange import files
from tests.support.site import ADA, SOCIETY, Site, environment

SYLLABLES = re.findall("[A-Z][a-z]+", "BaBeDoFaGriHaKelLiLonMaMerNoPaRanSelStoTaTinVaWenYoZu")
COMMON_TITLES = ("INTRO", "LOVE", "HOME", "MAIN THEME")
WORKS_A_WRITER, WORKS_A_PERFORMER, WORKS_A_PUBLISHER = 4, 20, 50
# A song's roles, with their shares of the whole work.
TEAMS = [
    [("CA", 100)],
    [("C", 100)],
    [("CA", 50), ("CA", 50)],
    [("C", 64), ("A", 36)],
    [("CA", 40), ("CA", 30), ("C", 30)],
    [("C", 32), ("C", 32), ("A", 18), ("A", 18)],
]
# Commits are not measured. Putting the agreements in force one by one would take longest of all.
COMMIT = """
import sys
from pathlib import Path
from society.admin.database import in_transaction
from society_storage.paths import Home

def drafts(pool):
    from trytond.transaction import Transaction
    Transaction().connection.cursor().execute("UPDATE repertoire_agreement SET state = 'in_force'")
    return pool.get("repertoire.artist").search_ids([("commit_state", "=", "uncommitted")])

def commit(pool):
    artists = pool.get("repertoire.artist").browse(ids[at : at + 25])
    artists[0].publish([x for artist in artists for x in artist.to_commit()], "commit", None)

home = Home(Path(sys.argv[1]))
ids = in_transaction(home, drafts)
for at in range(0, len(ids), 25):
    in_transaction(home, commit)
"""


def word(seed: object) -> str:
    rng = random.Random(str(seed))
    return "".join(rng.choices(SYLLABLES, k=rng.randint(2, 4))).upper()


def work(number: int, count: int, rng: random.Random) -> list[str]:
    """Two writers in three have a publisher, and one publisher in five a sub-publisher."""
    title = rng.choice(COMMON_TITLES) if rng.random() < 0.01 else f"{word(number)} {word(-number)}"
    first = files.head(title, f"W{number}", files.iswc(number) if rng.random() < 0.7 else "")
    team, publishers, writers = rng.choice(TEAMS), list[str](), list[str]()
    people = rng.sample(range(1, count // WORKS_A_WRITER + 5), len(team))
    chain = 0
    for person, (role, share) in zip(people, team, strict=True):
        house, is_published = person % (count // WORKS_A_PUBLISHER + 1), bool(person % 3)
        own = (share / 2, 0, 0) if is_published else share
        names = {"first": word(f"first {person}"), "ipi": files.ipi(person) if person % 5 else ""}
        writers += [files.writer(f"W{person}", word(f"last {person}"), own, role, **names)]
        writers += [files.territory("SWT", f"W{person}", own)]
        if is_published:
            chain, party, theirs = chain + 1, f"P{house}", (share / 2, share, share)
            publishers += [files.publisher(party, f"{word(party)} MUSIC", theirs, chain)]
            publishers += [files.territory("SPT", party, theirs)]
            if not house % 5:
                publishers += [files.territory("SPT", party, 0, -250)]
                publishers += [files.publisher("QUAI", "QUAI", 0, chain, "SE")]
                publishers += [files.territory("SPT", "QUAI", theirs, 250)]
            writers += [files.link(party, f"W{person}")]
    details = [files.record("ALT", {20: word(f"other {number}"), 80: "AT"})] * (rng.random() < 0.3)
    details += [
        files.record("PER", {20: word(f"band {rng.randrange(count // WORKS_A_PERFORMER)}")})
    ]
    details += [files.record("REC", {250: f"DEZZ9{number:07}"})] * (rng.random() < 0.6)
    return [first, *publishers, *writers, *details]


def write(path: Path, transactions: Iterator[list[str]], **header: str) -> Path:
    with path.open("w", newline="") as file:
        file.writelines(f"{line}\r\n" for line in files.lines_of(transactions, **header))
    return path


def measured(*arguments: object) -> tuple[float, int]:
    """Return the CPU seconds of a command, and its peak in MiB."""
    command = [*SOCIETY, "cwr", *map(str, arguments)]
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(command, env=environment(), stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    assert not status, command
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024


def steps(count: int, folder: Path) -> Iterator[tuple[str, tuple[float, int]]]:
    rng = random.Random(count)
    path = write(folder / "works.V21", (work(n, count, rng) for n in range(1, count + 1)))
    yield "read", measured("read", "--json", path)
    with Site(folder / "home", module="royalties") as site:
        home = "--home", site.home
        yield "import", measured("import", *home, "--email", ADA, "--answer-to", folder, path)
        subprocess.run([sys.executable, "-c", COMMIT, site.home], env=environment(), check=True)
        yield "export", measured("export", *home, "--to", "035", folder / "out")
        (sent,) = (folder / "out").iterdir()
        with sent.open() as lines:
            codes = (files.cell(line, 82, 14) for line in lines if line.startswith("NWR"))
            answers = (files.answer(code, "AS", code[1:]) for code in codes)
            path = write(folder / "answer.V21", answers, sender="SO000000035")
        yield "acknowledgement", measured("import", *home, path)


def main(counts: tuple[int, ...] = (10_000, 100_000)) -> None:
    first: dict[str, float] = {}
    for count in counts:
        with tempfile.TemporaryDirectory() as folder:
            for step, (seconds, peak) in steps(count, Path(folder)):
                ratio = seconds / first.setdefault(step, seconds)
                print(
                    f"{step}, {count:,} works: {seconds:.1f} s of CPU, {peak} MiB;"
                    f" ratio {ratio:.1f} (target: at most {1.2 * count / counts[0]:g})",
                    flush=True,
                )
