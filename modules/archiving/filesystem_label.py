from typing import Any

from sql.aggregate import Sum
from trytond import config
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool
from trytond.pyson import Eval
from trytond.transaction import Transaction

from .big_integer import BigInteger

DEFAULT_CAPACITY = 900 * 1000**3


class FilesystemLabel(ModelSQL, ModelView):
    """A set of contents that lie together on one filesystem in every storehouse."""

    __name__ = "archiving.filesystem.label"
    _rec_name = "code"

    code = fields.Char("Code", required=True, readonly=True)
    capacity = BigInteger(
        "Capacity",
        required=True,
        domain=[("capacity", ">", 0)],
        states={"readonly": Eval("closed", False)},
        help="In bytes. The label closes when the next file would not fit.",
    )
    size = fields.Function(BigInteger("Size", help="Of all its contents, in bytes."), "get_size")
    closed = fields.Boolean("Closed", readonly=True)
    contents = fields.One2Many("archiving.content", "filesystem_label", "Contents", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("code_unique", Unique(table, table.code), "archiving.msg_label_code_unique"),
        ]
        cls._order.insert(0, ("code", "DESC"))

    @classmethod
    def default_capacity(cls) -> int:
        return config.getint("society", "label_capacity", default=DEFAULT_CAPACITY)

    @classmethod
    def default_closed(cls) -> bool:
        return False

    @classmethod
    def preprocess_values(cls, mode: str, values: dict[str, Any]) -> dict[str, Any]:
        values = super().preprocess_values(mode, values)
        if mode == "create" and not values.get("code"):
            pool = Pool()
            sequence = pool.get("ir.model.data").get_id("archiving", "sequence_filesystem_label")
            values["code"] = pool.get("ir.sequence")(sequence).get()
        return values

    @classmethod
    def get_size(cls, labels: list["FilesystemLabel"], name: str) -> dict[int, int]:
        content = Pool().get("archiving.content").__table__()
        sizes = {label.id: 0 for label in labels}
        cursor = Transaction().connection.cursor()
        cursor.execute(
            *content.select(
                content.filesystem_label,
                Sum(content.size),
                where=content.filesystem_label.in_(list(sizes)),
                group_by=content.filesystem_label,
            )
        )
        return sizes | {label: int(size) for label, size in cursor}

    @classmethod
    def with_room_for(cls, size: int) -> "FilesystemLabel":
        """Return the open label, after closing one that has no room for `size` more bytes."""
        Pool().get("archiving.turnstile").enter(cls.__name__)
        for label in cls.search([("closed", "=", False)], order=[("id", "ASC")]):
            # A file larger than the capacity gets a label to itself.
            if label.size + size <= label.capacity or not label.size:
                return label
            cls.write([label], {"closed": True})
        return cls.create([{}])[0]
