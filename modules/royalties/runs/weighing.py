"""Works out, by today's knowledge, what weight each holder and payee has in a charge's reports."""

import pickle
from bisect import bisect_right
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from operator import itemgetter
from tempfile import TemporaryFile
from typing import NamedTuple

from trytond.model import ModelSQL
from trytond.modules.collecting_society.distribution.allocation import HELD as IN_CONFLICT
from trytond.modules.collecting_society.distribution.allocation import PAYABLE, Portion
from trytond.modules.collecting_society.distribution.declared import Declared
from trytond.modules.collecting_society.repertoire.shares import weighted_days
from trytond.pool import Pool

from ..common.amounts import UNITS
from ..licensing.tariff import PRO_RATA
from ..usage.billing.division import Divided, Division
from ..usage.billing.uses import Played, played_in, weights_by_state
from ..usage.lines import PROPOSED
from ..usage.lines import UNIDENTIFIED as OPEN
from .allocation import CREDITED, HELD, NO_PAYEE, OPEN_LINES, UNIDENTIFIED, Key

# Weights are whole numbers of so small a part that no amount can tell, and so add up exactly.
FINENESS = 10**24
SPOOLED_AT_ONCE = 2000
NOBODY: list[tuple[int | None, Fraction]] = [(None, Fraction(1))]


class Weighed(NamedTuple):
    """`key` has the fields of a `Key`."""

    key: tuple
    revision: int | None
    part: int | None
    weight: int
    is_contested: bool = False


class Share(NamedTuple):
    """What the uses of one creation have in common, in one place and stretch of days."""

    start: tuple[str, str | None]
    end: tuple[str, str | None, str | None, str | None, int | None]
    part: int
    fine: int
    is_contested: bool


class Holders:
    """What holders have declared, and who is paid for them. Reading it takes seconds."""

    def __init__(self) -> None:
        self.declared, self.splits = Declared.read(), Pool().get("royalties.split").in_force()


class Weights:
    """It keeps its rows in a file, since their sum is needed before any of them."""

    def __init__(self, charge: ModelSQL, key: dict[str, Decimal], holders: Holders) -> None:
        self.division, self.splits = Division(charge, key, holders.declared), holders.splits
        self.file = TemporaryFile()  # noqa: SIM115
        self.total = 0
        # The creations in which a named holder's share is in conflict.
        self.contested: set[str] = set()
        self._waiting: list[list[tuple]] = []
        # Under pro rata nothing was charged for an open line.
        is_blanket = charge.version.sharing != PRO_RATA
        self._weigh(charge.standing_reports, is_blanket)
        if self.total <= 0:
            self._weigh(charge.followed_reports, True)

    def _weigh(self, reports: list[ModelSQL], with_open_lines: bool) -> None:
        self.total, self.contested = 0, set()
        self.file.seek(0)
        self.file.truncate()
        for report in reports:
            for played in played_in(report, self.division):
                self._add(list(self._rows(played)))
            states = weights_by_state([report]) if with_open_lines else {}
            if weight := states.get(OPEN, 0) + states.get(PROPOSED, 0):
                key = tuple(Key(UNIDENTIFIED, OPEN_LINES, report.id, country=report.country.code))
                self._add([(key, None, None, weight * FINENESS, False)])
        self._spool()

    def _add(self, rows: list[tuple]) -> None:
        self.total += sum(map(itemgetter(3), rows))
        self._waiting.append(rows)
        if len(self._waiting) >= SPOOLED_AT_ONCE:
            self._spool()

    def _spool(self) -> None:
        pickle.dump(self._waiting, self.file, pickle.HIGHEST_PROTOCOL)
        self._waiting = []

    def __iter__(self) -> Iterator[list[tuple]]:
        """Yield the rows of one creation in one report together, each shaped as a `Weighed`."""
        end = self.file.seek(0, 2)
        self.file.seek(0)
        while self.file.tell() < end:
            yield from pickle.load(self.file)

    def _rows(self, played: Played) -> Iterator[tuple]:
        divided, source = played.divided, played.divided.source
        uses = played.uses()
        # Only its shares tell whose splits matter.
        holders = {x.portion.holder for use in uses for x in divided.parts(*use[:3])}
        if days := {x[0] for holder in holders for x in self.splits.get(holder, ())[1:]}:
            divided.tell_apart(days)
            uses = played.uses()
        about, known = (played.report.id, played.release, source.code), {}
        for country, first, last, weight in uses:
            when = divided.moment(country, first, last)
            if when not in known:
                known[when] = list(self._shares(divided, country, first, last))
            for start, end, part, fine, is_contested in known[when]:
                if is_contested:
                    self.contested.add(source.code)
                key = (*start, *about, country, *end)
                yield key, source.revision, part, int(weight * fine), is_contested

    def _shares(self, divided: Divided, country: str, first: date, last: date) -> Iterator[Share]:
        pieces = weighted_days(divided.days, first, last) if first < last else [(first, 1)]
        ends = [*(day - timedelta(1) for day, _ in pieces[1:]), last]
        for (day, length), end in zip(pieces, ends, strict=True):
            for each in divided.parts(country, day, end):
                if not each.counts:
                    continue
                portion = each.portion
                part = portion.share.numerator * UNITS // portion.share.denominator
                is_contested = bool(portion.holder) and portion.status == IN_CONFLICT
                named = each.contribution, portion.holder, portion.role, portion.society
                for payee, split in self._payees(portion, country, day) or NOBODY:
                    start = (CREDITED, None) if payee else (HELD, portion.reason or NO_PAYEE)
                    exact = each.fraction
                    if (length, split) != (1, 1):
                        exact = exact * length * split  # type: ignore[operator]
                    fine = exact.numerator * FINENESS // exact.denominator
                    yield Share(start, (*named, payee), part, fine, is_contested)

    def _payees(self, portion: Portion, country: str, day: date) -> list[tuple[int, Fraction]]:
        if portion.status != PAYABLE:
            return []
        if portion.society != self.division.society:
            place = self.division.place(country)
            payee = self.division.allocator.partner(portion.society, place, day)
            return [(payee, Fraction(1))] if payee else []
        splits = self.splits.get(portion.holder)
        return splits[max(bisect_right(splits, day, key=itemgetter(0)) - 1, 0)][1] if splits else []

    def may_be_paid(self, key: Key) -> bool:
        """A payee whose split is void has no claim, whatever becomes of the share."""
        named = (payee for _, parts in self.splits.get(key.holder, ()) for payee, _ in parts)
        return key.society != self.division.society or key.payee in named
