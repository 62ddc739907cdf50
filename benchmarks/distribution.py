"""From a report's file to its allocations, beside Django-Music-Publisher on the same rows."""

import csv
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from datetime import date
from pathlib import Path

from .catalogue import add_songs, insert, make_songs
from .in_process import database
from .usage import megabytes

CREATIONS, PAYEES = 100_000, 10_000
LINES = int(os.environ.get("LINES_OF_USAGE", 1_000_000))
COUNTRIES = "DE", "DE", "DE", "FR", "JP"
PEER = "django-music-publisher==26.9"
BUILD = Path(__file__).parents[1] / "build"


def write_table(path, songs, lines):
    """Few songs have most of the plays, and every song has some."""
    chance = random.Random(lines)
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["Date", "Title", "Artist", "ISRC", "Country", "Quantity", "Amount"])
        for number in range(lines):
            at = (
                number // 10 % len(songs)
                if number % 10 == 0
                else int(len(songs) * chance.random() ** 3)
            )
            day, count = f"2026-03-{chance.randint(1, 31):02}", chance.randint(1, 500)
            amount = f"{count * chance.uniform(0.001, 0.005):.10f}"
            table.writerow([day, *songs[at][:3], chance.choice(COUNTRIES), count, amount])


def add_payees(pool, songs):
    """Each writer has a mandate and a payee. Labels and managers are paid for several."""
    writers = list(dict.fromkeys(act for song in songs for act in song.writers))
    names = [{"name": f"Payee {n}", "code": f"B{n}", "active": True} for n in range(PAYEES)]
    parties = insert(pool, "party.party", names)
    payees = insert(pool, "royalties.payee", [{"party": x, "code": f"P{x:010}"} for x in parties])
    society, since = pool.get("repertoire.society").own().id, date(2020, 1, 1)
    terms = [{"code": f"M{x.id:010}", "state": "in_force", "start_date": since} for x in writers]
    pairs = list(zip(terms, writers, strict=True))
    insert(
        pool, "repertoire.mandate", [x | {"holder": act.id, "society": society} for x, act in pairs]
    )
    splits = insert(pool, "royalties.split", [x | {"artist": act.id} for x, act in pairs])
    parts = [{"split": x, "payee": payees[n % PAYEES], "share": 100} for n, x in enumerate(splits)]
    insert(pool, "royalties.split.part", parts)


def peer_seconds(folder, songs, table):
    environment = BUILD / "peer"
    if not (environment / "installed").exists():
        subprocess.run([sys.executable, "-m", "venv", "--clear", environment], check=True)
        subprocess.run([environment / "bin/pip", "install", "-qq", PEER], check=True)
        (environment / "installed").touch()
    Path(folder, "songs.json").write_text(json.dumps(songs))
    script = Path(__file__).parent / "elsewhere/royalty_calculation.py"
    command = [environment / "bin/python", script, folder, table]
    return float(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def our_seconds(office, table):
    """Return those of reading, storing and matching, of allocating, and of posting."""
    from trytond.transaction import Transaction

    march = {"start_date": date(2026, 3, 1), "end_date": date(2026, 3, 31)}
    charge = office.charge(amount=250_000, terms=march)
    office.pay(office.bill(charge))
    values = charge.report_values() | {"charge": charge.id}
    times = [time.perf_counter()]
    office.pool.get("royalties.usage.report").receive(values, [(table.name, table)], at_once=True)
    times.append(time.perf_counter())
    run = office.trial()
    times.append(time.perf_counter())
    assert run.credited > 0.9 * 225_000, run.summary()["held"]
    run.post([run])
    times.append(time.perf_counter())
    Transaction().tasks.clear()
    return [later - earlier for earlier, later in zip(times, times[1:], strict=False)]


def main():
    with database("postgresql", "royalties"), tempfile.TemporaryDirectory() as folder:
        from trytond.transaction import Transaction

        from tests.support.royalties import Office, found_society, with_all_locks

        with with_all_locks() as pool:
            found_society(pool)
            made = make_songs(CREATIONS)
            add_songs(pool, made)
            add_payees(pool, made)
            Transaction().connection.execute("ANALYZE")
            Transaction().commit()
        songs = [(x.title, x.artist.name, x.isrc, [act.id for act in x.writers]) for x in made]
        del made
        totals = []
        for lines in (LINES // 10, LINES):
            write_table(table := Path(folder, f"{lines}.csv"), songs, lines)
            with with_all_locks() as pool:
                Path("/proc/self/clear_refs").write_text("5")  # Forgets the peak so far.
                reading, allocating, posting = our_seconds(Office(pool), table)
            totals.append(reading + allocating)
            print(
                f"{lines:,} lines: read and matched in {reading:.1f} s, allocated in"
                f" {allocating:.1f} s, posted in {posting:.1f} s;"
                f" {megabytes('VmHWM'):.0f} MB (under 500)",
                flush=True,
            )
        print(f"Ten times the lines take {totals[1] / totals[0]:.1f} times as long (at most 12)")
        peer = peer_seconds(folder, songs, table)
        print(
            f"Rows a second: ours {LINES / totals[1]:,.0f},"
            f" Django-Music-Publisher {LINES / peer:,.0f};"
            f" {peer / totals[1]:.2f} of its speed (at least 0.5)"
        )
