"""Finds the pieces of plays in one stretch of sound."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from . import signature, spectra, tracing, votes
from .plays import LEAST_EVIDENCE, Play
from .spectra import Floats, Levels
from .tracing import Line, Trace

# Given the numbers of signatures, it returns the data of those that may be found.
Fetch = Callable[[list[int]], Mapping[int, bytes]]

LEAST_AGREEMENT = 0.09
MOST_TRACES = 60
FETCHED_AT_ONCE = 200
# A weaker piece is no play, but may be the rest of one from the next stretch.
LEAST_OF_A_PIECE = 0.7 * LEAST_EVIDENCE
LEAST_OF_A_RIVAL = 2 * LEAST_EVIDENCE
# Two recordings are taken for versions where they are so alike, and fit so nearly as well.
ALIKE, AS_WELL = 0.4, 0.88


class _Found(NamedTuple):
    trace: Trace
    versions: set[int]
    rivals: set[int]


def pieces(levels: Levels, nearest: votes.Nearest, fetch: Fetch) -> list[Play[int]]:
    sound = spectra.at_each_pitch(levels)
    lines, known = _promising(sound, votes.leads(sound, nearest), fetch)
    found: list[_Found] = []
    for trace in sorted(_traces(sound, lines, known), key=lambda each: -_weight(each)):
        rest = trace.cosines
        for other in found:
            likeness, theirs = tracing.beside(trace, other.trace)
            # What a better one explains is no evidence for this one.
            explained = np.where(likeness < ALIKE, likeness.clip(0) * theirs, trace.cosines.clip(0))
            rest = (rest - explained).astype(np.float32)
            if _is_version(trace, other.trace, likeness, theirs):
                other.versions.add(trace.number)
            elif trace.evidence >= LEAST_OF_A_RIVAL and explained.sum() > _weight(trace) / 2:
                other.rivals.add(trace.number)
        own = replace(trace, cosines=rest).best_part()
        if own and own.evidence >= LEAST_OF_A_PIECE:
            found.append(_Found(own, {own.number}, set()))
    return [_as_play(*each) for each in found]


def _weight(trace: Trace) -> float:
    return float((trace.cosines - tracing.PRICE).sum())


def _is_version(trace: Trace, other: Trace, likeness: Floats, theirs: Floats) -> bool:
    is_shared = theirs != 0
    if is_shared.sum() < AS_WELL * len(other.cosines):
        return False
    fits = trace.cosines[is_shared].sum() >= AS_WELL * other.cosines.sum()
    return bool(fits and likeness[is_shared].mean() >= ALIKE)


def _promising(
    sound: dict[int, Floats], leads: list[votes.Lead], fetch: Fetch
) -> tuple[list[Line], dict[int, bytes]]:
    """Return the leads that stand a glance, and their signatures. The others are not kept."""
    numbers, lines, known = sorted({lead.number for lead in leads}), [], {}
    for first in range(0, len(numbers), FETCHED_AT_ONCE):
        fetched = fetch(numbers[first : first + FETCHED_AT_ONCE])
        for lead in (each for each in leads if each.number in fetched):
            line = tracing.glance(sound, lead, fetched[lead.number])
            if line.agreement >= LEAST_AGREEMENT:
                lines.append(line)
                known[lead.number] = fetched[lead.number]
    return lines, known


def _traces(sound: dict[int, Floats], lines: list[Line], known: Mapping[int, bytes]) -> list[Trace]:
    traces: list[Trace] = []
    for line in sorted(lines, key=lambda each: -each.agreement):
        number, moment = line.lead.number, line.lead.moment
        if any(x.number == number and x.moments[0] <= moment <= x.moments[-1] for x in traces):
            continue
        if trace := tracing.follow(sound, line, known[number]):
            if trace.evidence >= LEAST_OF_A_PIECE:
                trace = tracing.among_repeats(sound, trace, known[number])
            traces.append(trace)
        if len(traces) == MOST_TRACES:
            break
    return [trace for trace in traces if trace.evidence >= LEAST_OF_A_PIECE]


def _as_play(trace: Trace, versions: set[int], rivals: set[int]) -> Play[int]:
    return Play(
        tuple(sorted(versions)),
        int(trace.moments[0]) / spectra.PER_SECOND,
        int(trace.moments[-1] + 1) / spectra.PER_SECOND,
        trace.first / signature.PER_SECOND,
        (trace.first + len(trace.moments)) / signature.PER_SECOND,
        round(trace.speed, 3),
        round(trace.evidence, 2),
        tuple(sorted(rivals - versions)),
    )
