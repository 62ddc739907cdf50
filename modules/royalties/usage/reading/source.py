"""One file of a report: unpacks it, measures it, and decodes its text as it is read."""

import gzip
import hashlib
import io
import zlib
from itertools import islice
from pathlib import Path
from typing import BinaryIO, TextIO, cast

from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable

from society_storage import legacy_text

from .limits import LONGEST_ROW, MEGABYTE, Limits
from .result import TooMuch

GZIP, ZIP = b"\x1f\x8b", b"PK\x03\x04"
SAMPLE = 200_000
TOP_LINES = 200


class Source:
    def __init__(self, name: str, content: bytes | Path, limits: Limits) -> None:
        self.name, self.place = name, Place(name)
        self._content, self._limits = content, limits
        self.size = self.line_count = 0
        self.head = self.sha256 = b""
        self.encoding = "utf-8"
        self.guess: str | None = None
        """A word by which to tell whether a guessed encoding is right."""
        self.top: list[str] = []

    def at(self, row: int) -> Place:
        return Place(self.name, "", row)

    def _raw(self) -> BinaryIO:
        content = self._content
        return content.open("rb") if isinstance(content, Path) else io.BytesIO(content)

    def _binary(self) -> BinaryIO:
        with self._raw() as raw:
            is_packed = raw.read(2) == GZIP
        if not is_packed:
            return self._raw()
        content = self._content
        return cast(BinaryIO, gzip.open(content if isinstance(content, Path) else self._raw()))

    def measure(self, size_before: int, lines_before: int) -> None:
        """Go through it once, so that what is past a limit is refused before a row is read."""
        limits, digest, sample = self._limits, hashlib.sha256(), bytearray()
        with self._raw() as raw:
            stored = raw.seek(0, 2)
        if size_before + stored > limits.size:
            raise TooMuch("too_large", limit=limits.size // MEGABYTE)
        try:
            with self._binary() as file:
                while chunk := file.read(LONGEST_ROW):
                    self.head = self.head or chunk[:4000]
                    self.size += len(chunk)
                    if size_before + self.size > limits.size:
                        raise TooMuch("too_large", limit=limits.size // MEGABYTE)
                    if self.size > limits.whole + limits.packing * stored:
                        raise TooMuch("packed_too_tightly", limit=limits.packing)
                    digest.update(chunk)
                    if not self.head.startswith(ZIP):
                        self._count_lines(chunk, lines_before, sample)
        except (gzip.BadGzipFile, EOFError, zlib.error):
            raise Unreadable("gzip") from None
        self.sha256 = digest.digest()
        if not self.head.startswith(ZIP):
            self._find_encoding(bytes(sample))
            with self.text() as text:
                self.top = text.read(SAMPLE).splitlines(keepends=True)[:TOP_LINES]

    def _count_lines(self, chunk: bytes, lines_before: int, sample: bytearray) -> None:
        ends = chunk.count(b"\n") or chunk.count(b"\r")
        if not ends and len(chunk) == LONGEST_ROW and b"<NML" not in self.head:
            raise Unreadable("row_too_long", limit=LONGEST_ROW // MEGABYTE)
        self.line_count += ends
        if lines_before + self.line_count > self._limits.lines:
            raise TooMuch("too_many_lines", limit=self._limits.lines)
        if len(sample) < SAMPLE and not chunk.isascii():
            special = (line for line in chunk.splitlines(keepends=True) if not line.isascii())
            sample += b"".join(islice(special, 2000))

    def _find_encoding(self, sample: bytes) -> None:
        head = self.head
        if marked := [name for mark, name in legacy_text.BOMS.items() if head.startswith(mark)]:
            self.encoding = marked[0]
        elif head.count(0) > len(head) / 4:
            self.encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
        else:
            text, guessed = legacy_text.decode(b" " * 1000 + sample)
            if guessed:
                self.encoding, self.guess = guessed, legacy_text.example(text)

    def text(self) -> TextIO:
        """A damaged character becomes U+FFFD. Lines keep their ends."""
        return io.TextIOWrapper(self._binary(), self.encoding, "replace", newline="")

    def whole(self) -> bytes:
        self._check_small()
        with self._binary() as file:
            return file.read()

    def whole_text(self) -> str:
        return self.whole().decode(self.encoding, "replace")

    def lines(self) -> list[str]:
        self._check_small()
        with self.text() as text:
            return [line.strip().strip("\x1a\x00\ufeff") for line in text]

    def _check_small(self) -> None:
        if self.size > self._limits.whole or self.line_count > self._limits.whole // 100:
            raise Unreadable("whole_too_large", limit=self._limits.whole // MEGABYTE)
