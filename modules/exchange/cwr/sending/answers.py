"""Reads another society's acknowledgement into our registrations, and into our works."""

from collections import defaultdict
from itertools import chain

from trytond.exceptions import UserError
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.ingest.deposits.delivery import Document
from trytond.modules.collecting_society.repertoire.change import changing
from trytond.modules.collecting_society.repertoire.vocabulary import cisac_number
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...log import rows
from ...log.errors import ExchangeError
from ...log.file import REFUSED, File
from ...log.remarks import NOTE, Remark, stored
from ..reading import Reader, Transaction
from ..works import Acknowledgement, is_answer, read_acknowledgement

# Version 3 tells "ready for payment" apart.
ALIKE = {"SR": "AS", "CR": "AC"}


def is_acknowledgement(document: Document) -> bool:
    with document.open() as file:
        return any(is_answer(first) for first, _ in zip(Reader(file), [1], strict=False))


@without_check_access
def receive(document: Document) -> File:
    """For staff, who vouch for it. `read_portion` does the rest."""
    if not is_acknowledgement(document):
        raise ExchangeError("invalid", "data", "no_acknowledgement")
    return Pool().get("exchange.file").receive_cwr(document)


@without_check_access
def read_portion(file: File, societies: list[int] | None = None) -> bool:
    """Return whether there was one. It may answer only for these societies, or else for any."""
    if file.state != "reading":
        return False
    file.take_turn()
    if not (portion := file.next_portion()):
        file.finish()
        return False
    answers = _Answers(file, societies)
    file.settle(answers.read(portion))
    if answers.society and not file.society:
        file.note(society=answers.society)
    return True


