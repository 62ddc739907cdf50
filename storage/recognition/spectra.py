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
_HANN = np.hanning(WINDOW).astype(np.float32)


@cache
def _filters(is_fine: bool) -> Floats:
    places = (np.arange(FINE_BANDS) - STEPS) / 2 if is_fine else np.arange(BANDS)
    centres = LOWEST * 2 ** (places / PER_OCTAVE)
    widths = np.maximum(centres * (2 ** (1 / PER_OCTAVE) - 1), RATE / WINDOW)
    hertz = np.arange(0, centres[-1] + widths[-1], RATE / WINDOW)
    weights = np.maximum(0, 1 - np.abs(hertz[:, None] - centres) / widths)
    return (weights / weights.sum(0)).astype(np.float32)


class Analyser:
    """Takes blocks of any size. Spectrum n is centred on sample n × HOP."""

    def __init__(self, is_fine: bool) -> None:
        self._filters = _filters(is_fine)
        self._rest = np.zeros(WINDOW // 2, np.float32)

    def feed(self, block: Samples) -> Floats:
        sound = np.concatenate((self._rest, block), dtype=np.float32)
        if len(sound) < WINDOW:
            self._rest = sound
            return self._filters[:0]
        windows = sliding_window_view(sound, WINDOW)[::HOP]
        self._rest = sound[len(windows) * HOP :]
        # With a norm, NumPy stays in single precision, which is twice as fast.
        spectra = np.fft.rfft(windows * _HANN, norm="forward")[:, : len(self._filters)]
        return (np.abs(spectra) @ self._filters * WINDOW + FLOOR).astype(np.float32)


class Stretch(NamedTuple):
    """A part of what is listened to, as it is sent: a byte for each band of each spectrum."""

    begin: float
    levels: Levels

    @property
    def end(self) -> float:
        return self.begin + len(self.levels) / PER_SECOND


def stretches(blocks: Iterable[Samples]) -> Iterator[Stretch]:
    analyser, first = Analyser(is_fine=True), 0
    waiting: Levels = np.zeros((0, FINE_BANDS), np.uint8)
    for block in blocks:
        levels = np.log(analyser.feed(block) / FLOOR) * LEVELS_PER_NEPER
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

    That removes the equaliser, the room and the key. Music under a voice shows in the voice's
    gaps, so of a disturbed sound the quiet moments count most.
    """
    if is_disturbed:
        magnitudes = smoothed(magnitudes**-2, 3) ** -0.5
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
