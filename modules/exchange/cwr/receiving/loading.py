"""Decides for each work of a portion whether it is new, a revision, known, or a conflict."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial

from trytond.exceptions import UserError
from trytond.modules.collecting_society.common.batching import BATCH
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.ingest.deposits.registering.cast import Named
from trytond.modules.collecting_society.repertoire.creation import Creation
from trytond.modules.collecting_society.workflow.commits.protection import holders_of
from trytond.modules.collecting_society.workflow.notification import MAX_LISTED
from trytond.pool import Pool

from ...log import rows
from ...log.file import File
from ...log.remarks import NOTE, WORK
from .. import spelling
from ..reading import Transaction
from ..surroundings import Surroundings
from ..works import Person, percent, read_work
from .agreements import Requests
from .claim import Claim, Earlier
from .drafts import Drafts
from .parties import Parties, sender_of
from .recognition import Known, Recognizer, agreeing_holders, is_same

REGISTERED, KNOWN, CONFLICT, DISMISSED = "registered", "known", "conflict", "dismissed"


class Loader:
    def __init__(self, file: File) -> None:
        pool = Pool()
        self.file, self.header, self.client = file, file.header, file.deposit.client
        self.sender, self.around = sender_of(self.header), Surroundings()
        self.Creation, self.Submission = map(
            pool.get, ("repertoire.creation", "exchange.submission")
        )
        self._conflicts: list[tuple[Claim, Creation]] = []

    def claim(self, entry: int, transaction: Transaction) -> Claim:
        return Claim(entry, read_work(transaction), transaction.lines, self.around.keys["pr"])

    def load(self, transactions: dict[int, Transaction]) -> dict[int, Values]:
        """Return the values of each entry."""
        claims = [self.claim(*each) for each in transactions.items()]
        for batch in _batches([claim for claim in claims if not claim.work.is_rejected]):
            self.look_back(batch)
            self._load(batch)
        self._tell_holders()
        return {claim.entry: claim.as_entry() for claim in claims}

    def look_back(self, claims: list[Claim]) -> None:
        table, creation = self.Submission.__table__(), self.Creation.__table__()
        query = table.join(creation, condition=table.creation == creation.id).select(
            *(table.client, table.sender, table.number, table.id, creation.id, creation.code),
            *(table.state, table.digest, table.made, table.stated),
            where=rows.among(table.number, (claim.work.number for claim in claims)),
        )
        found = {row[:3]: Earlier._make(row[3:]) for row in rows.fetched(query)}
        for claim in claims:
            claim.earlier = found.get((self.client.id, self.sender, claim.work.number))

    def _load(self, claims: list[Claim]) -> None:
        others = [claim for claim in claims if not self._is_settled_by_earlier(claim)]
        recognizer = Recognizer(self.client, self.sender, others, self.around.societies)
        found = {claim: recognizer.find(claim) for claim in others}
        self.register([claim for claim in others if not found[claim]])
        for claim, known in found.items():
            if known:
                self._trying([claim], partial(self._compare, claim, known))

    def _is_settled_by_earlier(self, claim: Claim) -> bool:
        if not (earlier := claim.earlier) or earlier.state != REGISTERED:
            return False
        is_same_again = earlier.digest == claim.digest(self.around.societies)
        if is_same_again or self.header.made < earlier.made:
            claim.creation = Named(earlier.creation, earlier.code)
            claim.status = "AS" if is_same_again and claim.work.record.kind == "REV" else "DU"
            if not is_same_again:
                claim.tell(NOTE, "older")
            return True
        creation = self.Creation(earlier.creation)
        if not creation.is_administered_by(self.client):
            return False
        before = json.loads(earlier.stated or "{}")
        is_retitled = spelling.key(before["title"]) != spelling.key(claim.work.title)
        if is_retitled and claim.work.record.kind == "NWR":
            claim.tell(WORK, "number_taken", "number", "F003", title=before["title"])
        else:
            self._trying([claim], partial(self._revise, claim, creation, before))
        return True

    def _trying(self, claims: list[Claim], work: Callable[[], None]) -> bool:
        """What the models refuse is taken back, and rejects the work if it was alone."""
        try:
            with savepoint():
                work()
        except UserError as error:
            for claim in claims:
                claim.status, claim.creation, claim.remarks = "RJ", None, []
            if len(claims) == 1:
                claims[0].tell(WORK, "refused", cause=error.message)
            return False
        return True

    def _requests(self) -> Requests:
        return Requests(self.client, self.file.create_date, self.around)

    def register(self, claims: list[Claim]) -> None:
        if claims and not self._trying(claims, partial(self._create, claims)) and claims[1:]:
            self.register(claims[: len(claims) // 2])
            self.register(claims[len(claims) // 2 :])

    def _create(self, claims: list[Claim]) -> None:
        drafts, requests = Drafts(self.client, self.header, self.around, claims), self._requests()
        stated = drafts.create(claims)
        for claim in claims:
            requests.add_new(claim, claim.as_entry()["creation"], drafts.parties.holders)
        requests.ask()
        self._remember(REGISTERED, dict(zip(claims, stated, strict=True)))

    def _revise(self, claim: Claim, creation: Creation, before: Values | None) -> None:
        drafts, requests = Drafts(self.client, self.header, self.around, [claim]), self._requests()
        drafts.parties.correct()
        requests.add_revised(claim, creation.id, drafts.parties.holders, True)
        requests.ask()
        stated = drafts.revise(claim, self.Creation(creation.id), before, self.file.deposit.code)
        self._remember(REGISTERED, {claim: stated})

    def _compare(self, claim: Claim, known: Known) -> None:
        creation = self.Creation(known.id)
        writers = [writer.person for writer in claim.work.writers]
        if (
            known.is_own_draft
            and not any(x.share for x in creation.rights if x.right_type == "copyright")
            and all(any(is_same(each, x) for x in writers) for each in known.writers)
        ):
            self._revise(claim, creation, None)
            return
        claim.creation = Named(known.id, known.code)
        holders = agreeing_holders(claim, creation, self.around.places, self.around.today)
        if holders is not None:
            claim.status = "DU"
            self._ask_holders(claim, creation, holders)
            self._remember(KNOWN, {claim: None})
            return
        claim.status = "CO"
        claim.tell(NOTE, "conflict", code=known.code)
        earlier, digest = claim.earlier, claim.digest(self.around.societies)
        if not (earlier and earlier.state in (CONFLICT, DISMISSED) and earlier.digest == digest):
            self._remember(CONFLICT, {claim: None})
            self._conflicts.append((claim, creation))
        elif earlier.state == DISMISSED:
            claim.status = "RC"

    def _ask_holders(self, claim: Claim, creation: Creation, holders: dict[Person, Named]) -> None:
        """A publisher may come to a work that its writer has registered."""
        parties, requests = Parties(self.client, self.header, {}), self._requests()
        takers = [deal.taker for deal in claim.terms.deals]
        parties.resolve(takers, may_add=any(map(parties.is_sender, takers)))
        requests.add_revised(claim, creation.id, parties.holders | holders, False)
        requests.ask()

    def _remember(self, state: str, stated: dict[Claim, Values | None]) -> None:
        new, changed = [], {}
        for claim, each in stated.items():
            is_postponed = any(remark.code == "cwr_dispute_postponed" for remark in claim.remarks)
            values = {
                "title": claim.work.title,
                "creation": claim.creation and claim.creation.id,
                "state": state,
                "entry": claim.entry,
                "digest": None if is_postponed else claim.digest(self.around.societies),
                "made": self.header.made,
                "stated": each and json.dumps(each),
                "shares": _shares(claim) if state == CONFLICT else None,
            }
            if claim.earlier:
                changed[claim.earlier.id] = values
            else:
                new.append(
                    values
                    | {"client": self.client.id, "sender": self.sender, "number": claim.work.number}
                )
        rows.insert(self.Submission, new)
        rows.update(self.Submission, changed)

    def _tell_holders(self) -> None:
        theirs = defaultdict(list)
        for claim, creation in self._conflicts:
            holding = {user for holder in holders_of(creation) for user in holder.representatives}
            for user in (holding | set(creation.administrators)) - {self.client}:
                theirs[user].append((claim, creation))
        for user, found in theirs.items():
            blocks = [f"{x.code}  {x.title}\n{_shares(claim)}" for claim, x in found[:MAX_LISTED]]
            blocks += [f"{x.code}  {x.title}" for _, x in found[MAX_LISTED:]]
            Pool().get("repertoire.notification").tell(
                [user],
                "clash",
                found[0][1].code,
                "exchange.msg_notice_conflict",
                "\n\n".join(blocks),
                sender=self.header.name,
            )


def _batches(claims: list[Claim]) -> Iterator[list[Claim]]:
    """A work that comes twice is in two, so that the second finds the first."""
    batch: list[Claim] = []
    seen: set[str | None] = set()
    for claim in claims:
        marks = {claim.work.number, claim.work.iswc} - {None}
        if len(batch) == BATCH or marks & seen:
            yield batch
            batch, seen = [], set()
        batch.append(claim)
        seen |= marks
    if batch:
        yield batch


def _shares(claim: Claim) -> str:
    """Return a line for each party, in CWR's own terms."""
    return "\n".join(
        f"{x.person.name or '?'} ({x.role or '?'}): "
        + "PR {}%, MR {}%, SR {}%".format(*map(percent, x.owned))
        for x in (*claim.work.writers, *claim.work.publishers)
    )
