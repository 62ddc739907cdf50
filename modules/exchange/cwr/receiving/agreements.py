"""Requests the agreements that a file's publisher chains stand for. No file puts one in force."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.values import WebUser
from trytond.modules.collecting_society.common.write_once import internally
from trytond.modules.collecting_society.ingest.deposits.registering.cast import Named
from trytond.modules.collecting_society.repertoire.change import changing
from trytond.modules.collecting_society.workflow.holders.agreement import Agreement
from trytond.modules.collecting_society.workflow.holders.declaration import COUNTS, REQUESTED, VOID
from trytond.pool import Pool

from ...log import rows
from ...log.remarks import FIELD, NOTE
from ..layouts import RIGHTS
from ..surroundings import Surroundings
from ..territories import world
from ..works import Person
from .claim import Claim


class Wanted(NamedTuple):
    writer: int
    publisher: int
    share: Decimal
    categories: tuple[str, ...]
    territory: str
    excluded: str

    @classmethod
    def of(cls, x: Agreement) -> "Wanted":
        scope = tuple(sorted(x.categories or ())), x.territory or "", x.excluded or ""
        return cls(x.writer.id, x.publisher.id, x.share, *scope)


class Requests:
    def __init__(self, client: WebUser, since: datetime, around: Surroundings) -> None:
        self.client, self.since, self.around = client, since, around
        self.Agreement = Pool().get("repertoire.agreement")
        self.Link = self.Agreement.works.get_relation()
        self._works: dict[Wanted, set[int]] = defaultdict(set)

    def _wanted(self, claim: Claim, holders: dict[Person, Named]) -> Iterator[Wanted]:
        for deal in claim.terms.deals:
            giver, taker = holders.get(deal.giver), holders.get(deal.taker)
            categories = sorted(x for right in deal.rights for x in self.around.categories[right])
            is_most = 2 * len(deal.where) > len(world())
            named = self.around.countries.keys() & (world() - deal.where if is_most else deal.where)
            if giver and taker and giver != taker and categories and (is_most or named):
                codes = " ".join(sorted(named))
                scope = ("", codes) if is_most else (codes, "")
                yield Wanted(
                    giver.id,
                    taker.id,
                    deal.part,
                    () if deal.rights == RIGHTS else tuple(categories),
                    *scope,
                )

    def add_new(self, claim: Claim, creation: int, holders: dict[Person, Named]) -> None:
        for wanted in self._wanted(claim, holders):
            self._works[wanted].add(creation)

    def add_revised(
        self, claim: Claim, creation: int, holders: dict[Person, Named], is_own: bool
    ) -> None:
        """What the sender had asked for gives way. What has been answered stays so."""
        wanted = set(self._wanted(claim, holders))
        if not is_own:
            if (allowed := set(filter(self._may_be_asked, wanted))) != wanted or (
                claim.terms.deals and not wanted
            ):
                claim.tell(NOTE, "publisher_not_asked")
            wanted = allowed
        links = self.Link.search([("creation", "=", creation), ("agreement.state", "!=", VOID)])
        stated = set(wanted)
        for link in links:
            agreement = link.agreement
            is_theirs = agreement.requested_by == self.client and claim.earlier
            if (terms := Wanted.of(agreement)) in stated:
                wanted.discard(terms)
            elif is_theirs and agreement.state == REQUESTED:
                self._withdraw(agreement, creation)
            elif is_theirs and agreement.is_in_force and not agreement.end_date:
                claim.tell(FIELD, "agreement_stays", code=agreement.code)
        for each in wanted:
            self._works[each].add(creation)

    def _may_be_asked(self, wanted: Wanted) -> bool:
        """Of another's work, the rule is that of the portal."""
        writer, publisher = Pool().get("repertoire.artist").browse(wanted[:2])
        is_publisher = publisher.is_represented_by(self.client) and publisher.revision_entry
        return bool(is_publisher or writer.is_represented_by(self.client))

    def _withdraw(self, agreement: Agreement, creation: int) -> None:
        with changing(self.client), internally():
            (agreement,) = self.Agreement.take([agreement])
            link = self.Link.__table__()
            rows.delete_where(link, (link.agreement == agreement.id) & (link.creation == creation))
            if not rows.fetched(
                link.select(link.id, where=link.agreement == agreement.id, limit=1)
            ):
                self.Agreement.delete([agreement])

    def ask(self) -> None:
        """A file has one request for the same terms, however many portions it is loaded in."""
        for batch in batches(self._works):
            with changing(self.client), internally():
                self._ask(batch)
        self._works.clear()

    def _ask(self, batch: list[Wanted]) -> None:
        Agreement = self.Agreement
        # Not by the publisher, who may be the same in all of a hundred thousand.
        between = [("writer", "in", list({x.writer for x in batch}))]
        general = Agreement.search(
            [*between, COUNTS, ("whole_catalogue", "=", True), ("end_date", "=", None)], order=[]
        )
        bound = {(x.writer.id, x.publisher.id) for x in general}
        batch = [wanted for wanted in batch if wanted[:2] not in bound]
        own = [
            ("requested_by", "=", self.client.id),
            ("state", "=", REQUESTED),
            ("whole_catalogue", "=", False),
        ]
        own += [("create_date", ">=", self.since), ("share", "in", list({x.share for x in batch}))]
        found = {Wanted.of(x): x for x in Agreement.search([*between, *own], order=[])}
        found = {wanted: found[wanted] for wanted in batch if wanted in found}
        Agreement.take(found.values())
        new = [wanted for wanted in batch if wanted not in found]
        shared = {"whole_catalogue": False, "requested_by": self.client.id}
        created = Agreement.create([wanted._asdict() | shared for wanted in new]) if new else []
        found |= zip(new, created, strict=True)
        links = [
            {"agreement": x.id, "creation": work}
            for wanted, x in found.items()
            for work in sorted(self._works[wanted])
        ]
        rows.insert(self.Link, links)
        for agreement in Agreement.browse(created):
            if {*agreement.writer.administrators, *agreement.publisher.administrators} - {
                self.client
            }:
                agreement.tell(REQUESTED, self.client)