class _Answers:
    def __init__(self, file: File, societies: list[int] | None) -> None:
        pool = Pool()
        self.File, self.Registration = type(file), pool.get("exchange.registration")
        self.Creation, self.society = pool.get("repertoire.creation"), None
        self.allowed = [] if societies is None else [("society", "in", societies)]
        self.number = cisac_number(file.sender or "") if file.sender_type == "SO" else None
        self._answered: dict[str, File | None] = {}

    def _file(self, made: str) -> File | None:
        """Return the one that we have sent at this time."""
        if made not in self._answered:
            sent = [("direction", "=", "sent"), ("kind", "=", "works"), ("made", "=", made)]
            self._answered[made] = next(iter(self.File.search([*sent, *self.allowed])), None)
        return self._answered[made]

    def _chosen(self, answer: Acknowledgement, found: list[ModelSQL]) -> ModelSQL | None:
        """A hub answers for its societies under a number of its own."""
        named = [x for x in found if x.society.cisac_number == self.number]
        if not named and (file := self._file(answer.made)):
            named = [x for x in found if x.society == file.society]
        if not named and len(found) == 1 and (self.allowed or not self.number):
            named = found
        return next(iter(named), None)

    def read(self, transactions: dict[int, Transaction]) -> dict[int, Values]:
        answers = {id_: read_acknowledgement(x) for id_, x in transactions.items()}
        sent = [("code", "in", [x.number for x in answers.values()]), ("status", "!=", None)]
        by_code = defaultdict(list)
        for registration in self.Registration.search([*sent, *self.allowed], order=[]):
            by_code[registration.code].append(registration)
        results, changes, facts = dict[int, Values](), dict[int, Values](), []
        for id_, answer in answers.items():
            is_sound = is_answer(transactions[id_]) and not any(x.is_error for x in answer.remarks)
            chosen = self._chosen(answer, by_code[answer.number]) if is_sound else None
            status, creation = (
                ALIKE.get(answer.status, answer.status) or "AS",
                chosen and chosen.creation,
            )
            if chosen:
                self.society = chosen.society.id
                changes[chosen.id] = self._values(chosen, answer, changes.get(chosen.id))
                # A revision of ours would make an unchecked claimant's count as checked.
                if creation and not creation.claimed_at and status not in (*REFUSED, "CO"):
                    facts.append((chosen.id, creation.id, chosen.society.id, answer))
            elif not (is_sound and answer.is_of_file and self._reject_file(answer)):
                answer.remarks.append(Remark.of(NOTE, "cwr_never_sent", value=answer.number))
                status = "passed_over"
            results[id_] = {
                "title": answer.title,
                "number": answer.recipient_number,
                "status": status,
            }
            results[id_] |= {"creation": creation and creation.id, "code": chosen and chosen.code}
        for registration, iswc in self._fill(facts).items():
            changes[registration]["iswc"] = iswc
        rows.update(self.Registration, changes)
        return {id_: x | {"remarks": stored(answers[id_].remarks)} for id_, x in results.items()}

    def _values(
        self, registration: ModelSQL, answer: Acknowledgement, so_far: Values | None
    ) -> Values:
        """The answer to an earlier file does not say where the last one stands."""
        names = ("status", "is_accepted", "number", "iswc", "messages")
        values = so_far or {name: getattr(registration, name) for name in names}
        status = ALIKE.get(answer.status, answer.status)
        is_outdated = self._file(answer.made) not in (None, registration.file)
        is_behind = status == "RA" and values["status"] not in ("NWR", "REV")
        if status and not (is_outdated or is_behind):
            values |= {"status": status, "messages": stored(answer.remarks)}
        values["is_accepted"] = bool(values["is_accepted"] or status not in REFUSED)
        return values | ({"number": answer.recipient_number} if answer.recipient_number else {})

    def _reject_file(self, answer: Acknowledgement) -> bool:
        """Nothing was wrong with its works, so they go into the next file again."""
        if not (file := self._file(answer.made)):
            return False
        if answer.status in REFUSED:
            table, self.society = self.Registration.__table__(), file.society.id
            waiting = (table.file == file.id) & table.status.in_(["NWR", "REV"])
            rows.update_where(
                table, waiting, status="RJ", digest=None, messages=stored(answer.remarks)
            )
        return True

    def _fill(self, facts: list[tuple[int, int, int, Acknowledgement]]) -> dict[int, str]:
        """Give our works the numbers that they lack. Return the ISWCs that both sides now have."""
        table, agreed, edits = self.Creation.__table__(), {}, dict[int, Values]()
        stated = rows.among(table.iswc, (answer.iswc for *_, answer in facts))
        users = rows.fetched(table.select(table.iswc, table.revision_entry, where=stated))
        taken = {iswc for iswc, revision in users if revision}
        creations = {x.id: x for x in self.Creation.browse([creation for _, creation, *_ in facts])}
        for registration, id_, society, answer in facts:
            creation, values = creations[id_], edits.setdefault(id_, {})
            if answer.recipient_number and all(
                x.society.id != society for x in creation.work_numbers
            ):
                values["number"] = {"society": society, "number": answer.recipient_number}
            if not answer.iswc or answer.iswc == values.get("iswc"):
                continue
            if creation.iswc not in (None, "", answer.iswc):
                answer.remarks.append(
                    Remark.of(NOTE, "cwr_iswc_differs", value=answer.iswc, own=creation.iswc)
                )
            elif not creation.iswc and answer.iswc in taken:
                answer.remarks.append(Remark.of(NOTE, "cwr_iswc_taken", value=answer.iswc))
            else:
                agreed[registration] = answer.iswc
                values |= {} if creation.iswc else {"iswc": answer.iswc}
                taken.add(answer.iswc)
        refused = self._write({id_: values for id_, values in edits.items() if values})
        for registration, id_, _, answer in facts:
            if id_ in refused:
                answer.remarks.append(Remark.of(NOTE, "cwr_refused", cause=refused[id_]))
                agreed.pop(registration, None)
        return agreed

    def _write(self, edits: dict[int, Values]) -> dict[int, str]:
        """Return why the models refuse those that they do."""
        ids = list(edits)
        iswcs = {x: edits[x]["iswc"] for x in ids if "iswc" in edits[x]}
        numbers = [edits[x]["number"] | {"creation": x} for x in ids if "number" in edits[x]]
        try:
            with changing():
                Pool().get("repertoire.creation.work_number").create(numbers)
                if pairs := [([x], {"iswc": iswcs[x.id]}) for x in self.Creation.browse(iswcs)]:
                    self.Creation.write(*chain.from_iterable(pairs))
                self.Creation.publish_edits(ids)
        except UserError as error:
            if not ids[1:]:
                return dict.fromkeys(ids, error.message)
            first, second = ({x: edits[x] for x in half} for half in (ids[::2], ids[1::2]))
            return self._write(first) | self._write(second)
        return {}
