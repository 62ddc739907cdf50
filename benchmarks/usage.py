"""A report of a million lines with identifiers, against the least that could be done with it."""

import csv
import os
import random
import re
import tempfile
import time
from datetime import date
from pathlib import Path

from .catalogue import add_songs, make_songs
from .in_process import database

CREATIONS = 100_000
LINES = int(os.environ.get("LINES_OF_USAGE", 1_000_000))
HEADER = "Date", "Title", "Artist", "ISRC", "Country", "Quantity", "Amount"
COUNTRIES = "DE", "AT", "CH", "FR", "NL", "GB", "US"


def write_table(path, songs):
    chance = random.Random(1)
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(HEADER)
        for _ in range(LINES):
            title, artist, isrc = chance.choice(songs)
            day, count = f"2026-03-{chance.randint(1, 31):02}", chance.randint(1, 500)
            amount = f"{count * chance.uniform(0.001, 0.005):.10f}"
            table.writerow([day, title, artist, isrc, chance.choice(COUNTRIES), count, amount])


def write_dsr(path, songs):
    """Each block has one recording and ten of the uses."""
    chance = random.Random(2)
    with path.open("w") as file:

        def record(*cells):
            print(*cells, sep="\t", file=file)

        head = "HEAD dsrf/30 BasicAudioProfile 1.2 M 2026-04-10 1 1 2026-03-01 2026-03-31 P Service"
        record(*head.split())
        for country in COUNTRIES:
            record(
                "SY01.01", country, "", "", "Ad", "Stream", country, "", "", "", "EUR", "9999.99"
            )
        for block in range(LINES // 10):
            title, artist, isrc = songs[block % len(songs)]
            record("AS02.02", block, "A", block, isrc, title, "", artist, "", "", "SoundRecording")
            for sale in range(10):
                count = chance.randint(1, 500)
                record("SU02", block, chance.choice(COUNTRIES), sale, "", "A", "true", count)
        record("FOOT")


def plain_seconds(connection, path):
    """Python's csv, COPY into a table without indexes, and one join that keeps its result."""
    cursor, started = connection.cursor(), time.perf_counter()
    cursor.execute(
        "CREATE TABLE plain (day date, title text, artist text, isrc text, country text,"
        " count bigint, amount numeric)"
    )
    with path.open(newline="") as file, cursor.copy("COPY plain FROM STDIN") as copy:
        rows = csv.reader(file)
        next(rows)
        for row in rows:
            copy.write_row(row)
    cursor.execute(
        "CREATE TABLE joined AS SELECT plain.*, creation.id FROM plain"
        " LEFT JOIN repertoire_creation AS creation USING (isrc)"
    )
    seconds = time.perf_counter() - started
    cursor.execute("DROP TABLE plain, joined")
    return seconds


def megabytes(name):
    return int(re.search(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1000


def take_in(pool, path):
    """Return the seconds, and what part of the lines is matched."""
    (country,) = pool.get("country.country").search([("code", "=", "DE")])
    licensee = pool.get("royalties.licensee").named(path.name)
    values = {"licensee": licensee.id, "country": country.id, "weighing": "revenue"}
    values |= {"start_date": date(2026, 3, 1), "end_date": date(2026, 3, 31)}
    started = time.perf_counter()
    report = pool.get("royalties.usage.report").receive(values, [(path.name, path)], at_once=True)
    seconds = time.perf_counter() - started
    assert (report.state, report.line_count) == ("ready", LINES), report.outcome()
    Item, own = pool.get("royalties.usage.item"), ("report", "=", report.id)
    return seconds, Item.search_count([own, ("state", "=", "matched")]) / Item.search_count([own])


def main():
    with database("postgresql", "royalties"), tempfile.TemporaryDirectory() as folder:
        from trytond.transaction import Transaction

        from tests.support.royalties import found_society, with_all_locks

        table, dsr = Path(folder, "table.csv"), Path(folder, "dsr.tsv")
        with with_all_locks() as pool:
            found_society(pool)
            songs = make_songs(CREATIONS)
            for number, song in enumerate(songs):
                song.isrc = song.isrc or f"QZBEN26{number:05}"
            add_songs(pool, songs)
            songs = [(song.title, song.artist.name, song.isrc) for song in songs]
            write_table(table, songs)
            write_dsr(dsr, songs)
            del songs
            Transaction().connection.execute("ANALYZE")
            Transaction().commit()
        for path in (table, dsr):
            with with_all_locks() as pool:
                before = plain_seconds(Transaction().connection, table)
                Path("/proc/self/clear_refs").write_text("5")  # Forgets the peak so far.
                idle = megabytes("VmRSS")
                seconds, matched = take_in(pool, path)
                peak = megabytes("VmHWM")
                plain = (before + plain_seconds(Transaction().connection, table)) / 2
            print(
                f"{path.name}: {LINES:,} lines in {seconds:.1f} s, {matched:.1%} of items matched;"
                f" csv, COPY and a join {plain:.1f} s; {seconds / plain:.1f} times (at most 4);"
                f" memory from {idle:.0f} to {peak:.0f} MB (under 500)",
                flush=True,
            )
