"""The piece of a run that one queue task works out."""

from functools import cache
from typing import Self

from trytond.exceptions import UserError
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.common.write_once import (
    Internal,
    internally,
)
from trytond.pool import Pool
from trytond.transaction import Transaction

from .owing import owed
from .weighing import Holders, Weights

LINES_IN_A_TASK, PARTS_IN_A_TASK = 100_000, 200


class Part(Internal, ModelView):
    """One receipt in one run."""

    __name__ = "royalties.run.part"

    run = fields.Many2One("royalties.run", "Run", required=True, ondelete="CASCADE")
    receipt = fields.Many2One("royalties.receipt", "Receipt", required=True, ondelete="RESTRICT")
    plan = fields.Many2One("royalties.plan", "Plan", required=True, ondelete="RESTRICT")
    amount = fields.Numeric("Arrived", required=True, help="In all, also before this run.")
    is_done = fields.Boolean("Done")
    error = fields.Text("Error")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.run, Index.Range())))
        cls.__access__.add("run")
        cls._order = [("id", "ASC")]

    @classmethod
    def default_is_done(cls) -> bool:
        return False

    @classmethod
    def waiting_in(cls, run: ModelSQL) -> list[list[Self]]:
        """Return those that are not done, in pieces of similar size for one task each."""
        pieces: list[list[Self]] = []
        size = LINES_IN_A_TASK
        for part in cls.search([("run", "=", run.id), ("is_done", "=", False)]):
            charge = part.receipt.charge
            lines = sum(each.line_count or 0 for each in (*charge.reports, *charge.followed))
            if size + lines >= LINES_IN_A_TASK:
                pieces.append([])
                size = 0
            pieces[-1].append(part)
            size += max(lines, LINES_IN_A_TASK // PARTS_IN_A_TASK)
        return pieces

    @classmethod
    @internally()
    def work_out(cls, parts: list[Self]) -> None:
        """A queue task. Its claim and its rows are one transaction, so it is safe to repeat."""
        pool, table = Pool(), cls.__table__()
        cursor, holders = Transaction().connection.cursor(), cache(Holders)
        runs = set()
        for id_ in map(int, parts):
            cursor.execute(
                *table.update([table.is_done], [True], where=(table.id == id_) & ~table.is_done)
            )
            if not cursor.rowcount:
                continue
            forget_cached()
            part = cls(id_)
            try:
                with savepoint():
                    part._allocate(holders())
            except UserError as error:
                cls.write([part], {"error": error.message})
            runs.add(part.run)
        if runs:
            pool.get("royalties.run").__queue__.finish(list(runs))

    def _allocate(self, holders: Holders) -> None:
        charge = self.receipt.charge
        rule = self.plan.rule_for(charge.version.tariff.category)
        weights = Weights(charge, rule.key_for(charge), holders)
        with weights.file:
            rows = owed(self.receipt, rule, self.amount, weights)
            Pool().get("royalties.allocation").store(self.run, self.receipt, rows)
