"""Compares fingerprints. No database is involved.

Two recordings are laid over each other at the offsets where many of their values agree. Where few
bits differ for some seconds on end, they match.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from society_storage.fingerprints import SECONDS_PER_VALUE, SILENCE, Values

Integers = NDArray[np.int64]


def _values_in(seconds: float) -> int:
    return round(seconds / SECONDS_PER_VALUE)


KEY_SHIFT = 4
INDEXED_EVERY = 4
# A tone or a loop repeats its keys thousands of times, and would flood index and votes.
REPEATS_KEPT = 4
RECORDINGS_COMPARED = 20
OFFSETS_COMPARED = 4

WINDOW = _values_in(8)
MATCHING_ERROR = 0.25
SHORTEST_MATCH = _values_in(12)
DUPLICATE_ERROR = 0.22
DUPLICATE_COVERAGE = 0.7
# 15 s, and the half second by which sound blurs into the silence around it.
DUPLICATE_VALUES = _values_in(15.6)
PHRASE = _values_in(2)
REPETITION_ERROR = 0.1
PHRASES_SEARCHED = _values_in(600)


@dataclass(frozen=True)
class Match:
    error: float
    """The share of bits that differ where the two match."""
    query_span: tuple[float, float]
    known_span: tuple[float, float]
    is_duplicate: bool

    @property
    def confidence(self) -> float:
        """1 for the same sound; 0 for chance, where half of the bits differ."""
        return max(0.0, 1 - 2 * self.error)


def keys(values: Values, every: int = 1) -> tuple[Integers, Integers]:
    """Return the index keys of a fingerprint in ascending order, and the position of each."""
    positions = np.arange(0, len(values), every)
    positions = positions[values[positions] != SILENCE]
    found = (values[positions] >> KEY_SHIFT).astype(np.int64)
    order = np.argsort(found, kind="stable")
    found, positions = found[order], positions[order]
    kept = np.arange(len(found)) - np.searchsorted(found, found) < REPEATS_KEPT
    return found[kept], positions[kept]


def vote(query: Values, hits: Integers) -> dict[int, list[int]]:
    """Return the likeliest recordings with their likeliest offsets.

    A hit is a row of key, recording and position. An offset is the recording's position less the
    query's.
    """
    query_keys, query_positions = keys(query)
    first = np.searchsorted(query_keys, hits[:, 0], "left")
    last = np.searchsorted(query_keys, hits[:, 0], "right")
    ballots = []
    for repeat in range(REPEATS_KEPT):
        valid = first + repeat < last
        offsets = hits[valid, 2] - query_positions[first[valid] + repeat]
        ballots.append((hits[valid, 1] << 32) + offsets + 2**31)
    choices, counts = np.unique(np.concatenate(ballots), return_counts=True)
    likeliest: dict[int, list[int]] = {}
    for choice in choices[np.argsort(-counts, kind="stable")[: 50 * RECORDINGS_COMPARED]].tolist():
        recording, offset = choice >> 32, (choice & 0xFFFFFFFF) - 2**31
        if recording in likeliest or len(likeliest) < RECORDINGS_COMPARED:
            likeliest.setdefault(recording, []).append(offset)
    return {recording: offsets[:OFFSETS_COMPARED] for recording, offsets in likeliest.items()}


def compare(query: Values, known: Values, offsets: Iterable[int]) -> Match | None:
    """Return the best match at or next to these offsets."""
    nearby = sorted({offset + step for offset in offsets for step in (-1, 0, 1)})
    trials = [(offset, *_matching_part(query, known, offset)) for offset in nearby]
    offset, positions, errors = max(trials, key=lambda trial: (0.5 - trial[2]).sum())
    if len(positions) < SHORTEST_MATCH:
        return None
    error = float(errors.mean())
    most_sound = max(np.count_nonzero(query != SILENCE), np.count_nonzero(known != SILENCE))
    is_duplicate = (
        error <= DUPLICATE_ERROR
        and len(positions) >= max(DUPLICATE_VALUES, DUPLICATE_COVERAGE * most_sound)
        and _is_varied(query[positions])
    )
    span = np.array([positions[0], positions[-1] + 1])
    return Match(error, _seconds(span), _seconds(span + offset), bool(is_duplicate))


def _seconds(span: Integers) -> tuple[float, float]:
    begin, end = (span * SECONDS_PER_VALUE).round(1).tolist()
    return begin, end


def _matching_part(
    query: Values, known: Values, offset: int
) -> tuple[Integers, NDArray[np.float64]]:
    """Return the query's positions that match, and the error at each. Silence matches nothing."""
    positions = np.arange(max(0, -offset), min(len(query), len(known) - offset))
    positions = positions[(query[positions] != SILENCE) & (known[positions + offset] != SILENCE)]
    if len(positions) < WINDOW:
        return positions[:0], np.zeros(0)
    errors = np.bitwise_count(query[positions] ^ known[positions + offset]) / 32
    window = np.ones(WINDOW)
    around = np.convolve(errors, window, "same") / np.convolve(np.ones(len(errors)), window, "same")
    matching = around < MATCHING_ERROR
    return positions[matching], errors[matching]


def _is_varied(values: Values) -> bool:
    """Say whether there is enough sound that does not merely repeat a tone or a loop."""
    phrases = np.lib.stride_tricks.sliding_window_view(values[:PHRASES_SEARCHED], PHRASE)
    fresh = PHRASE
    for start in range(PHRASE, len(phrases), PHRASE):
        earlier = phrases[: start - PHRASE + 1]
        closest = np.bitwise_count(earlier ^ phrases[start]).sum(axis=1).min()
        fresh += PHRASE * (closest > REPETITION_ERROR * 32 * PHRASE)
        if fresh >= DUPLICATE_VALUES - PHRASE:
            return True
    return False
