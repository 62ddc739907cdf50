import datetime as dt
import re

from trytond.exceptions import UserError
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import without_check_access

from ...common.values import Values, ViewAttribute
from ..exceptions import IngestError
from .change_request import BUTTONS, OPEN, ChangeRequest
from .dump import take_turn

FORMS = {
    "name": re.compile(r"[A-Za-z0-9]([A-Za-z0-9 ._+-]{0,62}[A-Za-z0-9+])?"),
    "version": re.compile(r"[A-Za-z0-9][A-Za-z0-9._+~-]{0,31}"),
}
# On PostgreSQL, calls that all wrote the same row would make each other start again.
SEEN_PRECISION = dt.timedelta(minutes=10)
SAVED = {"readonly": Eval("id", -1) >= 0}


class Client(ModelSQL, ModelView):
    """One version of a program that sends what it has measured."""

    __name__ = "repertoire.client"

    name = fields.Char("Name", required=True, states=SAVED)
    version = fields.Char("Version", required=True, states=SAVED)
    banned = fields.Boolean("Banned", help="Nothing more is taken from this version.")
    reason = fields.Char(
        "Reason", states={"invisible": ~Eval("banned")}, help="The client is told this."
    )
    first_seen = fields.DateTime("First Seen", readonly=True)
    last_seen = fields.DateTime("Last Seen", readonly=True, help="To within ten minutes.")
    open_requests = fields.Function(fields.Integer("Open Requests"), "count_requests")
    halted_requests = fields.Function(fields.Integer("Halted"), "count_requests")
    granted_requests = fields.Function(fields.Integer("Granted"), "count_requests")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        unique = Unique(table, table.name, table.version)
        cls._sql_constraints += [("unique", unique, "collecting_society.msg_client_unique")]
        cls._order = [("name", "ASC"), ("id", "DESC")]
        for button, count in zip(BUTTONS, ("open", "halted", "granted"), strict=True):
            name = f"{count}_requests"
            cls._buttons[f"{button}_requests"] = {"readonly": ~Eval(name), "depends": [name]}

    @classmethod
    def default_banned(cls) -> bool:
        return False

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        colour = If(Eval("banned", False), "danger", "")
        return [*super().view_attributes(), ("/tree", "visual", colour, ["banned"])]

    def get_rec_name(self, name: str) -> str:
        return f"{self.name} {self.version}"

    search_rec_name = searching(*FORMS)

    @classmethod
    def check_modification(
        cls,
        mode: str,
        clients: list["Client"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, clients, values=values, external=external)
        for field in FORMS:
            for client in clients:
                if mode == "create":
                    _check_form(field, getattr(client, field))
                elif values and values.get(field, getattr(client, field)) != getattr(client, field):
                    raise IngestError("client_fixed", client=client.rec_name)

    @classmethod
    @without_check_access
    def admit(cls, name: str, version: str) -> "Client":
        """Return the client, recorded as seen, or refuse it. The transaction must allow writes."""
        _check_form("name", name)
        _check_form("version", version)
        now = dt.datetime.now()
        same = [("name", "=", name), ("version", "=", version)]
        if not (found := cls.search(same)):
            Pool().get("archiving.turnstile").enter(cls.__name__)
            seen = {"first_seen": now, "last_seen": now}
            found = cls.search(same) or cls.create([{"name": name, "version": version, **seen}])
        (client,) = found
        if client.banned:
            raise IngestError("client_banned", client=client.rec_name, reason=client.reason or "")
        if not client.last_seen or client.last_seen < now - SEEN_PRECISION:
            cls.write([client], {"first_seen": client.first_seen or now, "last_seen": now})
        return client

    def count_requests(self, name: str) -> int:
        states = OPEN if name == "open_requests" else [name.removesuffix("_requests")]
        domain = [("client", "=", self.id), ("state", "in", states)]
        return Pool().get("repertoire.change_request").search_count(domain)

    @classmethod
    def _requests_for(cls, button: str, clients: list["Client"]) -> list[ChangeRequest]:
        take_turn()
        theirs = [("client", "in", list(map(int, clients))), ("state", "in", BUTTONS[button])]
        return Pool().get("repertoire.change_request").search(theirs)

    @classmethod
    def on_modification(
        cls, mode: str, clients: list["Client"], field_names: set[str] | None = None
    ) -> None:
        """A ban halts the client's requests, and opens the files that it has verified."""
        super().on_modification(mode, clients, field_names=field_names)
        if mode == "write" and "banned" in (field_names or ()):
            pool = Pool()
            Dump, banned = pool.get("repertoire.dump"), [each for each in clients if each.banned]
            requests = cls._requests_for("halt", banned)
            pool.get("repertoire.change_request").put(requests, "halted", "banned")
            Dump.recall_rivals(Dump.search([("client", "in", banned), ("state", "=", "used")]))

    @classmethod
    @ModelView.button
    def halt_requests(cls, clients: list["Client"]) -> None:
        Pool().get("repertoire.change_request").halt(cls._requests_for("halt", clients))

    @classmethod
    @ModelView.button
    def resume_requests(cls, clients: list["Client"]) -> None:
        Pool().get("repertoire.change_request").resume(cls._requests_for("resume", clients))

    @classmethod
    @ModelView.button
    @without_check_access
    def revert_requests(cls, clients: list["Client"]) -> None:
        """Those that cannot be reverted stay granted, and say why."""
        Request = Pool().get("repertoire.change_request")
        for request in cls._requests_for("revert", clients):
            try:
                Request.revert([request])
            except UserError as error:
                Request.write([request], {"reason": error.message})


def _check_form(field: str, value: object) -> None:
    if not isinstance(value, str) or not FORMS[field].fullmatch(value):
        raise IngestError(f"client_{field}_invalid")
