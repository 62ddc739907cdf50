"""A deposit, from its first request until it is complete."""

import datetime as dt
import shutil
from collections.abc import Sequence
from pathlib import Path
from uuid import uuid4

from trytond.model import Index, ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction, without_check_access

from ...common.clock import iso_time, now
from ...common.entered import require_validated
from ...common.numbering import Numbered
from ...common.transitions import StrictWorkflow
from ...common.values import Answer, ViewAttribute, WebUser
from .. import settings as site
from . import atom
from .collection import PERSONAL, Collection
from .exceptions import DepositError
from .request import MEDIA, Payload, Request, left_behind

TRANSITIONS = {
    "partial": ("expired", "deposited"),
    "deposited": ("rejected", "verified"),
    "verified": ("loading",),
    "loading": ("done", "failed"),
}
STATES = ("partial", "expired", "deposited", "rejected", "verified", "loading", "done", "failed")
UNDER_WAY = ("deposited", "verified", "loading")
OF_VISIT = ("directory", "revision", "parent", "snapshot")


def _of_visit(label: str) -> fields.Function:
    return fields.Function(fields.Char(label), "get_of_visit")


class Deposit(StrictWorkflow, Numbered, ModelView):
    __name__ = "repertoire.deposit"
    _letter = "P"

    client = fields.Many2One(
        "web.user", "Client", required=True, readonly=True, ondelete="RESTRICT"
    )
    collection = fields.Many2One(
        "repertoire.deposit.collection", "Collection", readonly=True, ondelete="RESTRICT"
    )
    external_id = fields.Char(
        "External Id", readonly=True, help="The client's deposits with this id are one catalogue."
    )
    state = fields.Selection(
        [(state, state.capitalize()) for state in STATES], "State", readonly=True, sort=False
    )
    reception_date = fields.DateTime("Received", required=True, readonly=True)
    complete_date = fields.DateTime(
        "Completed", readonly=True, help="When its last request came, and then when it was loaded."
    )
    hostname = fields.Char("Storage Host", required=True, readonly=True)
    uuid = fields.Char("UUID", required=True, readonly=True, help="The name of its folder.")
    requests = fields.One2Many("repertoire.deposit.request", "deposit", "Requests", readonly=True)
    contents = fields.One2Many("archiving.content", "deposit", "New Contents", readonly=True)
    errors = fields.Text("Errors", readonly=True)
    notes = fields.Text("Notes", readonly=True)
    visit = fields.Many2One("repertoire.deposit.visit", "Visit", readonly=True, ondelete="RESTRICT")
    origin = fields.Many2One(
        "repertoire.deposit.origin", "Origin", readonly=True, ondelete="RESTRICT"
    )
    by_staff = fields.Boolean("Handed In by Staff", readonly=True)
    erased = fields.Boolean("Erased", readonly=True, help="With its client. Its files are gone.")
    directory = _of_visit("Directory")
    revision = _of_visit("Revision")
    parent = _of_visit("Parent")
    snapshot = _of_visit("Snapshot")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._transitions |= {(old, new) for old, news in TRANSITIONS.items() for new in news}
        cls._sql_indexes.add(Index(table, (table.client, Index.Range())))
        cls._sql_indexes.add(Index(table, (table.state, Index.Equality(cardinality="low"))))
        cls._order = [("id", "DESC")]

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        # Migration from 8.0.0, which recorded no removal for an erasure from another host.
        table, cursor = cls.__table__(), Transaction().connection.cursor()
        removal = Pool().get("repertoire.removal").__table__()
        cursor.execute(*table.select(table.id, table.hostname, where=table.erased))
        for id_, hostname in cursor.fetchall():
            row = [f"{cls.__name__},{id_}", hostname]
            cursor.execute(*removal.insert([removal.record, removal.hostname], [row]))

    @classmethod
    def default_state(cls) -> str:
        return "partial"

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        state = Eval("state")
        bad = If(state.in_(["rejected", "failed"]), "danger", "")
        return [
            *super().view_attributes(),
            ("/tree/field[@name='state']", "visual", If(state == "done", "success", bad)),
        ]

    def get_of_visit(self, name: str) -> str | None:
        return getattr(self.visit, name) if self.visit else None

    @property
    def folder(self) -> Path:
        return site.home().storage / "deposits" / str(self.client.id) / self.uuid

    @property
    def unpacked(self) -> Path:
        return self.folder / "unpacked"

    @property
    def storage_hostname(self) -> str:
        return self.hostname

    @property
    def collection_name(self) -> str:
        return self.collection.name if self.collection else PERSONAL

    def parts(self, *kinds: str) -> list[Request]:
        return [each for each in self.requests if each.kind in kinds and not each.replaced]

    def wrong_state(self) -> Exception:
        return DepositError("not_partial", code=self.code, state=self.state)

    def move_to(self, state: str, **values: object) -> None:
        self.check_transition([self], state)
        self.write([self], values | {"state": state})
        self.log("transition", f"state:{state}")

    @classmethod
    def check_may_start(cls, client: WebUser) -> None:
        require_validated(client)
        Pool().get("repertoire.upload.violation").check_unrestricted(client)
        limit = site.number("max_open_uploads")
        unfinished = [("client", "=", client.id), ("state", "in", ["partial", *UNDER_WAY])]
        if cls.search(unfinished, count=True) >= limit:
            raise DepositError("too_many_open", limit=limit)

    @classmethod
    def start(
        cls,
        client: WebUser,
        collection: Collection | None = None,
        external_id: str | None = None,
        *,
        by_staff: bool = False,
    ) -> "Deposit":
        """By this the client confirms that the contents are theirs."""
        cls.check_may_start(client)
        values = {
            "client": client.id,
            "collection": collection and collection.id,
            "external_id": atom.line(external_id),
            "reception_date": now(),
            "hostname": site.hostname(),
            "uuid": str(uuid4()),
            "by_staff": by_staff,
        }
        return cls.create([values])[0]

    def check_partial(self) -> None:
        if self.state != "partial":
            raise DepositError("not_partial", code=self.code, state=self.state)
        self.check_here()

    def check_here(self) -> None:
        if self.hostname != site.hostname():
            raise DepositError("other_host", host=self.hostname)

    def take_turn(self) -> None:
        Pool().get("archiving.turnstile").enter(f"deposit {self.id % 1024}")

    def receive(
        self, payloads: Sequence[Payload], tool: str | None, replacing: Sequence[str] = ()
    ) -> list[Request]:
        """Add a request's parts, in place of the earlier ones of the kinds in `replacing`."""
        Request = Pool().get("repertoire.deposit.request")
        self.take_turn()
        self.check_partial()
        if replaced := self.parts(*replacing):
            Request.write(replaced, {"replaced": True})
        return [Request.keep(self, payload, atom.line(tool)) for payload in payloads]

    def complete(self) -> None:
        self.take_turn()
        self.check_partial()
        named = (atom.read_entry(each.path).external_id for each in self.parts("metadata")[::-1])
        external_id = self.external_id or next(filter(None, named), self.code)
        self.move_to("deposited", complete_date=now(), external_id=external_id)
        self.enqueue()

    def expire(self) -> None:
        """The records of its requests stay, and their files go."""
        self.take_turn()
        self.check_partial()
        self.move_to("expired")
        self.remove_leftovers()

    @property
    def leftovers(self) -> list[Path]:
        if self.erased:
            return [self.folder]
        sent = [request.path for request in self.requests] if self.state == "expired" else []
        return sent if self.state in UNDER_WAY else [*sent, self.unpacked]

    def remove_leftovers(self) -> None:
        Pool().get("repertoire.removal").begin(self)

    @classmethod
    @without_check_access
    def remove_erased(cls) -> None:
        """Remove the folders of erased deposits that are still on this host."""
        for deposit in cls.search([("erased", "=", True), ("hostname", "=", site.hostname())]):
            if deposit.folder.exists():
                deposit.remove_leftovers()

    @classmethod
    def expire_idle(cls) -> None:
        seconds = site.number("upload_expiry")
        deadline = now() - dt.timedelta(seconds=seconds)

        def is_idle(deposit: "Deposit") -> bool:
            return all(request.date <= deadline for request in deposit.requests)

        old = [("state", "=", "partial"), ("reception_date", "<=", deadline)]
        for deposit in filter(is_idle, cls.search([*old, ("hostname", "=", site.hostname())])):
            deposit.take_turn()
            if deposit.state == "partial" and is_idle(deposit):
                deposit.expire()
        for folder in left_behind(max(seconds, 24 * 3600)):
            shutil.rmtree(folder, ignore_errors=True)

    @classmethod
    def owned(cls, client: WebUser, code: object) -> "Deposit":
        for deposit in cls.with_codes([code], [("client", "=", client.id)]):
            return deposit
        raise DepositError("not_found")

    def describe(self, web_user: WebUser) -> Answer:
        return {
            "id": self.code,
            "status": self.state,
            "external_id": self.external_id,
            "collection": self.collection_name,
            "received": iso_time(self.reception_date),
            "errors": (self.errors or "").splitlines(),
            "notes": (self.notes or "").splitlines(),
            "files": [request.name for request in self.parts(*MEDIA)],
            "waiting": bool(self.fault) and self.state in UNDER_WAY,
            **{name: getattr(self, name) for name in OF_VISIT},
        }
