"""Keeps millions of rows out of memory until all of a report is known to be right."""

import pickle
import struct
import tempfile
from collections.abc import Iterator
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

Block = NDArray[np.int64]
Value = TypeVar("Value")
ROWS = 20_000


class Spool(Generic[Value]):
    """A list in a file without a name, which even a killed process does not leave behind."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115

    def append(self, value: Value) -> None:
        pickle.dump(value, self._file, pickle.HIGHEST_PROTOCOL)

    def __iter__(self) -> Iterator[Value]:
        end, position = self._file.seek(0, 2), 0
        while position < end:
            self._file.seek(position)
            value = pickle.load(self._file)
            position = self._file.tell()
            self._file.seek(end)
            yield value

    def close(self) -> None:
        self._file.close()


class Rows:
    """Rows of whole numbers, which come back in blocks."""

    def __init__(self, width: int) -> None:
        self._width, self._full = width, 8 * width * ROWS
        self._pack = struct.Struct(f"{width}q").pack
        self._open = bytearray()
        self._blocks: Spool[Block] = Spool()
        self._stored = 0

    def __len__(self) -> int:
        return self._stored + len(self._open) // (8 * self._width)

    def add(self, row: tuple[int, ...]) -> None:
        self._open += self._pack(*row)
        if len(self._open) >= self._full:
            self._flush()

    def add_block(self, block: Block) -> None:
        self._flush()
        self._blocks.append(block)
        self._stored += len(block)

    def _flush(self) -> None:
        if self._open:
            full, self._open = self._open, bytearray()
            self.add_block(np.frombuffer(full, np.int64).reshape(-1, self._width).copy())

    def __iter__(self) -> Iterator[Block]:
        self._flush()
        return iter(self._blocks)

    def close(self) -> None:
        self._blocks.close()
