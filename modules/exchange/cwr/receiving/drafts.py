"""Makes drafts of new works, and revises what their sender has made before."""

import json
from collections.abc import Iterator

from trytond.exceptions import UserError
from trytond.modules.collecting_society.common.tables.problems import NOWHERE
from trytond.modules.collecting_society.common.values import Values, WebUser
from trytond.modules.collecting_society.ingest.deposits.problems import Report
from trytond.modules.collecting_society.ingest.deposits.registering.cast import Named
from trytond.modules.collecting_society.ingest.deposits.registering.holdings import Held
from trytond.modules.collecting_society.ingest.deposits.registering.revising import Reviser
from trytond.modules.collecting_society.repertoire.change import changing
from trytond.modules.collecting_society.repertoire.creation import Creation
from trytond.modules.collecting_society.repertoire.registered import MAX_OTHER_NAMES
from trytond.modules.collecting_society.repertoire.vocabulary import cisac_number
from trytond.modules.collecting_society.workflow.commits.protection import copyright_of
from trytond.pool import Pool

from ...log import rows
from ...log.remarks import FIELD, NOTE
from ..reading import Header
from ..surroundings import Surroundings
from ..territories import Countries, world
from ..works import Person
from .claim import Claim
from .parties import Parties

PLAIN = ("title", "iswc", "isrc", "duration", "language")
LISTS = ("other_titles", "other_isrcs", "work_numbers")
OF_RIGHT = ("holder", "contribution", "role", "share", "society", "territory", "public_domain")


def people_of(claim: Claim) -> Iterator[Person]:
    yield from (x.person for x in claim.terms.rights if not x.person.is_public_domain)
    yield from (deal.taker for deal in claim.terms.deals)


