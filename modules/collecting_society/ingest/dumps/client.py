import datetime as dt
import re
from typing import Any

from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import without_check_access

from ..exceptions import IngestError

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

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        unique = Unique(table, table.name, table.version)
        cls._sql_constraints += [("unique", unique, "collecting_society.msg_client_unique")]
        cls._order = [("name", "ASC"), ("id", "DESC")]

    @classmethod
    def default_banned(cls) -> bool:
        return False

    @classmethod
    def view_attributes(cls) -> list[tuple[Any, ...]]:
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
        values: dict[str, Any] | None = None,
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


def _check_form(field: str, value: Any) -> None:
    if not isinstance(value, str) or not FORMS[field].fullmatch(value):
        raise IngestError(f"client_{field}_invalid")
