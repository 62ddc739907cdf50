"""A PostgreSQL database must be in UTF8, or it counts and compares bytes instead of letters."""

import click

from society_storage.paths import Home

from ..errors import CommandError
from .settings import database_name, database_uri, sqlite_file


def createdb(name: str) -> str:
    """Without these options it copies the cluster's encoding, which may be SQL_ASCII."""
    return f"createdb --owner USER --template template0 --encoding UTF8 --locale C.UTF-8 {name}"


def check_encoding(home: Home) -> None:
    """Refuse a wrong one while the database is empty, and warn of it after that."""
    if sqlite_file(home):
        return
    from .backups import postgresql

    uri, name = database_uri(home), database_name(home)
    with postgresql.connected(uri, name) as connection:
        encoding = connection.info.parameter_status("server_encoding")
    if encoding == "UTF8":
        return
    fault = f"The database {name} has the encoding {encoding}, not UTF8."
    if postgresql.is_empty(uri, name):
        raise CommandError(f"{fault} Drop it, and make it again with `{createdb(name)}`.")
    click.echo(
        f"Warning: {fault} Names beyond ASCII may be cut, refused or not found. Run"
        f" `society backup`, and `society restore` into one made with `{createdb(name)}`.",
        err=True,
    )
