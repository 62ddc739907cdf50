import os
from collections.abc import Sequence
from pathlib import Path

import click

from society_storage.disk_record import DiskRecord, FilesystemRecord

from ..errors import CommandError
from . import metadata, volume
from .layers import activation, devices
from .layers.keys import Key
from .station import Label, Station
from .writing import Source, write_contents

SIDECAR_ROOM = 4 * 4096


class Mirror:
    """All members of one array, none of them finalized."""

    def __init__(self, station: Station, disks: Sequence[Path]) -> None:
        self.station, self.disks = station, disks
        records = [self._open_record(device) for device in disks]
        self.record = records[0]
        first = self.record.filesystems[0]
        members = {(r.filesystems[0].uuids["raid"], r.filesystems[0].raid_number) for r in records}
        if members != {(first.uuids["raid"], n + 1) for n in range(first.raid_total)}:
            raise CommandError(
                f"{self.record.name} is one of {first.raid_total} disks. Name exactly those."
            )
        self._records = records

    def _open_record(self, device: Path) -> DiskRecord:
        table = devices.require_table(device)
        record = self.station.registered(device, table)
        if record.finalized_at:
            raise CommandError(f"{record.name} is finalized, and is never written to again.")
        if table.metadata and metadata.read(device, table.metadata.span).record:
            raise CommandError(f"{record.name} is half finalized. Run `society disk finalize`.")
        if not devices.partition_nodes(device):
            raise CommandError(f"The kernel shows no partitions of {device}. Run `partx -a` on it.")
        return record

    def labels_due(self) -> list[str]:
        begun = [each.label for each in self.record.filesystems if each.label]
        codes = begun + self.station.ask("next_labels", self.record.uuid_harddisk)
        if not codes:
            raise CommandError("No closed label waits for a disk. Close one, or give --label.")
        return codes[: len(self.record.filesystems)]

    def fill(self, label: Label, key: Key, source: Source) -> None:
        filesystem = self._filesystem_for(label)
        with activation.for_writing(self._members(filesystem), key) as root:
            if filesystem.label is None:
                self._require_room(root, label)
            # Each time, because a member may have been registered since.
            self.station.ask("assign", filesystem.uuids["raid"], label.code)
            filesystem.label = label.code
            if failures := write_contents(root, label.contents, source, self.station):
                raise CommandError(
                    "\n".join(["These contents could not be written:", *failures])
                    + "\nMend them with `society check --deep --repair`, or take them from another"
                    " disk with `society disk restore`. Then run this again."
                )
            volume.describe(root, label.code, label.contents)
        if label.closed:
            self.station.ask("filled", filesystem.uuids["raid"])
        state = "" if label.closed else " It is still open: close it, then fill again."
        click.echo(
            f"Label {label.code} is written and verified: {len(label.contents)} files.{state}"
        )

    def _filesystem_for(self, label: Label) -> FilesystemRecord:
        for wanted in (label.code, None):
            for filesystem in self.record.filesystems:
                if filesystem.label == wanted:
                    return filesystem
        raise CommandError(f"{self.record.name} has no free filesystem for the label {label.code}.")

    def _members(self, filesystem: FilesystemRecord) -> list[Path]:
        return [
            devices.partition_nodes(device)[each.partition_number]
            for device, record in zip(self.disks, self._records, strict=True)
            for each in record.filesystems
            if each.uuids["raid"] == filesystem.uuids["raid"]
        ]

    def _require_room(self, root: Path, label: Label) -> None:
        lacking = [each for each in label.contents if not (root / volume.name_of(each)).exists()]
        needed = sum(each.size + each.size // 10_000 + SIDECAR_ROOM for each in lacking)
        status = os.statvfs(root)
        if needed > (free := status.f_bavail * status.f_frsize):
            raise CommandError(
                f"The label {label.code} needs {needed} bytes, but the filesystem has {free}."
                " Prepare larger disks, or fewer filesystems on them."
            )
