"""What holders have declared, for a basis to apply: publishers, heirs and mandates."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.batching import batches
from ..common.values import Domain
from ..repertoire.shares import WHOLE, Place
from ..workflow.holders.declaration import COUNTS, IN_FORCE
from ..workflow.holders.scope import Scope

# So many publishers and heirs in a row are followed. The share stays with the last.
LONGEST_CHAIN = 12


class Use(NamedTuple):
    category: str
    place: Place
    day: date
    right_type: str


class Mandated(NamedTuple):
    scope: Scope
    right_type: str | None
    society: str


class Published(NamedTuple):
    scope: Scope
    publisher: str
    part: Fraction


class Recipient(NamedTuple):
    """`through` has the holders whose share this was, the nearest first."""

    holder: str
    role: str | None
    through: tuple[str, ...] = ()
    is_exceeded: bool = False


@dataclass
class Declared:
    mandates: dict[str, list[Mandated]] = field(default_factory=lambda: defaultdict(list))
    # By writer and work, or None for the whole catalogue.
    agreements: dict[tuple[str, str | None], list[Published]] = field(
        default_factory=lambda: defaultdict(list)
    )
    heirs: dict[str, tuple[date, list[tuple[str, Fraction]]]] = field(default_factory=dict)

    @classmethod
    def read(cls, with_works: bool = True) -> "Declared":
        """Without `with_works` it lacks the agreements that name their works."""
        declared = cls()
        for holder, mandated in _mandates():
            declared.mandates[holder].append(mandated)
        for agreement in _in_force(
            "agreement", [] if with_works else [("whole_catalogue", "=", True)]
        ):
            part = Published(agreement.scope, agreement.publisher.code, Fraction(agreement.share))
            for work in [None] if agreement.whole_catalogue else agreement.work_codes:
                declared.agreements[agreement.writer.code, work].append(part)
        for succession in _in_force("succession"):
            parts = [(heir.code, part) for heir, part in succession.parts()]
            declared.heirs[succession.holder.code] = succession.start_date, parts
        return declared

    def _agreed(self, holder: str, work: str) -> list[Published]:
        return [*self.agreements.get((holder, None), ()), *self.agreements.get((holder, work), ())]

    def scopes(self, holders: Iterable[str], work: str) -> Iterator[Scope]:
        """Yield all that can make these holders' shares differ between days or places."""
        reached = list(holders)
        for holder in reached:
            agreed = self._agreed(holder, work)
            start, heirs = self.heirs.get(holder, (None, []))
            yield from (each.scope for each in (*self.mandates.get(holder, ()), *agreed))
            if start:
                yield Scope(start)
            getting = {each.publisher for each in agreed} | {heir for heir, _ in heirs}
            reached += sorted(getting.difference(reached))

    def passed_on(
        self, to: Recipient, share: Fraction, work: str, use: Use
    ) -> Iterator[tuple[Recipient, Fraction]]:
        """Publishers take their part first: an agreement binds the heirs too."""
        chain, kept = (to.holder, *to.through), share
        if len(chain) > LONGEST_CHAIN:
            yield to, share
            return
        agreed = [
            each
            for each in (self._agreed(to.holder, work) if use.right_type == "copyright" else ())
            if each.publisher not in chain and each.scope.covers(*use[:3])
        ]
        total = sum(each.part for each in agreed) if agreed else 0
        role = "sub_publisher" if "publisher" in (to.role or "") else "publisher"
        for each in agreed:
            taken = share * each.part / max(total, WHOLE)
            kept -= taken
            publisher = Recipient(each.publisher, role, chain, to.is_exceeded or total > WHOLE)
            yield from self.passed_on(publisher, taken, work, use)
        start, heirs = self.heirs.get(to.holder, (date.max, []))
        if kept and heirs and start <= use.day:
            for heir, part in heirs:
                recipient = to._replace(holder=heir, through=chain)
                yield from self.passed_on(recipient, kept * part / WHOLE, work, use)
        elif kept:
            yield to, kept

    def society_of(self, holder: str, use: Use) -> str | None:
        for scope, right_type, society in self.mandates.get(holder, ()):
            if right_type in (None, use.right_type) and scope.covers(*use[:3]):
                return society
        return None


def _in_force(name: str, domain: Domain | None = None) -> Iterator:
    Model = Pool().get(f"repertoire.{name}")
    for batch in batches(Model.search([COUNTS, domain or []], order=[("id", "ASC")])):
        yield from Model.browse(batch)


def _mandates() -> Iterator[tuple[str, Mandated]]:
    """Every member has one, so they are read in SQL, and each scope only once."""
    pool, cursor = Pool(), Transaction().connection.cursor()
    Mandate = pool.get("repertoire.mandate")
    table = Mandate.__table__()
    artist, society = (pool.get(f"repertoire.{x}").__table__() for x in ("artist", "society"))
    tables = table.join(artist, condition=table.holder == artist.id)
    tables = tables.join(society, condition=table.society == society.id)
    columns = [table.id, artist.code, table.right_type, society.code]
    columns += [table.start_date, table.end_date, table.categories, table.territory, table.excluded]
    cursor.execute(*tables.select(*columns, where=table.state == IN_FORCE, order_by=table.id))
    scopes: dict[str, Scope] = {}
    for id_, holder, right_type, code, first, last, *where in cursor.fetchall():
        if (key := repr(where)) not in scopes:
            scopes[key] = Mandate(id_).scope
        scope = replace(scopes[key], start=first or date.min, end=last or date.max)
        yield holder, Mandated(scope, right_type, code)
