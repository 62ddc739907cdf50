"""Asks the index, and lets the neighbours vote for the places that are worth a closer look."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from . import signature, spectra
from .index import SECOND_BITS, Neighbours
from .spectra import Floats

PITCHES = range(-8, 9, 2)
# In frames of a signature.
ASKED_EVERY = 2
# In seconds: so long a part of the sound votes together, for offsets that lie so close.
BALLOT, TOLERANCE = 12, 2
LEADS_PER_BALLOT = 24
Nearest = Callable[[Floats], Neighbours]


class Lead(NamedTuple):
    """The sound's spectrum `moment` may be the signature's frame `position`."""

    number: int
    pitch: int
    moment: int
    position: int


def leads(frames: dict[int, Floats], nearest: Nearest) -> list[Lead]:
    asked = np.stack([signature.vectors(frames[pitch][::2], ASKED_EVERY) for pitch in PITCHES])
    pitch, step = np.nonzero(np.abs(asked).max(2, initial=0) > 0.05)
    if not len(step):
        return []
    cosines, labels = nearest(asked[pitch, step])
    # Where the index is crowded, all neighbours are near. What counts is to stand out.
    weights = cosines - np.maximum(cosines[:, -1:], 0) + 0.02
    row, column = np.nonzero(labels >= 0)
    weights, labels, pitch = weights[row, column], labels[row, column], pitch[row]
    second = step[row] * ASKED_EVERY / signature.PER_SECOND
    number, position = labels >> SECOND_BITS, labels & (1 << SECOND_BITS) - 1
    votes = np.zeros(len(row))
    for shift in (0, 0.5):
        ballot = (second / BALLOT + shift).astype(np.int64)
        offset = np.floor((position - second) / TOLERANCE + shift).astype(np.int64)
        places = (number << 32) + (offset << 12) + (ballot << 4) + pitch
        place = np.unique(places, return_inverse=True)[1]
        votes = np.maximum(votes, np.bincount(place, weights)[place])
    chosen: dict[int, dict[int, Lead]] = {}
    order = np.lexsort((-weights, -votes))
    ballots = (second[order] // BALLOT).astype(int).tolist()
    for hit, ballot, own in zip(order.tolist(), ballots, number[order].tolist(), strict=True):
        winners = chosen.setdefault(ballot, {})
        if len(winners) < LEADS_PER_BALLOT and own not in winners:
            winners[own] = Lead(
                own,
                PITCHES[pitch[hit]],
                round(second[hit] * spectra.PER_SECOND) + signature.SPAN,
                int(position[hit]) * signature.PER_SECOND + signature.SPAN // 2,
            )
    return [lead for winners in chosen.values() for lead in winners.values()]
