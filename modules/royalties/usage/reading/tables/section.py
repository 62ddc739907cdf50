"""Reads the rows below one header."""

import re
from collections.abc import Callable, Iterator, Mapping
from operator import itemgetter
from typing import Any

from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable
from trytond.modules.collecting_society.common.tables.workbooks import Row

from .. import music, quantities
from ..countries import country_of
from ..result import UNKNOWN, Music, Reading, packed
from .columns import TIME_OF_DAY, Amounts, Column, Memo
from .grids import Grid
from .header import KNOWN, SHOW, Header, key_of

REMEMBERED = 150_000
WORDS = ("title", "version", "artist", "artist_title", "writers", "lyricists", "release")
OF_MUSIC = (*WORDS, "isrc", "iswc", "ean", "kind", "length")
TOTAL = re.compile(
    r"\W*((grand |sub-?)?totals?|sum|(gesamt|zwischen|end)?summe|(ins)?gesamt(ergebnis|betrag)?)"
    r"(\W*|\s*[:(].*)",
    re.IGNORECASE,
)
REMARK = re.compile(
    r"# |```|[-=_:]{3,}$|(generated|exported|created|printed|erstellt|exportiert|gedruckt)"
    r"(:| (by|on|at|with|from|am|von|mit)\b|.*\d)"
    r"|(stand|source|quelle|note|hinweis):|(page|seite) \d|\d+ (rows|zeilen|records|tracks|titel)$"
    r"|end of (report|file)",
    re.IGNORECASE,
)
RELEASES = {"album", "full album", "ep", "release", "package"}
NO_MUSIC = {"payout", "merch", "advert", "advertisement", "werbung", "news", "nachrichten"}
NO_MUSIC |= {"talk", "wort", "moderation"}
ONE_LENGTH = re.compile(r"\d\d?:\d\d(:\d\d)?")


