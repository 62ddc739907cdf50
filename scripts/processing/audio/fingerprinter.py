"""Takes the Chromaprint fingerprint of a stream of blocks."""

import math
from collections.abc import Iterable
from itertools import islice
from types import ModuleType

import numpy as np

from society_storage.fingerprints import (
    PITCHES,
    SECONDS_PER_VALUE,
    SILENCE,
    SPAN,
    VERSION,
    Probe,
    Values,
)

from ..faults import PassingFault
from .part import BLOCK, RATE, Samples

LEVELS_PER_SECOND = 8
STEP = RATE // LEVELS_PER_SECOND
# Dither and hiss give values like any music's. Below both levels, sound counts as silence.
QUIET_LEVEL = 16
QUIET_SHARE = 1 / 300
DITHER_LEVEL = 2
WAVEFORM_BARS = 250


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
    def __init__(self, version: str = VERSION, pitch: float = 1.0, begin: float = 0.0) -> None:
        self.probe = Probe(np.zeros(0, np.uint32), version, pitch, begin)
        self._skipped = round(begin * RATE)
        self._chromaprint = _library().Fingerprinter()
        self._chromaprint.start(round(RATE / self.probe.slowdown), 1)
        self._levels = [np.zeros(0, np.float32)]

    def feed(self, block: Samples) -> None:
        """Take the next block. All but the last hold a whole number of steps."""
        self._chromaprint.feed(block[self._skipped :].tobytes())
        self._skipped = 0
        steps = block[: len(block) // STEP * STEP].reshape(-1, STEP)[:, ::7]
        self._levels.append(steps.astype(np.float32).std(axis=1))

    def waveform(self) -> str:
        """Return the loudness from start to end, as bytes in hex. The loudest is 255."""
        levels = np.concatenate(self._levels)
        if not levels.any():
            return "00"
        parts = np.array_split(levels, min(WAVEFORM_BARS, len(levels)))
        bars = np.array([part.mean() for part in parts])
        return (bars / bars.max() * 255).astype(np.uint8).tobytes().hex()

    def finish(self) -> Values:
        encoded = self._chromaprint.finish()
        levels = np.concatenate(self._levels)
        if (
            len(levels)
            <= (self.probe.begin + (SPAN + 0.25) / self.probe.slowdown) * LEVELS_PER_SECOND
        ):
            return np.zeros(0, np.uint32)
        values = np.array(_library().decode_fingerprint(encoded)[0], np.uint32)
        floor = max(DITHER_LEVEL, min(QUIET_LEVEL, levels.max() * QUIET_SHARE))
        is_audible = np.convolve(levels > floor, np.ones(5), "same") > 0
        middles = (np.arange(len(values)) * SECONDS_PER_VALUE + SPAN / 2) / self.probe.slowdown
        middles *= LEVELS_PER_SECOND
        values[~is_audible.take(middles.astype(int), mode="clip")] = SILENCE
        return values


def at_all_pitches(versions: Iterable[str]) -> list[Fingerprinter]:
    """At its own pitch the sound is begun half a value late, which a cut may fit better."""
    return [
        Fingerprinter(version, pitch, SECONDS_PER_VALUE / 2 if pitch == 1 else 0.0)
        for version in versions
        for pitch in PITCHES
    ]


def probes_of(
    blocks: Iterable[Samples], fingerprinters: list[Fingerprinter], seconds: int | None = None
) -> list[Probe]:
    """Take several fingerprints in one pass, of the whole sound or of its first seconds."""
    for block in islice(blocks, seconds and math.ceil(seconds * RATE / BLOCK)):
        for fingerprinter in fingerprinters:
            fingerprinter.feed(block)
    return [each.probe._replace(values=each.finish()) for each in fingerprinters]
