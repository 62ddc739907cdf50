"""Reads CSV, XLSX and ODS files as rows of text."""

import codecs
import csv
import io
import re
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
    yield Sheet("", _rows(text, delimiter), is_text=True)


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
    number = 0
    try:
        tidy = quoted.sub(r"\1", text.rstrip("\x1a\x00"))
        for number, cells in enumerate(_reader(tidy, delimiter, True), 1):
            if any(cell.strip() for cell in cells):
                yield number, cells
    except csv.Error:
        raise Unreadable("quotes", number + 1) from None
