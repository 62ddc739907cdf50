from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool
from trytond.pyson import Eval

from society_storage.disk_record import LAYERS, FilesystemRecord

from .exceptions import ArchivingError
from .fixed import refuse_change
from .harddisk import UNTIL_CLOSED
from .language import option_text
from .searchers import searching
from .values import Values

RAID_TYPES = [(f"raid{level}", f"RAID{level}") for level in (0, 1, 5, 6, 10)]


class Filesystem(ModelSQL, ModelView):
    """One disk's part of a stack of partition, RAID, LUKS, LVM and filesystem."""

    __name__ = "archiving.filesystem"

    harddisk = fields.Many2One(
        "archiving.harddisk", "Harddisk", required=True, ondelete="CASCADE", states=UNTIL_CLOSED
    )
    label = fields.Many2One(
        "archiving.filesystem.label", "Label", ondelete="RESTRICT", states=UNTIL_CLOSED
    )
    filled_at = fields.DateTime(
        "Filled",
        readonly=True,
        help="When all of its closed label was written and verified.",
    )
    closed = fields.Boolean("Closed", readonly=True)
    partition_number = fields.Integer(
        "Partition Number",
        required=True,
        domain=[("partition_number", ">", 0)],
        states=UNTIL_CLOSED,
    )
    raid_type = fields.Selection(
        RAID_TYPES, "RAID Type", required=True, sort=False, states=UNTIL_CLOSED
    )
    raid_number = fields.Integer(
        "RAID Number",
        required=True,
        domain=[("raid_number", ">", 0), ("raid_number", "<=", Eval("raid_total", 0))],
        states=UNTIL_CLOSED,
        help="Which member of the array this disk is, from 1.",
    )
    raid_total = fields.Integer(
        "RAID Total", required=True, states=UNTIL_CLOSED, help="How many members the array has."
    )
    uuid_partition = fields.Char("Partition UUID", states=UNTIL_CLOSED)
    uuid_raid = fields.Char("RAID UUID", states=UNTIL_CLOSED)
    uuid_raid_sub = fields.Char("RAID Sub UUID", states=UNTIL_CLOSED)
    uuid_crypto = fields.Char("Crypto UUID", states=UNTIL_CLOSED)
    uuid_lvm = fields.Char("LVM UUID", states=UNTIL_CLOSED, help="Of the physical volume.")
    uuid_filesystem = fields.Char("Filesystem UUID", states=UNTIL_CLOSED)
    checksums = fields.One2Many(
        "archiving.checksum",
        "filesystem",
        "Checksums",
        domain=[("kind", "in", list(LAYERS))],
        order=[("id", "ASC")],
        states=UNTIL_CLOSED,
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            (
                "partition_unique",
                Unique(table, table.harddisk, table.partition_number),
                "archiving.msg_partition_unique",
            ),
        ]
        cls._order = [("harddisk.id", "ASC"), ("partition_number", "ASC"), ("id", "ASC")]

    @classmethod
    def default_closed(cls) -> bool:
        return False

    @classmethod
    def default_raid_type(cls) -> str:
        return "raid1"

    @classmethod
    def default_raid_total(cls) -> int:
        return 2

    def get_rec_name(self, name: str) -> str:
        return f"{self.harddisk.rec_name} #{self.partition_number}"

    search_rec_name = searching(
        "harddisk.rec_name", "label.code", *(f"uuid_{layer}" for layer in LAYERS)
    )

    @classmethod
    def validate(cls, filesystems: list["Filesystem"]) -> None:
        super().validate(filesystems)
        for filesystem in filesystems:
            filesystem.check_label()

    def check_label(self) -> None:
        """A filesystem label lies once on a disk, and always under the same harddisk label."""
        for other in self.label.filesystems if self.label else ():
            is_twin = (
                other.harddisk.label == self.harddisk.label and other.harddisk != self.harddisk
            )
            if other != self and not is_twin:
                values = {"label": self.label.code, "other": other.rec_name}
                values["harddisk_label"] = other.harddisk.label.code
                raise ArchivingError(gettext("archiving.msg_label_elsewhere", **values))

    @classmethod
    def check_modification(
        cls,
        mode: str,
        filesystems: list["Filesystem"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, filesystems, values=values, external=external)
        refuse_change(filesystems, values, ["harddisk"], "msg_field_automatic")
        if external:
            by_hand = {"filled_at": None} if mode == "create" else values
            refuse_change(filesystems, by_hand, ["filled_at"], "msg_field_automatic")
        for filesystem in filesystems:
            filesystem.require_open()
            if external and (filesystem.closed or (values or {}).get("closed")):
                names = cls.__names__("closed", filesystem)
                raise ArchivingError(gettext("archiving.msg_field_automatic", **names))

    @classmethod
    def on_modification(
        cls, mode: str, filesystems: list["Filesystem"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, filesystems, field_names=field_names)
        if mode == "write" and "label" in (field_names or ()):
            cls.write(filesystems, {"filled_at": None})

    def require_open(self) -> None:
        self.harddisk.require_open()

    def missing(self) -> list[str]:
        """Name what stands in the way of finalizing."""
        names = ["label", *(f"uuid_{layer}" for layer in LAYERS)]
        lacks = [self.__names__(name)["field"] for name in names if not getattr(self, name)]
        for layer in LAYERS:
            if not any(checksum.kind == layer for checksum in self.checksums):
                kind = option_text(Pool().get("archiving.checksum"), "kind", layer)
                lacks.append(gettext("archiving.msg_lacks_checksum", layer=kind))
        if self.label and not self.label.closed:
            lacks.append(gettext("archiving.msg_lacks_closed_label", label=self.label.code))
        values = {"number": self.partition_number, "lacks": ", ".join(lacks)}
        return [gettext("archiving.msg_lacks_on_partition", **values)] if lacks else []

    def as_record(self) -> FilesystemRecord:
        return FilesystemRecord(
            partition_number=self.partition_number,
            raid_type=self.raid_type,
            raid_number=self.raid_number,
            raid_total=self.raid_total,
            uuids={layer: getattr(self, f"uuid_{layer}") for layer in LAYERS},
            label=self.label.code if self.label else None,
            checksums={checksum.kind: checksum.chunk for checksum in self.checksums},
        )
