"""What the table of a catalogue adds to the reading of any table."""

from collections.abc import Iterator, Mapping
from itertools import chain, islice

from ...common.tables import dates, problems, reader
from ...common.tables.cells import without_decimals
from ...common.tables.layout import squeezed
from ...common.tables.problems import Place, Unreadable
from ...common.tables.reader import TOTALS, Line
from ...common.tables.sheets import HEADER_WITHIN
from ...common.tables.workbooks import Dated, Row, Sheet
from ...repertoire.release import is_year
from . import one_row
from .columns import CREDIT_COLUMNS, LAYOUT, OF_RIGHT, SEVERAL_NAMES, identifier, identifiers_in
from .details import LENIENT, duration
from .problems import Limits, Report
from .whole_shares import DEFAULT_KEY, Key


class TableReader(reader.TableReader):
    def __init__(
        self, licenses: Mapping[str, str], limits: Limits, report: Report, key: Key = DEFAULT_KEY
    ) -> None:
        """`licenses` has the SPDX id for each id and name."""
        super().__init__(LAYOUT, problems.Limits(limits.rows, limits.table), report)
        self.license_ids = sorted(set(licenses.values()))
        self.licenses = {squeezed(name): code for name, code in licenses.items()}
        self.key = key

    def read(self, name: str, data: bytes) -> bool:
        self.layout = one_row.LAYOUT  # It knows the headers of both kinds.
        try:
            return super().read(name, data)
        finally:
            self.layout = LAYOUT

    def _find_header(self, sheet: Sheet, place: Place) -> tuple[Row, Iterator[Row]] | None:
        top = list(islice(sheet.rows, HEADER_WITHIN))
        self.layout = one_row.LAYOUT if any(one_row.is_header(x) for _, x in top) else LAYOUT
        return super()._find_header(sheet._replace(rows=chain(top, sheet.rows)), place)

    def _read_sheet(self, sheet: Sheet, place: Place, header: Row) -> None:
        start = len(self.lines)
        super()._read_sheet(sheet, place, header)
        if self.layout is one_row.LAYOUT:
            rows = self.lines[start:]
            self.lines[start:] = [
                x for row in rows for x in one_row.lines(row, self.key, self.report)
            ]

    def _columns(self, place: Place, header: list[str]) -> dict[str, int]:
        """Of two such columns the first is read."""
        lenient = [at for at, cell in enumerate(header) if LAYOUT.column_of(cell) in LENIENT]
        header = list(header)
        firsts = {LAYOUT.column_of(header[at]): at for at in reversed(lenient)}
        for at in set(lenient) - set(firsts.values()):
            self.report.note("column_ignored", place, header[at].strip()[:80])
            header[at] = ""
        return super()._columns(place, header)

    def read_line(self, line: Line, given: dict[str, str], day_first: bool | None) -> Line:
        for column in given.keys() & LENIENT:
            cell = given[column]
            try:
                is_time = column == "duration" and isinstance(cell, Dated)
                if text := cell if is_time else LAYOUT.clean(column, cell):
                    read = (
                        duration(text) if column == "duration" else self.value(column, text, None)
                    )
                    line.values[column], line.texts[column] = read, cell
            except Unreadable:
                self.report.note("cell_ignored", *line.at(column), value=cell[:80])
        strict = {column: cell for column, cell in given.items() if column not in LENIENT}
        return super().read_line(line, strict, day_first)

    def value(self, column: str, text: str, day_first: bool | None) -> object:
        if column == "other_isrcs":
            return tuple(sorted(identifiers_in("isrc", text) or [identifier("isrc", text)]))
        if column == "release_date" and is_year(year := without_decimals(text)):
            return year
        if column == "release_date":
            return dates.read_date(text, day_first).isoformat()
        if column != "license":
            return super().value(column, text, day_first)
        if code := self.licenses.get(squeezed(text)):
            return code
        raise Unreadable("choose", value=text, options=", ".join(self.license_ids))

    def note_doubts(self, line: Line, column: str, name: str) -> None:
        super().note_doubts(line, column, name)
        cell = line.texts[column]
        if column == "contributor" or column in CREDIT_COLUMNS:
            # A column of composers is split at semicolons.
            if any(
                map(SEVERAL_NAMES.search, [cell] if column == "contributor" else cell.split(";"))
            ):
                self.report.note("several_names", *line.at(column), value=name)
        elif column in ("artist", "release_artist") and ";" in name.strip(";"):
            self.report.note("several_artists", *line.at(column), value=name)

    def is_remark(self, first: str, given: Mapping[str, str]) -> bool:
        """Neither a line of totals nor a comment names an artist or a contributor."""
        is_alone = not given.keys() & {"artist", "contributor", "isrc", "iswc", *CREDIT_COLUMNS}
        is_alone = is_alone and one_row.NAMING.isdisjoint(given)
        is_comment = first.startswith("# ") and not given.keys() & {"track", *OF_RIGHT}
        # A song may have that title, and a track number.
        is_song = given.keys() >= {"title", "track"}
        return is_alone and (is_comment or (squeezed(first) in TOTALS and not is_song))
