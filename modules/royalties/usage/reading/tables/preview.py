"""Shows staff a table's columns, so that they can say what each means."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from trytond.modules.collecting_society.common.tables.problems import Unreadable

from ..dsr.message import is_dsr
from ..limits import Limits
from ..source import ZIP, Source
from . import grids
from .header import Header, key_of


class Shown(NamedTuple):
    header: str
    meaning: str | None
    examples: list[str]


def columns_of(name: str, content: bytes | Path, headers: Mapping[str, str]) -> list[Shown]:
    """Return nothing for a file that is no table."""
    source = Source(name, content, Limits())
    kept = {key_of(header): meaning for header, meaning in headers.items()}
    try:
        source.measure(0, 0)
        if source.head.startswith(ZIP):
            sheets = [x for x in grids.of_workbook(source, Limits()) if not x.is_hidden]
        else:
            grid = grids.of_text(source, kept) or grids.of_unknown_text(source, source.top)
            sheets = [grid] if grid and not is_dsr(source.top) else []
        tops = [top for grid in sheets if (top := grids.top_of(grid))]
    except Unreadable:
        return []
    known = [(top, top[found[0]][1]) for top in tops if (found := grids.find_header(top, kept))]
    for top, cells in known or [(top, grids.likely_header(top)) for top in tops]:
        rows = [each for _, each in top]
        below = rows[rows.index(cells) + 1 :][:3]
        meanings = {at: meaning for meaning, at in Header.of(cells, kept).columns.items()}
        return [
            Shown(cell.strip(), meanings.get(at), [row[at] for row in below if at < len(row)])
            for at, cell in enumerate(cells[:200])
            if cell.strip()
        ]
    return []
