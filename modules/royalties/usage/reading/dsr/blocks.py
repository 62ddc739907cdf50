"""Reads the records between a file's HEAD and its FOOT."""

from dataclasses import dataclass, field
from functools import lru_cache

from trytond.modules.collecting_society.common.tables.problems import Place, Unreadable

from .. import music, quantities
from ..countries import country_of
from ..result import UNKNOWN, Music, Reading, TooMuch, packed
from ..spool import Rows
from .records import PIPE, Layout, name_of
from .revenue import OWN_REVENUE, WIDTH, Summary

TRUTHS = {"": True, "true": True, "1": True, "wahr": True, "false": False, "0": False}
TRUTHS["falsch"] = False
MOST_IN_A_BLOCK = 10_000
MOST_SUMMARIES = 100_000


class BadCell(Exception):
    def __init__(self, cell: str, cause: Unreadable) -> None:
        self.column, self.cause = name_of(cell), cause


@lru_cache(10_000)
def _duration(text: str) -> int | None:
    return quantities.duration(text) or None if text else None


@dataclass(slots=True)
class _Resource:
    cells: list[str]
    layout: Layout
    row: int
    works: list[tuple[str, str]] = field(default_factory=list)
    number: int | None = None
    milliseconds: int | None = None


class Body:
    """Of all the parts of one message. References to resources hold only within a block."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self.sales = Rows(WIDTH)
        self.summaries: dict[str, Summary] = {}
        self._currencies: dict[str, int] = {}
        """By territory, for the summaries that state none."""
        self._markets: set[tuple[int, int]] = set()
        self.free_uses = 0
        self.file, self.row = "", 0
        self.blocks = self.summary_records = 0
        self._block: str | None = None
        self._resources: dict[str, _Resource] = {}
        self._latest: _Resource | None = None
        self._releases: dict[str, tuple[list[str], Layout]] = {}
        self._is_used = False
        self._last_single: tuple[list[str], set[str]] = [], set()

    @property
    def place(self) -> Place:
        return Place(self.file, "", self.row)

    def _enter(self, block: str) -> None:
        if block != self._block:
            self.end_block()
            self._block = block
            self.blocks += 1
        elif len(self._resources) + len(self._releases) > MOST_IN_A_BLOCK:
            raise TooMuch("dsr_block_too_long", self.row, limit=MOST_IN_A_BLOCK)

    def end_block(self) -> None:
        if self._resources and not self._is_used:
            for each in self._resources.values():
                self._reading.note("dsr_no_usage", Place(self.file, "", each.row))
                unknown = [UNKNOWN] * 2
                self._reading.lines.add((self._number(each), each.row, *unknown, 0, 0, *unknown))
        self._block, self._latest, self._is_used = None, None, False
        self._resources, self._releases = {}, {}

    def summary(self, cells: list[str], at: Layout) -> None:
        self.summary_records += 1
        if len(self.summaries) > MOST_SUMMARIES:
            raise TooMuch("dsr_block_too_long", self.row, limit=MOST_SUMMARIES)
        offer = tuple(cells[at[name]] for name in ("territory", "service", "use"))
        country, code = packed(country_of(offer[0])), cells[at.get("currency", -1)]
        if code:
            self._currencies[offer[0]] = packed(quantities.currency_of(code))
        currency = self._currencies.get(offer[0], UNKNOWN)
        self._markets.add((country, currency))
        new = Summary(len(self.summaries), self.place, cells[0][:4], country, currency, offer)
        summary = self.summaries.setdefault(cells[1], new)
        if summary.country != country:
            summary.country = UNKNOWN
        if revenue := cells[at["revenue"]]:
            units = sum(self._amount(each, "revenue") for each in revenue.split("|") if each)
            facts = (cells[at.get(name, -1)] for name in ("group", "start", "usages"))
            summary.parts[*offer, *facts, revenue] = units
            if currency == UNKNOWN or currency != summary.currency:
                raise BadCell("currency", Unreadable("currency", value=code))

    def resource(self, cells: list[str], at: Layout) -> None:
        self._enter(cells[1])
        self._latest = self._resources[cells[at["reference"]]] = _Resource(cells, at, self.row)

    def work(self, cells: list[str], at: Layout) -> None:
        self._enter(cells[1])
        if self._latest and self._latest.number is None and len(self._latest.works) < 100:
            self._latest.works.append((cells[at["iswc"]], cells[at["writers"]]))

    def release(self, cells: list[str], at: Layout) -> None:
        self._enter(cells[1])
        self._releases[cells[at["reference"]]] = cells, at

    def detail(self, cells: list[str], at: Layout) -> None:
        self._enter(cells[1])
        self._is_used = True

    def sale(self, cells: list[str], at: Layout) -> None:
        if cells[1] != self._block:
            self._enter(cells[1])
        self._is_used = True
        if reference := cells[at["resource"]]:
            used = [self._resources.get(reference) or self._resource(reference, "resource")]
        else:
            used = self._tracks(cells[at.get("release", -1)])
        self._add(cells, at, used)

    def views(self, cells: list[str], at: Layout) -> None:
        self.detail(cells, at)
        every, id_ = list(self._resources.values()), cells[at["id"]]
        if not every:
            raise BadCell("resource", Unreadable("dsr_reference", value=id_))
        named = [each for each in every if each.cells[each.layout["id"]] == id_]
        self._add(cells, at, named[:1] or every)

    def single(self, cells: list[str], at: Layout) -> None:
        if "holder" in at:
            # The same views come once for each rights controller, and each of its rights.
            use = [*cells[1:3], *cells[at["sale"] : at["holder"]], cells[at["count"]]]
            share = "\t".join(cells[at["holder"] : at["holder"] + 5])
            last, shares = self._last_single
            if use == last and share not in shares:
                shares.add(share)
                return
            self._last_single = use, {share}
        self._add(cells, at, [_Resource(cells, at, self.row)])

    def _resource(self, reference: str, cell: str) -> _Resource:
        if reference not in self._resources:
            raise BadCell(cell, Unreadable("dsr_reference", value=reference))
        return self._resources[reference]

    def _tracks(self, reference: str) -> list[_Resource]:
        if reference not in self._releases:
            if not reference and len(self._resources) == 1:
                return list(self._resources.values())
            raise BadCell("release", Unreadable("dsr_reference", value=reference))
        cells, at = self._releases[reference]
        if "resources" in at:
            references = dict.fromkeys(cells[at["resources"]].split("|"))
            return [self._resource(each, "release") for each in references]
        if self._resources:
            return list(self._resources.values())
        reading, place = self._reading, self.place
        title, artist = (self._text(cells[at[name]], place) for name in ("title", "artist"))
        ean = music.identifier("ean", cells[at["ean"]], reading, place, "ICPN")
        number = reading.number(Music(title, artist, is_release=True, ean=ean))
        return [_Resource(cells, at, self.row, number=number)]

    def _text(self, cell: str, place: Place) -> str | None:
        return music.name(cell.replace(PIPE, "|"), self._reading, place)

    def _number(self, resource: _Resource) -> int:
        if resource.number is not None:
            return resource.number
        reading, cells, at = self._reading, resource.cells, resource.layout
        place = Place(self.file, "", resource.row)
        works = resource.works or [(cells[at.get("iswc", -1)], cells[at.get("writers", -1)])]
        writers = dict.fromkeys(name for _, names in works for name in names.split("|") if name)
        # A medley has several, and is none of them.
        iswc = works[0][0] if len(works) == 1 or len({code for code, _ in works}) == 1 else ""
        try:
            resource.milliseconds = _duration(cells[at.get("duration", -1)])
        except Unreadable:
            reading.note("time_unread", place, "Duration")
        title, subtitle = (self._text(cells[at[name]], place) for name in ("title", "subtitle"))
        resource.number = reading.number(
            Music(
                music.with_version(title, subtitle),
                self._text(cells[at["artist"]], place),
                self._text("; ".join(writers), place),
                music.identifier("isrc", cells[at["isrc"]].split("|")[0], reading, place, "ISRC"),
                music.identifier("iswc", iswc, reading, place, "ISWC"),
                music.whole_seconds(resource.milliseconds),
            )
        )
        return resource.number

    def _amount(self, text: str, cell: str) -> int:
        try:
            return quantities.amount(text)[0] if text else UNKNOWN
        except Unreadable as cause:
            raise BadCell(cell, cause) from None

    def _count(self, text: str, cell: str, empty: int) -> int:
        try:
            return quantities.count(text, lambda: None) if text else empty
        except Unreadable as cause:
            raise BadCell(cell, cause) from None

    def _only_summary(self, id_: str) -> Summary:
        """A use need not name its summary, if all have one territory and currency."""
        if id_ or len(self._markets) != 1:
            raise BadCell("summary", Unreadable("dsr_summary_missing", value=id_))
        return next(iter(self.summaries.values()))

    def _add(self, cells: list[str], at: Layout, used: list[_Resource]) -> None:
        """This runs for each of millions of records, so the usual ones pass without a call."""
        text = cells[at["count"]]
        count = int(text) if text.isdecimal() and len(text) < 12 else self._count(text, "count", 1)
        if "returns" in at:
            count -= self._count(cells[at["returns"]], "returns", 0)
        text = cells[at.get("pays", -1)]
        if (pays := TRUTHS.get(text.strip().lower())) is None:
            raise BadCell("pays", Unreadable("dsr_truth", value=text))
        summary = self.summaries.get(id_ := cells[at["summary"]]) or self._only_summary(id_)
        if not pays:
            self.free_uses += count
            return
        price = self._amount(text, "price") if (text := cells[at.get("price", -1)]) else UNKNOWN
        pot, units = summary.number, UNKNOWN
        if "revenue" in at:
            pot, units = OWN_REVENUE, self._amount(cells[at["revenue"]], "revenue")
            if units != UNKNOWN:
                summary.stated_by_lines = (summary.stated_by_lines or 0) + units
        tracks = len(used)
        if tracks > 1 and len(self.sales) > self._reading.limits.lines:
            raise TooMuch("too_many_lines", limit=self._reading.limits.lines)
        row, country, currency = self.row, summary.country, summary.currency
        for index, resource in enumerate(used):
            number = resource.number or self._number(resource)
            time = count * resource.milliseconds if resource.milliseconds else UNKNOWN
            part = units if units == UNKNOWN else (units + index) // tracks
            self.sales.add(
                (number, row, UNKNOWN, country, count, time, part, currency, pot, price, tracks)
            )
