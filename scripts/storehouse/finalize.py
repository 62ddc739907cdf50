import datetime as dt
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path

import click

from society_storage.checksums import Chunk
from society_storage.disk_record import LAYERS, DiskRecord
from society_storage.mending import Span

from ..errors import CommandError
from . import metadata, volume
from .layers import devices, extents, member, superblock
from .layers.digests import hash_inside, hash_outside
from .layers.keys import Key
from .options import devices_argument, key_option, with_station
from .station import Label, Station

PROBLEMS_SHOWN = 20


def utc_now() -> str:
    return dt.datetime.now(dt.UTC).replace(tzinfo=None, microsecond=0).isoformat()


@click.command()
@with_station
@key_option
@devices_argument
def finalize(station: Station, key_file: Path | None, disks: Sequence[Path]) -> None:
    """Check that disks hold exactly their labels' contents, and record their checksums.

    After this they are never written to again.
    """
    with devices.claimed(disks):
        key = Key.read(key_file)
        for device in disks:
            table = devices.require_table(device)
            record = station.registered(device, table)
            if record.finalized_at:
                click.echo(f"{record.name} was finalized before.")
            else:
                _finalize(station, device, table, record, key)
                click.echo(f"{record.name} is finalized.")


def _finalize(
    station: Station, device: Path, table: devices.Table, record: DiskRecord, key: Key
) -> None:
    place = _metadata_place(device, table)
    labels = _closed_labels(station, record)
    if [each.number for each in table.members] != [f.partition_number for f in record.filesystems]:
        raise CommandError(f"{device} has other partitions than {record.name} was registered with.")
    for partition in table.members:
        superblock.make_portable(device, partition.span)
    digests, spans, headers = {}, {}, {}
    with ExitStack() as stack:
        # Every quick refusal comes before the hours of reading.
        opened = []
        for partition, filesystem, label in zip(
            table.members, record.filesystems, labels, strict=True
        ):
            one = stack.enter_context(member.opened(device, partition, key))
            root = one.mount()
            assert root and one.volume
            if one.record.uuids != filesystem.uuids:
                raise CommandError(
                    f"Partition {partition.number} of {device} has other uuids than {record.name}."
                    " Delete that record, and register the disk again."
                )
            _refuse(record, label, volume.misplaced(root, label.contents))
            opened.append((partition.number, one, one.volume, root, label))
        for number, one, decrypted, root, label in opened:
            files = extents.places(root, map(volume.name_of, label.contents))
            inside = hash_inside(decrypted, one.spans, files)
            _refuse(record, label, volume.changed(root, label.contents, inside, station.chunks))
            digests[number] = {layer: inside[layer] for layer in ("lvm", "filesystem")}
            spans[number] = one.spans
            headers[metadata.header_name(number)] = one.luks_header()
    size = devices.size_of(device)
    whole, outside = hash_outside(device, size, place, spans)
    record.checksum = _checksum(device, (0, size - 1), whole)
    for filesystem in record.filesystems:
        number = filesystem.partition_number
        found = digests[number] | outside[number]
        filesystem.checksums = {
            layer: _checksum(device, spans[number][layer], found[layer]) for layer in LAYERS
        }
    record.metadata_begin, record.metadata_end = place
    record.finalized_at = utc_now()
    for name in metadata.write(device, place, record, headers):
        click.echo(f"No room for {name} in the metadata. Keep a copy of it elsewhere.", err=True)
    station.ask("finalize", record.as_dict())


def _metadata_place(device: Path, table: devices.Table) -> Span:
    if table.metadata is None:
        raise CommandError(f"{device} has no metadata partition. Add one, named metadata.")
    found = metadata.read(device, table.metadata.span)
    if not (found.is_blank or found.record or found.is_ours):
        raise CommandError(
            f"Partition {table.metadata.number} of {device} is to take the metadata, but holds"
            " other data. If that may go, fill the partition with zeros."
        )
    return table.metadata.span


def _closed_labels(station: Station, record: DiskRecord) -> list[Label]:
    labels = []
    for filesystem in record.filesystems:
        if filesystem.label is None:
            raise CommandError(
                f"Partition {filesystem.partition_number} of {record.name} has no label."
                " Run `society disk fill` first."
            )
        labels.append(station.label(filesystem.label))
        if not labels[-1].closed:
            raise CommandError(
                f"The label {filesystem.label} is open. Close it in the client, then fill again."
            )
    station.ask("check_twins", record.uuid_harddisk)
    return labels


def _refuse(record: DiskRecord, label: Label, problems: Iterable[str]) -> None:
    if found := list(problems):
        more = [f"… and {len(found) - PROBLEMS_SHOWN} more."] if len(found) > PROBLEMS_SHOWN else []
        heading = f"{record.name} does not hold exactly the label {label.code}:"
        remedy = "Run `society disk fill` again, and remove what does not belong."
        raise CommandError("\n".join([heading, *found[:PROBLEMS_SHOWN], *more, remedy]))


def _checksum(device: Path, span: Span, digest: str | None) -> Chunk:
    if digest is None:
        raise CommandError(f"{device} has sectors that cannot be read. Replace the disk.")
    return Chunk(*span, digest)