class Drafts:
    """It remembers the artists that it makes, so it must not outlive a savepoint that fails."""

    def __init__(
        self, client: WebUser, header: Header, around: Surroundings, claims: list[Claim]
    ) -> None:
        self.client, self.header, self.around = client, header, around
        self.Creation = Pool().get("repertoire.creation")
        native = {name: x for claim in claims for name, x in claim.work.native_names.items()}
        self.parties = Parties(client, header, native)
        self.parties.resolve(
            (x for claim in claims for x in people_of(claim)), map(self._performer, claims)
        )
        self._taken = self._taken_isrcs({isrc for claim in claims for isrc in claim.work.isrcs})

    def _performer(self, claim: Claim) -> str:
        """A work without one stands in its sender's name."""
        return next(iter(claim.work.performers), self.header.name or claim.work.title)

    def _taken_isrcs(self, isrcs: set[str]) -> dict[str, set[int]]:
        creation, other = (
            self.Creation.__table__(),
            self.Creation.other_isrcs.get_target().__table__(),
        )
        both = other.join(creation, condition=other.creation == creation.id)
        found: dict[str, set[int]] = {}
        for tables, column in ((creation, creation.isrc), (both, other.isrc)) if isrcs else ():
            query = tables.select(
                column, creation.id, creation.revision_entry, where=rows.among(column, isrcs)
            )
            for isrc, id_, revision in rows.fetched(query):
                if revision:
                    found.setdefault(isrc, set()).add(id_)
        return found

    def stated(self, claim: Claim, creation: Creation | None = None) -> Values:
        """Return the claim as a web user's values."""
        work, societies = claim.work, self.around.societies
        own = {creation.id, *(x.derivative.id for x in creation.derivatives)} if creation else set()
        isrcs = [
            x
            for x in work.isrcs
            if x not in self._taken or (creation and creation.id in self._taken[x])
        ]
        for isrc in work.isrcs:
            if isrc not in isrcs and not self._taken[isrc] & own:
                claim.tell(FIELD, "isrc_taken", isrc=isrc)
        numbers = dict(work.work_numbers)
        if self.header.sender_type == "SO":
            numbers[cisac_number(self.header.sender) or ""] = work.number
        numbers.pop(self.around.own.cisac_number, None)
        for writer in work.writers:
            if writer.society and writer.society not in societies:
                claim.remarks.append(
                    writer.record.remark(
                        NOTE, "society_unknown", "pr_society", "F010", value=writer.society
                    )
                )
        return {
            "title": work.title,
            "artist": self.parties.performers[self._performer(claim)].code,
            "iswc": work.iswc,
            "isrc": next(iter(isrcs), None),
            "duration": work.duration,
            "language": work.language,
            "other_titles": work.other_titles[:MAX_OTHER_NAMES],
            "other_isrcs": sorted(isrcs[1:]),
            "work_numbers": [
                {"society": societies[x].code, "number": numbers[x]}
                for x in sorted(numbers)
                if x in societies
            ],
            "rights": _in_order(list(self._rights(claim))),
        }

    def _rights(self, claim: Claim) -> Iterator[Values]:
        for right in claim.terms.rights:
            is_free = right.person.is_public_domain
            society = None if is_free else self.around.societies.get(right.society or "")
            if (territory := self._territory(claim, right.where)) is not None:
                yield {
                    "holder": None if is_free else self.parties.holders[right.person].code,
                    "contribution": right.contribution,
                    "role": "arranger" if right.is_arranger and not is_free else None,
                    "share": right.share and f"{right.share.normalize():f}",
                    "society": society and society.code,
                    "territory": territory,
                    "public_domain": is_free,
                }

    def _territory(self, claim: Claim, where: Countries) -> list[str] | None:
        """A right has no exclusions. The countries that TIS lacks go with most of the world."""
        if where == world():
            return []
        is_most = 2 * len(where) > len(world())
        ours = self.around.countries.keys()
        return sorted(ours - (world() - where) if is_most else ours & where) or None

    def create(self, claims: list[Claim]) -> list[Values]:
        """Return what each has stated."""
        stated = [self.stated(claim) for claim in claims]
        named = [*self.parties.holders.values(), *self.parties.performers.values()]
        ids = {code: id_ for id_, code in named}
        societies = {code: id_ for id_, code in self.around.societies.values()}
        Artist = Pool().get("repertoire.artist")
        owners = {
            artist.code: sorted({self.client.id, *map(int, artist.administrators)})
            for artist in Artist.browse([x.id for x in self.parties.performers.values()])
        }
        vlist = []
        for each in stated:
            values = {name: each[name] for name in (*PLAIN, "other_titles")}
            values |= {
                "artist": ids[each["artist"]],
                "administrators": [("add", owners[each["artist"]])],
            }
            parts = {
                "other_isrcs": [{"isrc": isrc} for isrc in each["other_isrcs"]],
                "work_numbers": [
                    x | {"society": societies[x["society"]]} for x in each["work_numbers"]
                ],
            }
            vlist.append(values | {name: [("create", x)] for name, x in parts.items() if x})

        def right_of(creation: Creation, right: Values) -> Values:
            values = {
                name: right[name] for name in ("contribution", "role", "share", "public_domain")
            }
            values |= {"creation": creation.id, "right_type": "copyright"}
            values |= {
                "holder": ids.get(right["holder"]),
                "society": societies.get(right["society"]),
            }
            countries = [self.around.countries[code] for code in right["territory"]]
            return values | ({"countries": [("add", countries)]} if countries else {})

        with changing():
            created = self.Creation.create(vlist)
            pairs = zip(created, stated, strict=True)
            Pool().get("repertoire.right").create(
                [right_of(x, right) for x, each in pairs for right in each["rights"]]
            )
        for claim, creation in zip(claims, self.Creation.browse(created), strict=True):
            claim.creation = Named(creation.id, creation.code)
            claim.accept()
        return stated

    def revise(
        self, claim: Claim, creation: Creation, before: Values | None, deposit: str
    ) -> Values:
        """Write what differs from the sender's last word, so that edits in the portal stay.

        Without one, it is a draft from elsewhere, whose gaps are filled. Return what now counts
        as stated.
        """
        stated, facts = self.stated(claim, creation), creation.facts()
        if before is None:
            before = {name: stated[name] for name in (*PLAIN, "artist") if facts[name]}
        news = {
            x: stated[x]
            for x in (*PLAIN, "artist")
            if stated[x] not in (None, before.get(x), facts[x])
        }
        for name in LISTS:
            gone = [x for x in before.get(name, ()) if x not in stated[name]]
            added = [
                x for x in stated[name] if x not in before.get(name, ()) and x not in facts[name]
            ]
            if name == "work_numbers":
                gone += [
                    x for x in facts[name] if x["society"] in {new["society"] for new in added}
                ]
            if (items := [x for x in facts[name] if x not in gone] + added) != facts[name]:
                news[name] = items
        own = copyright_of(facts)
        present = _in_order(
            [
                {name: right.get(name) for name in OF_RIGHT}
                | {"public_domain": bool(right.get("public_domain"))}
                for right in own
            ]
        )
        if stated["rights"] not in (before.get("rights"), present):
            news["rights"] = [*(x for x in facts["rights"] if x not in own), *stated["rights"]]
        report = Report()
        reviser = Reviser(self.client, deposit, report)
        held = Held(
            creation.__name__, creation.id, creation.code, {}, creation.is_committed, True, before
        )
        reviser.remembered[held.code] = stated
        reviser.edit(held, news, lambda column: (NOWHERE, column))
        for problem in report.errors:
            raise UserError(problem.values["cause"])
        claim.creation = Named(held.id, held.code)
        claim.accept()
        for problem in report.notes:
            claim.status = "RA"
            claim.tell(NOTE, problem.code, code=held.code)
        return stated


def _in_order(rights: list[Values]) -> list[Values]:
    return sorted(rights, key=lambda right: json.dumps(right, sort_keys=True))
