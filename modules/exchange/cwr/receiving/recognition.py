"""Finds a claim's work among those that its sender may see, and compares their shares."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from sql import Expression, Null
from sql.operators import Exists
from trytond.modules.collecting_society.common.values import WebUser
from trytond.modules.collecting_society.ingest.deposits.registering.cast import Named
from trytond.modules.collecting_society.ingest.deposits.whole_shares import TOLERANCE, Key
from trytond.modules.collecting_society.repertoire.creation import Creation
from trytond.modules.collecting_society.repertoire.shares import Place
from trytond.modules.collecting_society.workflow.commits.committable import COMMITTED
from trytond.modules.collecting_society.workflow.commits.protection import artists, published_facts
from trytond.modules.collecting_society.workflow.holders.titles import COPYRIGHT, Published, Tracer
from trytond.pool import Pool

from ...log import rows
from .. import spelling
from ..works import Person
from .claim import Claim


class Known(NamedTuple):
    id: int
    code: str
    key: str
    iswc: str | None
    isrc: str | None
    is_own_draft: bool
    writers: list[Person]


def is_same(one: Person, other: Person) -> bool:
    """Senders also put the last name first."""
    if one.ipi and other.ipi:
        return one.ipi == other.ipi
    first, second = (
        sorted(map(spelling.key, spelling.as_name(x.name).split())) for x in (one, other)
    )
    return first == second or spelling.key(one.name) == spelling.key(other.name)


class Recognizer:
    """Others' drafts are private, so they are not looked at."""

    def __init__(
        self, client: WebUser, sender: str, claims: list[Claim], societies: dict[str, Named]
    ) -> None:
        pool = Pool()
        self.client, self.societies = client, societies
        self.own_number = pool.get("repertoire.society").own().cisac_number
        self.table = creation = pool.get("repertoire.creation").__table__()
        works = [claim.work for claim in claims]
        number, submission = (
            pool.get(x).__table__()
            for x in ("repertoire.creation.work_number", "exchange.submission")
        )
        stated = rows.among(
            number.number, (x for work in works for x in work.work_numbers.values())
        )
        columns = number.society, number.number, number.creation
        numbered = rows.fetched(number.select(*columns, where=stated, order_by=number.id))
        # Anybody may state a number, so the work that had it first comes first.
        self._numbered: dict[tuple[int, str], list[int]] = defaultdict(list)
        for society, text, id_ in numbered:
            self._numbered[society, text].append(id_)
        ids = [*(id_ for *_, id_ in numbered), *(x.earlier.creation for x in claims if x.earlier)]
        # What the sender has registered under another number is another work, whatever its title.
        is_another = Exists(
            submission.select(
                submission.id,
                where=(submission.creation == creation.id)
                & (submission.client == client.id)
                & (submission.sender == sender)
                & (submission.state == "registered"),
            )
        )
        self._by_id = self._known(rows.among(creation.id, ids))
        self._by_code = self._index(
            "code", rows.among(creation.code, (x.work_numbers.get(self.own_number) for x in works))
        )
        self._by_iswc = self._index(
            "iswc", rows.among(creation.iswc, (work.iswc for work in works))
        )
        titled = rows.among(creation.cwr_key, (spelling.key(work.title) for work in works))
        self._by_key = self._index("key", titled & ~is_another)

    def _index(self, name: str, where: Expression) -> dict[str | None, list[Known]]:
        found = defaultdict(list)
        for known in self._known(where).values():
            found[getattr(known, name)].append(known)
        return found

    def _known(self, where: Expression) -> dict[int, Known]:
        pool, creation = Pool(), self.table
        owner = pool.get("repertoire.creation").administrators.get_relation().__table__()
        tables = creation.join(
            owner, "LEFT", (owner.creation == creation.id) & (owner.user == self.client.id)
        )
        columns = [creation.id, creation.code, creation.cwr_key, creation.iswc, creation.isrc]
        columns += [owner.id != Null, creation.commit_state, creation.is_foreign]
        found = {
            row[0]: Known._make([*row, state not in COMMITTED, []])
            for *row, is_own, state, is_foreign in sorted(
                rows.fetched(tables.select(*columns, where=where))
            )
            if is_own or (state in COMMITTED and not is_foreign)
        }
        right, artist = (pool.get(f"repertoire.{x}").__table__() for x in ("right", "artist"))
        query = right.join(artist, condition=right.holder == artist.id).select(
            right.creation,
            artist.name,
            artist.ipi_name_number,
            right.contribution,
            where=rows.among(right.creation, found),
        )
        for id_, name, ipi, contribution in rows.fetched(query) if found else ():
            if contribution in COPYRIGHT:
                found[id_].writers.append(Person(name, ipi))
        return found

    def find(self, claim: Claim) -> Known | None:
        """A creation without writers states no work, but the sender's own draft can take them."""
        return next(
            (x for x in self._candidates(claim) if x and (x.writers or x.is_own_draft)), None
        )

    def _candidates(self, claim: Claim) -> Iterator[Known | None]:
        work = claim.work
        if claim.earlier and claim.earlier.state == "registered":
            yield self._by_id.get(claim.earlier.creation)
        yield from self._by_code.get(work.work_numbers.get(self.own_number), ())
        yield from sorted(self._by_iswc.get(work.iswc, ()), key=lambda x: not x.writers)
        for number, text in work.work_numbers.items():
            if society := self.societies.get(number):
                yield from map(self._by_id.get, self._numbered[society.id, text])
        writers = [
            x.person for x in work.writers if x.person.name and not x.person.is_public_domain
        ]
        # An arrangement has the title and the composer of its original.
        enough = all if work.record.code("version") == "MOD" else any
        for known in self._by_key.get(spelling.key(work.title), ()):
            shared = [any(is_same(writer, x) for x in known.writers) for writer in writers]
            is_alike = (shared and enough(shared)) or known.isrc in work.isrcs
            if is_alike and not (work.iswc and known.iswc):
                yield known


