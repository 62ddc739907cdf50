"""Reads XLSX and ODS files. Each cell becomes the text that it stands for."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from decimal import Decimal
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from . import xlsx
from .problems import Limits, Unreadable

Row = tuple[int, list[str]]

NO_RESULT = xlsx.NO_RESULT
MOST_COLUMNS = 200
LAST_ROW = 2**20
LONGEST_CELL = 32_767
# How many times larger than the limit of a table its XML may be.
UNPACKED = 8
TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"


class Sheet(NamedTuple):
    name: str
    rows: Iterator[Row]
    """Those that are not empty, with their numbers."""
    is_text: bool = False
    is_hidden: bool = False


class Dated(str):
    """A cell that the spreadsheet holds as a date or a time."""


class Formatted(str):
    """A number that the spreadsheet shows in a format, such as 7 as 007."""

    shown: str | None = None
    """None where only the spreadsheet can tell."""

    @classmethod
    def of(cls, number: str, shown: str | None) -> "Formatted":
        cell = cls(number)
        cell.shown = shown
        return cell


def is_workbook(archive: zipfile.ZipFile) -> bool:
    names = set(archive.namelist())
    return "[Content_Types].xml" in names or {"mimetype", "content.xml"} <= names


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (Unreadable, MemoryError):
        raise
    except DefusedXmlException:
        raise Unreadable("entities") from None
    except Exception:  # A damaged workbook makes its readers raise nearly anything.
        raise Unreadable("table_format") from None


def read_workbook(data: bytes, limits: Limits) -> list[Sheet]:
    with _reading():
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > UNPACKED * limits.table:
            raise Unreadable("table_too_large", limit=limits.table)
        for member in archive.infolist():
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise Unreadable("table_format")
            # Entities are declared before the first element.
            with archive.open(member) as part, suppress(ParseError):
                next(ElementTree.iterparse(part, ["start"]), None)
        return _ods(archive, limits) if "content.xml" in archive.namelist() else _xlsx(archive)


def _number(value: float | str, is_percentage: bool) -> str:
    """A spreadsheet keeps 15 digits. What follows them is noise."""
    exact = Decimal(f"{float(value):.15g}") * (100 if is_percentage else 1)
    return f"{exact.normalize():f}" + "%" * is_percentage


class _Merges:
    """A cell that is merged with those below it counts for each of their rows."""

    def __init__(self) -> None:
        self._open: dict[int, tuple[int, str]] = {}

    def fill(self, number: int, cells: list[str], last_rows: dict[int, int]) -> list[str]:
        """`last_rows` says, by column, where the merges that begin in this row end."""
        self._open |= {at: (last, cells[at]) for at, last in last_rows.items() if at < len(cells)}
        if not any(cell.strip() for cell in cells):
            return []
        self._open = {at: merge for at, merge in self._open.items() if merge[0] >= number}
        cells = cells + [""] * (max(self._open, default=0) + 1 - len(cells))
        return [self._open[at][1] if at in self._open else cell for at, cell in enumerate(cells)]


def _xlsx(archive: zipfile.ZipFile) -> list[Sheet]:
    workbook = xlsx.Workbook(archive)

    def rows(tab: xlsx.Tab) -> Iterator[Row]:
        with _reading():
            merges, merged = _Merges(), workbook.merges(tab)
            for number, cells in workbook.rows(tab):
                if number > LAST_ROW:
                    return
                width = min(max(cells, default=-1) + 1, MOST_COLUMNS)
                texts = [_xlsx_cell(*cells[at]) if at in cells else "" for at in range(width)]
                if texts := merges.fill(number, texts, merged.get(number, {})):
                    yield number, texts

    return [Sheet(tab.name, rows(tab), is_hidden=tab.is_hidden) for tab in workbook.tabs]


def _xlsx_cell(value: object, form: str) -> str:
    if isinstance(value, str):
        return value
    if not isinstance(value, float):
        return Dated(value)
    number = _number(value, "%" in "".join(form.replace("\\%", "").split('"')[::2]))
    if form.lower() in ("general", "@", "0%"):
        return number
    is_padded = number.isdigit() and not form.strip("0")
    return Formatted.of(number, number.zfill(len(form)) if is_padded else None)


def _ods(archive: zipfile.ZipFile, limits: Limits) -> list[Sheet]:
    sheets: list[Sheet] = []
    rows: list[Row] = []
    number, count, merges = 1, 0, _Merges()
    hidden_styles = set()
    with archive.open("content.xml") as content:
        for _, element in ElementTree.iterparse(content):
            if element.tag == f"{TABLE}table-row":
                times = max(1, int(element.get(f"{TABLE}number-rows-repeated", 1)))
                if cells := merges.fill(number, *_ods_row(element, number)):
                    if (count := count + times) > 2 * limits.rows + 1000:
                        raise Unreadable("too_many_rows", limit=limits.rows)
                    rows += [(number + repeat, cells) for repeat in range(times)]
                number += times
                element.clear()
            elif element.tag == f"{STYLE}style":
                if any(each.get(f"{TABLE}display") == "false" for each in element):
                    hidden_styles.add(element.get(f"{STYLE}name"))
            elif element.tag == f"{TABLE}table":
                is_hidden = element.get(f"{TABLE}style-name") in hidden_styles
                name = element.get(f"{TABLE}name", "")
                sheets.append(Sheet(name, iter(rows), is_hidden=is_hidden))
                rows, number, merges = [], 1, _Merges()
                element.clear()
    return sheets


def _ods_row(row: Element, number: int) -> tuple[list[str], dict[int, int]]:
    cells: list[str] = []
    last_rows = {}
    for cell in row:
        if spanned := cell.get(f"{TABLE}number-rows-spanned"):
            last_rows[len(cells)] = number + int(spanned) - 1
        times = int(cell.get(f"{TABLE}number-columns-repeated", 1))
        cells += [_ods_cell(cell)] * min(times, MOST_COLUMNS - len(cells))
    while cells and not cells[-1]:
        cells.pop()
    return cells, last_rows


def _ods_cell(cell: Element) -> str:
    kind = cell.get(f"{OFFICE}value-type")
    shown = "\n".join(map(_ods_text, cell.findall(f"{TEXT}p")))[:LONGEST_CELL]
    if shown.startswith(("#", "Err:")):
        return shown
    if kind in ("float", "percentage", "currency"):
        number = _number(cell.get(f"{OFFICE}value", ""), kind == "percentage")
        # A narrow column shows a long number with an exponent.
        return Formatted.of(number, shown) if shown and "E+" not in shown else number
    if kind == "date":
        return Dated(cell.attrib[f"{OFFICE}date-value"].partition("T")[0] or shown)
    if kind == "time":
        return Dated(shown or cell.attrib[f"{OFFICE}time-value"])
    if not kind and not len(cell) and cell.get(f"{TABLE}formula"):
        return NO_RESULT
    return shown or cell.get(f"{OFFICE}string-value", "")


def _ods_text(element: Element) -> str:
    if element.tag in (f"{TEXT}s", f"{TEXT}tab", f"{TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_ods_text(each) + (each.tail or "") for each in element)
