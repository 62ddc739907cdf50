"""The fingerprint for recognition: four frames a second, in two bits a band."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from . import spectra
from .spectra import BANDS, Floats, Samples, of_length_one

# Raise it with any change to what is stored. `society fingerprints retake` then takes them again.
VERSION = 1
PER_SECOND = spectra.PER_SECOND // 2
FRAME_SIZE = BANDS // 4
SPECTRA_AT_ONCE = 2048
# In standard deviations of a frame, whose values lean to the positive side.
BORDERS = np.array([-0.8, 0.2, 1.3], np.float32) / BANDS**0.5
VALUES = np.array([-1.3, -0.25, 0.65, 2.1], np.float32)
_SHIFTS = np.arange(0, 8, 2, dtype=np.uint8)
_UNPACKED = VALUES[np.arange(256)[:, None] >> _SHIFTS & 3]
# A vector of the index sums up so many frames.
SPAN = 6 * PER_SECOND
DIMENSIONS = 128


def _cosines(length: int, orders: range) -> Floats:
    angles = np.pi * (np.arange(length)[:, None] + 0.5) * np.array(orders) / length
    return (np.cos(angles) * (2 / length) ** 0.5).astype(np.float32)


# Slow changes of broad shapes survive a voice, an echo, 8% of tempo and 1% of pitch.
_SHAPES, _CHANGES = _cosines(BANDS, range(12, 76)), _cosines(SPAN, range(2, 4))


def pack(frames: Floats) -> bytes:
    codes = sum((frames > border).view(np.uint8) for border in BORDERS)
    return (np.reshape(codes, (-1, 4)) @ (1 << _SHIFTS)).astype(np.uint8).tobytes()


def length_of(data: bytes) -> int:
    return len(data) // FRAME_SIZE


def unpack(data: bytes, first: int = 0, end: int | None = None) -> Floats:
    packed = np.frombuffer(data, np.uint8).reshape(-1, FRAME_SIZE)[first:end]
    frames = _UNPACKED.take(packed, axis=0).reshape(-1, BANDS)
    return of_length_one(frames - frames.mean(1, keepdims=True))


def vectors(frames: Floats, every: int) -> Floats:
    """Vector n sums up the frames from n × `every` on."""
    if len(frames) < SPAN:
        return np.zeros((0, DIMENSIONS), np.float32)
    spans = sliding_window_view(frames @ _SHAPES, SPAN, axis=0)[::every]
    return of_length_one((spans.reshape(-1, SPAN) @ _CHANGES).reshape(-1, DIMENSIONS))


class Signer:
    """Takes the signature of a stream of blocks."""

    def __init__(self) -> None:
        self._analyser = spectra.Analyser(is_fine=False)
        self._waiting: list[Floats] = []
        self._count = 0
        self._packed: list[bytes] = []

    def feed(self, block: Samples) -> None:
        self._waiting.append(self._analyser.feed(block))
        self._count += len(self._waiting[-1])
        while self._count >= SPECTRA_AT_ONCE:
            self._pack(SPECTRA_AT_ONCE)

    def _pack(self, count: int) -> None:
        waiting = np.concatenate(self._waiting)
        self._packed.append(pack(of_length_one(spectra.whitened(waiting[:count])[::2])))
        self._waiting, self._count = [waiting[count:]], self._count - count

    def finish(self) -> bytes:
        if self._count:
            self._pack(self._count)
        return b"".join(self._packed)
