"""What a look-up costs, and what the index weighs, at 10,000 and 100,000 fingerprints.

The real tracks lie among synthetic ones of four minutes. A synthetic value is the head of one real
value and the tail of another that agrees with it in the middle, which keeps the keys' skew.
"""

import statistics
import time

import numpy as np

from society_storage.fingerprints import SECONDS_PER_VALUE, SILENCE, pack

from . import altered_music
from .in_process import database
from .matching import ALTERNATE_VERSIONS, store_tracks

INDEX = "repertoire_fingerprint_index_0"
LENGTH = round(240 / SECONDS_PER_VALUE)
BATCH = 1000
TAIL = 14
ROW = np.dtype(
    [("count", ">i2")]
    + [(f"{name}{part}", ">i4") for name in ("key", "id", "position") for part in (" size", "")]
    + [("shard size", ">i4"), ("shard", ">i2")]
)


def shared_keys(fingerprints):
    """Return the chance that two rows of different recordings have the same key."""
    keys = np.concatenate([np.unique(values[::4] >> 4) for values in fingerprints])
    counts = np.unique(keys, return_counts=True)[1]
    return (counts * (counts - 1)).sum() / len(keys) ** 2


class Composer:
    def __init__(self, real, middle_bits):
        self.random = np.random.default_rng(0)
        self.mask = 2**middle_bits - 1
        self.real = real[np.argsort(real >> TAIL & self.mask)]
        middles = self.real >> TAIL & self.mask
        self.first = np.searchsorted(middles, middles, "left")
        self.alike = np.searchsorted(middles, middles, "right") - self.first

    def compose(self, count):
        heads = self.random.integers(len(self.real), size=(count, LENGTH))
        tails = self.first[heads] + (self.random.random(heads.shape) * self.alike[heads]).astype(
            int
        )
        return self.real[heads] >> TAIL << TAIL | self.real[tails] & (2**TAIL - 1)


def composer():
    """Widen the middle until synthetic recordings share keys at least as often as real ones."""
    twice = {max(names) for names in ALTERNATE_VERSIONS}
    heard = altered_music.tracks().items()
    tracks = [each.probes[0].values for path, each in heard if path.stem not in twice]
    tracks = [values[values != SILENCE] for values in tracks]
    for middle_bits in range(32 - TAIL):
        found = Composer(np.concatenate(tracks), middle_bits)
        if (synthetic := shared_keys(found.compose(500))) >= (real := shared_keys(tracks)):
            print(f"Two rows share a key: {real:.1e} if real, {synthetic:.1e} if synthetic")
            break
    return found


def add_synthetic(cursor, made):
    cursor.execute(
        "INSERT INTO archiving_content (uuid, size, preview_mode)"
        " SELECT gen_random_uuid(), 1, 'none'"
        " FROM generate_series(1, %s) RETURNING id, nextval('repertoire_fingerprint_id_seq')",
        [len(made)],
    )
    ids = cursor.fetchall()
    columns = "content, id, data, algorithm, version, shard, match_count"
    with cursor.copy(f"COPY repertoire_fingerprint ({columns}) FROM STDIN BINARY") as copy:
        copy.set_types(["int4", "int4", "bytea", "varchar", "varchar", "int4", "int4"])
        for pair, values in zip(ids, made, strict=True):
            copy.write_row([*pair, pack(values), "chromaprint", "1", 0, 0])
    rows = np.zeros(made[:, ::4].shape, ROW)
    rows["count"], rows["shard size"] = 4, 2
    rows["key size"] = rows["id size"] = rows["position size"] = 4
    rows["key"], rows["position"] = made[:, ::4] >> 4, np.arange(0, LENGTH, 4)
    rows["id"] = np.array(ids)[:, 1:]
    with cursor.copy(f"COPY {INDEX} FROM STDIN BINARY") as copy:
        copy.write(b"PGCOPY\n\xff\r\n\0" + bytes(8) + rows.tobytes() + b"\xff\xff")


def look_ups(Fingerprint, stored, kind, is_wide):
    """Return the median and the p95 in milliseconds, and how many were found, in a second round."""
    for _ in range(1 if is_wide else 2):
        times, found = [], 0
        for path, _, heard in altered_music.queries(kind):
            started = time.perf_counter()
            matches = Fingerprint.look_up(heard.probes[1:] if is_wide else heard.probes[:1]).matches
            times.append(1000 * (time.perf_counter() - started))
            found += stored[path] in dict(matches)
    return statistics.median(times), statistics.quantiles(times, n=20)[-1], found


def main():
    with database("postgresql"):
        from trytond.modules.collecting_society.ingest.fingerprints import (
            index,
        )
        from trytond.pool import Pool
        from trytond.transaction import Transaction

        with Transaction().start("test", 0) as transaction:
            Fingerprint, stored = Pool().get("repertoire.fingerprint"), store_tracks(Pool())
            cursor, synthetic, count = transaction.connection.cursor(), composer(), 0
            for size in (10_000, 100_000):
                # The first size grows row by row, as a real index does. That is too slow for both.
                if count:
                    cursor.execute(f"DROP INDEX {INDEX}_key")
                while count < size:
                    add_synthetic(cursor, synthetic.compose(BATCH))
                    count += BATCH
                cursor.execute("SET maintenance_work_mem = '1GB'")
                for statement in index.definitions(INDEX):
                    cursor.execute(statement)
                transaction.commit()
                Fingerprint.count_common_keys()
                cursor.execute("ANALYZE")
                transaction.commit()
                report(cursor, Fingerprint, stored, size)


def report(cursor, Fingerprint, stored, size):
    tables = (INDEX, "repertoire_fingerprint", "repertoire_fingerprint_common")
    cursor.execute("SELECT " + "+".join(f"pg_total_relation_size('{x}')" for x in tables))
    print(f"{size:,}: {cursor.fetchone()[0] / size / 1000:.1f} KB a track (target: under 50)")
    for kind, is_wide in (
        ("remastered", False),
        ("20 s excerpt", False),
        ("in a medley", False),
        ("speed and pitch", True),
        ("pitch alone", True),
    ):
        median, p95, found = look_ups(Fingerprint, stored, kind, is_wide)
        search = "wider search" if is_wide else "look-up"
        print(
            f"  {kind}, {search}: median {median:.0f} ms, p95 {p95:.0f} ms, {found} found",
            flush=True,
        )
