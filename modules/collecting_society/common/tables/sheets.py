"""Reads CSV, XLSX and ODS files as rows of text."""

import csv
import io
import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from society_storage import legacy_text

from . import workbooks
from .problems import Limits, Place, Report, Unreadable
from .workbooks import Row, Sheet
from .xlsx import LAST_COLUMN

OLD_EXCEL = b"\xd0\xcf\x11\xe0"
HEADER_WITHIN = 50
DELIMITERS = ",;\t|"
# Returns the columns whose headers are among these cells.
Recognizer = Callable[[Sequence[str]], set[str]]


def read_sheets(
    name: str, data: bytes, limits: Limits, report: Report, known_in: Recognizer
) -> Iterator[Sheet]:
    """What a file is decides, not its name."""
    if len(data) > limits.table:
        raise Unreadable("table_too_large", limit=limits.table)
    if data.startswith(OLD_EXCEL):
        raise Unreadable("table_format")
    if data.startswith(b"PK\x03\x04"):
        yield from workbooks.read_workbook(data, limits)
        return
    # A damaged character becomes U+FFFD, which is reported with its cell.
    text, guessed = legacy_text.decode(data)
    if guessed:
        report.note("encoding", Place(name), encoding=guessed, value=legacy_text.example(text))
    found = {mark: _headers_found(text, mark, known_in) for mark in DELIMITERS}
    delimiter = max(found, key=found.__getitem__)
    # Prose has no header, and its quotation marks are no error.
    rows = _rows(text, delimiter) if found[delimiter] > 1 else iter(())
    yield Sheet("", rows, is_text=True)


def _reader(text: str, delimiter: str, strict: bool, quoted: bool = True) -> Iterator[list[str]]:
    """Refuse a row that no spreadsheet could hold before it is split, which takes much memory."""
    number, marks = 1, 0

    def lines() -> Iterator[str]:
        nonlocal marks
        # A StringIO would take four bytes for each character.
        for line in io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline=""):
            if (marks := marks + line.count(delimiter)) >= LAST_COLUMN:
                raise Unreadable("too_many_columns", number, limit=LAST_COLUMN)
            yield line

    for cells in csv.reader(
        lines(),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=strict,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
    ):
        yield cells
        number, marks = number + 1, 0


def _headers_found(text: str, delimiter: str, known_in: Recognizer) -> int:
    best = 0
    with suppress(csv.Error):
        rows = filter(any, _reader(text[:100_000], delimiter, False))
        for cells in islice(rows, HEADER_WITHIN):
            best = max(best, len(known_in(cells)))
    return best


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    mark = re.escape(delimiter)
    # Spaces after a closing quote would be an error.
    quoted = re.compile(rf'(?<![^{mark}\r\n])( *+"(?:[^"]++|"")*+") *+(?=[{mark}\r\n]|\Z)')
    text = text.rstrip("\x1a\x00")
    # What is copied from a chat or a README comes with its code fence.
    if text[-20:].split()[-1:] == ["```"]:
        text = text.rstrip().removesuffix("```")
    tidy = quoted.sub(r"\1", text) if '" ' in text else text
    reader = _reader(tidy, delimiter, True)
    if delimiter == "\t" and _has_bare_quotes(tidy):
        reader = _reader(text, delimiter, False, quoted=False)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if "".join(cells).strip():
                yield number, cells
    except csv.Error:
        raise Unreadable("quotes", number + 1) from None


def _has_bare_quotes(text: str) -> bool:
    """Some programs never quote between tabs. Their quotation marks are part of the text."""
    try:
        deque(_reader(text, "\t", True), maxlen=0)
    except csv.Error:
        lines = filter(str.strip, re.split(r"[\r\n]", text))
        return '""' not in text and len({line.count("\t") for line in lines}) == 1
    return False
