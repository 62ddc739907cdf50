"""Turns a text file or a workbook into rows of cells, which can be gone through more than once."""

import csv
import re
from bisect import bisect
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from itertools import islice
from typing import NamedTuple

from trytond.modules.collecting_society.common.tables import problems, workbooks
from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable
from trytond.modules.collecting_society.common.tables.sheets import DELIMITERS, HEADER_WITHIN
from trytond.modules.collecting_society.common.tables.workbooks import Row

from ..limits import MEGABYTE, Limits
from ..source import Source
from .header import Header

ALIGNED = " "
WORDS = re.compile(r"\S+(?: \S+)*")
NUMBER = re.compile(r"\d+($|[-/.,:]\d)")
RULE = re.compile(r"[-=_ ]{10,}")


class Grid(NamedTuple):
    place: Place
    rows: Callable[[], Iterator[Row]]
    is_workbook: bool = False
    is_hidden: bool = False


def of_workbook(source: Source, limits: Limits) -> list[Grid]:
    data = source.whole()

    def sheets() -> list[workbooks.Sheet]:
        try:
            return workbooks.read_workbook(data, problems.Limits(150_000, limits.whole))
        except Unreadable as cause:
            if cause.code in ("table_too_large", "too_many_rows"):
                raise Unreadable("whole_too_large", limit=limits.whole // MEGABYTE) from None
            raise

    unread = dict(enumerate(sheets()))

    def rows(at: int) -> Iterator[Row]:
        return (unread.pop(at, None) or sheets()[at]).rows

    return [
        Grid(Place(source.name, sheet.name), partial(rows, at), True, sheet.is_hidden)
        for at, sheet in unread.items()
    ]


def find_header(top: list[Row], kept: Mapping[str, str]) -> tuple[int, Header] | None:
    """Return its place among these first rows."""
    lone = None
    is_first = True
    for at, (_, cells) in enumerate(top):
        filled = [cell.strip() for cell in cells if cell.strip()]
        # A heading may pair names with values: "Artist:", "Die Möwen", "Title:", "Hafenlicht".
        if len(filled) < 2 or (filled[0].endswith(":") and not filled[1].endswith(":")):
            continue
        header = Header.of(cells, kept)
        # A row of data may hold such a word as "track".
        if len(header.columns) < 3 and any(NUMBER.match(cell) for cell in filled):
            continue
        if header.names_music and len(header.columns) > 1:
            return at, header
        if header.names_music and (is_first or cells == likely_header(top)):
            lone = lone or (at, header)
        is_first = False
    return lone


def likely_header(top: list[Row]) -> list[str]:
    """Where no header is known: the first row that is about as full as the fullest."""
    filled = [sum(bool(cell.strip()) for cell in cells) for _, cells in top]
    return next((top[at][1] for at, n in enumerate(filled) if n >= 0.7 * max(filled)), [])


def top_of(grid: Grid) -> list[Row]:
    return list(islice(grid.rows(), HEADER_WITHIN))


def of_text(source: Source, kept: Mapping[str, str]) -> Grid | None:
    """Return it split as its header is, if that is known."""
    marks = DELIMITERS + ALIGNED * any(RULE.fullmatch(line.strip()) for line in source.top[:5])
    found = {}
    for mark in marks:
        if header := find_header(_sample(source, mark), kept):
            found[mark] = len(header[1].columns)
    return _grid(source, max(found, key=found.__getitem__)) if found else None


def of_unknown_text(source: Source, lines: list[str]) -> Grid | None:
    """Return it split by the mark that most of these lines have equally often, if there is one."""
    lines = [line for line in lines if line.strip()]
    widths = {}
    for mark in DELIMITERS:
        counts = Counter(re.sub(r'"[^"]*"', "", line).count(mark) for line in lines)
        marks, rows = max(counts.items(), key=lambda x: x[0] and x[1], default=(0, 0))
        is_regular = rows > 1 and rows >= len(lines) * (0.8 if marks < 2 else 0.5)
        is_wide = sum(n for width, n in counts.items() if width > 3) > len(lines) / 2
        if marks and (is_regular or is_wide):
            widths[mark] = marks
    return _grid(source, max(widths, key=widths.__getitem__)) if widths else None


def _sample(source: Source, mark: str) -> list[Row]:
    rows: list[Row] = []
    try:
        rows.extend(islice(_rows(source.top, source.top, mark), HEADER_WITHIN))
    except Unreadable:
        return rows
    return rows


def _grid(source: Source, mark: str) -> Grid:
    def rows() -> Iterator[Row]:
        with source.text() as text:
            yield from _rows(text, source.top, mark)

    return Grid(source.place, rows)


def _rows(lines: Iterable[str], top: list[str], mark: str) -> Iterator[Row]:
    if mark == ALIGNED:
        return _aligned(lines, top)
    if mark == "\t" and not _is_quoted(top):
        return _unquoted(lines)
    return _delimited(lines, mark)


def _is_quoted(top: list[str]) -> bool:
    """Some programs never quote between tabs. Their quotation marks are part of the text."""
    try:
        deque(csv.reader(top, delimiter="\t", strict=True), maxlen=0)
    except csv.Error:
        return False
    return any(line.startswith('"') or '\t"' in line for line in top)


def _unquoted(lines: Iterable[str]) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        cells = line.rstrip("\r\n").split("\t")
        if '""' in line:
            cells = [x[1:-1].replace('""', '"') if x[:1] == x[-1:] == '"' else x for x in cells]
        if line.strip():
            yield number, cells


def _delimited(lines: Iterable[str], mark: str) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=mark, skipinitialspace=True)
    number = extra = width = 0
    try:
        for number, cells in enumerate(reader, 1):
            if len(cells) != width or reader.line_num != number + extra:
                # A quotation mark that is never closed swallows the rows below it.
                marks = max((x.count(mark) for x in cells if "\n" in x or "\r" in x), default=0)
                if marks and width > 1 and (len(cells) < width or marks >= 2 * (width - 1)):
                    raise Unreadable("quotes", number)
                extra, width = reader.line_num - number, len(cells) or width
            if cells:
                yield number, cells
    except csv.Error:
        raise Unreadable("quotes", number + 1) from None


def _aligned(lines: Iterable[str], top: list[str]) -> Iterator[Row]:
    """Columns of fixed widths, with a rule below the header."""
    rule = next(at for at, line in enumerate(top) if RULE.fullmatch(line.strip()))
    starts = [found.start() for found in WORDS.finditer(top[rule - 1 if rule else 1 % len(top)])]
    for number, line in enumerate(lines, 1):
        if starts and line.strip() and not RULE.fullmatch(line.strip()):
            cells = [""] * len(starts)
            for found in WORDS.finditer(line):
                # Accents and emoji shift a cell by a few places.
                at = max(0, bisect(starts, found.start() + 3) - 1)
                cells[at] = f"{cells[at]} {found[0]}".lstrip()
            yield number, cells
