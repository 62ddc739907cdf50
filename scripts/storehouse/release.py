import click
from tqdm import tqdm

from society_storage.targets.inbox import FIRST_CHARACTERS, member_names

from .inboxes import inbox_at
from .options import with_station
from .station import Station

FILES_AT_ONCE = 300


@click.command()
@with_station
@click.option("--storehouse", required=True, metavar="CODE")
@click.option("--label", metavar="CODE", help="Only this filesystem label.")
def release(station: Station, storehouse: str, label: str | None) -> None:
    """Remove from an inbox the files that are on finalized, sane disks in its storehouse."""
    inbox = inbox_at(station, storehouse)
    inbox.check_marker()
    present = {name for first in FIRST_CHARACTERS for name in inbox.sizes(first)}
    removed = 0
    for code in [label] if label else station.ask("releasable", inbox.code):
        contents = station.label(code).contents
        # The server may refuse. After a crash, files without a record are the lesser harm.
        station.ask("release", inbox.code, code)
        names = [name for each in contents for name in member_names(each.uuid) if name in present]
        for start in tqdm(range(0, len(names), FILES_AT_ONCE), desc=code, disable=None):
            inbox.remove(names[start : start + FILES_AT_ONCE])
        removed += sum("." not in name for name in names)
    click.echo(f"Released from the inbox of {inbox.code}: {removed} files.")
