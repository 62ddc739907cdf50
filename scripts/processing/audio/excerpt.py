"""The middle minute of a recording, for analysis."""

import math
import wave
from pathlib import Path

import numpy as np

from society_storage import durable

from .part import RATE, Samples
from .sound import Sound

LENGTH = 60
EXCERPT_RATE = 11025


def _resampled(samples: Samples) -> Samples:
    """Cut the spectrum off. Whole seconds make both transforms quick and the ratio exact."""
    seconds = max(1, math.ceil(len(samples) / RATE))
    # With this norm NumPy stays in single precision, which is twice as fast.
    spectrum = np.fft.rfft(samples.astype(np.float32), seconds * RATE, norm="ortho")
    slower = np.fft.irfft(spectrum, seconds * EXCERPT_RATE, norm="ortho")
    slower *= math.sqrt(EXCERPT_RATE / RATE)
    count = round(len(samples) * EXCERPT_RATE / RATE)
    return np.clip(np.rint(slower[:count]), -(2**15), 2**15 - 1).astype("<i2")


def write_excerpt(sound: Sound, path: Path) -> None:
    begin = max(0.0, (sound.decode_all() - LENGTH) / 2)
    with durable.replacing(path) as partial, wave.open(str(partial), "wb") as file:
        file.setparams((1, 2, EXCERPT_RATE, 0, "NONE", ""))
        file.writeframes(_resampled(sound.cut(begin, begin + LENGTH)).tobytes())
