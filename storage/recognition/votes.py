"""Asks the index, and lets the neighbours vote for the places that are worth a closer look."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from . import signature, spectra
from .index import MOST_NEIGHBOURS, SECOND_BITS, Neighbours
from .spectra import Floats

# In frames of a signature.
ASKED_EVERY = 2
# Given vectors, it returns so many neighbours of each.
Nearest = Callable[[Floats, int], Neighbours]


class Poll(NamedTuple):
    """So many seconds of the sound vote together, for offsets within `tolerance` seconds."""

    pitches: Sequence[int]
    neighbours: int
    seconds: int
    tolerance: int
    winners: int


POLLS = (
    Poll(range(-8, 9, 2), neighbours=24, seconds=12, tolerance=2, winners=24),
    # Under a voice the true neighbour is far down the list. But such music runs at its own speed,
    # so that many faint votes fall on one offset.
    Poll([0], neighbours=MOST_NEIGHBOURS, seconds=30, tolerance=1, winners=16),
)


class Lead(NamedTuple):
    """The sound's spectrum `moment` may be the signature's frame `position`."""

    number: int
    pitch: int
    moment: int
    position: int


def leads(frames: dict[int, Floats], nearest: Nearest) -> list[Lead]:
    return list(dict.fromkeys(x for poll in POLLS for x in _winners(poll, frames, nearest)))


def _winners(poll: Poll, frames: dict[int, Floats], nearest: Nearest) -> Iterator[Lead]:
    asked = np.stack([signature.vectors(frames[x][::2], ASKED_EVERY) for x in poll.pitches])
    pitch, step = np.nonzero(np.abs(asked).max(2, initial=0) > 0.05)
    if not len(step):
        return
    cosines, labels = nearest(asked[pitch, step], poll.neighbours)
    # Where the index is crowded, all neighbours are near. What counts is to stand out.
    weights = cosines - np.maximum(cosines[:, -1:], 0) + 0.02
    row, column = np.nonzero(labels >= 0)
    weights, labels, pitch = weights[row, column], labels[row, column], pitch[row]
    second = step[row] * ASKED_EVERY / signature.PER_SECOND
    number, position = labels >> SECOND_BITS, labels & (1 << SECOND_BITS) - 1
    votes = np.zeros(len(row))
    for shift in (0, 0.5):
        ballot = (second / poll.seconds + shift).astype(np.int64)
        offset = np.floor((position - second) / poll.tolerance + shift).astype(np.int64)
        places = (number << 32) + (offset << 12) + (ballot << 4) + pitch
        place = np.unique(places, return_inverse=True)[1]
        votes = np.maximum(votes, np.bincount(place, weights)[place])
    order = np.lexsort((-weights, -votes))
    ballots = second[order] // poll.seconds
    for each in np.unique(ballots):
        hits = order[ballots == each]
        best_of_each = np.sort(np.unique(number[hits], return_index=True)[1])
        for hit in hits[best_of_each[: poll.winners]]:
            yield Lead(
                int(number[hit]),
                poll.pitches[pitch[hit]],
                round(second[hit] * spectra.PER_SECOND) + signature.SPAN,
                int(position[hit]) * signature.PER_SECOND + signature.SPAN // 2,
            )
