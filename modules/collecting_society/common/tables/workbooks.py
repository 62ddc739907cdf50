"""Reads XLSX and ODS files. Each cell becomes the text that it stands for."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from .problems import Limits, Unreadable

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.cell.read_only import ReadOnlyCell
    from openpyxl.worksheet._read_only import ReadOnlyWorksheet

Row = tuple[int, list[str]]

NO_RESULT = "#FORMULA!"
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
        return (
            _ods(archive, limits) if "content.xml" in archive.namelist() else _xlsx(archive, data)
        )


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


def _xlsx_merges(xml: bytes) -> dict[int, dict[int, int]]:
    """openpyxl does not tell them while it streams."""
    from openpyxl.utils import column_index_from_string

    merges: dict[int, dict[int, int]] = {}
    for column, first, last in re.findall(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"', xml):
        merges.setdefault(int(first), {})[column_index_from_string(column.decode()) - 1] = int(last)
    return merges


def _xlsx(archive: zipfile.ZipFile, data: bytes) -> list[Sheet]:
    import openpyxl  # Slow to import, and seldom needed.

    def load(results: bool) -> "Workbook":
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return openpyxl.load_workbook(io.BytesIO(data), True, data_only=results)

    def cells_of(sheet: "ReadOnlyWorksheet") -> Iterator[tuple[int, tuple["ReadOnlyCell", ...]]]:
        sheet.reset_dimensions()  # Some programs state them wrongly.
        return enumerate(sheet.iter_rows(max_row=LAST_ROW), 1)

    def rows(sheet: "ReadOnlyWorksheet") -> Iterator[Row]:
        results, merges = None, _Merges()
        with _reading():
            merged = _xlsx_merges(archive.read(sheet._worksheet_path))
            for number, cells in cells_of(sheet):
                cells = cells[:MOST_COLUMNS]
                texts = [_xlsx_cell(cell) for cell in cells]
                if formulas := [at for at, cell in enumerate(cells) if cell.data_type == "f"]:
                    results = results or cells_of(load(True)[sheet.title])
                    computed = next(row for at, row in results if at == number)
                    for at in formulas:
                        is_missing = computed[at].value is None and computed[at].data_type == "n"
                        texts[at] = NO_RESULT if is_missing else _xlsx_cell(computed[at])
                if texts := merges.fill(number, texts, merged.get(number, {})):
                    yield number, texts

    sheets = load(False).worksheets
    return [Sheet(x.title, rows(x), is_hidden=x.sheet_state != "visible") for x in sheets]


def _xlsx_cell(cell: "ReadOnlyCell") -> str:
    from openpyxl.utils.escape import unescape

    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, date | time | timedelta):
        return Dated(value.date() if isinstance(value, datetime) else value)
    if isinstance(value, int | float):
        form = cell.number_format or "General"
        number = _number(value, "%" in "".join(form.replace("\\%", "").split('"')[::2]))
        if form.lower() in ("general", "@", "0%"):
            return number
        is_padded = number.isdigit() and not form.strip("0")
        return Formatted.of(number, number.zfill(len(form)) if is_padded else None)
    return unescape(str(value))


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
    if kind in ("date", "time"):
        return Dated(cell.attrib[f"{OFFICE}{kind}-value"].partition("T")[0] or shown)
    if not kind and not len(cell) and cell.get(f"{TABLE}formula"):
        return NO_RESULT
    return shown or cell.get(f"{OFFICE}string-value", "")


def _ods_text(element: Element) -> str:
    if element.tag in (f"{TEXT}s", f"{TEXT}tab", f"{TEXT}line-break"):
        return " "
    return (element.text or "") + "".join(_ods_text(each) + (each.tail or "") for each in element)
