"""Takes the Chromaprint fingerprint of a stream of blocks."""

from types import ModuleType

import numpy as np

from society_storage.fingerprints import SECONDS_PER_VALUE, SILENCE, Values

from ..faults import PassingFault
from .decoder import RATE, Samples

LEVELS_PER_SECOND = 8
STEP = RATE // LEVELS_PER_SECOND
# In seconds: a value describes so much sound from its position on.
SPAN = 2.6
# Dither and hiss give values like any music's. Below both levels, sound counts as silence.
QUIET_LEVEL = 16
QUIET_SHARE = 1 / 300
DITHER_LEVEL = 2


def _library() -> ModuleType:
    try:
        import chromaprint
    except ImportError:
        raise PassingFault(
            "Chromaprint is missing. Install it: sudo apt-get install libchromaprint1"
        ) from None
    return chromaprint


def program() -> str:
    return f"Chromaprint {_library()._libchromaprint.chromaprint_get_version().decode()}"


class Fingerprinter:
    def __init__(self) -> None:
        self._chromaprint = _library().Fingerprinter()
        self._chromaprint.start(RATE, 1)
        self._levels = [np.zeros(0, np.float32)]

    def feed(self, block: Samples) -> None:
        """Take the next block. All but the last hold a whole number of steps."""
        self._chromaprint.feed(block.tobytes())
        steps = block[: len(block) // STEP * STEP].reshape(-1, STEP)[:, ::7]
        self._levels.append(steps.astype(np.float32).std(axis=1))

    def finish(self) -> Values:
        encoded = self._chromaprint.finish()
        levels = np.concatenate(self._levels)
        if len(levels) <= (SPAN + 0.25) * LEVELS_PER_SECOND:
            return np.zeros(0, np.uint32)
        values = np.array(_library().decode_fingerprint(encoded)[0], np.uint32)
        floor = max(DITHER_LEVEL, min(QUIET_LEVEL, levels.max() * QUIET_SHARE))
        is_audible = np.convolve(levels > floor, np.ones(5), "same") > 0
        middles = (np.arange(len(values)) * SECONDS_PER_VALUE + SPAN / 2) * LEVELS_PER_SECOND
        values[~is_audible.take(middles.astype(int), mode="clip")] = SILENCE
        return values
