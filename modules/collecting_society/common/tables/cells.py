"""Undoes what spreadsheets and typists do to the text of a cell, and reads its numbers."""

import re
import unicodedata
from collections.abc import Callable, Collection
from dataclasses import dataclass
from decimal import Decimal

from society_storage import legacy_text

from ..text import UNSTORABLE, fold, one_line
from .formulas import FAULT, unguarded
from .problems import Unreadable
from .workbooks import Dated, Formatted

NOBODY = {"-", "--", "n/a", "n.a.", "k.a.", "k. a."}
# In a column without names, these say that there is no value.
NOTHING = NOBODY | {"na", "nan", "null", "none", "keine"}
PERCENT = re.compile(
    r"(\d{1,9}(?:[.,]\d*)?|[.,]\d+)(?:e([-+]?\d\d?))? ?%?|(\d{1,4})/([1-9]\d{0,3})"
)


@dataclass(frozen=True)
class Column:
    headers: str = ""
    """What else people call it, separated by spaces."""
    read: Callable[[str], object] = str
    """Gives a cell's value, or raises Unreadable."""
    is_name: bool = False
    """A name can be anything, so it stays as it is shown: 007, NULL."""
    is_date: bool = False
    blanks: Collection[str] = ()
    """What says that a name is not there."""
    second_choices: str = ""
    """Headers that count only where none of `headers` does."""

    def clean(self, cell: str, longest: int) -> str:
        """Return the text that was meant, which is empty if there is no value."""
        if isinstance(cell, Dated) and not self.is_date:
            raise Unreadable("became_date", value=cell)
        if isinstance(cell, Formatted) and self.is_name:
            if cell.shown is None:
                raise Unreadable("became_number", value=cell)
            cell = cell.shown
        cell = cell.rstrip("\0")  # Exports with fixed widths fill up with these.
        if "\ufffd" in cell or UNSTORABLE.search(cell):
            raise Unreadable("damaged_text", value=cell)
        text = one_line(cell)
        if FAULT.fullmatch(text):
            raise Unreadable("formula", value=text)
        if match := re.fullmatch(r'="([^"]*)"', text):  # A way to keep leading zeros.
            text = match[1]
        if self.blanks and fold(text) in self.blanks:
            return ""
        text = unguarded(text)
        if len(text) > longest:
            raise Unreadable("too_long", limit=longest)
        if self.is_name:
            return text
        text = unicodedata.normalize("NFKC", text).lstrip("'")
        return "" if fold(text) in NOTHING else text


def ungarbled(text: str) -> str | None:
    """Return what the text was before a program took its UTF-8 for a Windows code page."""
    repaired = None if text.isascii() else legacy_text.repair(text)
    return repaired if repaired != text else None


def without_decimals(text: str) -> str:
    """Return a whole number as it was before a spreadsheet made 12.0 or 12,00 of it."""
    return re.sub(r"^(\d+)[.,]00?$", r"\1", text)


def percentage(text: str) -> Decimal | None:
    """Read 62.5, "62,5 %", 6.25E1 and 5/8 alike. None is for what is no such number."""
    if not (match := PERCENT.fullmatch(text.lower())):
        return None
    if match[1]:
        return Decimal(match[1].replace(",", ".")).scaleb(int(match[2] or 0))
    return Decimal(match[3]) * 100 / int(match[4])
