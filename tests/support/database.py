"""Tryton's own test database, in this process."""

import gc
import os
import sys
from contextlib import contextmanager
from unittest import mock

from trytond import backend
from trytond.cache import Cache
from trytond.modules import get_module_info
from trytond.pool import Pool
from trytond.tests import test_tryton
from trytond.tests.test_tryton import DB_NAME, activate_module, drop_db
from trytond.transaction import Transaction

from .cache import BESIDE, exclusively

# Tryton takes a lock only at the start of a transaction, and else raises a TransactionError to have
# it run again. A test cannot be run again, so it starts with those that numbers and settings need.
USUAL_LOCKS = ("ir_sequence",)
BELOW = {"collecting_society": "archiving", "royalties": "collecting_society"}
_templates, _kept = set(), set()
_loaded = None


def _with_dependencies(modules):
    needed = (_with_dependencies(get_module_info(name).get("depends", [])) for name in modules)
    return set(modules).union(*needed)


def _as_init_would(modules):
    """One database serves the tests of royalties and of exchange."""
    return [*modules, "exchange"] if "royalties" in modules else modules


def modules_beside():
    """Return those that only SOCIETY_TEST_BESIDE has brought."""
    return sorted(
        _with_dependencies(_as_init_would(BESIDE)) - _with_dependencies(["collecting_society"])
    )


def _activate(module):
    """On SQLite, each database grows from the one that is cached for the module below."""
    if (below := BELOW.get(module)) and backend.name == "sqlite":
        build_cache(below)
        activate_module(below)
    activate_module([module] if module == "archiving" else _as_init_would([module, *BESIDE]))
    test_tryton.backup_db_cache(module)


def _make_cache(module):
    """Under a lock, so that no process restores half of one."""
    marker = os.path.join(os.environ["DB_CACHE"], module)
    with exclusively(marker):
        if not os.path.exists(marker):
            _activate(module)
            open(marker, "w").close()


def build_cache(module):
    """Leave no database, but a cached one that Tryton's `activate_module` will find."""
    global _loaded
    _loaded = None
    drop_db()
    if module in _templates:
        return
    test_tryton.DB_CACHE = os.environ["DB_CACHE"]
    _make_cache(module)
    if backend.name == "postgresql":
        if not test_tryton.db_exist():
            _restore(module)
        # A template in this process's cluster is copied ten times as fast as a dump is read.
        test_tryton.DB_CACHE = os.environ["TRYTOND_DATABASE__URI"].rstrip("/")
        test_tryton.backup_db_cache(module)
        _templates.add(module)
    drop_db()


def _restore(module):
    """Put the cached records in place, and leave the pool's classes as they are."""
    backend.Database(DB_NAME).close()
    with mock.patch.object(Pool, "init"):
        assert test_tryton.restore_db_cache(module)
    Cache.drop(DB_NAME)


def start_afresh(module):
    """Have the records of a new database. A process loads the models only once for all of them."""
    global _loaded
    if _loaded == module and DB_NAME in Pool.database_list():
        _restore(module)
    else:
        build_cache(module)
        activate_module(module)
        _loaded = module
        gc.collect()
        gc.freeze()  # Or each full collection would search all of Tryton's classes.


def commit_once(make):
    """Add what `make` commits. For a later file of this process, a copy of that is put in place."""
    place = os.environ[f"TRYTOND_DATABASE__{'PATH' if backend.name == 'sqlite' else 'URI'}"]
    with mock.patch.object(test_tryton, "DB_CACHE", place.rstrip("/")):
        if make in _kept:
            _restore(make.__name__)
        else:
            make()
            test_tryton.backup_db_cache(make.__name__)
            _kept.add(make)


@contextmanager
def activated(module):
    start_afresh(module)
    try:
        yield
    finally:
        drop_db()


@contextmanager
def rolled_back(user=1, locks=USUAL_LOCKS):
    """Yield the pool inside a transaction that leaves nothing behind."""
    with Transaction().start(DB_NAME, user, _lock_tables=list(locks)) as transaction:
        try:
            yield Pool()
        finally:
            transaction.rollback()
            transaction.tasks.clear()


if __name__ == "__main__":
    # Leaves the database behind, for a home.
    test_tryton.DB_CACHE = os.environ["DB_CACHE"]
    _make_cache(sys.argv[1])
    if not test_tryton.db_exist():
        _restore(sys.argv[1])
