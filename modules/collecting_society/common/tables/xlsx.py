"""Takes the values out of an XLSX file, and looks at nothing else in it.

openpyxl refuses a whole workbook for a fill, a font or a property that Excel passes over, and does
not know the namespaces of Strict Open XML.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from defusedxml import ElementTree

from .problems import Unreadable

NO_RESULT = "#FORMULA!"
LAST_COLUMN = 16_384
# Excel shows these as dates in East Asian and Thai editions, and writes no code for them.
LOCAL_DATES = {*range(27, 37), *range(50, 59), *range(71, 82)}
MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)""")


class Value(NamedTuple):
    value: str | float | date | time | timedelta
    number_format: str


class Tab(NamedTuple):
    name: str
    part: str
    is_hidden: bool


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _loose(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()


def _text(string: Element) -> str:
    """A string is plain or in runs. Its phonetic guide is no part of it."""
    return "".join(
        each.text or ""
        for child in string
        if _local(child.tag) in ("t", "r")
        for each in child.iterfind("." if _local(child.tag) == "t" else "{*}t")
    )


class Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        # Slow to import, and seldom needed.
        from openpyxl.styles import numbers
        from openpyxl.utils import cell, datetime, escape

        self._numbers, self._dates, self._unescape = numbers, datetime, escape.unescape
        self._column = cell.column_index_from_string
        self._archive = archive
        self._members = {_loose(member.filename): member for member in archive.infolist()}
        main = dict(self._related("").values()).get("officeDocument", "xl/workbook.xml")
        book, related = self._tree(main), self._related(main)
        parts = dict(related.values())
        is_1904 = any(x.get("date1904") in ("1", "true") for x in book.iterfind("{*}workbookPr"))
        self._epoch = datetime.MAC_EPOCH if is_1904 else datetime.WINDOWS_EPOCH
        self._strings = self._read_strings(parts.get("sharedStrings", "xl/sharedstrings.xml"))
        self._formats = self._read_formats(parts.get("styles", "xl/styles.xml"))
        self.tabs = [
            Tab(sheet.get("name", ""), related[id_][1], sheet.get("state", "visible") != "visible")
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            for name, id_ in sheet.items()
            if _local(name) == "id" and id_ in related and related[id_][0] == "worksheet"
        ]

    def _tree(self, part: str) -> Element:
        return ElementTree.fromstring(self._archive.read(self._members[part]))

    def _elements(self, part: str) -> Iterator[tuple[str, Element]]:
        with self._archive.open(self._members[part]) as xml:
            for _, element in ElementTree.iterparse(xml):
                yield _local(element.tag), element

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """Return, by id, the kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        if (listing := posixpath.join(folder, "_rels", f"{name}.rels")) not in self._members:
            return {}
        related = {}
        for each in self._tree(listing):
            target = posixpath.join("/", folder, each.get("Target", "").replace("\\", "/"))
            if (found := _loose(posixpath.normpath(target))) in self._members:
                related[each.get("Id", "")] = each.get("Type", "").rpartition("/")[2], found
        return related

    def _read_strings(self, part: str) -> list[str]:
        strings = []
        for name, element in self._elements(part) if part in self._members else ():
            if name == "si":
                strings.append(self._unescape(_text(element)))
                element.clear()
        return strings

    def _read_formats(self, part: str) -> dict[int, str]:
        if part not in self._members:
            return {}
        styles = self._tree(part)
        codes = dict.fromkeys(LOCAL_DATES, "yyyy-mm-dd") | dict(self._numbers.BUILTIN_FORMATS)
        for each in styles.iterfind("{*}numFmts/{*}numFmt"):
            codes[int(each.get("numFmtId") or 0)] = each.get("formatCode", "")
        used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        return {at: codes.get(int(style.get("numFmtId") or 0), "") for at, style in used}

    def merges(self, tab: Tab) -> dict[int, dict[int, int]]:
        """Return, by first row and by column, the last row of each merged cell."""
        merges: dict[int, dict[int, int]] = {}
        for column, first, last in MERGE.findall(self._archive.read(self._members[tab.part])):
            merges.setdefault(int(first), {})[self._column(column.decode()) - 1] = int(last)
        return merges

    def rows(self, tab: Tab) -> Iterator[tuple[int, dict[int, Value]]]:
        """Yield each row's number, and its filled cells by their column, which counts from 0."""
        cells: dict[int, Value] = {}
        number = column = count = 0
        for name, element in self._elements(tab.part):
            if name == "c":
                letters = element.get("r", "").rstrip("0123456789").strip("$")
                column = self._column(letters) if letters else column + 1
                if (count := count + 1) > LAST_COLUMN:
                    raise Unreadable("too_many_columns", number + 1, limit=LAST_COLUMN)
                if value := self._value(element):
                    cells[column - 1] = value
            elif name == "row":
                number = int(float(element.get("r") or number + 1))
                yield number, cells
                cells, column, count = {}, 0, 0
                element.clear()

    def _value(self, cell: Element) -> Value | None:
        parts = {_local(child.tag): child for child in cell}
        kind, form = cell.get("t", "n"), self._formats.get(int(cell.get("s") or 0)) or "General"
        if "is" in parts:
            return Value(self._unescape(_text(parts["is"])), form)
        if not (text := parts["v"].text if "v" in parts else None):
            return Value(NO_RESULT, form) if "f" in parts and kind == "n" else None
        if kind == "s":
            return Value(self._strings[int(text)], form)
        if kind == "b":
            return Value("FALSE" if text in ("0", "false") else "TRUE", form)
        try:
            return Value(self._converted(text, kind, form), form)
        except OverflowError:
            return Value("#VALUE!", form)
        except ValueError:  # Some programs write text without saying so.
            return Value(text, form)

    def _converted(self, text: str, kind: str, form: str) -> str | float | date | time | timedelta:
        if kind not in ("n", "d"):
            return self._unescape(text)
        if kind == "n" and not self._numbers.is_date_format(form):
            return float(text)
        if kind == "d":
            moment = self._dates.from_ISO8601(text)
        else:
            is_span = self._numbers.is_timedelta_format(form)
            moment = self._dates.from_excel(float(text), self._epoch, is_span)
        return moment.date() if isinstance(moment, datetime) else moment
