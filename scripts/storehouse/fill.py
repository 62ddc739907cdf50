from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click

from society_storage.disk_record import ContentRecord
from society_storage.targets.inbox import Inbox

from . import volume
from .inboxes import inbox_at
from .layers import devices
from .layers.keys import Key
from .mirror import Mirror
from .options import devices_argument, key_option, with_station
from .station import Station
from .writing import Source


@click.command()
@with_station
@key_option
@click.option(
    "--label",
    metavar="CODE",
    help="The filesystem label to write. Without it, each filesystem gets the next one due.",
)
@click.option(
    "--inbox",
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
    help="The inbox on this host. Without it, the storehouse's target in the home.",
)
@devices_argument
def fill(
    station: Station,
    key_file: Path | None,
    label: str | None,
    inbox: Path | None,
    disks: Sequence[Path],
) -> None:
    """Write a filesystem label's contents from the inbox to all disks of a mirror.

    Each file is read back. Run it again to go on after an interruption.
    """
    with devices.claimed(disks):
        mirror = Mirror(station, disks)
        target = inbox_at(station, mirror.record.storehouse, inbox)
        target.check_marker()
        codes = [label] if label else mirror.labels_due()
        key = Key.read(key_file)
        for code in codes:
            mirror.fill(station.label(code), key, _from_inbox(target))


def _from_inbox(inbox: Inbox) -> Source:
    @contextmanager
    def source(content: ContentRecord) -> Iterator[list[Path]]:
        with inbox.reading(volume.name_of(content)) as path:
            yield [path]

    return source
