import re

from trytond.model import DeactivableMixin, ModelSQL, ModelView, Unique, fields

from ...common.values import WebUser
from .exceptions import DepositError

PERSONAL = "personal"


class Collection(DeactivableMixin, ModelSQL, ModelView):
    """Groups deposits. Every web user also has a personal one, which needs no record."""

    __name__ = "repertoire.deposit.collection"

    name = fields.Char("Name", required=True, help="A part of its address.")
    clients = fields.Many2Many(
        "repertoire.deposit.collection-web.user",
        "collection",
        "user",
        "Clients",
        help="Who may deposit in it. Each sees only their own deposits.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("name_unique", Unique(table, table.name), "collecting_society.msg_deposit_name_taken"),
        ]
        cls._order = [("name", "ASC"), ("id", "ASC")]

    @classmethod
    def validate_fields(cls, collections: list["Collection"], field_names: set[str]) -> None:
        super().validate_fields(collections, field_names)
        for collection in collections:
            if not _is_name(collection.name) or collection.name == PERSONAL:
                raise DepositError("collection_name")

    @classmethod
    def names_for(cls, client: WebUser) -> list[str]:
        return [PERSONAL, *(each.name for each in cls.search([("clients", "=", client.id)]))]

    @classmethod
    def open_to(cls, client: WebUser, name: str) -> "Collection | None":
        """Return the collection, or None for the personal one."""
        if name == PERSONAL:
            return None
        for collection in cls.search([("name", "=", name)]) if _is_name(name) else ():
            if client not in collection.clients:
                raise DepositError("collection_forbidden")
            return collection
        raise DepositError("not_found")


def _is_name(name: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]{0,99}", name))


class CollectionClient(ModelSQL):
    __name__ = "repertoire.deposit.collection-web.user"

    collection = fields.Many2One(
        "repertoire.deposit.collection", "Collection", required=True, ondelete="CASCADE"
    )
    user = fields.Many2One("web.user", "Client", required=True, ondelete="CASCADE")
