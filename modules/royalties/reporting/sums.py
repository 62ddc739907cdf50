"""Sums of allocations, with the names that a reader needs."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cache

from sql import Expression, Table
from sql.aggregate import Max, Sum
from trytond.modules.archiving.language import option_text
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.repertoire.right import MATRIX
from trytond.pool import Pool

from ..common.amounts import from_units
from ..common.streaming import streamed
from ..licensing.calculator import rounded
from ..licensing.tariff import currency_digits

COPYRIGHT = {*MATRIX["creation", "copyright"]}
COPYRIGHT |= {f"release.{name}" for name in MATRIX["release", "copyright"]}


def allocations() -> Table:
    return Pool().get("royalties.allocation").__table__()


def summed(table: Table, where: Expression, names: Sequence[str]) -> Iterator[Values]:
    """Yield a row for each group whose `units` are not zero."""
    columns = [getattr(table, name) for name in names]
    query = table.select(
        *columns, Sum(table.units), Max(table.part), Max(table.revision), Max(table.id)
    )
    query.where, query.group_by, query.order_by = where, columns, columns
    query.having = Sum(table.units) != 0
    for *values, units, part, revision, id_ in streamed(query):
        more = {"units": int(units), "part": part, "revision": revision, "id": id_}
        yield dict(zip(names, values, strict=True)) | more


def in_cents(units: int | Fraction) -> Decimal:
    return rounded(Fraction(from_units(round(units))), currency_digits())


def right_of(contribution: str | None) -> str | None:
    return contribution and ("copyright" if contribution in COPYRIGHT else "ancillary")


class Receipts:
    """What a receipt's allocations have in common, read once for each."""

    def __init__(self) -> None:
        self.about = cache(self._about)

    @staticmethod
    def _about(id_: int) -> Values:
        receipt = Pool().get("royalties.receipt")(id_)
        charge = receipt.charge
        category, rates = charge.version.tariff.category, receipt.rule.rates(charge)
        return {
            "category": category.code,
            "category_name": category.name,
            "start_date": str(charge.start_date),
            "end_date": str(charge.end_date),
            "year": receipt.year,
            "licensee": charge.licensee,
            # What was deducted for each unit that was left.
            "deducted": {name: rate / (1 - sum(rates.values())) for name, rate in rates.items()},
        }


def worded(field: str, value: str | None) -> str:
    return option_text(Pool().get("royalties.allocation"), field, value) if value else ""
