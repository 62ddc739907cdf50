"""Reads CSV, XLSX and ODS files as rows of text."""

import codecs
import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from . import code_pages, workbooks
from .columns import known_in
from .problems import Limits, Place, Report, Unreadable
from .workbooks import Row, Sheet

BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
OLD_EXCEL = b"\xd0\xcf\x11\xe0"
HEADER_WITHIN = 50


def read_sheets(name: str, data: bytes, limits: Limits, report: Report) -> Iterator[Sheet]:
    """What a file is decides, not its name."""
    if len(data) > limits.table:
        raise Unreadable("table_too_large", limit=limits.table)
    if data.startswith(OLD_EXCEL):
        raise Unreadable("table_format")
    if data.startswith(b"PK\x03\x04"):
        yield from workbooks.read_workbook(data, limits)
        return
    text = _decode(name, data, report)
    delimiter = max(",;\t|", key=lambda candidate: _headers_found(text, candidate))
    # Prose has no header, and its quotation marks are no error.
    rows = _rows(text, delimiter) if _headers_found(text, delimiter) > 1 else iter(())
    yield Sheet("", rows, is_text=True)


def _decode(name: str, data: bytes, report: Report) -> str:
    """A damaged character becomes U+FFFD, which is reported with its cell."""
    for mark, encoding in BOMS.items():
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    head = data[:1000]
    if head.count(0) > len(head) / 4:
        is_little = head[1::2].count(0) > head[::2].count(0)
        return data.decode("utf-16-le" if is_little else "utf-16-be", "replace")
    text = data.decode(errors="replace")
    bad = text.count("\ufffd") - data.count("\ufffd".encode())
    if bad <= len(text) - len(text.encode("ascii", "ignore")) - bad:
        return text
    encoding = code_pages.guess(data, code_pages.OF_TABLES)
    text = data.decode(encoding)
    report.note("encoding", Place(name), encoding=encoding, value=code_pages.example(text))
    return text


def _reader(text: str, delimiter: str, strict: bool) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _headers_found(text: str, delimiter: str) -> int:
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
    tidy = quoted.sub(r"\1", text)
    reader = _reader(tidy, delimiter, True)
    if delimiter == "\t" and _has_bare_quotes(tidy):
        reader = _unquoted(text)
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if any(cell.strip() for cell in cells):
                yield number, cells
    except csv.Error:
        raise Unreadable("quotes", number + 1) from None


def _unquoted(text: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter="\t", quoting=csv.QUOTE_NONE)


def _has_bare_quotes(text: str) -> bool:
    """Some programs never quote between tabs. Their quotation marks are part of the text."""
    try:
        deque(_reader(text, "\t", True), maxlen=0)
    except csv.Error:
        lines = filter(str.strip, re.split(r"[\r\n]", text))
        return '""' not in text and len({line.count("\t") for line in lines}) == 1
    return False
