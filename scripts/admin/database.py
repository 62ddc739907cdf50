"""Opens, creates and upgrades a home's database in this process.

Tryton picks its backend when it is imported, so it is imported only once it is configured.
"""

import os
import secrets
import tempfile
from collections.abc import Callable
from typing import Any, TypeVar

from society_storage.paths import Home

from ..configuration import DATABASE_NAME
from ..errors import CommandError
from .settings import SQLITE, read_settings

Result = TypeVar("Result")


def configure(home: Home) -> None:
    from trytond import config

    read_settings(home)
    config.update_etc(str(home.configuration))


def database_exists(home: Home) -> bool:
    """Ask without Tryton, whose pool waits half a minute for a server that refuses."""
    settings = read_settings(home)["database"]
    uri = settings.get("uri", SQLITE)
    if uri.startswith("sqlite"):
        return os.path.exists(os.path.join(settings["path"], f"{DATABASE_NAME}.sqlite"))
    import psycopg

    try:
        with psycopg.connect(uri, dbname="template1", connect_timeout=10) as connection:
            query = "SELECT 1 FROM pg_database WHERE datname = %s"
            return connection.execute(query, [DATABASE_NAME]).fetchone() is not None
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


def create_or_upgrade(home: Home) -> None:
    configure(home)
    from trytond import admin, commandline

    if not database_exists(home):
        _create()
    options = commandline.get_parser_admin().parse_args(
        ["-d", DATABASE_NAME, "-u", "collecting_society", "--all", "--activate-dependencies"]
        + ["--indexes", "--update-modules-list"]
    )
    if not _is_initialised():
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


def _is_initialised() -> bool:
    from trytond import backend

    return backend.Database(DATABASE_NAME).connect().test()


def _create() -> None:
    from trytond import backend
    from trytond.transaction import Transaction

    try:
        with Transaction().start(None, 0, autocommit=True) as transaction:
            transaction.database.create(transaction.connection, DATABASE_NAME)
    except Exception as error:
        if backend.name == "sqlite":
            raise
        raise CommandError(
            f"Cannot create the database: {str(error).splitlines()[0]}."
            f" Have it made with `createdb --owner USER {DATABASE_NAME}`, then try again."
        ) from None


def in_transaction(home: Home, work: Callable[[Any], Result], *, readonly: bool = False) -> Result:
    """Call `work(pool)` as root. As on the server, it may be called again after a conflict."""
    configure(home)
    require_database(home)
    from trytond import backend, config
    from trytond.exceptions import UserError
    from trytond.pool import Pool
    from trytond.transaction import Transaction, TransactionError

    if DATABASE_NAME not in Pool.database_list():
        Pool.start()
        Pool(DATABASE_NAME).init()
    locks: dict[str, Any] = {}
    retries = config.getint("database", "retry")
    while True:
        try:
            with Transaction().start(DATABASE_NAME, 0, readonly=readonly, **locks):
                return work(Pool())
        except TransactionError as error:
            error.fix(locks)
        except backend.DatabaseOperationalError as error:
            retries -= 1
            if retries < 0:
                raise CommandError(f"The database is not available: {error}") from None
        except UserError as error:
            raise CommandError(" ".join(f"{error.message} {error.description}".split())) from None
