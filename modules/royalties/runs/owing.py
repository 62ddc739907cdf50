"""Turns weights into what is owed of one receipt, in units."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from sql.aggregate import Sum
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.batching import batches
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.amounts import to_units
from .allocation import CREDITED, HELD, NO_REPORT, ROUNDING, UNDISTRIBUTABLE, UNIDENTIFIED, Key
from .weighing import Weighed, Weights

# These leave a holder unknown or unfound. What is in conflict waits for its decision.
SEARCHED_IN_VAIN = {"no_holder", "unclaimed", "not_represented", "no_payee", "forfeited"}
SEARCHED_IN_VAIN |= {"open_lines", NO_REPORT}
# By report, release, creation, country, contribution and holder: each key that was credited.
Credits = dict[tuple, dict[Key, int]]


def owed(receipt: ModelSQL, rule: ModelSQL, amount: Decimal, weights: Weights) -> Iterator[tuple]:
    """Return rows for `Allocation.store`, which add up to the amount. They need no database."""
    rates, whole = rule.rates(receipt.charge), to_units(amount)
    deducted = {name: round(whole * rate) for name, rate in rates.items() if rate}
    credits = _credited_before(receipt, weights)
    rows = _rows(whole, deducted, weights, credits) if whole else iter(())
    return map(_given_up, rows) if receipt.is_given_up else rows


def _rows(
    whole: int, deducted: dict[str, int], weights: Weights, credits: Credits
) -> Iterator[tuple]:
    yield from ((*Key(name), None, None, units) for name, units in deducted.items())
    left = net = whole - sum(deducted.values())
    if (total := weights.total) <= 0:
        yield *Key(UNIDENTIFIED, NO_REPORT), None, None, net
        return
    for group in weights:
        rows = [(key, x, y, (2 * net * w + total) // (2 * total), z) for key, x, y, w, z in group]
        if credits and any(row[-1] for row in rows):
            rows = _sparing_credits(list(map(Weighed._make, rows)), credits)
        for key, revision, part, units, _ in rows:
            if units:
                left -= units
                yield *key, revision, part, units
    if left:
        yield *Key(HELD, ROUNDING), None, None, left


def _sparing_credits(rows: list[Weighed], credits: Credits) -> list[tuple]:
    """A conflict holds what is still to come. What was credited goes only by its decision."""
    kept: list[tuple] = []
    for row in sorted(rows, key=lambda row: row.is_contested):
        key, left = Key._make(row.key), row.weight
        before = credits.get(key[2:8], {})
        if key in before:
            before[key] = max(before[key] - left, 0)
        if row.is_contested and left > 0 and (standing := sum(before.values())):
            for credited, units in before.items():
                spared = units if standing <= row.weight else units * row.weight // standing
                kept.append(row._replace(key=credited, weight=spared))
                before[credited] -= spared
                left -= spared
        kept.append(row._replace(weight=left))
    return kept


def _credited_before(receipt: ModelSQL, weights: Weights) -> Credits:
    Allocation = Pool().get("royalties.allocation")
    credits: Credits = defaultdict(dict)
    table, cursor = Allocation.__table__(), Transaction().connection.cursor()
    columns = [getattr(table, name) for name in Key._fields]
    where = (table.receipt == receipt.id) & (table.kind == CREDITED) & Allocation.posted(table)
    for batch in batches(sorted(weights.contested) if receipt.is_posted else (), 5000):
        named = where & table.creation.in_(batch)
        query = table.select(*columns, Sum(table.units), where=named, group_by=columns)
        query.order_by = columns
        cursor.execute(*query)
        for *values, units in cursor.fetchall():
            key = Key._make(values)
            if units > 0 and weights.may_be_paid(key):
                credits[key[2:8]][key] = int(units)
    return credits


def _given_up(row: tuple) -> tuple:
    return (UNDISTRIBUTABLE, *row[1:]) if row[1] in SEARCHED_IN_VAIN else row
