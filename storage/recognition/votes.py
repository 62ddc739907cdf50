"""Asks the index, and lets the neighbours vote for the places that are worth a closer look."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import signature, spectra
from .index import MOST_NEIGHBOURS, SECOND_BITS, Labels, Neighbours
from .spectra import Floats

# In frames of a signature.
ASKED_EVERY = 2
# Given vectors, it returns so many neighbours of each.
Nearest = Callable[[Floats, int], Neighbours]
PITCHES = range(-8, 9, 2)


class Poll(NamedTuple):
    """So many seconds of the sound vote together, for offsets within `tolerance` seconds."""

    ways: Sequence[tuple[int, float | None]]
    """The pitches, each with its speed if that is assumed."""
    neighbours: int
    seconds: int
    tolerance: float
    winners: int


AS_A_TAPE = [(pitch, 2 ** (pitch / 2 / spectra.PER_OCTAVE)) for pitch in PITCHES if pitch]
AT_ITS_PITCH = [(0, 1 + percent / 100) for percent in range(-8, 9, 2)]
# In a noisy room or under a voice, the true neighbour is far down the list. The more is assumed of
# the speed, the more faint votes fall on one offset.
POLLS = (
    Poll([(x, None) for x in PITCHES], neighbours=24, seconds=12, tolerance=2, winners=16),
    Poll(AS_A_TAPE + AT_ITS_PITCH, neighbours=100, seconds=30, tolerance=1, winners=60),
    Poll([(0, 1)], neighbours=MOST_NEIGHBOURS, seconds=30, tolerance=0.5, winners=150),
)


class Lead(NamedTuple):
    """The sound's spectrum `moment` may be the signature's frame `position`."""

    number: int
    pitch: int
    moment: int
    position: int
    speed: float | None = None


class _Answer(NamedTuple):
    """The index's neighbours for the sound at one pitch, and the second of each row."""

    seconds: NDArray[np.float64]
    neighbours: Neighbours


def leads(frames: dict[int, Floats], nearest: Nearest) -> list[Lead]:
    answers = {x: answer for x in PITCHES if (answer := _ask(frames[x], x, nearest))}
    return list(dict.fromkeys(x for poll in POLLS for x in _winners(poll, answers)))


def _ask(frames: Floats, pitch: int, nearest: Nearest) -> _Answer | None:
    vectors = signature.vectors(frames[::2], ASKED_EVERY)
    (steps,) = np.nonzero(np.abs(vectors).max(1, initial=0) > 0.05)
    count = max(poll.neighbours for poll in POLLS if pitch in dict(poll.ways))
    seconds = steps * ASKED_EVERY / signature.PER_SECOND
    return _Answer(seconds, nearest(vectors[steps], count)) if len(steps) else None


def _tally(
    poll: Poll, answer: _Answer, speed: float
) -> tuple[NDArray[np.float64], Floats, Labels, NDArray[np.float64]]:
    """Return for each neighbour the votes for its place, its own weight, its label and second."""
    cosines = answer.neighbours.cosines[:, : poll.neighbours]
    labels = answer.neighbours.labels[:, : poll.neighbours]
    # Where the index is crowded, all neighbours are near. What counts is to stand out.
    weights = cosines - np.maximum(cosines[:, -1:], 0) + 0.05
    row, column = np.nonzero(labels >= 0)
    weights, labels, second = weights[row, column], labels[row, column], answer.seconds[row]
    number, position = labels >> SECOND_BITS, labels & (1 << SECOND_BITS) - 1
    votes = np.zeros(len(row))
    for shift in (0, 0.5):
        ballot = (second / poll.seconds + shift).astype(np.int64)
        offset = np.floor((position - second * speed) / poll.tolerance + shift).astype(np.int64)
        place = np.unique((number << 32) + (offset << 6) + ballot, return_inverse=True)[1]
        votes = np.maximum(votes, np.bincount(place, weights)[place])
    return votes, weights.astype(np.float32), labels, second


def _winners(poll: Poll, answers: dict[int, _Answer]) -> Iterator[Lead]:
    if not (ways := [(pitch, speed) for pitch, speed in poll.ways if pitch in answers]):
        return
    tallies = [_tally(poll, answers[pitch], speed or 1) for pitch, speed in ways]
    votes, weights, labels, second = map(np.concatenate, zip(*tallies, strict=True))
    way = np.repeat(range(len(ways)), [len(each[0]) for each in tallies])
    number, position = labels >> SECOND_BITS, labels & (1 << SECOND_BITS) - 1
    order = np.lexsort((-weights, -votes))
    ballots = second[order] // poll.seconds
    for each in np.unique(ballots):
        hits = order[ballots == each]
        best_of_each = np.sort(np.unique(number[hits], return_index=True)[1])
        for hit in hits[best_of_each[: poll.winners]]:
            pitch, speed = ways[way[hit]]
            moment = round(second[hit] * spectra.PER_SECOND) + signature.SPAN
            frame = int(position[hit]) * signature.PER_SECOND + signature.SPAN // 2
            yield Lead(int(number[hit]), pitch, moment, frame, speed)
