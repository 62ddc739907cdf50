"""A recording's decoded sound, in a temporary file so that memory does not grow with it."""

import os
from collections.abc import Callable, Iterator
from typing import IO

import numpy as np

from .part import RATE, Samples


class Sound:
    """Decodes only as far as somebody has asked, and shows each block to a listener."""

    def __init__(
        self, blocks: Iterator[Samples], spool: IO[bytes], listener: Callable[[Samples], object]
    ) -> None:
        self._blocks, self._spool, self._listener = blocks, spool, listener
        self._samples = 0

    def _decode_until(self, sample: float) -> None:
        while self._samples < sample and (block := next(self._blocks, None)) is not None:
            self._spool.write(block.tobytes())
            self._listener(block)
            self._samples += len(block)

    def decode_all(self) -> float:
        """Return the length in seconds."""
        self._decode_until(float("inf"))
        return self._samples / RATE

    def cut(self, begin: float, end: float) -> Samples:
        """Return what there is of the sound between two times, in seconds."""
        first, last = round(begin * RATE), round(end * RATE)
        self._decode_until(last)
        self._spool.flush()
        return np.frombuffer(os.pread(self._spool.fileno(), 2 * (last - first), 2 * first), "<i2")
