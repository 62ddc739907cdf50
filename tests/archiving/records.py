"""Records of disks that exist only in the database."""

from uuid import uuid4

from society_storage.checksums import Chunk
from society_storage.disk_record import LAYERS, DiskRecord, FilesystemRecord

SHA256 = "a" * 64


def make_storehouse(pool, code="DÜ1"):
    return pool.get("archiving.storehouse").create([{"code": code, "admin": 1}])[0]


def make_label(pool, contents=1, closed=True):
    (label,) = pool.get("archiving.filesystem.label").create([{"closed": closed}])
    values = {"size": 10, "sha256": SHA256, "filesystem_label": label.id}
    pool.get("archiving.content").create([values] * contents)
    return label


def survey_pair(partitions=1):
    """Return what `society disk register` reads from a mirror."""
    arrays = [str(uuid4()) for _ in range(partitions)]
    members = []
    for number in (1, 2):
        filesystems = [
            FilesystemRecord(
                partition, "raid1", number, 2, {x: str(uuid4()) for x in LAYERS} | {"raid": array}
            )
            for partition, array in enumerate(arrays, 2)
        ]
        members.append(DiskRecord(str(uuid4()), str(uuid4()), filesystems).as_dict())
    return members


def register_pair(pool, code="DÜ1", labels=(None,), harddisk_label=None):
    station, members = pool.get("archiving.station"), survey_pair(len(labels))
    arrays = [each["uuids"]["raid"] for each in members[0]["filesystems"]]
    station.register(members, code, harddisk_label)
    for array, label in zip(arrays, labels, strict=True):
        if label:
            station.assign(array, label.code)
    uuids = [member["uuid_harddisk"] for member in members]
    return pool.get("archiving.harddisk").search([("uuid_harddisk", "in", uuids)])


def finalize(pool, disk, when="2020-01-31T12:00:00"):
    record = disk.as_record()
    record.checksum, record.finalized_at = Chunk(0, 2**44, SHA256), when
    record.metadata_begin, record.metadata_end = 2**20, 2**23 - 1
    for filesystem in record.filesystems:
        filesystem.checksums = dict.fromkeys(LAYERS, Chunk(2**23, 2**43, SHA256))
    pool.get("archiving.station").finalize(record.as_dict())
    return record


def report(pool, disk, state, when="2020-03-01T08:00:00", **values):
    plain = {"uuid": str(uuid4()), "harddisk": disk.uuid_harddisk, "timestamp": when}
    plain |= {"state": state, "details": "Chunk 3", "reference": SHA256}
    return pool.get("archiving.station").report(plain | values)
