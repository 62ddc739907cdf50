from functools import partial
from pathlib import Path

import click

from society_storage.paths import Home

from ..configuration import read_ini
from ..options import home_option
from . import first_records
from .accounts import check_given_passwords, set_up_accounts
from .database import create_or_upgrade, in_transaction
from .demo import add_demo
from .processes import exclusive_use
from .settings import write_settings
from .web_client import fetch_web_client, web_client_folder


@click.command()
@home_option
@click.option("--port", type=click.IntRange(1, 65535), help="The server's port; 8000 at first.")
@click.option(
    "--database",
    metavar="URI",
    envvar="SOCIETY_DATABASE",
    help="postgresql://USER@HOST:PORT/ instead of SQLite."
    " Put a URI with a password into SOCIETY_DATABASE.",
)
@click.option("--demo", is_flag=True, help="Add a sample musician with recordings.")
def init(home: Home, port: int | None, database: str | None, demo: bool) -> None:
    """Create or upgrade a home and its database.

    The passwords of the users admin and portal come from SOCIETY_ADMIN_PASSWORD and
    SOCIETY_PORTAL_PASSWORD. Without these they are generated, and kept in passwords.conf.
    """
    check_given_passwords()
    home.path.mkdir(mode=0o700, parents=True, exist_ok=True)
    with exclusive_use(home):
        fetch_web_client()
        if former := read_ini(home.configuration).get("society", "home", fallback=None):
            first_records.follow_moved_home(home, Path(former))
        write_settings(home, port, database, web_client_folder())
        click.echo("Setting up the database", err=True)
        create_or_upgrade(home)
        first_records.import_countries(home)
        in_transaction(home, first_records.skip_configuration_wizard)
        in_transaction(home, partial(first_records.create_storehouses, home))
        in_transaction(home, partial(set_up_accounts, home))
        if demo:
            add_demo(home)
    click.echo(f"{home.path} is ready.")
