"""What the disk commands share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from pathlib import Path

import click

from society_storage.paths import Home

from ..errors import ServerAway
from ..options import home_option
from .station import Station

DEVICE = click.Path(exists=True, dir_okay=False, readable=False, resolve_path=True, path_type=Path)
FILE = click.Path(exists=True, dir_okay=False, path_type=Path)

devices_argument = click.argument(
    "disks", metavar="DEVICE...", nargs=-1, required=True, type=DEVICE
)
key_option = click.option("--key-file", type=FILE, help="Without it, the key is asked for.")
header_option = click.option(
    "--header",
    "headers",
    type=FILE,
    multiple=True,
    callback=lambda context, option, paths: [path.read_bytes() for path in paths],
    help="A saved LUKS header, for when both of those on the disk are damaged.",
)
login_option = click.option(
    "--login", default="storehouse", show_default=True, help="The section of login.conf to use."
)
offline_option = click.option("--offline", is_flag=True, help="Do not ask the server.")


def with_station(command: Callable[..., None]) -> Callable[..., None]:
    """Add --home and --login, and pass a Station first."""

    @home_option
    @login_option
    @wraps(command)
    def connected(home: Home, login: str, **options: object) -> None:
        with Station(home, login) as station:
            command(station, **options)

    return connected


@contextmanager
def station_if_any(home: Home, login: str, offline: bool) -> Iterator[Station | None]:
    if offline or not home.logins.exists():
        yield None
        return
    with Station(home, login) as station:
        try:
            station.find("")
            is_there = True
        except ServerAway as error:
            click.echo(f"{error.message} Going by the disk's own metadata.", err=True)
            is_there = False
        yield station if is_there else None
