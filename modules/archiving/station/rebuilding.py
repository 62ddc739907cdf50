from trytond.pool import Pool, PoolMeta

from society_storage.checksums import Chunk
from society_storage.disk_record import DiskRecord

from ..label_code import LabelCode
from .calls import Plain, refusal, staff_rpc


class Station(metaclass=PoolMeta):
    """Rebuilds records from what a disk says of itself. Each call may be repeated."""

    __name__ = "archiving.station"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        names = ("rebuild_label", "rebuild_contents", "rebuild_harddisk")
        cls.__rpc__.update({name: staff_rpc() for name in names})

    @classmethod
    def _label_for(cls, model: str, code: str, **values: object) -> LabelCode:
        Label = Pool().get(model)
        return Label.with_code(code) or Label.create([{"code": code, **values}])[0]

    @classmethod
    def rebuild_label(cls, code: str) -> None:
        cls._label_for("archiving.filesystem.label", code, closed=True)

    @classmethod
    def rebuild_contents(cls, code: str, entries: list[Plain]) -> None:
        pool = Pool()
        Content, Checksum = pool.get("archiving.content"), pool.get("archiving.checksum")
        label = cls._label(code)
        label.close([label])
        for entry in entries:
            values = {name: entry[name] for name in ("size", "sha256")}
            values["filesystem_label"] = label.id
            if contents := Content.search([("uuid", "=", entry["uuid"])]):
                # A database from a backup may know the content from before it was archived.
                Content.write(contents, values)
            else:
                described = {name: entry[name] for name in ("uuid", "name", "mime_type")}
                contents = Content.create([values | described])
            (content,) = contents
            if not Checksum.chunks_of(content):
                Checksum.store(content, "chunk", [Chunk(*chunk) for chunk in entry["chunks"]])
            if not Checksum.search([("content", "=", content.id), ("kind", "=", "file")]):
                Checksum.store(content, "file", [Chunk(0, content.size - 1, content.sha256)])

    @classmethod
    def rebuild_harddisk(cls, plain: Plain) -> None:
        pool = Pool()
        Storehouse = pool.get("archiving.storehouse")
        record = DiskRecord.from_dict(plain)
        if record.storehouse not in Storehouse.by_code():
            admin = pool.get("ir.model.data").get_id("res", "user_admin")
            Storehouse.create([{"code": record.storehouse, "admin": admin}])
        disks = pool.get("archiving.harddisk").search(
            [("uuid_harddisk", "=", record.uuid_harddisk)]
        )
        if not disks:
            label = cls._label_for("archiving.harddisk.label", record.label)
            cls._create(record, Storehouse.with_code(record.storehouse), label, online=False)
        elif disks[0].closed:
            if disks[0].as_record().all_checksums() != record.all_checksums():
                raise refusal("harddisk_registered", disk=disks[0].rec_name)
            return
        else:
            for filesystem, entry in zip(disks[0].filesystems, record.filesystems, strict=False):
                filesystem.write([filesystem], {"label": cls._label(entry.label).id})
        cls.finalize(plain)
