"""Not even the module's own code takes a record to a state that may not follow."""

import pytest
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.write_once import internally
from trytond.transaction import Transaction

from tests.support.catalogue import refused

MODULE = "royalties"


@pytest.mark.parametrize(
    ("model", "old", "new"),
    [
        ("run", "draft", "posted"),
        ("run", "posted", "draft"),
        ("payout", "draft", "sent"),
        ("payout", "cancelled", "written"),
    ],
)
def test_a_step_is_neither_skipped_nor_taken_back(pool, model, old, new):
    Model = pool.get(f"royalties.{model}")
    with internally():
        (record,), table = Model.create([{}]), Model.__table__()
        Transaction().connection.cursor().execute(*table.update([table.state], [old]))
        forget_cached()
        with refused("invalid:state"):
            Model.write([record], {"state": new})
    assert Model(record.id).state == old
