"""Decodes a recording once, as a stream of mono blocks."""

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Self

import numpy as np

from society_storage.formats import Identified

from .headers import read_parts
from .part import BLOCK, Part, Samples
from .programs import Limits
from .structure import Structure


class Decoder:
    """Reads a file's parts one after the other. Its properties are those of the first.

    A file that is not new was accepted once, perhaps with a flaw that leaves its sound readable.
    """

    def __init__(
        self, path: Path, identified: Identified, limits: Limits, is_new: bool = True
    ) -> None:
        self._path, self._limits = path, limits
        parts = list(read_parts(path, identified))
        if not is_new:
            parts = [(each, replace(told, md5=None, breaks_off=False)) for each, told in parts]
        # A recorded broadcast may stop just after the headers of the next piece.
        self._parts = [part for part in parts if not part[1].is_empty] or parts
        self._programs = ExitStack()

    def __enter__(self) -> Self:
        self._start(*self._parts[0], before=0)
        self.properties = self._part.properties
        return self

    def __exit__(self, *_: object) -> None:
        self._programs.close()

    def _start(self, identified: Identified, structure: Structure, before: float) -> None:
        self._programs.close()
        part = Part(self._path, identified, structure, self._limits, before)
        self._part = self._programs.enter_context(part)

    @property
    def length(self) -> float:
        return self._part.reached

    def _pieces(self) -> Iterator[Samples]:
        yield from self._part.blocks()
        for part in self._parts[1:]:
            self._start(*part, before=self.length)
            yield from self._part.blocks()

    def blocks(self) -> Iterator[Samples]:
        """All but the last have BLOCK samples."""
        rest: Samples = np.zeros(0, np.int16)
        for piece in self._pieces():
            rest = np.concatenate((rest, piece)) if len(rest) else piece
            if len(rest) >= BLOCK:
                yield rest[:BLOCK]
                rest = rest[BLOCK:]
        if len(rest):
            yield rest
