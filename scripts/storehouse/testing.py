import json
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from uuid import uuid4

import click

from society_storage.disk_record import PURPOSE, SANE, WRONG_DISK, read_sticker
from society_storage.paths import Home

from ..errors import CommandError
from ..options import home_option, json_option
from . import options, reports
from .closed_disk import ClosedDisk
from .examination import examine, state_of
from .finalize import utc_now
from .layers import devices
from .layers.keys import Key
from .reports import Report
from .station import Station

FAULTS_KEPT = 2000


@click.command()
@home_option
@options.login_option
@options.key_option
@options.header_option
@click.option(
    "--expect",
    metavar="DISK",
    help="The disk that should be in the slot: its sticker's QR code, or its first line.",
)
@options.offline_option
@json_option
@options.devices_argument
def test(
    home: Home,
    login: str,
    key_file: Path | None,
    headers: list[bytes],
    expect: str | None,
    offline: bool,
    as_json: bool,
    disks: Sequence[Path],
) -> None:
    """Read finalized disks from end to end, each alone, and record their health.

    No byte is changed. Without a server the report waits in the home. Exits with 1 on a fault.
    """
    if expect and len(disks) > 1:
        raise CommandError("--expect names one disk. Give one device with it.")
    results = []
    with devices.claimed(disks), options.station_if_any(home, login, offline) as station:
        key = Key.read(key_file)
        for device in disks:
            report = test_disk(device, key, headers, expect, station)
            results.append(reports.file_report(home, report, station) | {"device": str(device)})
            if not as_json:
                reports.show(results[-1])
    if as_json:
        click.echo(json.dumps(results, indent=2))
    sys.exit(any(result["state"] != SANE for result in results))


def test_disk(
    device: Path, key: Key, headers: list[bytes], expect: str | None, station: Station | None
) -> Report:
    disk = ClosedDisk(device, station)
    if expect and (wrong := _wrong_disk(disk, read_sticker(expect), station)):
        return wrong
    if disk.record is None and disk.metadata.is_ours and disk.uuid:
        text = "metadata: it cannot be read. Test the rest of the disk with the server."
        return _report(disk.uuid, disk.uuid, "error_metadata", [text])
    record = disk.require_record()
    faults = examine(disk, key, headers, station)
    report = _report(record.uuid_harddisk, record.name, state_of(faults), [t for _, t in faults])
    return report | {"reference": record.checksum.checksum if record.checksum else None}


def _wrong_disk(disk: ClosedDisk, expect: str, station: Station | None) -> Report | None:
    found = disk.record.name if disk.record else f"an unknown disk ({disk.uuid or 'no uuid'})"
    details = [f"{disk.device} holds {found}."]
    if station is None:
        name = disk.record.name if disk.record else ""
        names = (name, name.rpartition(" v")[0], name.partition(" ")[0])
        if expect.lower() == disk.uuid or _bare(expect) in map(_bare, filter(None, names)):
            return None
        return _report(expect, expect, WRONG_DISK, details) if disk.record else None
    candidates = station.find(expect)
    for record in candidates:
        if record.uuid_harddisk == disk.uuid:
            return None
        if disk.record is None and disk.has_member_of(record):
            disk.take_as(record)
            return None
    if len(candidates) != 1:
        raise CommandError(f"{details[0]} {expect!r} does not name one disk: scan the QR code.")
    return _report(candidates[0].uuid_harddisk, candidates[0].name, WRONG_DISK, details)


def _bare(name: str) -> str:
    """The server takes a name in any case, and without its purpose, spaces and leading zeros."""
    return re.sub(rf"^{PURPOSE}-| |(?<=-)0+(?=\d+(?![\w-]))", "", name.upper())


def _report(harddisk: str, name: str, state: str, lines: list[str]) -> Report:
    if len(lines) > FAULTS_KEPT:
        lines = [*lines[:FAULTS_KEPT], f"… and {len(lines) - FAULTS_KEPT} more."]
    details = "\n".join("".join(filter(str.isprintable, line)) for line in lines)
    return Report(
        uuid=str(uuid4()),
        harddisk=harddisk,
        name=name,
        timestamp=utc_now(),
        state=state,
        details=details,
        reference=None,
    )
