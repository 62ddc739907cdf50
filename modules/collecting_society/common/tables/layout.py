"""Which columns a kind of table has, and how their headers are known."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from ..text import MAX_LINE, fold
from .cells import Column
from .problems import Limits, Report
from .sheets import read_sheets
from .workbooks import Sheet


def squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", fold(text))


class Layout:
    """Headers are compared without case, accents, spaces and punctuation."""

    def __init__(
        self,
        columns: Mapping[str, Column],
        required: Sequence[str],
        longest_cell: Callable[[], int] = lambda: MAX_LINE,
    ) -> None:
        """At least one column is `required`, and a text file must have two."""
        self.columns, self.required, self._longest_cell = columns, required, longest_cell
        self._by_header = {
            squeezed(header): name
            for name, column in columns.items()
            for header in (name, *column.headers.split())
        }

    def column_of(self, header: str) -> str | None:
        """A header may end in a hint, as in "Share (%)" or "Anteil in %"."""
        bare = re.sub(r"[(\[].*[)\]]|\bin\s*%", "", fold(header[:100]))
        return self._by_header.get(squeezed(header[:100])) or self._by_header.get(squeezed(bare))

    def known_in(self, cells: Sequence[str]) -> set[str]:
        return {column for cell in cells if cell and (column := self.column_of(cell))}

    def read_sheets(
        self, name: str, data: bytes, limits: Limits, report: Report
    ) -> Iterator[Sheet]:
        return read_sheets(name, data, limits, report, self.known_in)

    def clean(self, column: str, cell: str) -> str:
        return self.columns[column].clean(cell, self._longest_cell())
