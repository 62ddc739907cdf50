"""What the log adds for CWR: numbering what we send, and keeping transactions for their turn."""

import gc
import json
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta
from itertools import chain, islice
from typing import Self

from trytond.model import Index, fields
from trytond.modules.collecting_society.common.batching import BATCH
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.ingest.deposits.delivery import Document
from trytond.pool import Pool, PoolMeta

from ..log import rows
from ..log.file import WAITING
from ..log.remarks import Remark, stored
from .reading import Header, Reader, Transaction
from .works import is_answer
from .writing import NO_NUMBER, Envelope, Lines, framed

PORTION = 500
# They make revisions, and on SQLite other writers wait meanwhile.
ANSWERS_AT_ONCE = BATCH
MADE = "%Y%m%d%H%M%S"


class File(metaclass=PoolMeta):
    __name__ = "exchange.file"

    made = fields.Char("Made", readonly=True, help="The day and time in its header.")
    sender_type = fields.Char("Sender Type", readonly=True)
    sender = fields.Char("Sender ID", readonly=True)
    receiver = fields.Char("Receiver Code", readonly=True)
    sequence = fields.Integer("Sequence Number", readonly=True)
    last_entry = fields.Integer("Last Entry Read", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.receiver, Index.Range())))

    @property
    def header(self) -> Header:
        texts = self.version, self.sender_type, self.sender, self.partner, self.made
        return Header(*(text or "" for text in texts))

    @classmethod
    def take_turn(cls) -> None:
        Pool().get("archiving.turnstile").enter(cls.__name__)

    @classmethod
    def send_cwr(
        cls,
        version: str,
        receiver: str,
        groups: dict[str, Iterable[Lines]],
        is_native: bool = False,
        **values: object,
    ) -> Self:
        """Number it by receiver and year. An answer names it by its time, so that is unique."""
        cls.take_turn()
        own, made = Pool().get("repertoire.society").own(), now().replace(microsecond=0)
        sent = [("direction", "=", "sent")]
        for last in cls.search([*sent, ("kind", "=", values["kind"])], limit=1):
            made = max(made, datetime.strptime(last.made, MADE) + timedelta(seconds=1))
        same = [*sent, ("receiver", "=", receiver), ("made", "like", f"{made.year}%")]
        sequence = max((x.sequence for x in cls.search(same, limit=1)), default=0) + 1
        sender = own.cisac_number or NO_NUMBER
        name = own.party.name if own.party else _company_name() or own.name
        envelope = Envelope(version, sender, name, receiver, sequence, made, is_native)
        values |= {"direction": "sent", "name": envelope.name, "version": version}
        values |= {"made": made.strftime(MADE), "receiver": receiver, "sequence": sequence}
        return cls.keep(framed(envelope, groups), sender_type="SO", sender=sender, **values)

    @classmethod
    def receive_cwr(
        cls, document: Document, refusal: Remark | None = None, **values: object
    ) -> Self:
        """Keep the file, and its transactions unless all of it is rejected."""
        with document.open() as opened:
            reader = Reader(opened)
            transactions = iter(reader)
            top = list(islice(transactions, 1))
            version, sender_type, sender, partner, made = reader.header
            values |= {"version": version, "sender_type": sender_type, "sender": sender}
            values |= {"kind": "acknowledgement" if top and is_answer(top[0]) else "works"}
            file = cls.keep_received(
                document, partner=partner, made=made, state="reading", **values
            )
            transactions = chain(top, transactions)
            while portion := list(islice(transactions, PORTION)):
                file.add_entries([{"status": WAITING, "source": _source(x)} for x in portion])
        remarks = [*reader.remarks, *filter(None, [refusal])]
        if is_rejected := any(remark.is_error for remark in remarks):
            entry = Pool().get("exchange.entry").__table__()
            rows.delete_where(entry, entry.file == file.id)
        return file.note(remarks=stored(remarks), state="rejected" if is_rejected else "reading")

    def transactions(self, size: int, after: int) -> Iterator[dict[int, Transaction]]:
        """Yield portions of them, by the ids of their entries."""
        entry = Pool().get("exchange.entry").__table__()
        for page in rows.paged(entry, [entry.source], entry.file == self.id, size, after):
            yield {id_: self.transaction(source) for id_, source in page}

    def transaction(self, source: str) -> Transaction:
        return Transaction(self.version, *json.loads(source))

    def next_portion(self) -> dict[int, Transaction]:
        gc.collect()  # The last one's records refer to each other, and would pile up.
        size = PORTION if self.kind == "works" else ANSWERS_AT_ONCE
        return next(self.transactions(size, self.last_entry or 0), {})

    def settle(self, results: dict[int, Values]) -> None:
        """Store what has become of a portion."""
        rows.update(Pool().get("exchange.entry"), results)
        self.note(last_entry=max(results))

    def finish(self, **values: object) -> Self:
        """Only a conflict may have to be read again."""
        entry = Pool().get("exchange.entry").__table__()
        is_kept = (entry.status == "CO") & (self.kind == "works")
        rows.update_where(entry, (entry.file == self.id) & ~is_kept, source=None)
        is_rejected = self.kind == "works" and self.counts().keys() <= {"RJ"}
        return self.note(state="rejected" if is_rejected else "done", **values)


def _source(transaction: Transaction) -> str:
    return json.dumps([transaction.group, transaction.number, transaction.line, transaction.lines])


def _company_name() -> str | None:
    company = Pool().get("royalties.configuration")(1).company
    return company and company.party.name
