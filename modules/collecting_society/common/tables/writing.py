"""Writes tables in which no cell runs as a formula."""

import csv
import io
from collections.abc import Iterable

from .formulas import guarded


def as_csv(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(
        [guarded(x) if isinstance(x, str) else x for x in row] for row in rows
    )
    # Without the byte order mark, Excel takes UTF-8 for a legacy code page.
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(title: str, rows: Iterable[Iterable[str]]) -> bytes:
    """Every cell is text, so none is a formula and no number loses a digit."""
    import openpyxl  # Slow to import, and seldom needed.
    from openpyxl.cell import WriteOnlyCell

    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet(title)

    def cell(text: str) -> WriteOnlyCell:
        # Only what the reader would otherwise misread needs an apostrophe here.
        written = WriteOnlyCell(sheet, guarded(text) if set(text) & set("'#=") else text)
        written.data_type, written.number_format = "s", "@"
        return written

    for row in rows:
        sheet.append([cell(text) if text else None for text in row])
    data = io.BytesIO()
    workbook.save(data)
    return data.getvalue()
