"""What a run books, in whole cents. Each holder's remainder is carried on."""

from collections import Counter, defaultdict
from decimal import Decimal
from fractions import Fraction
from typing import Self

from sql.aggregate import Sum
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.collecting_society.common.write_once import Sealed
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.amounts import UNITS
from ..common.streaming import write_rows
from ..licensing.monetary import DIGITS, InCurrency
from ..licensing.tariff import currency_digits
from .allocation import CREDITED, HELD, KINDS, public_names

# A sum of many allocations can fall short of a whole cent by their rounding alone.
SLACK = UNITS // 10**6
# A kind, a holder and a payee.
Account = tuple[str, str | None, int | None]
REMAINDERS: Account = HELD, None, None


class Entry(InCurrency, Sealed, ModelView):
    __name__ = "royalties.run.entry"

    run = fields.Many2One("royalties.run", "Run", required=True, ondelete="CASCADE")
    kind = fields.Selection(KINDS, "Kind", required=True, sort=False)
    holder = fields.Char("Holder")
    holder_name = fields.Function(fields.Char("Holder's Name"), "get_holder_name")
    payee = fields.Many2One("royalties.payee", "Payee", ondelete="RESTRICT")
    units = BigInteger("Units", help="The exact amount, in ten-billionths of our currency.")
    cents = BigInteger("Cents")
    cents_before = BigInteger("Cents Before")
    swing = BigInteger("Swing", help="By how many cents it differs from the last run.")
    amount = fields.Function(fields.Numeric("Amount", DIGITS), "get_amount")
    amount_before = fields.Function(fields.Numeric("Last Run", DIGITS), "get_amount")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.run, table.payee):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls.__access__.add("run")
        cls._order = [("swing", "DESC"), ("id", "ASC")]

    @classmethod
    def get_holder_name(cls, entries: list[Self], name: str) -> dict[int, str | None]:
        names = public_names("artist", (each.holder for each in entries))
        return {each.id: names.get(each.holder) for each in entries}

    @classmethod
    def get_amount(cls, entries: list[Self], name: str) -> dict[int, Decimal]:
        field, digits = name.replace("amount", "cents"), currency_digits()
        return {each.id: Decimal(getattr(each, field)).scaleb(-digits) for each in entries}

    @classmethod
    def sums(cls, Model: type[ModelSQL], column: str, run: int | None) -> Counter[Account]:
        """Add up a column of allocations or entries: of one run, or of all posted ones."""
        table, cursor = Model.__table__(), Transaction().connection.cursor()
        where = table.run == run if run else Pool().get("royalties.allocation").posted(table)
        key = [table.kind, table.holder, table.payee]
        cursor.execute(*table.select(*key, Sum(getattr(table, column)), where=where, group_by=key))
        return Counter({tuple(row[:3]): int(row[3]) for row in cursor.fetchall()})

    @classmethod
    def round_off(cls, run: ModelSQL) -> dict[str, Decimal]:
        """Write the run's entries, and return their sums by kind."""
        digits = currency_digits()
        new = cls.sums(Pool().get("royalties.allocation"), "units", run.id)
        exact, booked = (cls.sums(cls, column, None) for column in ("units", "cents"))
        last = cls.sums(cls, "cents", run.previous.id) if run.previous else Counter()
        cent = UNITS // 10**digits
        cents = {
            key: _cents(key, exact[key] + units, cent) - booked[key] for key, units in new.items()
        }
        cents.pop(REMAINDERS, None)
        cents[REMAINDERS] = sum(new.values()) // cent - sum(cents.values())
        rows = [
            (run.id, *key, new[key], amount, last[key], abs(amount - last[key]))
            for key, amount in sorted(cents.items(), key=str)
            if amount or new[key]
        ]
        columns = ("run", "kind", "holder", "payee", "units", "cents", "cents_before", "swing")
        write_rows(cls._table, columns, rows)
        totals: dict[str, Decimal] = defaultdict(lambda: Decimal(0).scaleb(-digits))
        for (kind, *_), amount in cents.items():
            totals[kind] += Decimal(amount).scaleb(-digits)
        return totals


def _cents(account: Account, units: int, cent: int) -> int:
    """Nobody is credited a cent that has not fully come."""
    if account[0] == CREDITED or account[1]:
        return (units + SLACK) // cent
    return round(Fraction(units, cent))
