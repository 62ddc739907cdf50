"""Makes up music, so that demo and tests need no recordings of anybody's."""

import wave
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

RATE = 44100
# Each voice's lowest MIDI note, and how far to the left it sits.
VOICES = ((40, 0.5), (55, 0.3), (67, 0.7))


def tune(seed: int, seconds: float) -> NDArray[np.float32]:
    """Return stereo samples of three voices that play random notes."""
    random = np.random.default_rng(seed)
    sound = np.zeros((int(seconds * RATE), 2), np.float32)
    for lowest, left in VOICES:
        start = 0
        while start < len(sound):
            count = min(int(random.uniform(0.15, 0.7) * RATE), len(sound) - start)
            time = np.arange(count, dtype=np.float32) / RATE
            hertz = 440 * 2 ** ((lowest + int(random.integers(12)) - 69) / 12)
            note = sum(np.sin(2 * np.pi * hertz * k * time) / k**2 for k in (1, 2, 3))
            note = note * np.exp(-3 * time) * np.minimum(1, time * 200)
            sound[start : start + count, 0] += left * note
            sound[start : start + count, 1] += (1 - left) * note
            start += count
    return 0.8 * sound / np.abs(sound).max()


def write_wav(path: Path, sound: NDArray[np.float32], rate: int = RATE) -> Path:
    with wave.open(str(path), "wb") as file:
        file.setparams((sound.shape[1], 2, rate, 0, "NONE", ""))
        file.writeframes(np.rint(sound * (2**15 - 1)).astype("<i2").tobytes())
    return path
