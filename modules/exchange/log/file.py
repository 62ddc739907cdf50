"""The log: each file as it was, and a line for each work, release or recording in it."""

import hashlib
import zlib
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Self

from sql.aggregate import Count
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.values import Values, ViewAttribute
from trytond.modules.collecting_society.common.write_once import Permanent, internally
from trytond.modules.collecting_society.ingest.deposits.delivery import Document
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction, without_check_access

from . import rows
from .remarks import restored

PIECE = 1024**2
WAITING = "waiting"
# Those in capitals are CWR's.
ANSWERS = [
    ("AS", "Accepted"),
    ("AC", "Accepted with Changes"),
    ("RA", "Being Processed"),
    ("DU", "Known Already"),
    ("CO", "Conflict"),
    ("NP", "No Participation"),
    ("RC", "Claim Rejected"),
    ("RJ", "Rejected"),
]
SENT = [("NWR", "Sent as New"), ("REV", "Sent as Revised")]
STATUSES = [(WAITING, "Waiting"), *SENT, *ANSWERS]
STATUSES += [("taken_down", "Taken Down"), ("passed_over", "Passed Over")]
REFUSED = ["NP", "RC", "RJ"]


def status_colour() -> If:
    status = Eval("status")
    return If(status.in_(REFUSED), "danger", If(status == "CO", "warning", ""))


class Remarked(ModelSQL):
    """Remarks are stored by their codes, so that each reader gets them in their own language."""

    remarks = fields.Text("Stored Remarks", readonly=True)
    remarks_text = fields.Function(fields.Text("Remarks"), "get_remarks_text")

    def get_remarks_text(self, name: str | None = None) -> str:
        return "\n".join(remark.text for remark in restored(self.remarks))


class File(Permanent, Numbered, Remarked, ModelView):
    __name__ = "exchange.file"
    __string__ = "Exchanged File"
    _letter = "X"

    direction = fields.Selection(
        [("received", "Received"), ("sent", "Sent")], "Direction", required=True, readonly=True
    )
    kind = fields.Selection(
        [("works", "Works"), ("acknowledgement", "Acknowledgement"), ("releases", "Releases")],
        "Kind",
        required=True,
        readonly=True,
    )
    state = fields.Selection(
        [("reading", "Being Read"), ("done", "Done"), ("rejected", "Rejected")],
        "State",
        required=True,
        readonly=True,
    )
    name = fields.Char("File Name", required=True, readonly=True)
    version = fields.Char("Version", readonly=True)
    time = fields.DateTime("Time", required=True, readonly=True)
    partner = fields.Char(
        "Partner", readonly=True, help="Its receiver, or who it says has sent it."
    )
    society = fields.Many2One("repertoire.society", "Society", readonly=True, ondelete="RESTRICT")
    deposit = fields.Many2One("repertoire.deposit", "Deposit", readonly=True, ondelete="RESTRICT")
    answer = fields.Many2One("exchange.file", "Acknowledgement", readonly=True, ondelete="RESTRICT")
    size = BigInteger("Size", readonly=True, help="In bytes.")
    sha256 = fields.Char("SHA-256", readonly=True, help="Empty once its sender has been erased.")
    data = fields.Function(fields.Binary("File", filename="name"), "get_data")
    summary = fields.Function(fields.Char("Summary"), "get_summary")

    search_rec_name = searching("code", "name", "partner")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.deposit, Index.Range())))
        cls._order = [("id", "DESC")]
        cls._buttons["show_entries"] = {}

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        colour = If(Eval("state") == "rejected", "danger", "")
        return [*super().view_attributes(), ("/tree", "visual", colour, ["state"])]

    def get_rec_name(self, name: str) -> str:
        return self.name

    def get_data(self, name: str) -> bytes | int | None:
        if Transaction().context.get(f"{self.__name__}.{name}") == "size":
            return self.size if self.sha256 else 0
        return b"".join(self.pieces()) or None

    def get_summary(self, name: str) -> str:
        labels = dict(Pool().get("exchange.entry").fields_get(["status"])["status"]["selection"])
        return ", ".join(f"{labels[status]}: {count}" for status, count in self.counts().items())

    def counts(self) -> dict[str, int]:
        entry = Pool().get("exchange.entry").__table__()
        query = entry.select(
            entry.status, Count(entry.id), where=entry.file == self.id, group_by=entry.status
        )
        return dict(sorted(rows.fetched(query)))

    @classmethod
    @ModelView.button_action("exchange.act_entry")
    def show_entries(cls, files: list[Self]) -> None:
        pass

    @classmethod
    def keep(cls, pieces: Iterable[bytes], **values: object) -> Self:
        with internally():
            (file,) = cls.create([{"time": now(), "state": "done"} | values])
        Piece, digest, size, waiting = (
            Pool().get("exchange.piece"),
            hashlib.sha256(),
            0,
            bytearray(),
        )

        def store() -> None:
            rows.insert(Piece, [{"file": file.id, "data": zlib.compress(waiting, 3)}])
            waiting.clear()

        for piece in pieces:
            digest.update(piece)
            size += len(piece)
            waiting += piece
            if len(waiting) >= PIECE:
                store()
        store()
        return file.note(size=size, sha256=digest.hexdigest())

    @classmethod
    def keep_received(cls, document: Document, **values: object) -> Self:
        with document.open() as file:
            pieces = iter(partial(file.read, PIECE), b"")
            return cls.keep(pieces, direction="received", name=document.name, **values)

    @without_check_access
    def note(self, **values: object) -> Self:
        self.write([self], values)
        return type(self)(self.id)

    def pieces(self) -> Iterator[bytes]:
        piece = Pool().get("exchange.piece").__table__()
        for ((_, data),) in rows.paged(piece, [piece.data], piece.file == self.id, 1):
            yield zlib.decompress(data)

    def is_intact(self) -> bool:
        digest = hashlib.sha256()
        try:
            for piece in self.pieces():
                digest.update(piece)
        except zlib.error:
            return False
        return self.sha256 in (None, digest.hexdigest())

    def add_entries(self, vlist: list[Values]) -> None:
        rows.insert(Pool().get("exchange.entry"), [x | {"file": self.id} for x in vlist])


class Piece(ModelSQL):
    """Up to a mebibyte of a file, compressed. In the database, it is in every backup."""

    __name__ = "exchange.piece"

    file = fields.Many2One("exchange.file", "File", required=True, ondelete="CASCADE")
    data = fields.Binary("Data")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.file, Index.Range()), (table.id, Index.Range())))


class Entry(Remarked, ModelView):
    __name__ = "exchange.entry"
    __string__ = "Entry of a File"
    _rec_name = "title"

    file = fields.Many2One(
        "exchange.file", "File", required=True, readonly=True, ondelete="CASCADE"
    )
    title = fields.Char("Title", readonly=True)
    number = fields.Char("Sender's Number", readonly=True)
    status = fields.Selection(STATUSES, "Status", required=True, readonly=True, sort=False)
    creation = fields.Many2One(
        "repertoire.creation", "Creation", readonly=True, ondelete="SET NULL"
    )
    release = fields.Many2One("repertoire.release", "Release", readonly=True, ondelete="SET NULL")
    code = fields.Char("Code", readonly=True, help="That of the creation or release.")
    source = fields.Text("Source", readonly=True, help="Its records, as long as they are needed.")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.file, Index.Range()), (table.id, Index.Range())))
        for column in (table.creation, table.release):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._order = [("id", "ASC")]

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        return [*super().view_attributes(), ("/tree", "visual", status_colour(), ["status"])]
