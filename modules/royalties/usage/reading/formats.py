"""Tells each file's format by its content, and has it read."""

import io
import re
import struct
import zipfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from trytond.modules.collecting_society.common.tables.problems import Unreadable
from trytond.modules.collecting_society.common.tables.sheets import OLD_EXCEL
from trytond.modules.collecting_society.common.tables.workbooks import is_workbook
from trytond.modules.collecting_society.common.text import UNSTORABLE

from . import playlists, set_list, traktor
from .dsr.message import is_dsr, read_dsr
from .limits import Limits
from .result import Reading, TooMuch
from .source import ZIP, Source
from .tables import grids
from .tables.header import key_of
from .tables.table import read_table

Files = Sequence[tuple[str, bytes | Path]]
MARKUP = re.compile(
    r'\s*(%PDF|<[?!a-zA-Z][^>]*>|\{\\rtf|\[?\s*\{\s*"|\[playlist\]|HDR(PB|SO|\d\d))'
)


def read(
    files: Files, limits: Limits | None = None, headers: Mapping[str, str] | None = None
) -> Reading:
    """Read the files of one report. `headers` gives the meanings of a licensee's own."""
    reading = Reading(limits or Limits())
    kept = {key_of(header): meaning for header, meaning in (headers or {}).items()}
    try:
        _read_all(_sources(files, reading), kept, reading)
        reading.check_length()
        reading.check_sums()
    except TooMuch as cause:
        reading.refuse(cause)
    except (OverflowError, struct.error):  # A number of a line passes 64 bits.
        reading.refuse(TooMuch("sum_too_large"))
    return reading


def _sources(files: Files, reading: Reading) -> list[Source]:
    if len(files) > reading.limits.files:
        raise TooMuch("too_many_files", limit=reading.limits.files)
    sources: dict[bytes, Source] = {}
    size = lines = 0
    for name, content in files:
        source = Source(name, content, reading.limits)
        try:
            source.measure(size, lines)
        except TooMuch as cause:
            reading.refuse(cause, source.place)
            return []
        except Unreadable as cause:
            reading.refuse(cause, source.place)
            continue
        size, lines = size + source.size, lines + source.line_count
        if (first := sources.setdefault(source.sha256, source)) is not source:
            reading.error("file_twice", source.place, other=first.name)
    return list(sources.values())


def _read_all(sources: list[Source], kept: Mapping[str, str], reading: Reading) -> None:
    if parts := [source for source in sources if is_dsr(source.top)]:
        reading.format = "dsr"
        read_dsr(parts, reading)
    for source in sources:
        before = len(reading.lines), len(reading.errors)
        try:
            if source not in parts:
                format_ = _read_one(source, kept, reading)
                reading.format = reading.format or format_
                if (len(reading.lines), len(reading.errors)) == before:
                    raise Unreadable("no_lines")
        except TooMuch:
            raise
        except Unreadable as cause:
            reading.refuse(cause, source.place)
        else:
            if source.guess:
                reading.note("encoding", source.place, encoding=source.encoding)


def _read_one(source: Source, kept: Mapping[str, str], reading: Reading) -> str:
    if source.head.startswith(ZIP):
        return _read_workbook(source, kept, reading)
    if source.head.startswith(OLD_EXCEL):
        raise Unreadable("table_format")
    start = "".join(source.top)[:5000].rstrip("\x1a\x00")
    if not start.strip():
        raise Unreadable("no_lines")
    if traktor.is_nml(source.top):
        return traktor.read_traktor(source, reading)
    if playlists.is_cue(source.top):
        return playlists.read_cue(source, reading)
    grid = grids.of_text(source, kept)
    if not grid and playlists.is_m3u(source.top):
        return playlists.read_m3u(source, reading)
    if grid and (format_ := read_table(grid, kept, reading)):
        return format_
    odd = len(UNSTORABLE.findall(start)) + start.count("\ufffd")
    if MARKUP.match(start) or odd > max(2, len(start) / 100):
        raise Unreadable("unknown_format")
    # Read as a list, a table would bring all its cells into the lines, also those about buyers.
    if grids.of_unknown_text(source, [set_list.bare(line[:2000]) for line in source.top]):
        raise Unreadable("unknown_columns")
    return set_list.read_set_list(source.lines(), source.place, reading)


def _read_workbook(source: Source, kept: Mapping[str, str], reading: Reading) -> str:
    with suppress(zipfile.BadZipFile, NotImplementedError, ValueError):
        if not is_workbook(zipfile.ZipFile(io.BytesIO(source.whole()))):
            raise Unreadable("archive")
    sheets, read_, passed = grids.of_workbook(source, reading.limits), [], []
    for grid in sheets:
        format_ = None if grid.is_hidden else read_table(grid, kept, reading)
        if format_:
            read_.append((format_, grid.place.sheet))
        else:
            passed.append(grid.place)
    if read_:
        for place in passed:
            reading.note("sheet_ignored", place)
        if len(read_) > 1:
            reading.note("sheets", source.place, names=", ".join(name for _, name in read_))
        return read_[0][0]
    if len(sheets) != 1:
        raise Unreadable("unknown_columns")
    lines: list[str] = []
    for row, cells in sheets[0].rows():
        if any(cells[1:]) or row > 2 * reading.limits.typed:
            raise Unreadable("unknown_columns")
        lines += [""] * (row - 1 - len(lines)) + [str(cells[0])]
    return set_list.read_set_list(lines, sheets[0].place, reading)
