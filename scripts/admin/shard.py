"""`society shard`: spreads the fingerprint index over further PostgreSQL servers."""

import json
import os
import sys

import click

from society_storage.paths import Home

from ..errors import CommandError
from ..options import home_option, json_option
from .database import in_transaction
from .fingerprints import index_homeless
from .pool import Pool
from .settings import sqlite_file

MODEL = "repertoire.fingerprint.shard"
EXAMPLE = "postgresql://USER@HOST:5432/DATABASE"
LOGIN = ("user", "password")


@click.group()
def shard() -> None:
    """Spread the fingerprint index over further PostgreSQL servers."""


@shard.command()
@home_option
@click.option(
    "--load-factor",
    type=click.IntRange(1, 1_000_000),
    default=100,
    show_default=True,
    help="In percent. A shard with 50 gets twice as many fingerprints as one with 100.",
)
@click.argument("uri")
def add(home: Home, load_factor: int, uri: str) -> None:
    """Add the database at postgresql://USER@HOST:PORT/DATABASE, creating it if need be.

    The password comes from SOCIETY_SHARD_PASSWORD, or is asked for if the server wants one.
    """
    import psycopg

    if sqlite_file(home):
        raise CommandError(
            "Shards need PostgreSQL. Move there with `society backup` and `restore`."
        )
    options = _read_uri(uri)
    definitions = in_transaction(home, lambda pool: pool.get(MODEL).remote_definitions())
    try:
        _prepare(options, definitions)
    except psycopg.Error as error:
        raise CommandError(f"Cannot prepare the shard: {_first_line(error)}") from None
    login = {name: options.pop(name) for name in LOGIN if name in options}

    def attach(pool: Pool) -> int:
        from trytond.transaction import TransactionError

        try:
            return pool.get(MODEL).attach(options, login, load_factor).number
        except (psycopg.errors.SerializationFailure, TransactionError):
            raise  # It is tried again.
        except psycopg.Error as error:
            raise CommandError(
                f"The main database cannot use the shard: {_first_line(error)}. It must reach the"
                " shard under that address. Unless its user is a superuser, the shard must ask for"
                " a password, and a superuser must first run `CREATE EXTENSION postgres_fdw;"
                " GRANT USAGE ON FOREIGN DATA WRAPPER postgres_fdw TO USER`."
            ) from None

    click.echo(f"Added shard {in_transaction(home, attach)}.")


def _first_line(error: Exception) -> str:
    return str(error).partition("\n")[0]


def _read_uri(uri: str) -> dict[str, str]:
    import psycopg

    try:
        given = psycopg.conninfo.conninfo_to_dict(uri)
        options = {"port": "5432"} | {name: str(value) for name, value in given.items()}
    except psycopg.Error:
        options = {}
    if "password" in options:
        raise CommandError("Leave the password out of the address. Set SOCIETY_SHARD_PASSWORD.")
    if not options.keys() >= {"user", "host", "dbname"}:
        raise CommandError(f"Give the shard's address as {EXAMPLE}.")
    if password := os.environ.get("SOCIETY_SHARD_PASSWORD"):
        options["password"] = password
    return options


def _prepare(options: dict[str, str], definitions: list[str]) -> None:
    import psycopg
    from psycopg import sql

    def connect(**changes: str) -> psycopg.Connection:
        chosen = {"connect_timeout": "10"} | options | changes
        return psycopg.connect(psycopg.conninfo.make_conninfo(**chosen), autocommit=True)

    try:
        server = connect(dbname="postgres")
    except psycopg.OperationalError as error:
        if not (error.pgconn and error.pgconn.needs_password and sys.stdin.isatty()):
            raise
        options["password"] = click.prompt("The shard's password", hide_input=True, err=True)
        server = connect(dbname="postgres")
    with server:
        name = options["dbname"]
        if not server.execute("SELECT 1 FROM pg_database WHERE datname = %s", [name]).fetchone():
            server.execute(sql.SQL("CREATE DATABASE {}").format(sql.Identifier(name)))
    with connect() as database:
        for statement in definitions:
            database.execute(statement)


@shard.command("list")
@home_option
@json_option
def list_shards(home: Home, as_json: bool) -> None:
    """Show each shard with its load factor and its number of fingerprints."""
    shards = in_transaction(home, lambda pool: pool.get(MODEL).describe_all(), readonly=True)
    if as_json:
        click.echo(json.dumps(shards, indent=2))
        return
    for each in shards:
        click.echo(
            f"{each['number']:>3}  {each['address'] or 'the main database'}:"
            f" {each['fingerprints']} fingerprints, load factor {each['load_factor']}"
        )


@shard.command()
@home_option
@click.argument("number", type=click.IntRange(0, 2**15 - 1))
def remove(home: Home, number: int) -> None:
    """Give up a shard, also one that is lost, and index its fingerprints on the others."""
    in_transaction(home, lambda pool: pool.get(MODEL).detach(number))
    count = index_homeless(home)
    click.echo(f"Removed shard {number}. Its {count} fingerprints are on the others now.")
