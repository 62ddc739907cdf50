"""A recorded broadcast of the demo's songs, with a list that is not quite true."""

import tempfile
from datetime import timedelta
from pathlib import Path

import numpy as np

from ..demo.made_up_music import RATE, tune, write_wav
from ..pool import Pool

STATION = "Nachtwelle"
# The seed and length of a tune as the demo uploads it, what is played of it, when, and how fast.
PLAYED = [
    (7000, 130, 10, 75, 0, 1.0),
    (7001, 75, 0, 60, 57, 1.04),
    (7100, 45, 0, 45, 116, 1.0),
    (7001, 75, 30, 33, 163, 1.0),
    (7000, 130, 80, 120, 180, 0.97),
]
LIST = "1. Die Möwen – Morning Tram\n2. Die Möwen – Café, später\n"
THINNED = 3


def _broadcast(path: Path) -> Path:
    sound = np.random.default_rng(0).normal(0, 0.02, (222 * RATE, 1)).astype(np.float32)
    for seed, length, begin, end, at, speed in PLAYED:
        part = tune(seed, length)[np.arange(begin * RATE, end * RATE - 1, speed).astype(int), :1]
        sound[at * RATE :][: len(part)] += 0.5 * part
    return write_wav(path, sound[::THINNED], RATE // THINNED)


def add_broadcast(pool: Pool) -> None:
    Licensee, Report = pool.get("royalties.licensee"), pool.get("royalties.usage.report")
    song = [("fingerprint.content.creations.title", "=", "Morning Tram")]
    is_there = Licensee.search([("party.name", "=", STATION), ("active", "in", [True, False])])
    if is_there or not pool.get("repertoire.signature").search(song):
        return
    if pool.get("royalties.configuration")(1).is_incomplete:
        return
    station, day = Licensee.named(STATION), pool.get("ir.date").today() - timedelta(1)
    station.write([station], {"kind": "station"})
    tariff = pool.get("royalties.tariff").named("RADIO")
    (charge,) = pool.get("royalties.license").grant(station, tariff, {}, start_date=day).charges
    with tempfile.TemporaryDirectory() as scratch:
        path = _broadcast(Path(scratch, f"{day:%Y%m%d}-2200.wav"))
        files = [(path.name, path), ("playlist.txt", LIST.encode())]
        Report.receive(charge.report_values() | {"charge": charge.id}, files, at_once=True)
