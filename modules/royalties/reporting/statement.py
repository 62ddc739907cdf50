"""What one run has meant for one payee. It is read from the allocations, which never change."""

from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from typing import Self

from sql import Expression, Table
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.modules.collecting_society.common.write_once import WrittenOnce
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ..common.amounts import from_units, plain
from ..licensing.monetary import DIGITS, InCurrency
from ..licensing.tariff import currency_digits
from ..runs.allocation import CREDITED, HELD, UNDISTRIBUTABLE, public_names
from ..runs.plan import DEDUCTIONS
from .sums import Receipts, allocations, in_cents, right_of, summed

DETAILS = ("creation", "contribution", "holder", "role", "receipt", "country", "report", "release")
VIEWS = {
    "works": ("creation", "title"),
    "rights": ("right", "contribution"),
    "categories": ("category", "category_name"),
    "countries": ("country",),
    "periods": ("start_date", "end_date"),
}


def classified(rows: Iterable[Values]) -> list[Values]:
    """Add to sums of allocations what follows from their receipts and contributions."""
    rows, receipts = list(rows), Receipts()
    for row in rows:
        row |= receipts.about(row["receipt"]) if "receipt" in row else {}
        row["right"] = right_of(row.get("contribution"))
    return rows


def with_names(rows: list[Values]) -> list[Values]:
    """This takes the most time, so a page has it done to its own rows alone."""
    titles = public_names("creation", (row["creation"] for row in rows))
    holders = public_names("artist", (row["holder"] for row in rows))
    for row in rows:
        row |= {"title": titles.get(row["creation"]), "holder_name": holders.get(row["holder"])}
        row["amount"] = plain(from_units(row["units"]))
        row["share"] = row["part"] and plain(round(from_units(row["part"]), 6))
    return rows


def named(rows: Iterable[Values]) -> list[Values]:
    """Add to sums of allocations what a reader needs."""
    return with_names(classified(rows))


def held_for(holders: list[str], until: ModelSQL | None = None) -> list[Values]:
    return named(held_sums(holders, until))


def held_sums(holders: list[str], until: ModelSQL | None = None) -> list[Values]:
    """Return what the posted runs hold for them, or held after that run."""
    table = allocations()
    where = table.holder.in_(holders or [""]) & table.kind.in_([HELD, UNDISTRIBUTABLE])
    where &= (
        table.run.in_(until.chain) if until else Pool().get("royalties.allocation").posted(table)
    )
    return list(summed(table, where, ("holder", "creation", "reason")))


def grouped(rows: list[Values], keys: tuple[str, ...]) -> list[Values]:
    """Return their sums, the largest first."""
    sums: Counter[tuple] = Counter()
    for row in rows:
        sums[tuple(row[key] for key in keys)] += row["units"]
    return [dict(zip(keys, key, strict=True)) | {"units": x} for key, x in sums.most_common() if x]


class Statement(InCurrency, Numbered, WrittenOnce, ModelView):
    __name__ = "royalties.statement"
    _letter = "S"

    run = fields.Many2One("royalties.run", "Run", required=True, ondelete="RESTRICT")
    payee = fields.Many2One("royalties.payee", "Payee", required=True, ondelete="RESTRICT")
    day = fields.Date("Day", required=True)
    holders = fields.Char("Holders", help="The artists that the payee was paid for.")
    credited = fields.Numeric("Credited", DIGITS, required=True)
    balance = fields.Numeric("Balance", DIGITS, required=True, help="After the run.")
    search_rec_name = searching("code", "payee.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.run, table.payee):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._order = [("id", "DESC")]

    def credits(self, table: Table) -> Expression:
        return (
            (table.run == self.run.id) & (table.payee == self.payee.id) & (table.kind == CREDITED)
        )

    def sums(self, names: tuple[str, ...]) -> list[Values]:
        table = allocations()
        return classified(summed(table, self.credits(table), names))

    def lines(self) -> list[Values]:
        return with_names(self.sums(DETAILS))

    def held_sums(self) -> list[Values]:
        return held_sums((self.holders or "").split(), self.run)

    def held(self) -> list[Values]:
        return named(self.held_sums())

    def totals(self, lines: list[Values]) -> dict[str, Decimal]:
        """The deductions are the payee's part of those of the whole receipts."""
        deducted = {
            name: in_cents(sum(x["units"] * x["deducted"].get(name, 0) for x in lines))
            for name in DEDUCTIONS
        }
        held = in_cents(sum(row["units"] for row in self.held_sums()))
        totals = {"gross": self.credited + sum(deducted.values()), **deducted}
        return totals | {"credited": self.credited, "held": held, "balance": self.balance}

    def describe(self, web_user: WebUser) -> Answer:
        named = {"code": self.code, "payee": self.payee.code, "day": str(self.day)}
        return named | {"credited": str(self.credited), "balance": str(self.balance)}


class Run(metaclass=PoolMeta):
    __name__ = "royalties.run"

    @property
    def chain(self) -> list[int]:
        """This run, and those that were posted before it."""
        runs = [self]
        while runs[-1].previous:
            runs.append(runs[-1].previous)
        return list(map(int, runs))

    @classmethod
    def on_posted(cls, runs: list[Self]) -> None:
        super().on_posted(runs)
        for run in runs:
            run._make_statements()

    def _make_statements(self) -> None:
        pool, digits = Pool(), currency_digits()
        Entry, Payee = pool.get("royalties.run.entry"), pool.get("royalties.payee")
        holders: dict[int, list[str]] = {}
        payees: dict[str | None, set[int]] = {}
        for code, splits in pool.get("royalties.split").in_force().items():
            payees[code] = {payee for payee, _ in splits[-1][1]}
            for payee in payees[code]:
                holders.setdefault(payee, []).append(code)
        credited: Counter[int] = Counter()
        for (kind, holder, payee), cents in Entry.sums(Entry, "cents", self.id).items():
            for each in [payee] if payee else payees.get(holder, ()):
                credited[each] += cents if kind == CREDITED else 0
        today = pool.get("ir.date").today()
        for batch in batches(sorted(credited), 2000):
            balances = Payee.get_balance(Payee.browse(batch), "balance")
            rows = [
                {
                    "run": self.id,
                    "payee": id_,
                    "day": today,
                    "balance": round(balances[id_], digits),
                }
                | {"holders": " ".join(holders.get(id_, ()))}
                | {"credited": Decimal(credited[id_]).scaleb(-digits)}
                for id_ in batch
            ]
            if made := pool.get("royalties.statement").create(rows):
                type(self).__queue__.announce([self], [each.id for each in made])

    @classmethod
    def announce(cls, runs: list[Self], ids: list[int]) -> None:
        told = [("id", "in", ids), ("payee.web_user", "!=", None)]
        with without_check_access():
            for each in Pool().get("royalties.statement").search(told):
                amounts = {"credited": each.credited, "balance": each.balance}
                each.payee.tell("statement", "money", each.code, code=each.code, **amounts)
