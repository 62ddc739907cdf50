"""Opens, creates and upgrades a home's database in this process.

Tryton picks its backend when it is imported, so it is imported only once it is configured.
"""

import importlib
import os
import secrets
import tempfile
from collections.abc import Callable, Sequence
from typing import TypeVar

import click

from society_storage.paths import Home

from ..errors import CommandError
from .encoding import check_encoding, createdb
from .pool import Pool
from .settings import database_name, database_uri, read_settings, sqlite_file

Result = TypeVar("Result")


def configure(home: Home) -> None:
    from trytond import config

    read_settings(home)
    if not database_uri(home).startswith(("sqlite:", "postgresql:")):
        raise CommandError(
            f"{home.configuration}: [database] uri must begin with postgresql:// or sqlite://."
        )
    config.update_etc(str(home.configuration))
    # It names the wrong options.
    importlib.import_module("trytond.modules.collecting_society")


def keep_connections() -> None:
    """For a configured command with many transactions, until it ends."""
    from . import sqlite_pool

    sqlite_pool.install()
    click.get_current_context().call_on_close(sqlite_pool.close_idle)


def database_exists(home: Home) -> bool:
    """Ask without Tryton, whose pool waits half a minute for a server that refuses."""
    if file := sqlite_file(home):
        return file.exists()
    import psycopg

    try:
        with psycopg.connect(
            database_uri(home), dbname="template1", connect_timeout=10
        ) as connection:
            query = "SELECT 1 FROM pg_database WHERE datname = %s"
            return connection.execute(query, [database_name(home)]).fetchone() is not None
    except psycopg.ProgrammingError:
        raise CommandError(f"The database URI in {home.configuration} is malformed.") from None
    except psycopg.Error as error:
        raise CommandError(
            f"Cannot reach PostgreSQL: {str(error).splitlines()[0]}."
            " Start it, or give `society init` the right --database."
        ) from None


def require_database(home: Home) -> None:
    if not database_exists(home):
        raise CommandError(f"The database is missing. Run `society init --home {home.path}`.")


def create_or_upgrade(
    home: Home, languages: Sequence[str] = (), modules: Sequence[str] = ()
) -> None:
    """Languages that were loaded before stay, and modules that were activated are upgraded."""
    configure(home)
    from trytond import admin, commandline
    from trytond.modules import get_modules

    # Now, so that Tryton's own modules gain by it too.
    importlib.import_module("trytond.modules.collecting_society.common.speedups")
    if missing := sorted(set(modules) - get_modules()):
        raise CommandError(f"No installed package has the module {missing[0]}. Install it first.")
    name = database_name(home)
    if not database_exists(home):
        _create(name)
    check_encoding(home)
    options = commandline.get_parser_admin().parse_args(
        ["-d", name, "-u", "collecting_society", *modules, "--all", "--activate-dependencies"]
        + ["--indexes", "--update-modules-list"]
    )
    options.languages = list(languages)
    if not _is_initialised(name):
        options.email = ""
    # Tryton wants a password for a new database. Nobody learns this one; the accounts come next.
    with tempfile.NamedTemporaryFile("w") as throwaway:
        throwaway.write(secrets.token_urlsafe())
        throwaway.flush()
        os.environ["TRYTONPASSFILE"] = throwaway.name
        try:
            admin.run(options)
        finally:
            del os.environ["TRYTONPASSFILE"]


def create_tables(home: Home, modules: Sequence[str]) -> None:
    """Give an empty PostgreSQL the modules' tables without their records, which take far longer."""
    configure(home)
    from trytond import backend
    from trytond.modules import create_graph, load_module_graph
    from trytond.pool import Pool as TrytonPool
    from trytond.transaction import Transaction

    name = database_name(home)
    backend.Database(name).connect().init()
    TrytonPool.start()
    graph = create_graph(set(modules))
    for node in graph:
        # Accounting's models ask for a language while they are set up.
        if node.name not in ("ir", "res"):
            node.info["xml"] = []
    pool = TrytonPool(name)
    pool.ready = False  # Or Tryton would look for messages in it.
    with Transaction().start(name, 0, context={"_no_trigger": True}) as transaction:
        # PostgreSQL has no statistics of a catalogue that grows in one transaction.
        transaction.connection.execute("SET jit = off; SET enable_seqscan = off")
        load_module_graph(graph, pool, update=list(modules), lang=[], indexes=True)
        transaction.connection.execute("RESET ALL")


def _is_initialised(name: str) -> bool:
    from trytond import backend

    return backend.Database(name).connect().test()


def _create(name: str) -> None:
    from trytond import backend
    from trytond.transaction import Transaction

    try:
        with Transaction().start(None, 0, autocommit=True) as transaction:
            transaction.database.create(transaction.connection, name)
    except Exception as error:
        if backend.name == "sqlite":
            raise
        raise CommandError(
            f"Cannot create the database: {str(error).splitlines()[0]}."
            f" Have it made with `{createdb(name)}`, then try again."
        ) from None


def in_transaction(home: Home, work: Callable[[Pool], Result], *, readonly: bool = False) -> Result:
    """Call `work(pool)` as root. As on the server, it may be called again after a conflict."""
    configure(home)
    require_database(home)
    from trytond import backend, config
    from trytond.exceptions import UserError
    from trytond.pool import Pool as TrytonPool
    from trytond.transaction import Transaction, TransactionError

    name = database_name(home)
    if name not in TrytonPool.database_list():
        TrytonPool.start()
        TrytonPool(name).init()
    locks: dict[str, object] = {}
    retries = config.getint("database", "retry")
    while True:
        try:
            try:
                with Transaction().start(name, 0, readonly=readonly, **locks):
                    return work(TrytonPool())
            except TransactionError as error:
                error.fix(locks)
        except backend.DatabaseOperationalError as error:
            retries -= 1
            if retries < 0:
                raise CommandError(f"The database is not available: {error}") from None
        except UserError as error:
            raise CommandError(" ".join(f"{error.message} {error.description}".split())) from None
