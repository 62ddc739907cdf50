from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import click
from tqdm import tqdm

from society_storage.disk_record import ContentRecord
from society_storage.mending import chunks_beside

from ..errors import CommandError
from . import reports, volume
from .closed_disk import ClosedDisk
from .layers import devices
from .layers.keys import Key
from .options import devices_argument, header_option, key_option, with_station
from .station import Station
from .testing import test_disk

CHUNKS_PER_CALL = 5000


@click.command()
@with_station
@key_option
@header_option
@devices_argument
def rebuild(
    station: Station, key_file: Path | None, headers: list[bytes], disks: Sequence[Path]
) -> None:
    """Make the records of disks and of their contents again, from the disks alone.

    Each disk is tested against its own metadata first. Records that exist stay as they are.
    """
    with devices.claimed(disks):
        key = Key.read(key_file)
        for device in disks:
            _rebuild(station, ClosedDisk(device, None), key, headers)


def _rebuild(station: Station, disk: ClosedDisk, key: Key, headers: list[bytes]) -> None:
    record = disk.require_record()
    report = test_disk(disk.device, key, headers, None, None)
    for filesystem in record.filesystems:
        with disk.open(filesystem, key, headers) as member:
            root = member.mount()
            # Damage could have reached the catalogue or a sidecar, and would become the record.
            if not root or not filesystem.label or not volume.describes_itself(root):
                raise CommandError(
                    f"The manifest or a sidecar on {disk.device} is damaged."
                    " Rebuild from another disk with this label."
                )
            _rebuild_label(station, filesystem.label, root, volume.own_contents(root))
    station.ask("rebuild_harddisk", record.as_dict())
    reports.show(reports.file_report(station.home, report, station))


def _rebuild_label(station: Station, code: str, root: Path, contents: list[ContentRecord]) -> None:
    station.ask("rebuild_label", code)
    if {each.uuid for each in station.label(code).contents} - {each.uuid for each in contents}:
        raise CommandError(
            f"The database has other contents under the label {code} than the disk."
            " Rebuild into a database that has archived nothing since its backup."
        )
    batch: list[dict[str, object]] = []
    weight = 0
    for content in tqdm(contents, desc=f"Label {code}", unit="file", disable=None):
        (chunks,) = chunks_beside([root / volume.name_of(content)])
        batch.append(asdict(content) | {"chunks": [list(chunk) for chunk in chunks]})
        weight += len(chunks) + 20
        if weight > CHUNKS_PER_CALL:
            station.ask("rebuild_contents", code, batch)
            batch, weight = [], 0
    station.ask("rebuild_contents", code, batch)
