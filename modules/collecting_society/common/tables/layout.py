"""Which columns a kind of table has, and how their headers are known."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property

from ..text import MAX_LINE, fold
from .cells import Column
from .problems import Limits, Report
from .sheets import read_sheets
from .workbooks import Sheet

HINT = re.compile(r"[(\[].*[)\]]|\bin\s*%")
NUMBER_SIGN = re.compile(r"#\W*$")
# A header with one of these is about a name, and does not hold it: "Song #", "Artist (ID)".
ABOUT_A_NAME = re.compile(
    r"%|#\W*$|[(\[]\W*(?:ids?|n[or]|number|nummer|code|url|link|ipi|isni|isrc|iswc|share|anteil"
    r"|count|anzahl|year|jahr|date|datum|type|typ|version|length|duration|dauer|language|sprache"
    r"|country|land|role|rolle|feat|featured|featuring)\W*[)\]]"
)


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

    @cached_property
    def _by_header(self) -> dict[str, tuple[str, int]]:
        """Thousands of spellings, which would delay the start of each program."""
        return {
            squeezed(header): (name, rank)
            for name, column in self.columns.items()
            for rank, headers in enumerate((f"{name} {column.headers}", column.second_choices))
            for header in headers.split()
        }

    def column_of(self, header: str) -> str | None:
        return self.ranked(header)[0]

    def ranked(self, header: str) -> tuple[str | None, int]:
        """Return the header's column, and a rank. Of several for one column the lowest counts.

        A header may end in a hint, as in "Share (%)" or "Anteil in %".
        """
        text = fold(header[:100])
        for hinted, form in enumerate(dict.fromkeys((text, HINT.sub("", text)))):
            for spelled in dict.fromkeys((NUMBER_SIGN.sub("no", form), form)):
                name, rank = self._by_header.get(squeezed(spelled), (None, 0))
                is_name = name and self.columns[name].is_name
                if name and not (is_name and ABOUT_A_NAME.search(text)):
                    return name, rank + (hinted if is_name else 0)
        return None, 0

    def known_in(self, cells: Sequence[str]) -> set[str]:
        return {column for cell in cells if cell and (column := self.column_of(cell))}

    def read_sheets(
        self, name: str, data: bytes, limits: Limits, report: Report
    ) -> Iterator[Sheet]:
        return read_sheets(name, data, limits, report, self.known_in)

    def clean(self, column: str, cell: str) -> str:
        return self.columns[column].clean(cell, self._longest_cell())
