"""Takes the Chromaprint fingerprint of a stream of blocks."""

from types import ModuleType

import numpy as np

from society_storage.fingerprints import SECONDS_PER_VALUE, SILENCE, Values

from ..faults import PassingFault
from .decoder import RATE, Samples

STEP = round(SECONDS_PER_VALUE * RATE)
# A value describes the 21 steps that start at its position.
MIDDLE = 10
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
        if len(levels) <= 2 * MIDDLE + 2:
            return np.zeros(0, np.uint32)
        values = np.array(_library().decode_fingerprint(encoded)[0], np.uint32)
        floor = max(DITHER_LEVEL, min(QUIET_LEVEL, levels.max() * QUIET_SHARE))
        is_audible = np.convolve(levels > floor, np.ones(5), "same") > 0
        values[~is_audible[MIDDLE : MIDDLE + len(values)]] = SILENCE
        return values
