"""Plays that are found in programmes of music that nothing was tuned on, beside Chromaprint's.

TUNING=1 takes the other set of music, and fewer programmes. Change the method only by those.
"""

import os
import time
from collections import Counter

import numpy as np

from society.processing.audio.fingerprinter import Fingerprinter, at_all_pitches, probes_of
from society_storage.fingerprints import VERSION
from society_storage.recognition import plays, signature, sound, spectra

from .in_process import pool_of
from .monitored import catalogue
from .monitored.programmes import KINDS, Played, made, score
from .monitored.tracks import RATE, split, tracks

MUSIC, DONORS, SEEDS = "fresh", "tuning", range(301, 315)
if os.environ.get("TUNING"):
    MUSIC, DONORS, SEEDS = "tuning", "fresh", range(1, 4)
SIZES = (1_000, 10_000)
# For the smaller catalogue, and for Chromaprint.
FEW = SEEDS[:2]
TARGETS = {"radio": (99, 95), "dj": (98, 90), "room": (90, 80), "bed": (75, 60)}
WINDOW = 30


def blocks_of(samples):
    return (samples[at : at + 4 * RATE] for at in range(0, len(samples), 4 * RATE))


def store_real(pool):
    names = {}
    for name in split(MUSIC)[0]:
        (content,) = pool.get("archiving.content").create([{"size": 1}])
        (probe,) = probes_of(blocks_of(tracks(MUSIC)[name]), [Fingerprinter()])
        pool.get("repertoire.fingerprint").store(content, probe)
        pool.get("repertoire.signature").store(content, catalogue.real(MUSIC)[name])
        names[content] = name
    return names


def fill_up(pool, size):
    Signature = pool.get("repertoire.signature")
    while count := min(500, size - (first := Signature.search_count([]))):
        contents = pool.get("archiving.content").create([{"size": 1}] * count)
        empty = {"algorithm": "none", "version": VERSION, "shard": 0}
        owners = pool.get("repertoire.fingerprint").create(
            [empty | {"content": x} for x in contents]
        )
        Signature.create(
            [
                Signature.values_of(owner, catalogue.made_up(DONORS, seed))
                for seed, owner in enumerate(owners, first)
            ]
        )


def hardness():
    """How near unknown music comes to the real recordings, and to as many made-up seconds."""

    def vectors(signatures, every):
        return np.concatenate([signature.vectors(signature.unpack(x), every) for x in signatures])

    known, unknown = ([catalogue.real(MUSIC)[x] for x in names] for names in split(MUSIC))
    asked, real = vectors(unknown, 8), vectors(known, 4)
    made_up = vectors([catalogue.made_up(DONORS, seed) for seed in range(len(known))], 4)
    for name, stored in (("real", real), ("made-up", made_up[: len(real)])):
        nearest = np.percentile((asked @ stored.T).max(1), [50, 90, 99]).round(3)
        print(f"Nearest cosine among {name} recordings; median, p90 and p99: {nearest}")


def by_signatures(pool, path, names):
    Signature = pool.get("repertoire.signature")
    found = plays.joined(
        piece.shifted(stretch.begin)
        for stretch in spectra.stretches(sound.blocks(path))
        for piece in Signature.recognise(stretch.levels, lambda content: True)
    )
    named = [Played(names.get(x.recordings[0], "made up"), x.begin, x.end) for x in found]
    return named, [x for x, play in zip(named, found, strict=True) if play.confidence >= plays.SURE]


def by_chromaprint(pool, path, names):
    """As `society match` would, on one window after the other."""
    samples, found = np.concatenate(list(sound.blocks(path))), []
    for at in range(0, len(samples) // RATE - WINDOW // 2, WINDOW):
        wanted = [Fingerprinter(), *at_all_pitches([VERSION])]
        probes = probes_of(blocks_of(samples[at * RATE : (at + WINDOW) * RATE]), wanted)
        for known, match in pool.get("repertoire.fingerprint").look_up(probes).matches:
            found.append(Played(names[known.content], *(at + x for x in match.query_span)))
    return found, found


def cpu_time():
    return sum(os.times()[:4])


def measure(find, pool, names, kind, seeds):
    total, costs = Counter(), []
    for seed in seeds:
        path, truth = made(MUSIC, kind, seed)
        began = cpu_time(), time.monotonic()
        found, sure = find(pool, path, names)
        costs.append((cpu_time() - began[0], time.monotonic() - began[1], truth[-1].end))
        total.update(score(truth, found))
        total.update({f"sure {name}": value for name, value in score(truth, sure).items()})
        for wrong in (each for each in found if score(truth, [each])["wrong"]):
            playing = [x.track for x in truth if x.begin < wrong.end and wrong.begin < x.end]
            print(f"    wrong in {path.name}: {wrong}, sure: {wrong in sure}, playing: {playing}")
    cpu, wall, length = np.sum(costs, 0)
    print(
        f"  {kind}: {total['found']} of {total['plays']} plays ({total['sure found']} sure),"
        f" {total['seconds found'] / total['seconds']:.1%} of their seconds;"
        f" {total['reported']} reported, {total['wrong']} wrong ({total['sure wrong']} sure)"
        f" in {length / 3600:.2f} h, {total['seconds wrong']} wrong seconds;"
        f" {length / wall:.0f} times real time, {length / cpu:.0f} by CPU time",
        flush=True,
    )
    return sum(cost for cost, *_ in costs[: len(FEW)])


def main():
    print(f"{' and '.join(str(len(x)) for x in split(MUSIC))} tracks are known and unknown.")
    print(f"Targets, in percent of the plays and of their seconds: {TARGETS}")
    hardness()
    with pool_of("sqlite") as pool:
        from trytond.modules.collecting_society.ingest.recognition import shares

        names, costs = store_real(pool), []
        print("Chromaprint, among the real recordings alone")
        for kind in KINDS:
            measure(by_chromaprint, pool, names, kind, FEW)
        for size, seeds in zip(SIZES, (FEW, SEEDS), strict=True):
            fill_up(pool, size)
            began = cpu_time()
            pool.get("repertoire.signature").tend_index(anew=True)
            print(
                f"Among {size}: indexed in {cpu_time() - began:.0f} s of CPU. A recording takes"
                f" {len(catalogue.made_up(DONORS, 0)) / 1000:.1f} KB in the database, and"
                f" {shares.share(0).path.stat().st_size / size / 1000:.1f} KB in the index."
            )
            costs.append(sum(measure(by_signatures, pool, names, kind, seeds) for kind in KINDS))
        print(f"Ten times the recordings take {costs[1] / costs[0]:.2f} times the CPU time.")
