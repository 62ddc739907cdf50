"""Tryton's own test database, in this process."""

import os
from contextlib import contextmanager

from trytond import backend
from trytond.cache import Cache
from trytond.pool import Pool
from trytond.tests import test_tryton
from trytond.tests.test_tryton import DB_NAME, activate_module, drop_db
from trytond.transaction import Transaction

from .cache import exclusively

_templates = set()


def build_cache(module):
    """Make the cached database under a lock, so that no process restores half of one."""
    if module in _templates:
        return
    test_tryton.DB_CACHE = os.environ["DB_CACHE"]
    marker = os.path.join(test_tryton.DB_CACHE, module)
    drop_db()
    with exclusively(marker):
        if not os.path.exists(marker):
            activate_module(module)
            open(marker, "w").close()
    if backend.name == "postgresql":
        # A template in this process's cluster is copied ten times as fast as a dump is read.
        activate_module(module)
        test_tryton.DB_CACHE = os.environ["TRYTOND_DATABASE__URI"].rstrip("/")
        test_tryton.backup_db_cache(module)
        _templates.add(module)
    drop_db()


@contextmanager
def activated(module):
    build_cache(module)
    drop_db()
    activate_module(module)
    try:
        yield
    finally:
        drop_db()


@contextmanager
def rolled_back(user=1):
    """Yield the pool inside a transaction that leaves nothing behind."""
    with Transaction().start(DB_NAME, user) as transaction:
        # Tryton would ask for a new transaction that takes the lock first. Tests run alone.
        transaction.lock_table = transaction.lock_records = lambda *arguments: None
        try:
            yield Pool()
        finally:
            del transaction.lock_table, transaction.lock_records
            transaction.rollback()
            transaction.tasks.clear()
            Cache.drop(DB_NAME)


if __name__ == "__main__":
    # Leaves the database behind, for a home.
    build_cache("collecting_society")
    activate_module("collecting_society")
