from collections.abc import Sequence
from pathlib import Path

import click

from society_storage.disk_record import DiskRecord

from ..errors import CommandError
from .layers import devices, member
from .layers.keys import Key
from .options import devices_argument, key_option, with_station
from .station import Station


@click.command()
@with_station
@key_option
@click.option("--storehouse", required=True, metavar="CODE")
@click.option("--label", metavar="CODE", help="The harddisk label. Without it, a new one.")
@click.option("--position", help="Where the disks will lie, such as Shelf1.")
@devices_argument
def register(
    station: Station,
    key_file: Path | None,
    storehouse: str,
    label: str | None,
    position: str | None,
    disks: Sequence[Path],
) -> None:
    """Read the uuids of one mirror's disks, and record them. This writes nothing to the disks."""
    with devices.claimed(disks):
        records = register_disks(station, disks, Key.read(key_file), storehouse, label, position)
    for device, record in zip(disks, records, strict=True):
        click.echo(f"{device} is {record.name}")


def register_disks(
    station: Station,
    disks: Sequence[Path],
    key: Key,
    storehouse: str,
    label: str | None,
    position: str | None = None,
) -> list[DiskRecord]:
    records = [_survey(device, key, position) for device in disks]
    arrays = {tuple(each.uuids["raid"] for each in record.filesystems) for record in records}
    if len(arrays) > 1 or len({record.uuid_harddisk for record in records}) < len(records):
        raise CommandError("These disks are not the members of one mirror. Register each apart.")
    answer = station.ask("register", [record.as_dict() for record in records], storehouse, label)
    return [DiskRecord.from_dict(plain) for plain in answer]


def _survey(device: Path, key: Key, position: str | None) -> DiskRecord:
    table = devices.require_table(device)
    if table.metadata is None:
        click.echo(f"{device} needs a partition named metadata before it is finalized.", err=True)
    filesystems = []
    for partition in table.members:
        with member.opened(device, partition, key) as opened:
            filesystems.append(opened.record)
    return DiskRecord(devices.host_uuid(), table.uuid, filesystems, position=position)
