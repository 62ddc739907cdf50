"""What a sender has last said of a work, under its own number. Conflicts wait here for staff."""

from typing import Self

from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.ingest.overview import REPERTOIRE, Duty
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...log.errors import ExchangeError
from .loading import CONFLICT, DISMISSED, KNOWN, REGISTERED, Loader

STATES = [
    (REGISTERED, "Registered"),
    (KNOWN, "Known Already"),
    (CONFLICT, "Conflict"),
    (DISMISSED, "Dismissed"),
]


class Submission(ModelSQL, ModelView):
    __name__ = "exchange.submission"
    __string__ = "Received Work"
    _rec_name = "title"

    client = fields.Many2One("web.user", "Client", required=True, readonly=True, ondelete="CASCADE")
    sender = fields.Char("Sender ID", required=True, readonly=True)
    number = fields.Char("Sender's Number", required=True, readonly=True)
    title = fields.Char("Title", required=True, readonly=True)
    creation = fields.Many2One(
        "repertoire.creation", "Creation", required=True, readonly=True, ondelete="CASCADE"
    )
    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    entry = fields.Many2One("exchange.entry", "Entry", readonly=True, ondelete="SET NULL")
    file = fields.Function(fields.Many2One("exchange.file", "File"), "get_file")
    shares = fields.Text("Claimed Shares", readonly=True, states={"invisible": ~Eval("shares")})
    rights = fields.Function(
        fields.Many2Many("repertoire.right", None, None, "Registered Rights"), "get_rights"
    )
    digest = fields.Char("Digest", readonly=True)
    made = fields.Char("Made", readonly=True)
    stated = fields.Text("Stated Values", readonly=True)

    search_rec_name = searching("title", "number")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.number, table.creation, table.entry):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._order = [("id", "DESC")]
        cls._buttons["dismiss"] = {"invisible": Eval("state") != CONFLICT, "depends": ["state"]}
        is_open = Eval("state").in_([CONFLICT, DISMISSED])
        cls._buttons["register_apart"] = {"invisible": ~is_open, "depends": ["state"]}

    def get_file(self, name: str) -> int | None:
        return self.entry.file.id if self.entry else None

    def get_rights(self, name: str) -> list[int]:
        return [right.id for right in self.creation.rights]

    @classmethod
    def _take(cls, submissions: list[Self], *states: str) -> list[Self]:
        """Wait for their senders' deposits, and return those that are still in such a state."""
        for client in sorted({x.client.id % 1024 for x in submissions}):
            Pool().get("archiving.turnstile").enter(f"deposits of {client}")
        return [each for each in cls.browse(submissions) if each.state in states]

    @classmethod
    @ModelView.button
    @without_check_access
    def dismiss(cls, submissions: list[Self]) -> None:
        cls.write(cls._take(submissions, CONFLICT), {"state": DISMISSED})

    @classmethod
    @ModelView.button
    @without_check_access
    def register_apart(cls, submissions: list[Self]) -> None:
        """Give the sender a draft of its own. If it shares an identifier, its commit holds it."""
        for submission in cls._take(submissions, CONFLICT, DISMISSED):
            entry = submission.entry
            loader = Loader(entry.file)
            claim = loader.claim(entry.id, entry.file.transaction(entry.source))
            loader.look_back([claim])
            loader.register([claim])
            if not claim.creation:
                raise ExchangeError("invalid", None, "not_registered", cause=claim.remarks[0].text)


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        duty = Duty("Received works in conflict", REPERTOIRE, "exchange.act_submission", "conflict")
        cls.add_duty("received_conflicts", duty)
