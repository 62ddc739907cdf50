"""Follows a lead through the sound, frame by frame, to where the recording begins and ends."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from . import signature
from .spectra import STEPS, Floats, of_length_one, smoothed
from .votes import Lead

Indexes = NDArray[np.int64]

SPEEDS, NEAR_SPEEDS = np.linspace(0.91, 1.09, 13), np.linspace(-0.015, 0.015, 3)
# In frames of a signature, to each side of a lead: for a glance, and for the same passage again.
GLANCE, REPEATS = 32, 1200
# Frames that agree by less than this speak against a play, and by more than that no more for it.
PRICE, ENOUGH = 0.07, 0.3
SHARE_OF_BEST = 1 / 6
# In frames. A play ends where nothing agrees for so long.
HOLE = 49


@dataclass(frozen=True)
class Line:
    """A lead with a speed, and how well the frames around it agree."""

    lead: Lead
    speed: float
    agreement: float


@dataclass(frozen=True)
class Trace:
    """For each frame of the signature from `first` on: when it is heard, both, and their cosine."""

    number: int
    pitch: int
    speed: float
    first: int
    moments: Indexes
    frames: Floats
    heard: Floats
    cosines: Floats

    @cached_property
    def evidence(self) -> float:
        """Kindred music shares chords, but not what changes within a second. So only that counts.

        It grows with the root of the length, as chance does, for up to a minute.
        """
        own, heard = (of_length_one(x - smoothed(x, 5)) for x in (self.frames, self.heard))
        return float(12 * (own * heard).sum(1).mean() * min(len(own), 240) ** 0.5)

    def best_part(self) -> "Trace | None":
        cosines = self.cosines
        is_hole = smoothed(np.pad(cosines, HOLE, constant_values=PRICE), HOLE)[HOLE:-HOLE] < 0.02
        # Where it is loud and clear, a faint likeness before or after it is other music.
        surcharge = max(0, smoothed(cosines, 13).max() * SHARE_OF_BEST - PRICE)
        gains = np.where(is_hole, -ENOUGH * HOLE, _gains(cosines - surcharge))
        sums = np.concatenate(([0], gains.cumsum()))
        end = int((sums - np.minimum.accumulate(sums)).argmax())
        part = slice(begin := int(sums[: end + 1].argmin()), end)
        if end - begin < signature.PER_SECOND * 2:
            return None
        rows = self.moments[part], self.frames[part], self.heard[part], cosines[part]
        return Trace(self.number, self.pitch, self.speed, self.first + begin, *rows)


def _gains(cosines: Floats) -> Floats:
    return np.minimum(cosines, ENOUGH) + np.maximum(cosines - ENOUGH, 0) / 4 - PRICE


def _best_sums(cosines: Floats) -> Floats:
    """Return, for each row, the gain of its best part."""
    sums = _gains(cosines).cumsum(-1)
    return (sums - np.minimum(0, np.minimum.accumulate(sums, -1))).max(-1)


def _along(table: Floats, moments: Indexes) -> Floats:
    """The table has a row for each frame and a column for each moment. Outside it lie zeros."""
    count, width = table.shape
    places = moments.clip(0, width - 1) + np.arange(count) * width
    return table.take(places) * ((moments >= 0) & (moments < width))


def _moments(distances: Indexes, speeds: NDArray[np.float64], starts: Indexes) -> Indexes:
    """Return the moment of each frame, by speed and start."""
    return np.rint(2 * distances / speeds[:, None]).astype(np.int64)[:, None] + starts[:, None]


def glance(sound: dict[int, Floats], lead: Lead, data: bytes) -> Line:
    first = max(0, lead.position - GLANCE)
    frames = signature.unpack(data, first, lead.position + GLANCE)
    begin = max(0, lead.moment - 3 * GLANCE)
    starts = lead.moment + np.arange(-6, 7)
    speeds = lead.speed + NEAR_SPEEDS if lead.speed else SPEEDS
    moments = _moments(first + np.arange(len(frames)) - lead.position, speeds, starts - begin)
    lines = []
    for pitch in range(max(-STEPS, lead.pitch - 1), min(STEPS, lead.pitch + 1) + 1):
        table = frames @ sound[pitch][begin : lead.moment + 3 * GLANCE].T
        means = _along(table, moments).sum(-1) / (2 * GLANCE)
        speed, start = np.unravel_index(means.argmax(), means.shape)
        moved = lead._replace(pitch=pitch, moment=int(starts[start]))
        lines.append(Line(moved, float(speeds[speed]), float(means.max())))
    return max(lines, key=lambda line: line.agreement)


def follow(sound: dict[int, Floats], line: Line, data: bytes) -> Trace | None:
    """Find the exact speed, and how far the line holds."""
    lead, heard = line.lead, sound[line.lead.pitch]
    reach = line.speed / 2 * 1.02
    first = max(0, lead.position - round(lead.moment * reach))
    frames = signature.unpack(
        data, first, lead.position + round((len(heard) - lead.moment) * reach)
    )
    table = frames @ heard.T
    speeds = line.speed + np.arange(-12, 13) / 1000
    distances = first + np.arange(len(frames)) - lead.position
    moments = _moments(distances, speeds, lead.moment + np.arange(-2, 3))
    cosines = _along(table, moments)
    sums = _best_sums(cosines)
    best = np.unravel_index(sums.argmax(), sums.shape)
    speed = float(speeds[best[0]])
    rows = moments[best], frames, heard.take(moments[best], 0, mode="clip"), cosines[best]
    return Trace(lead.number, lead.pitch, speed, first, *rows).best_part()


def among_repeats(sound: dict[int, Floats], trace: Trace, data: bytes) -> Trace:
    """A lead may point to the second chorus while the first is playing. Try the other places."""
    heard, middle = sound[trace.pitch], len(trace.moments) // 2
    first = max(0, trace.first + middle - REPEATS)
    frames = signature.unpack(data, first, trace.first + middle + REPEATS)
    moments = np.rint(np.arange(0, len(heard) - 1, 2 / trace.speed)).astype(np.int64)
    (near,) = np.nonzero(abs(moments - trace.moments[middle]) <= len(trace.moments) + 240)
    moments = moments[near]
    between = heard[moments] + heard[moments + 1 - (moments == len(heard) - 1)]
    offsets = np.arange(-len(moments) + 1, len(frames))
    sums = _best_sums(_along(between @ frames.T / 2, offsets[:, None] + np.arange(len(moments))))
    step = int(abs(moments - trace.moments[middle]).argmin())
    position = first + int(offsets[sums.argmax()]) + step
    is_inside = 0 <= position < signature.length_of(data)
    if abs(position - trace.first - middle) <= 2 or not is_inside:
        return trace
    lead = Lead(trace.number, trace.pitch, int(moments[step]), position)
    other = follow(sound, Line(lead, trace.speed, 0), data)
    return other if other and _best_sums(other.cosines) > _best_sums(trace.cosines) else trace


def beside(trace: Trace, found: Trace) -> tuple[Floats, Floats]:
    """Return for each frame how like the found recording's it is, and how well that one agrees."""
    at = np.searchsorted(found.moments, trace.moments).clip(0, len(found.moments) - 1)
    is_shared = abs(found.moments[at] - trace.moments) <= 2
    theirs = np.roll(found.frames, round((found.pitch - trace.pitch) / 2), axis=1)
    # The frames of two versions need not begin at the same moments.
    near = (theirs.take(at + shift, 0, mode="clip") for shift in (-1, 0, 1))
    likeness = np.max([smoothed(np.einsum("ij,ij->i", trace.frames, x), 9) for x in near], axis=0)
    return likeness * is_shared, smoothed(found.cosines[at], 9) * is_shared
