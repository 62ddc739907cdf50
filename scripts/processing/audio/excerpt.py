"""The middle minute of a recording, for analysis."""

import wave
from pathlib import Path

import numpy as np

from society_storage import durable

from .decoder import RATE, Samples
from .sound import Sound

LENGTH = 60
# A low-pass at half the rate. Every other tap of such a filter is zero, but for the middle one.
_TAPS = (np.sinc(np.arange(-9, 10, 2) / 2) * np.kaiser(19, 4)[::2]).astype(np.float32)


def halve_rate(samples: Samples) -> Samples:
    even, odd = samples[::2].astype(np.float32), samples[1::2].astype(np.float32)
    if len(odd):
        even[: len(odd)] += np.convolve(odd, _TAPS / _TAPS.sum())[4 : 4 + len(odd)]
    return np.clip(np.rint(even / 2), -(2**15), 2**15 - 1).astype("<i2")


def write_excerpt(sound: Sound, path: Path) -> None:
    begin = max(0.0, (sound.decode_all() - LENGTH) / 2)
    with durable.replacing(path) as partial, wave.open(str(partial), "wb") as file:
        file.setparams((1, 2, RATE // 2, 0, "NONE", ""))
        file.writeframes(halve_rate(sound.cut(begin, begin + LENGTH)).tobytes())
