"""Workers share a run, each in transactions of its own."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from trytond.modules.royalties.runs import part
from trytond.tests.test_tryton import DB_NAME
from trytond.transaction import Transaction
from trytond.worker import run_task

from tests.support.catalogue import Musician
from tests.support.royalties import Office, with_all_locks

MODULE = "royalties"
pytestmark = pytest.mark.postgresql_only


def test_two_workers_give_what_one_does(founded, monkeypatch):
    monkeypatch.setattr(part, "PARTS_IN_A_TASK", 1)
    with with_all_locks() as pool:
        office, ada, bo = Office(pool), Musician(pool, "Ada"), Musician(pool, "Bo")
        bo.commit(bo.artist)
        ada.song(rights=[ada.right(), bo.right()])
        ada.commit(ada.artist)
        office.admit(ada)
        for amount in (101, 37, 59):
            office.earn(amount, f"Title,Artist,Plays\nRain,Ada,{amount}\nOther,Nobody,7\n")
        alone = office.trial().summary()
        Transaction().tasks.clear()
        (run,) = pool.get("royalties.run").create([{}])
        run.calculate([run])
        run.resume()  # So each piece is queued twice.
        tasks = list(Transaction().tasks)
        Transaction().commit()

    def work(task):
        waiting = Transaction().tasks
        run_task(DB_NAME, task)
        while waiting:
            run_task(DB_NAME, waiting.pop(0))

    with ThreadPoolExecutor(2) as workers:
        list(workers.map(work, tasks))
    with with_all_locks() as pool:
        shared = pool.get("royalties.run")(run.id).summary()
    assert len(tasks) == 8 and shared["received"] == "197.00"
    assert shared | {"code": None} == alone | {"code": None}
