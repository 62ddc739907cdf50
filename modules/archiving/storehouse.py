import re
import unicodedata
from typing import Any

from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, Unique, fields

from .exceptions import ArchivingError


class Storehouse(ModelSQL, ModelView):
    """A physical place that keeps a copy of the archive."""

    __name__ = "archiving.storehouse"
    _rec_name = "code"

    code = fields.Char(
        "Code", required=True, help="Names the storehouse in target files and on stickers."
    )
    admin = fields.Many2One(
        "res.user", "Administrator", required=True, ondelete="RESTRICT", help="Is told of faults."
    )
    description = fields.Text("Description")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("code_unique", Unique(table, table.code), "archiving.msg_storehouse_code_unique"),
        ]
        cls._order.insert(0, ("code", "ASC"))

    @classmethod
    def preprocess_values(cls, mode: str, values: dict[str, Any]) -> dict[str, Any]:
        values = super().preprocess_values(mode, values)
        if values.get("code"):
            values["code"] = unicodedata.normalize("NFC", values["code"])
        return values

    @classmethod
    def validate_fields(cls, storehouses: list["Storehouse"], field_names: set[str]) -> None:
        super().validate_fields(storehouses, field_names)
        for storehouse in storehouses:
            if not re.fullmatch(r"\w{1,16}", storehouse.code):
                raise ArchivingError(
                    gettext("archiving.msg_storehouse_code_form", code=storehouse.code)
                )
