"""The steps of a harddisk test."""

from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from society_storage.disk_record import SANE, ContentRecord, DiskRecord, FilesystemRecord

from ..errors import CommandError, ServerAway
from . import volume
from .closed_disk import ClosedDisk
from .layers import extents
from .layers.digests import Digests, hash_inside, hash_outside
from .layers.keys import Key
from .layers.member import Fault, Member
from .station import Station

# A changed byte shows in its own layer and in all around it, so the innermost is at fault.
OUTSIDE_IN = (
    "metadata",
    "harddisk",
    "partition",
    "raid_sub",
    "raid",
    "crypto",
    "lvm",
    "filesystem",
)


def state_of(faults: Sequence[Fault]) -> str:
    return f"error_{max((layer for layer, _ in faults), key=OUTSIDE_IN.index)}" if faults else SANE


def examine(
    disk: ClosedDisk, key: Key, headers: Sequence[bytes], station: Station | None
) -> list[Fault]:
    record = disk.require_record()
    assert record.checksum and record.metadata_begin and record.metadata_end
    faults = _check_identity(disk, record)
    with ExitStack() as stack:
        # Before the hours of reading, so that a wrong key shows at once.
        members = [stack.enter_context(disk.open(f, key, headers)) for f in record.filesystems]
        whole, outside = hash_outside(
            disk.device,
            record.checksum.size,
            (record.metadata_begin, record.metadata_end),
            {member.record.partition_number: member.spans for member in members},
        )
        if whole != record.checksum.checksum:
            faults.append(("harddisk", f"harddisk: {_mismatch(whole)}"))
        else:
            _blame_the_host(disk, members)
        for filesystem, member in zip(record.filesystems, members, strict=True):
            _compare(member, filesystem, outside[filesystem.partition_number])
            _look_inside(member, filesystem, station if disk.is_in_database else None)
            where = f"partition {filesystem.partition_number}, label {filesystem.label}"
            faults += [(layer, f"{where}, {layer}: {text}") for layer, text in member.faults]
    return sorted(faults, key=lambda fault: -OUTSIDE_IN.index(fault[0]))


def _check_identity(disk: ClosedDisk, record: DiskRecord) -> list[Fault]:
    faults, own = [], disk.metadata.record
    if disk.table is None or disk.table.uuid != record.uuid_harddisk:
        faults.append(("harddisk", "harddisk: the partition table is lost, or has another uuid."))
    if not disk.metadata.is_sane:
        faults.append(("metadata", "metadata: the partition differs from its own checksum."))
    elif own is None or own.all_checksums() != record.all_checksums():
        faults.append(("metadata", "metadata: its checksums are not those in the database."))
    return faults


def _blame_the_host(disk: ClosedDisk, members: Sequence[Member]) -> None:
    for layer, text in (fault for member in members for fault in member.faults):
        raise CommandError(
            f"No byte of {disk.device} has changed, yet this host cannot open its {layer}: {text}"
            " Nothing was recorded. See to the host, and test again."
        )


def _mismatch(digest: str | None) -> str:
    return "the checksum differs." if digest else "some sectors cannot be read."


def _compare(member: Member, filesystem: FilesystemRecord, digests: Digests) -> None:
    for layer, checksum in filesystem.checksums.items():
        if layer in digests and digests[layer] != checksum.checksum:
            member.faults.append((layer, _mismatch(digests[layer])))


def _look_inside(member: Member, filesystem: FilesystemRecord, station: Station | None) -> None:
    if member.volume is None:
        return
    # The first read has shown whether to go down to the files. They share the second.
    root = member.mount() if member.faults else None
    contents = _contents(root, filesystem, station) if root else []
    files = extents.places(root, map(volume.name_of, contents)) if root else {}
    digests = hash_inside(member.volume, member.spans, files)
    was_sound = not member.faults
    _compare(member, filesystem, digests)
    if not any(layer == "filesystem" for layer, _ in member.faults):
        return
    if was_sound and (root := member.mount()):
        contents = _contents(root, filesystem, station)
    if root:
        chunks = station.chunks if station else lambda uuid: []
        found = [
            *volume.changed(root, contents, digests, chunks),
            *volume.misplaced(root, contents),
        ]
        member.faults[:0] = [("filesystem", text) for text in found or ["all files are unharmed."]]


def _contents(
    root: Path, filesystem: FilesystemRecord, station: Station | None
) -> Sequence[ContentRecord]:
    if station and filesystem.label:
        with suppress(ServerAway):
            return station.label(filesystem.label).contents
    return volume.own_contents(root)
