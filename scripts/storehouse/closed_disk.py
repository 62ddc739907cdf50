"""A finalized disk in a slot: which one it is, and the way to its files."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from society_storage import durable
from society_storage.disk_record import DiskRecord, FilesystemRecord

from ..errors import CommandError
from . import metadata
from .layers import devices, member
from .layers.keys import Key
from .station import Station

# Where `prepare` puts the metadata, for a disk that has lost its partition table.
USUAL_PLACE = (1024 * 1024, 5 * 1024 * 1024 - 1)


class ClosedDisk:
    """`record` is the database's, or else the disk's own, or None if neither knows the disk."""

    def __init__(self, device: Path, station: Station | None) -> None:
        durable.forget_cached(device)
        self.device = device
        self.table = devices.read_table(device)
        partition = self.table and self.table.metadata
        self._place = partition.span if partition else USUAL_PLACE
        self.metadata = metadata.read(device, self._place)
        own = self.metadata.record
        self.uuid = own.uuid_harddisk if own else self.table.uuid if self.table else None
        self.record = own
        found = station.find(self.uuid) if station and self.uuid else []
        self.is_in_database = bool(found and found[0].finalized_at)
        if self.is_in_database:
            self.take_as(found[0])

    def take_as(self, record: DiskRecord) -> None:
        assert record.metadata_begin is not None and record.metadata_end is not None
        self.record, self.uuid, self.is_in_database = record, record.uuid_harddisk, True
        if self._place != (place := (record.metadata_begin, record.metadata_end)):
            self._place, self.metadata = place, metadata.read(self.device, place)

    def has_member_of(self, record: DiskRecord) -> bool:
        """Recognise a disk by its RAID members, when all else that names it is gone."""
        for filesystem in record.filesystems:
            if place := filesystem.checksums.get("partition"):
                found = devices.probe(self.device, place.begin, place.size)
                if found.get("UUID_SUB") == filesystem.uuids["raid_sub"]:
                    return True
        return False

    def require_record(self) -> DiskRecord:
        if self.record is None:
            raise CommandError(
                f"{self.device} is not a finalized disk, or has lost what names it. Check the"
                " device. With the server, `society disk test --expect` may still recognise it."
            )
        return self.record

    def open(
        self, filesystem: FilesystemRecord, key: Key, headers: Sequence[bytes]
    ) -> AbstractContextManager[member.Member]:
        partitions = {each.number: each for each in self.table.partitions} if self.table else {}
        partition = partitions.get(filesystem.partition_number)
        saved = [*self.metadata.headers, *headers]
        return member.opened(self.device, partition, key, filesystem, saved)
