from collections.abc import Sequence

from trytond.pool import Pool, PoolMeta

from society_storage.disk_record import DiskRecord

from ..harddisk import Harddisk
from ..label_code import LabelCode
from ..storehouse import Storehouse
from .calls import Plain, refusal, staff_rpc


class Station(metaclass=PoolMeta):
    """Gives real disks their records."""

    __name__ = "archiving.station"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__.update(register=staff_rpc())

    @classmethod
    def register(cls, members: list[Plain], code: str, label_code: str | None) -> list[Plain]:
        """Record the members of one array, or complete what staff have entered of them."""
        pool = Pool()
        Harddisk = pool.get("archiving.harddisk")
        pool.get("archiving.turnstile").enter(Harddisk.__name__)
        storehouse = pool.get("archiving.storehouse").with_code(code)
        label = cls._label(label_code, "archiving.harddisk.label") if label_code else None
        records = [DiskRecord.from_dict(member) for member in members]
        ours = [("uuid_harddisk", "in", [record.uuid_harddisk for record in records])]
        for record in records:
            mirrored = [("filesystems.uuid_raid", "=", record.filesystems[0].uuids["raid"])]
            known = Harddisk.search(["OR", ours, mirrored])
            label = label or (known[0].label if known else None)
            same = next((x for x in known if x.uuid_harddisk == record.uuid_harddisk), None)
            for disk in known:
                is_clone = disk == same and not disk.could_be(record)
                if is_clone or disk.storehouse != storehouse or disk.label != label:
                    raise refusal("harddisk_registered", disk=disk.rec_name)
            label = label or pool.get("archiving.harddisk.label").create([{}])[0]
            here = [disk for disk in label.harddisks if disk.storehouse == storehouse]
            version = known[0].version if known else None
            if entered := same or cls._entered(record, here, version):
                cls._complete(entered, record)
                continue
            record.version = version or max((disk.version for disk in here), default=0) + 1
            record.position = record.position or cls._former_position(record, here)
            cls._create(record, storehouse, label, online=True)
        return [cls._disk(record.uuid_harddisk).as_record().as_dict() for record in records]

    @classmethod
    def _entered(
        cls, record: DiskRecord, disks: Sequence[Harddisk], version: int | None
    ) -> Harddisk | None:
        """Find the record that was made for this disk before its uuid was known."""
        waiting = [x for x in disks if not x.uuid_harddisk and x.usage_state == "in_use"]
        fitting = [x for x in waiting if x.could_be(record) and version in (None, x.version)]
        return min(fitting, key=lambda x: (-x.version, not x.filesystems, x.id), default=None)

    @classmethod
    def _former_position(cls, record: DiskRecord, disks: Sequence[Harddisk]) -> str | None:
        """A new version takes the place of the disk that it replaces, or else of its mirror."""
        number = record.filesystems[0].raid_number

        def nearness(disk: Harddisk) -> tuple[bool, int]:
            return any(each.raid_number == number for each in disk.filesystems), disk.version

        nearest = max((disk for disk in disks if disk.position), key=nearness, default=None)
        return nearest.position if nearest else None

    @classmethod
    def _complete(cls, disk: Harddisk, record: DiskRecord) -> None:
        values: Plain = {"position": disk.position or record.position}
        uuids = [each.uuids for each in disk.as_record().filesystems]
        if not disk.uuid_harddisk or uuids != [each.uuids for each in record.filesystems]:
            disk.require_open()
            for entered, found in zip(disk.filesystems, record.filesystems, strict=False):
                found.label = entered.label and entered.label.code
            Pool().get("archiving.filesystem").delete(list(disk.filesystems))
            values |= {"uuid_harddisk": record.uuid_harddisk, "online": True}
            values["filesystems"] = [("create", cls._filesystems(record))]
        disk.write([disk], values | {"uuid_host": disk.uuid_host or record.uuid_host})

    @classmethod
    def _filesystems(cls, record: DiskRecord) -> list[Plain]:
        return [
            {name: getattr(each, name) for name in ("partition_number", "raid_type")}
            | {"raid_number": each.raid_number, "raid_total": each.raid_total}
            | {"label": each.label and cls._label(each.label).id}
            | {f"uuid_{layer}": uuid for layer, uuid in each.uuids.items()}
            for each in record.filesystems
        ]

    @classmethod
    def _create(
        cls, record: DiskRecord, storehouse: Storehouse, label: LabelCode, online: bool
    ) -> Harddisk:
        names = ("uuid_host", "uuid_harddisk", "version", "position")
        values = {name: getattr(record, name) for name in names}
        values |= {"storehouse": storehouse.id, "label": label.id, "online": online}
        values["filesystems"] = [("create", cls._filesystems(record))]
        return Pool().get("archiving.harddisk").create([values])[0]
