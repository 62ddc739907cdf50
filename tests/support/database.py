"""Tryton's own test database, in this process."""

import os
from contextlib import contextmanager

from trytond.cache import Cache
from trytond.pool import Pool
from trytond.tests.test_tryton import DB_NAME, activate_module, drop_db
from trytond.transaction import Transaction

from .cache import exclusively


def build_cache(module):
    """Make the cached database under a lock, so that no process restores half of one."""
    marker = os.path.join(os.environ["DB_CACHE"], module)
    with exclusively(marker):
        if not os.path.exists(marker):
            drop_db()
            activate_module(module)
            drop_db()
            open(marker, "w").close()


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
