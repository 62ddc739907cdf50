from functools import partial
from pathlib import Path

import click

from society_storage.paths import Home
from society_storage.targets import target_files

from ..configuration import read_ini
from ..errors import CommandError
from ..options import home_option
from . import first_records, members_site
from .accounts import check_given_passwords, free_hostname, passwords_file, set_up_accounts
from .database import create_or_upgrade, in_transaction, keep_connections
from .demo import add_demo
from .processes import exclusive_use
from .royalties.founding import check_founding, set_up_books
from .settings import host_name, set_option, write_settings
from .web_client import fetch_web_client, web_client_folder


@click.command()
@home_option
@click.option("--port", type=click.IntRange(1, 65535), help="The server's port; 8000 at first.")
@click.option(
    "--site-port",
    type=click.IntRange(1, 65535),
    help="The port of the members' site; in a new home the server's plus one.",
)
@click.option("--site-url", metavar="URL", help="Where others reach that site, through nginx.")
@click.option(
    "--database",
    metavar="URI",
    envvar="SOCIETY_DATABASE",
    help="postgresql://USER@HOST:PORT/ instead of SQLite."
    " Put a URI with a password into SOCIETY_DATABASE.",
)
@click.option(
    "--hostname", help="A new home's name among the storage hosts; by default the host's."
)
@click.option(
    "--language",
    "languages",
    multiple=True,
    type=click.Choice(["de"]),
    help="Load a language beside English.",
)
@click.option(
    "--module",
    "modules",
    metavar="NAME",
    multiple=True,
    help="Activate a further installed Tryton module, with those that it needs. May be repeated.",
)
@click.option(
    "--without-royalties",
    is_flag=True,
    envvar="SOCIETY_WITHOUT_ROYALTIES",
    help="Do not activate licensing, accounting and exchange. What is active stays so.",
)
@click.option("--company", metavar="NAME", help="Set up the books of a society of this name.")
@click.option("--country", metavar="CC", help="The company's country.")
@click.option("--currency", metavar="CODE", help="The company's currency; EUR by default.")
@click.option("--vat-number", metavar="NUMBER", help="The company's, for its invoices.")
@click.option("--iban", help="That of the account for the holders' money.")
@click.option("--demo", is_flag=True, help="Add a sample musician with recordings.")
def init(
    home: Home,
    port: int | None,
    database: str | None,
    hostname: str | None,
    languages: tuple[str, ...],
    demo: bool,
    modules: tuple[str, ...] = (),
    without_royalties: bool = False,
    company: str | None = None,
    country: str | None = None,
    currency: str | None = None,
    vat_number: str | None = None,
    iban: str | None = None,
    site_port: int | None = None,
    site_url: str | None = None,
) -> None:
    """Create or upgrade a home and its database.

    With the --database of another home, this one joins it as a further storage host.

    The passwords of the users admin and portal come from SOCIETY_ADMIN_PASSWORD and
    SOCIETY_PORTAL_PASSWORD. Without these they are generated, and kept in passwords.conf.
    """
    check_given_passwords()
    founding = company, country, currency, vat_number, iban
    check_founding(*founding)
    members_site.check_url(site_url)
    home.path.mkdir(mode=0o700, parents=True, exist_ok=True)
    with exclusive_use(home):
        fetch_web_client()
        if former := read_ini(home.configuration).get("society", "home", fallback=None):
            first_records.follow_moved_home(home, Path(former))
        is_new = not home.configuration.exists()
        write_settings(home, port, database, web_client_folder())
        if is_new or site_port or site_url or members_site.has_site(home):
            members_site.write_site_settings(home, site_port, site_url)
        click.echo("Setting up the database", err=True)
        create_or_upgrade(
            home, languages, modules if without_royalties else ("royalties", "exchange", *modules)
        )
        keep_connections()
        _name_host(home, hostname)
        first_records.import_countries(home)
        in_transaction(home, first_records.translate_countries)
        in_transaction(home, first_records.skip_configuration_wizard)
        in_transaction(home, partial(first_records.create_storehouses, home))
        in_transaction(home, partial(set_up_accounts, home))
        if members_site.has_site(home):
            in_transaction(home, partial(members_site.set_up_site_user, home))
        set_up_books(home, founding)
        if demo:
            add_demo(home)
    if not target_files(home):
        click.echo(
            f"Warning: nothing is archived until {home.targets} names a storehouse.", err=True
        )
    click.echo(f"{home.path} is ready.")


def _name_host(home: Home, wanted: str | None) -> None:
    current = host_name(home)
    if home.logins.exists() or passwords_file(home).exists():
        if wanted not in (None, current):
            raise CommandError(
                f"This home's files are recorded under {current}. Leave --hostname out."
            )
        name = current
    else:
        name = in_transaction(home, partial(free_hostname, wanted or current))
        if wanted not in (None, name):
            raise CommandError(
                f"Another home of this database is {wanted}. Choose another --hostname."
            )
    set_option(home, "society", "hostname", name)
