import datetime as dt
from types import SimpleNamespace

import pytest
from trytond import backend, config
from trytond.cache import Cache
from trytond.pool import Pool
from trytond.protocols.wrappers import with_transaction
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
        assert Turnstile.search([("name", "=", "once")]) == []


@pytest.mark.postgresql_only
@pytest.mark.parametrize(
    ("seconds_a_try", "tries"), [(2, 31), (600, 1 + config.getint("database", "retry"))]
)
def test_a_request_that_is_always_overtaken_gives_up(
    database, monkeypatch, caplog, seconds_a_try, tries
):
    starts = []
    clock = SimpleNamespace(monotonic=lambda: len(starts) * seconds_a_try)
    monkeypatch.setattr("trytond.modules.archiving.turnstile.time", clock)

    @with_transaction(readonly=False)
    def route(request, pool):
        Turnstile = pool.get("archiving.turnstile")
        starts.append(Turnstile.search([]))
        with Transaction().new_transaction():
            Turnstile.enter("busy")
        Turnstile.enter("busy")

    with pytest.raises(backend.DatabaseOperationalError, match='turnstile "busy"'):
        route(SimpleNamespace(context={}), Pool(DB_NAME))
    assert len(starts) == tries
    assert f"Gave up after {tries} tries" in caplog.text
