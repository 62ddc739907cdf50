"""A labelled pair of disks to print stickers for. They hold nothing, and count as no copy."""

from uuid import uuid4

from society_storage.disk_record import LAYERS, DiskRecord, FilesystemRecord

from ..first_records import STOREHOUSES
from ..pool import Pool


def add_disks(pool: Pool) -> None:
    code = STOREHOUSES[0]
    has_storehouse = pool.get("archiving.storehouse").search([("code", "=", code)])
    if not has_storehouse or pool.get("archiving.harddisk").search([], limit=1):
        return
    station = pool.get("archiving.station")
    host, shared = str(uuid4()), {layer: str(uuid4()) for layer in LAYERS}
    members = []
    for number in (1, 2):
        uuids = shared | {"partition": str(uuid4()), "raid_sub": str(uuid4())}
        filesystem = FilesystemRecord(2, "raid1", number, 2, uuids)
        members.append(DiskRecord(host, str(uuid4()), [filesystem], position="Shelf1").as_dict())
    station.register(members, code, None)
    Label = pool.get("archiving.filesystem.label")
    # The first label takes the recordings, and stays free for real disks.
    Label.with_room_for(0)
    station.assign(shared["raid"], Label.create([{"closed": True}])[0].code)
    station.filled(shared["raid"])
