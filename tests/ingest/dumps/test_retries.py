"""A wish for a lock reaches Tryton, which starts again with it. It is no fault of the record."""

import pytest
from trytond.transaction import Transaction, TransactionError

from tests.support.catalogue import Musician
from tests.support.dumps import ISRC, Desk


@pytest.fixture
def desk(pool):
    return Desk(pool)


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


@pytest.fixture
def lock_on_saving(pool, monkeypatch):
    """Let a model ask for a table's lock, as one that another module extends may."""

    def lock(cls, *arguments, **options):
        Transaction.lock_table(Transaction(), pool.get("repertoire.worker")._table)

    return lambda name: monkeypatch.setattr(pool.get(name), "validate", classmethod(lock))


def test_while_a_dump_is_taken_in(desk, ada, lock_on_saving, caplog):
    content = desk.file(ada)
    lock_on_saving("repertoire.dump-res.user")
    with pytest.raises(TransactionError):
        desk.send(content)
    assert "could not be taken in" not in caplog.text


def test_while_a_dump_is_handled(desk, ada, lock_on_saving):
    dump = desk.send(desk.file(ada), length=101.5)
    lock_on_saving("repertoire.change_request")
    with pytest.raises(TransactionError):
        desk.serve()
    assert desk.Dump(dump.id).state == "new"


def test_while_a_request_is_granted(desk, ada, lock_on_saving):
    desk.tagged(ada, isrc=ISRC)
    lock_on_saving("repertoire.creation")
    with pytest.raises(TransactionError):
        desk.grant()
    assert desk.asked() == [("isrc", ISRC, "pending")]