def agreeing_holders(
    claim: Claim, creation: Creation, places: dict[str, Place], day: date
) -> dict[Person, Named] | None:
    """Return the holder that each writer is, or None if the claim gives one another share."""

    def original(code: str) -> Published:
        return Published(published_facts(found) if (found := creation.by_code(code)) else {})

    tracer = Tracer(original, lambda *_: True)
    titles = tracer.titles(creation.code, Published(creation.facts())).by_contribution
    holders = {
        x.code: x
        for x in artists(
            {t.holder for title in titles.values() for t in title.tenures() if t.holder}
        )
    }
    found = {}
    for where in {right.where for right in claim.terms.rights}:
        ours = _of_whole(
            [
                (stake.holder, name, share)
                for name in COPYRIGHT
                if name in titles
                for stake, share in titles[name].stakes(places[min(where)], day).items()
            ],
            claim.key,
        )
        theirs = _of_whole(
            [
                (x.person, x.contribution, Fraction(x.share or 0))
                for x in claim.terms.rights
                if x.where == where
            ],
            claim.key,
        )
        for person, share in theirs.items():
            if isinstance(person, Person) and not person.is_public_domain:
                same = [
                    x
                    for x in holders.values()
                    if x.code in ours and is_same(person, Person(x.name, x.ipi_name_number))
                ]
                if not same or abs(sum(ours[x.code] for x in same) - share) > 2 * TOLERANCE:
                    return None
                found[person] = Named(same[0].id, same[0].code)
    return found


def _of_whole(
    shares: list[tuple[Person | str | None, str, Fraction]], key: Key
) -> dict[object, Fraction]:
    has_text = any(name == "lyrics" for _, name, _ in shares)
    worth = {"composition": key.music if has_text else 100, "lyrics": key.text}
    found: dict[object, Fraction] = defaultdict(Fraction)
    for holder, name, share in shares:
        found[holder] += share * worth[name] / 100
    return found