class Section:
    def __init__(self, grid: Grid, header: Header, kept: Mapping[str, str], to: Reading) -> None:
        self._grid, self.header, self._kept, self._reading = grid, header, kept, to
        self._width = len(header.cells)
        self._place = grid.place
        self.day = UNKNOWN
        """That of the show or the session, for rows without their own."""
        self._hour = -1
        self._has_rows = False
        self._numbers: dict[tuple[str, ...], int] = {}
        self._words = {*KNOWN, *SHOW, *kept, *(x.lower().replace(" ", "") for x in header.cells)}
        self._words.discard("")
        self._named = [(m, header.name(m)) for m in WORDS if m in header.columns]
        self._columns = {meaning: Column(grid, header, meaning) for meaning in header.columns}
        self._dated = "day" if "day" in header.columns else "moment"

        def column(meaning: str) -> Column:
            return self._columns.get(meaning) or Column(grid, header, meaning)

        self._numeric: dict[str, Memo[int]] = {
            self._dated: Memo(column(self._dated).day, UNKNOWN),
            "country": Memo(self._country, UNKNOWN),
            "count": Memo(column("count").count, 1),
            "length": Memo(column("length").duration, UNKNOWN),
            "time": Memo(column("time").duration, UNKNOWN),
            "total_time": Memo(column("total_time").duration, UNKNOWN),
            "currency": Memo(self._currency, packed(header.currency)),
        }
        self._amounts = Amounts(column("amount").amount, (UNKNOWN, UNKNOWN))

    def _at(self, meaning: str) -> int:
        """Each row gets a last, empty cell, which stands for the columns that the table lacks."""
        return self.header.columns.get(meaning, -1)

    def _country(self, text: str) -> int:
        if not (code := country_of(text)):
            self._reading.note("country", self._grid.place, self.header.name("country"))
        return packed(code)

    def _currency(self, text: str) -> int:
        if not (code := quantities.currency_of(text)):
            raise Unreadable("currency", value=text)
        return packed(code)

    def read(self, rows: Iterator[Row]) -> tuple[int, Header] | None:
        """Go on until the next header, and return that. This runs for each of millions of rows."""
        width, numbers, add = self._width, self._numbers, self._reading.lines.add
        # Only a sale can be of a whole release, and a station's albums would split its items.
        is_sales = "amount" in self.header.columns or "kind" in self.header.columns
        unused = () if is_sales else ("release", "ean")
        meanings = [m for m in OF_MUSIC if m in self.header.columns and m not in unused]
        music_in: Callable[[list[str]], tuple[str, ...]] = itemgetter(*map(self._at, meanings), -1)
        days, countries, counts, lengths, times, totals, currencies = self._numeric.values()
        day_at, country_at, count_at, length_at, time_at, total_at, currency_at = map(
            self._at, self._numeric
        )
        amounts, amount_at = self._amounts, self._at("amount")
        is_serato = self.header.format == "serato"
        for row, cells in rows:
            if len(cells) != width:
                if header := self._next_header(cells):
                    return row, header
                if not (cells := self._fitted(row, cells)):
                    continue
            cells = [*cells, ""]
            if is_serato and self._is_session(cells):
                continue
            key = music_in(cells)
            number = numbers.get(key)
            if number is None:
                if header := self._next_header(cells[:-1]):
                    return row, header
                number = self._number(row, cells, dict(zip(meanings, key, strict=False)))
                if number is None:
                    continue
                if len(numbers) >= REMEMBERED:
                    numbers.clear()
                numbers[key] = number
            try:
                day, count = days[cells[day_at]], counts[cells[count_at]]
                country, total = countries[cells[country_at]], totals[cells[total_at]]
                length, time = lengths[cells[length_at]], times[cells[time_at]]
                units, named = amounts[cells[amount_at]]
                currency = currencies[cells[currency_at]]
            except Unreadable:
                self._refuse(row, cells)
                continue
            if total == UNKNOWN and (time != UNKNOWN or length != UNKNOWN):
                total = count * (length if time == UNKNOWN else time)
            if named != UNKNOWN and (units == UNKNOWN or not cells[currency_at]):
                currency = named
            if day == UNKNOWN:
                day = self.day
            add((number, row, day, country, count, total, units, currency))
        return None

    def _next_header(self, cells: list[str]) -> Header | None:
        if self._words.isdisjoint("\0".join(cells).lower().replace(" ", "").split("\0")):
            return None
        if cells == self.header.cells:
            return self.header
        if [x for x in map(key_of, cells) if x] == [x for x in map(key_of, self.header.cells) if x]:
            return Header.of(cells, self._kept)
        if any(cell[:1].isdigit() for cell in cells):
            return None
        header = Header.of(cells, self._kept)
        # "Song" by "Band" is no header.
        has_moved = any(self._at(meaning) != at for meaning, at in header.columns.items())
        is_plain = len(header.columns) > (1 if has_moved else 2)
        return header if header.is_of_show or (header.names_music and is_plain) else None

    def _fitted(self, row: int, cells: list[str]) -> list[str]:
        width, place = self._width, self._grid.place._replace(row=row)
        if self._grid.is_workbook or not "".join(cells[width:]).strip():
            return cells[:width] + [""] * (width - len(cells))
        if self.header.format != "rekordbox":
            if not REMARK.match(cells[0]):
                self._reading.error("too_many_cells", place)
            return []
        # Exports with different columns were joined. They all begin with title and artist.
        self._reading.note("row_realigned", place)
        last = max(self._at("title"), self._at("artist"))
        fitted = cells[: last + 1] + [""] * (width - last - 1)
        lengths = [cell for cell in cells[last + 1 :] if ONE_LENGTH.fullmatch(cell)]
        if len(lengths) == 1 and self._at("length") > last:
            fitted[self._at("length")] = lengths[0]
        return fitted

    def _is_session(self, cells: list[str]) -> bool:
        """Serato's first row is the session. Only it has a date; its plays may pass midnight."""
        start = cells[self._at("moment")].strip()
        clock = TIME_OF_DAY.search(start[:80])
        is_dated = bool(start) and (not clock or clock.start() > 0)
        deck = [cell for cell, x in zip(cells, self.header.cells, strict=False) if x == "deck"]
        is_session = not "".join([cells[self._at("artist")], *deck]).strip() and (
            (is_dated and (not self._has_rows or self._hour >= 0)) or not (start or self._has_rows)
        )
        self._has_rows = True
        if is_session:
            self._hour = -1
            self.day = self._columns["moment"].day(start) if start else UNKNOWN
        if clock and (is_session or not is_dated):
            hour = (
                int(clock[1]) % 12 + 12 * (clock[2].lower() == "pm") if clock[2] else int(clock[1])
            )
            if hour < self._hour - 12 and self.day != UNKNOWN:
                self.day += 1
            self._hour = hour
        elif is_dated and not is_session:
            self._hour = -1
        return is_session

    def _number(self, row: int, cells: list[str], given: dict[str, str]) -> int | None:
        """Return None for a row that is no use of music."""
        reading, header = self._reading, self.header
        place = self._place = Place(self._grid.place.file, self._grid.place.sheet, row)
        names = {
            meaning: music.name_in_cell(given[meaning], reading, place, column)
            for meaning, column in self._named
            if given.get(meaning)
        }
        title, artist = names.get("title"), names.get("artist")
        if not title and (both := names.get("artist_title")):
            first, title = music.artist_and_title(both)
            artist = artist or first
        isrc, iswc = self._code("isrc", given), self._code("iswc", given)
        kind = given.get("kind", "").strip().lower()
        is_release = kind in RELEASES or bool(names.get("release") and not (title or isrc or iswc))
        title = title or (names.get("release") if is_release else None)
        if kind in NO_MUSIC:
            reading.note("no_music", place, header.name("kind"), value=kind)
            return None
        if not (title and artist and title[0] != "-") and self._is_remark(
            cells, title, artist, isrc or iswc
        ):
            return None
        if not (title or isrc or iswc):
            reading.note("no_title", place)
        try:
            length = self._numeric["length"][given.get("length", "")]
        except Unreadable:
            length = UNKNOWN  # It is refused with the row's other cells.
        writers = "; ".join(filter(None, (names.get("writers"), names.get("lyricists")))) or None
        return reading.number(
            Music(
                music.with_version(title, names.get("version")),
                artist,
                writers,
                None if is_release else isrc,
                iswc,
                None if length == UNKNOWN else music.whole_seconds(length),
                is_release,
                self._code("ean", given) if is_release else None,
            )
        )

    def _code(self, kind: str, given: dict[str, str]) -> str | None:
        if not (text := given.get(kind)):
            return None
        if kind != "ean" and type(text) is str and music.SHAPES[kind].fullmatch(text):
            return text
        return music.identifier(kind, text, self._reading, self._place, self.header.name(kind))

    def _is_remark(
        self, cells: list[str], title: str | None, artist: str | None, code: str | None
    ) -> bool:
        filled = [text for cell in cells if (text := cell.strip("\x1a\x00\ufeff \t\xa0-:"))]
        if code or not filled:
            return not code
        if len(filled) == 1 and max(map(filled[0].count, ",;\t")) >= self._width - 1 > 1:
            self._reading.error("row_in_one_cell", self._place)
            return True
        is_lone = not (title and (artist or cells[self._at(self._dated)][:1].isdigit()))
        if is_lone and any(TOTAL.fullmatch(text) for text in (filled[0], title or artist or "")):
            self._reading.note("total_row", self._place)
            return True
        if not (title or artist) or (is_lone and len(filled) == 1 and REMARK.match(filled[0])):
            self._reading.note("row_ignored", self._place)
            return True
        return False

    def _refuse(self, row: int, cells: list[str]) -> None:
        memos: dict[str, Memo[Any]] = {**self._numeric, "amount": self._amounts}
        for meaning, memo in memos.items():
            try:
                memo[cells[self._at(meaning)]]
            except Unreadable as cause:
                if self.header.is_private and "value" in cause.values:
                    cause.values["value"] = "…"
                place = self._grid.place._replace(row=row)
                self._reading.refuse(cause, place, self.header.name(meaning))

    def finish(self) -> None:
        for meaning, memo in (("count", self._numeric["count"]), ("amount", self._amounts)):
            if memo.blank:
                name = self.header.name(meaning)
                self._reading.note("blank", self._grid.place, name, value=memo.blank)
        for meaning, column in self._columns.items():
            if column.has_shifted_times:
                self._reading.note("times_shifted", self._grid.place, self.header.name(meaning))
