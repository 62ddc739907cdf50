import datetime as dt

import pytest
from trytond.cache import Cache
from trytond.pool import Pool
from trytond.tests.test_tryton import DB_NAME
from trytond.transaction import Transaction

MODULE = "archiving"


@pytest.mark.parametrize("has_committed", [False, True])
def test_a_transaction_rolls_back_after_the_cache_has_used_its_connection(database, has_committed):
    Cache._clean_last = dt.datetime.now() - dt.timedelta(hours=1)
    with Transaction().start(DB_NAME, 0) as transaction:
        Turnstile = Pool().get("archiving.turnstile")
        if has_committed:
            Pool().get("ir.lang")._lang_cache.clear()
            transaction.commit()
        Turnstile.enter("once")
        transaction.rollback()
        assert Turnstile.search([]) == []
