from sql.aggregate import Sum
from trytond import config
from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from .big_integer import BigInteger
from .fixed import refuse_change
from .label_code import LabelCode
from .values import Clause, Values

DEFAULT_CAPACITY = 900 * 1000**3


class FilesystemLabel(LabelCode, ModelView):
    """A set of contents that lie together on one filesystem in every storehouse."""

    __name__ = "archiving.filesystem.label"
    _code_sequence = "sequence_filesystem_label"

    capacity = BigInteger(
        "Capacity",
        required=True,
        domain=[("capacity", ">", 0)],
        states={"readonly": Eval("closed", False)},
        help="In bytes. The label closes when the next file would not fit.",
    )
    size = fields.Function(BigInteger("Size", help="Of all its contents, in bytes."), "get_size")
    closed = fields.Boolean("Closed", readonly=True, help="No further file comes under it.")
    contents = fields.One2Many("archiving.content", "filesystem_label", "Contents", readonly=True)
    filesystems = fields.One2Many("archiving.filesystem", "label", "Filesystems", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._buttons["close"] = {"invisible": Eval("closed", False), "depends": ["closed"]}

    @classmethod
    def default_capacity(cls) -> int:
        return config.getint("society", "label_capacity", default=DEFAULT_CAPACITY)

    @classmethod
    def default_closed(cls) -> bool:
        return False

    @classmethod
    @without_check_access
    def on_sticker(cls, clause: Clause) -> list[int]:
        Harddisk = Pool().get("archiving.harddisk")
        disks = Harddisk.browse(Harddisk.on_sticker(clause))
        return [each.label.id for disk in disks for each in disk.filesystems if each.label]

    @classmethod
    def check_modification(
        cls,
        mode: str,
        labels: list["FilesystemLabel"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, labels, values=values, external=external)
        closed = [label for label in labels if label.closed]
        refuse_change(closed, values, ("capacity", "closed"), "msg_label_closed")
        refuse_change(labels, values, ["code", "closed"] if external else [], "msg_field_automatic")

    @classmethod
    @ModelView.button
    def close(cls, labels: list["FilesystemLabel"]) -> None:
        Pool().get("archiving.turnstile").enter(cls.__name__)
        cls.write(labels, {"closed": True})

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
