"""Moves the rows of a SQLite database into the tables that Tryton makes in PostgreSQL."""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

import click
import psycopg
from psycopg.sql import SQL, Identifier, Literal

from society_storage.paths import Home

from ...errors import CommandError
from ..database import create_tables
from .postgresql import connected

Connection = psycopg.Connection
UPGRADE_FIRST = (
    "Restore it without --database, run `society init` on that home, and back it up again."
)
COLUMNS = """
    SELECT relname, attname, atttypid::regtype::text, attidentity != '' FROM pg_attribute
    JOIN pg_class ON pg_class.oid = attrelid
    WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'p')
        AND NOT relispartition AND attnum > 0 AND NOT attisdropped ORDER BY relname, attnum"""
FOREIGN_KEYS = """
    SELECT conrelid::regclass::text, quote_ident(conname), pg_get_constraintdef(oid), confdeltype,
        (SELECT quote_ident(attname) FROM pg_attribute
            WHERE attrelid = conrelid AND attnum = conkey[1]),
        confrelid::regclass::text,
        (SELECT quote_ident(attname) FROM pg_attribute
            WHERE attrelid = confrelid AND attnum = confkey[1])
    FROM pg_constraint
    WHERE contype = 'f' AND connamespace = current_schema()::regnamespace ORDER BY 1, 2"""
# All else that Tryton stores in SQLite is already as PostgreSQL reads it.
READERS: dict[str, Callable[[object], object]] = {
    "numeric": lambda value: value.decode() if isinstance(value, bytes) else value,
    "interval": lambda seconds: f"{seconds:f} seconds",
    "bytea": lambda value: value.encode() if isinstance(value, str) else value,
}


def convert(source_file: Path, home: Home, uri: str, name: str) -> None:
    with closing(sqlite3.connect(source_file)) as source:
        modules = source.execute("SELECT name FROM ir_module WHERE state = 'activated'").fetchall()
        create_tables(home, [module for (module,) in modules])
        with connected(uri, name) as target:
            _replace_rows(source, target)
            _continue_sequences(target)
            target.execute("ANALYZE")


def _replace_rows(source: sqlite3.Connection, target: Connection) -> None:
    tables: dict[str, dict[str, str]] = {}
    columns = target.execute(COLUMNS).fetchall()
    for table, column, kind, _ in columns:
        tables.setdefault(table, {})[column] = kind
    _compare(source, tables)
    # Tables refer to each other in circles, and only a superuser may suspend the checks.
    keys = target.execute(FOREIGN_KEYS).fetchall()
    for table, key, *_ in keys:
        target.execute(f"ALTER TABLE {table} DROP CONSTRAINT {key}")
    target.execute(SQL("TRUNCATE {}").format(SQL(", ").join(map(Identifier, tables))))
    for table, kinds in tables.items():
        try:
            _copy(source, target, table, kinds)
        except (psycopg.DataError, psycopg.IntegrityError) as error:
            raise CommandError(
                f"PostgreSQL refuses a row of {table}: {str(error).splitlines()[0]}."
                " Correct it in the SQLite home, and back that up again."
            ) from None
    for key in keys:
        _add_foreign_key(target, *key)
    # Ids name folders, so those of deleted records stay used.
    used = dict(source.execute("SELECT name, seq FROM sqlite_sequence"))
    for table, column, _, is_counted in columns:
        if is_counted:
            statement = SQL(
                "SELECT setval(pg_get_serial_sequence(quote_ident(%s), %s),"
                " greatest(%s, max({})) + 1, false) FROM {}"
            ).format(Identifier(column), Identifier(table))
            target.execute(statement, [table, column, used.get(table, 0)])


def _compare(source: sqlite3.Connection, tables: dict[str, dict[str, str]]) -> None:
    """Tryton never drops a column, so an upgraded database has some that nothing reads."""
    wanted = {(table, column) for table, kinds in tables.items() for column in kinds}
    present = set(
        source.execute(
            "SELECT t.name, c.name FROM sqlite_master AS t, pragma_table_info(t.name) AS c"
            " WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%'"
        )
    )
    if lacking := wanted - present:
        raise CommandError(f"The backup has no {'.'.join(min(lacking))}. {UPGRADE_FIRST}")
    for table, column in sorted(present - wanted):
        filled = f"SELECT 1 FROM {_quoted(table)} WHERE {_quoted(column)} IS NOT NULL LIMIT 1"
        if source.execute(filled).fetchall():
            click.echo(f"Warning: no module has {table}.{column}, so it is left out.", err=True)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _copy(
    source: sqlite3.Connection, target: Connection, table: str, kinds: dict[str, str]
) -> None:
    names = ", ".join(map(_quoted, kinds))
    readers = [READERS.get(kind) for kind in kinds.values()]
    with target.cursor().copy(f"COPY {_quoted(table)} ({names}) FROM STDIN") as copy:
        for row in source.execute(f"SELECT {names} FROM {_quoted(table)}"):
            pairs = zip(readers, row, strict=True)
            copy.write_row([read(x) if read and x is not None else x for read, x in pairs])


def _add_foreign_key(
    target: Connection,
    table: str,
    key: str,
    definition: str,
    on_delete: str,
    column: str,
    parent: str,
    parent_column: str,
) -> None:
    """On SQLite a row may have outlived its parent. Do what PostgreSQL would have done then."""
    orphans = (
        f"WHERE {column} IS NOT NULL AND NOT EXISTS"
        f" (SELECT 1 FROM {parent} AS parent WHERE parent.{parent_column} = {table}.{column})"
    )
    remedies = {
        "n": (f"UPDATE {table} SET {column} = NULL {orphans}", "emptied"),
        "c": (f"DELETE FROM {table} {orphans}", "left out"),
    }
    if on_delete in remedies:
        statement, result = remedies[on_delete]
        if count := target.execute(statement).rowcount:
            warning = f"Warning: references of {table}.{column} to deleted records, {result}"
            click.echo(f"{warning}: {count}.", err=True)
    target.execute(f"ALTER TABLE {table} ADD CONSTRAINT {key} {definition}")


def _continue_sequences(target: Connection) -> None:
    """On SQLite, Tryton counts codes in a column; on PostgreSQL, in a sequence for each row."""
    made = "SELECT sequencename FROM pg_sequences WHERE sequencename ~ '^ir_sequence_[0-9]+$'"
    for (sequence,) in target.execute(made).fetchall():
        target.execute(SQL("DROP SEQUENCE {}").format(Identifier(sequence)))
    counters = target.execute(
        "SELECT id, number_increment, number_next_internal FROM ir_sequence"
        " WHERE type = 'incremental'"
    )
    for number, step, following in counters.fetchall():
        statement = SQL("CREATE SEQUENCE {} INCREMENT BY {} START WITH {}")
        name = Identifier(f"ir_sequence_{number}")
        target.execute(statement.format(name, Literal(step), Literal(following or 1)))
