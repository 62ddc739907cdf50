"""Dumps a PostgreSQL database as it was at one instant, and fills a new one."""

import os
import re
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click
import psycopg
import sh
from psycopg.conninfo import conninfo_to_dict, make_conninfo
from psycopg.sql import SQL, Identifier

from ...errors import CommandError
from ..encoding import createdb
from .arrangement import Row
from .manifest import Facts

FILE = "database.dump"
# A restored database must never write to the shards of the one that it came from.
OTHER_SERVERS = re.compile(
    r"\d+; \d+ \d+ (SERVER|USER MAPPING|FOREIGN DATA WRAPPER|FOREIGN TABLE"
    r"|EXTENSION - postgres_fdw|COMMENT - (EXTENSION|SERVER)) "
)
FOREIGN_PARTITIONS = (
    "SELECT oid::regclass::text FROM pg_class WHERE relkind = 'f' AND relispartition"
)
RELATIONS = """
    SELECT oid::regclass::text, relkind FROM pg_class
    WHERE relkind IN ('r', 'p', 'S') AND relnamespace::regnamespace::text
        NOT IN ('pg_catalog', 'information_schema')
    ORDER BY relkind = 'S'"""


@contextmanager
def connected(uri: str, name: str, **options: Any) -> Iterator[psycopg.Connection]:
    try:
        with psycopg.connect(uri, dbname=name, connect_timeout=10, **options) as connection:
            yield connection
    except psycopg.Error as error:
        raise CommandError(f"PostgreSQL says: {str(error).splitlines()[0]}") from None


def _run(program: str, *arguments: object, uri: str = "", name: str = "") -> str:
    parameters: dict[str, Any] = conninfo_to_dict(uri)
    environment = dict(os.environ)
    # Anybody on this host can read a command line.
    if password := parameters.pop("password", None):
        environment["PGPASSWORD"] = password
    database = make_conninfo(**parameters | {"dbname": name})
    login = ["--no-password", "--dbname", database] if name else []
    try:
        return str(sh.Command(program)(*login, *arguments, _env=environment, _tty_out=False))
    except sh.CommandNotFound:
        raise CommandError(
            f"{program} is missing. Run `sudo apt-get install postgresql-client`."
        ) from None
    except sh.ErrorReturnCode as error:
        said = " ".join(error.stderr.decode(errors="replace").split())
        raise CommandError(f"{program} failed: {said}") from None


def version_warning(client: str, server_version: int) -> str | None:
    """An older pg_dump refuses by itself. A newer one writes what the server may not take back."""
    found, server = re.search(r"\d+", client), server_version // 10_000
    if found and int(found[0]) > server:
        return (
            f"Warning: pg_dump {found[0]} makes backups that PostgreSQL {server} may not restore."
            f" Install postgresql-client-{server}, and put its programs first in PATH."
        )
    return None


@dataclass(frozen=True)
class Snapshot:
    uri: str
    name: str
    connection: psycopg.Connection
    identifier: str

    def rows(self, query: str) -> Iterable[Row]:
        return self.connection.execute(query)

    def save(self, folder: Path) -> Facts:
        foreign = [table for (table,) in self.rows(FOREIGN_PARTITIONS)]
        options = ["--format=custom", f"--snapshot={self.identifier}", f"--file={folder / FILE}"]
        options += [f"--exclude-table={table}" for table in foreign]
        if warning := version_warning(
            _run("pg_dump", "--version"), self.connection.info.server_version
        ):
            click.echo(warning, err=True)
        _run("pg_dump", *options, uri=self.uri, name=self.name)
        return {"database": FILE, "has_shards": bool(foreign)}


@contextmanager
def snapshot(uri: str, name: str) -> Iterator[Snapshot]:
    with connected(uri, name) as connection:
        connection.isolation_level = psycopg.IsolationLevel.REPEATABLE_READ
        connection.read_only = True
        ((identifier,),) = connection.execute("SELECT pg_export_snapshot()")
        connection.execute("SET idle_in_transaction_session_timeout = 0")
        yield Snapshot(uri, name, connection, identifier)


def is_empty(uri: str, name: str) -> bool:
    with connected(uri, name) as connection:
        return not connection.execute(RELATIONS).fetchall()


def clear(uri: str, name: str) -> None:
    """Undo a restore into a database that was empty."""
    with connected(uri, name) as connection:
        for relation, kind in connection.execute(RELATIONS).fetchall():
            word = "SEQUENCE" if kind == "S" else "TABLE"
            connection.execute(f"DROP {word} IF EXISTS {relation} CASCADE")


def create(uri: str, name: str) -> None:
    statement = SQL("CREATE DATABASE {} TEMPLATE template0 ENCODING 'unicode'")
    with connected(uri, "template1", autocommit=True) as connection:
        try:
            connection.execute(statement.format(Identifier(name)))
        except psycopg.errors.InsufficientPrivilege:
            raise CommandError(
                f"This user may not create a database. Have it made with"
                f" `{createdb(name)}`, then try again."
            ) from None


def load(dump: Path, uri: str, name: str) -> None:
    items = _run("pg_restore", "--list", dump).splitlines()
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as chosen:
        chosen.writelines(f"{item}\n" for item in items if not OTHER_SERVERS.match(item))
        chosen.flush()
        options = ["--single-transaction", "--no-owner", "--no-privileges", "--no-tablespaces"]
        _run("pg_restore", *options, f"--use-list={chosen.name}", dump, uri=uri, name=name)
    with connected(uri, name) as connection:
        connection.execute("ANALYZE")
