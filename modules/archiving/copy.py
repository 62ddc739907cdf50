import datetime as dt
from typing import Any

from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool

from .exceptions import ArchivingError


class Copy(ModelSQL, ModelView):
    """A storehouse holds a content."""

    __name__ = "archiving.copy"

    content = fields.Many2One(
        "archiving.content", "Content", required=True, readonly=True, ondelete="RESTRICT"
    )
    storehouse = fields.Many2One(
        "archiving.storehouse", "Storehouse", required=True, readonly=True, ondelete="RESTRICT"
    )
    verified_at = fields.DateTime(
        "Last Verified",
        required=True,
        readonly=True,
        help="When the bytes in the storehouse were last read back and hashed.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            (
                "content_storehouse_unique",
                Unique(table, table.content, table.storehouse),
                "archiving.msg_copy_unique",
            ),
        ]
        cls._order = [("id", "DESC")]

    def get_rec_name(self, name: str) -> str:
        return f"{self.content.rec_name} @ {self.storehouse.code}"

    @classmethod
    def search_rec_name(cls, name: str, clause: list[Any]) -> list[Any]:
        return [("content.rec_name", *clause[1:])]

    @classmethod
    def confirm(cls, content: Any, code: str, sha256: str) -> None:
        """Record that the bytes in the storehouse `code` were read back and gave `sha256`."""
        storehouses = Pool().get("archiving.storehouse").search([("code", "=", code)])
        if not storehouses:
            raise ArchivingError(gettext("archiving.msg_storehouse_missing", code=code))
        if not sha256 or sha256 != content.sha256:
            raise ArchivingError(
                gettext("archiving.msg_copy_differs", code=code, content=content.rec_name)
            )
        key = {"content": content.id, "storehouse": storehouses[0].id}
        values = {"verified_at": dt.datetime.now()}
        if copies := cls.search([(name, "=", value) for name, value in key.items()]):
            cls.write(copies, values)
        else:
            cls.create([key | values])
