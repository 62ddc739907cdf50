"""Turns sound into spectra, and spectra into frames that show only which partials come and go."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Samples = NDArray[np.int16]
Floats = NDArray[np.float32]
Levels = NDArray[np.uint8]

RATE = 16000
WINDOW = 4096
PER_SECOND = 8
HOP = RATE // PER_SECOND
LOWEST, PER_OCTAVE, BANDS = 110, 36, 176
# What is listened to has a further band between each two, and so many more at either end.
# One such step is 1% of pitch.
STEPS = 9
FINE_BANDS = 2 * (BANDS + STEPS)
# About the magnitude of 16-bit dither.
FLOOR = 30
LEVELS_PER_NEPER = 16
# In spectra. The overlap lets a play that crosses a border be found on either side.
STRETCH, OVERLAP = 180 * PER_SECOND, 20 * PER_SECOND
# Music under a voice shows in the voice's gaps. So what is listened to is seen through shorter
# windows, so many times as often, and each band keeps mostly the quietest of them.
GLIMPSES = 4


@cache
def _filters(is_fine: bool) -> Floats:
    places = (np.arange(FINE_BANDS) - STEPS) / 2 if is_fine else np.arange(BANDS)
    centres = LOWEST * 2 ** (places / PER_OCTAVE)
    widths = np.maximum(centres * (2 ** (1 / PER_OCTAVE) - 1), RATE / WINDOW)
    hertz = np.arange(0, centres[-1] + widths[-1], RATE / WINDOW)
    weights = np.maximum(0, 1 - np.abs(hertz[:, None] - centres) / widths)
    return (weights / weights.sum(0)).astype(np.float32)


class _Windows:
    """Cuts rows, which come in blocks of any size, into windows. The first lies around row 0."""

    def __init__(self, length: int, hop: int, *shape: int) -> None:
        self._length, self._hop = length, hop
        self._rest = np.zeros((length // 2, *shape), np.float32)

    def feed(self, block: Samples | Floats) -> Floats:
        rows = np.concatenate((self._rest, block), dtype=np.float32)
        if len(rows) < self._length:
            self._rest = rows
            return np.zeros((0, *rows.shape[1:], self._length), np.float32)
        windows = sliding_window_view(rows, self._length, axis=0)[:: self._hop]
        self._rest = rows[len(windows) * self._hop :]
        return windows


class Analyser:
    def __init__(self, is_fine: bool) -> None:
        length, hop = (WINDOW // 2, HOP // GLIMPSES) if is_fine else (WINDOW, HOP)
        self._filters, self._windows = _filters(is_fine), _Windows(length, hop)
        self._hann = np.hanning(length).astype(np.float32)

    def feed(self, block: Samples) -> Floats:
        # With a norm, NumPy stays in single precision, which is twice as fast.
        spectra = np.fft.rfft(self._windows.feed(block) * self._hann, WINDOW, norm="forward")
        magnitudes = np.abs(spectra[:, : len(self._filters)]) @ self._filters
        return (magnitudes * WINDOW + FLOOR).astype(np.float32)


class Stretch(NamedTuple):
    """A part of what is listened to, as it is sent: a byte for each band of each spectrum."""

    begin: float
    levels: Levels

    @property
    def end(self) -> float:
        return self.begin + len(self.levels) / PER_SECOND


def stretches(blocks: Iterable[Samples]) -> Iterator[Stretch]:
    analyser, first = Analyser(is_fine=True), 0
    glimpses = _Windows(2 * GLIMPSES - 1, GLIMPSES, FINE_BANDS)
    waiting: Levels = np.zeros((0, FINE_BANDS), np.uint8)
    for block in blocks:
        quietest = glimpses.feed(analyser.feed(block) ** -2).mean(-1) ** -0.5
        levels = np.log(quietest / FLOOR) * LEVELS_PER_NEPER
        waiting = np.concatenate((waiting, levels.round().clip(0, 255).astype(np.uint8)))
        while len(waiting) > STRETCH:
            yield Stretch(first / PER_SECOND, waiting[:STRETCH])
            waiting, first = waiting[STRETCH - OVERLAP :], first + STRETCH - OVERLAP
    if len(waiting):
        yield Stretch(first / PER_SECOND, waiting)


def smoothed(values: Floats, count: int) -> Floats:
    """Return the mean of an odd number of neighbouring rows."""
    edges = [(count // 2, count // 2)] + [(0, 0)] * (values.ndim - 1)
    padded = np.pad(values, edges, mode="edge")
    total = padded[: len(values)].copy()
    for shift in range(1, count):
        total += padded[shift : shift + len(values)]
    return total / np.float32(count)


def whitened(magnitudes: Floats, is_disturbed: bool = False) -> Floats:
    """Keep the peaks of each spectrum, less what has stood there for three seconds.

    That removes the equaliser, the room and the key. Of a disturbed sound, the quiet moments
    count most.
    """
    logs = np.log(magnitudes)
    peaks = np.maximum(logs - smoothed(logs.T, 7).T, 0)
    if is_disturbed:
        loudness = smoothed(logs.T, 19).T
        weights = 1 / (1 + np.exp(2 * (loudness - smoothed(loudness, 17))))
        changes = (peaks - smoothed(peaks * weights, 25) / smoothed(weights, 25)) * weights
    else:
        changes = peaks - smoothed(peaks, 25)
    return changes + np.concatenate((changes[1:], changes[-1:]))


def of_length_one(rows: Floats) -> Floats:
    """Silence stays zero."""
    return rows / (np.sqrt(np.einsum("ij,ij->i", rows, rows))[:, None] + np.float32(1e-3))


def at_each_pitch(levels: Levels) -> dict[int, Floats]:
    """Return the frames by how many steps too high the sound is taken to be."""
    magnitudes = np.exp(levels.astype(np.float32) / LEVELS_PER_NEPER)
    halves = [whitened(magnitudes[:, half::2].copy(), is_disturbed=True) for half in (0, 1)]
    return {
        first - STEPS: of_length_one(halves[first % 2][:, first // 2 :][:, :BANDS])
        for first in range(2 * STEPS + 1)
    }
