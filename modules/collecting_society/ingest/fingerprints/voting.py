"""Finds where a comparison is worth its time. No database is involved.

Each value that a probe shares with a known recording votes for laying the two over each other so
that these values meet.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from society_storage.fingerprints import PITCHES, SILENCE, Probe, Values

Integers = NDArray[np.int64]

KEY_SHIFT = 4
INDEXED_EVERY = 4
# A tone or a loop repeats its keys thousands of times, and would flood index and votes.
REPEATS_KEPT = 4
# Votes for offsets that are this close count together.
OFFSET_SPREAD = 2
LEADS_PER_SLOPE = 200
# Ten minutes. So much sound gets its own share of leads and comparisons.
STRETCH = 4800


class Lead(NamedTuple):
    """A line along which a probe may match: through `at` and `known_at`, with that slope."""

    votes: int
    recording: int
    probe: Probe
    slope: float
    at: int
    known_at: int


def keys(values: Values, every: int = 1) -> tuple[Integers, Integers]:
    """Return the index keys of a fingerprint in ascending order, and the position of each."""
    positions = np.arange(0, len(values), every)
    positions = positions[values[positions] != SILENCE]
    found = (values[positions] >> KEY_SHIFT).astype(np.int64)
    # A held note has one vote.
    is_new = np.diff(found, prepend=-1) != 0
    order = np.argsort(found[is_new], kind="stable")
    found, positions = found[is_new][order], positions[is_new][order]
    kept = np.arange(len(found)) - np.searchsorted(found, found) < REPEATS_KEPT
    return found[kept], positions[kept]


def rows_of(recording: int, values: Values) -> Integers:
    """Return a recording's part of the index: key, recording and position."""
    found, positions = keys(values, INDEXED_EVERY)
    return np.column_stack([found, np.full(len(found), recording), positions])


def stretches(probe: Probe) -> int:
    return len(probe.values) // STRETCH + 1


def slopes_of(probe: Probe, at_any_speed: bool) -> tuple[float, ...]:
    """Speed and pitch have changed together, or only the speed has, or only the pitch."""
    if not at_any_speed:
        return (1.0,)
    return PITCHES if probe.pitch == 1 else (1.0, 1 / probe.pitch)


def vote(probe: Probe, rows: Integers, at_any_speed: bool) -> Iterator[Lead]:
    recordings, known_positions, positions = _meetings(probe, rows)
    for slope in slopes_of(probe, at_any_speed):
        offsets = np.rint(known_positions - slope * positions).astype(np.int64)
        ballots = (recordings << 32) + offsets + 2**31
        order = np.argsort(ballots, kind="stable")
        ballots = ballots[order]
        starts = np.flatnonzero(np.diff(ballots, prepend=-1))
        votes = np.searchsorted(ballots, ballots[starts] + OFFSET_SPREAD, "right") - starts
        taken: set[int] = set()
        for index in np.argsort(-votes, kind="stable")[
            : LEADS_PER_SLOPE * stretches(probe)
        ].tolist():
            start, count = int(starts[index]), int(votes[index])
            ballot = int(ballots[start])
            if ballot not in taken:
                taken.update(range(ballot - 2 * OFFSET_SPREAD, ballot + 2 * OFFSET_SPREAD + 1))
                voters = order[start : start + count]
                middle = voters[np.argsort(positions[voters])[count // 2]]
                at, known_at = int(positions[middle]), int(known_positions[middle])
                yield Lead(count, ballot >> 32, probe, slope, at, known_at)


def _meetings(probe: Probe, rows: Integers) -> tuple[Integers, Integers, Integers]:
    """Return the recording, its position and the probe's position for each shared key."""
    own_keys, own_positions = keys(probe.values)
    first = np.searchsorted(own_keys, rows[:, 0], "left")
    last = np.searchsorted(own_keys, rows[:, 0], "right")
    shared = [np.flatnonzero(first + repeat < last) for repeat in range(REPEATS_KEPT)]
    positions = [own_positions[first[some] + repeat] for repeat, some in enumerate(shared)]
    met = rows[np.concatenate(shared)]
    return met[:, 1], met[:, 2], np.concatenate(positions)
