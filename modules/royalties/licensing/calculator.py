"""Works out a price from a tariff's steps, and says how. It needs no database."""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeAlias

Given: TypeAlias = Decimal | bool | str
AMOUNT, PERCENTAGE, MINIMUM, MAXIMUM, ADJUSTMENT = KINDS = (
    "amount",
    "percentage",
    "minimum",
    "maximum",
    "adjustment",
)


class NoBand(Exception):
    """The arguments are a parameter's name, and its value."""


class Factor(NamedTuple):
    """How many units of a parameter lie above one threshold, and up to another."""

    parameter: str
    unit: Decimal = Decimal(1)
    is_started: bool = False
    above: Decimal = Decimal(0)
    up_to: Decimal | None = None

    def of(self, values: Mapping[str, Given]) -> Fraction:
        value = Fraction(values[self.parameter])
        reach = value if self.up_to is None else min(value, Fraction(self.up_to))
        units = max(reach - Fraction(self.above), Fraction(0)) / Fraction(self.unit)
        return Fraction(math.ceil(units)) if self.is_started else units


class Band(NamedTuple):
    """It takes one choice, or the numbers up to its limit. With neither it takes the rest."""

    rate: Decimal
    up_to: Decimal | None = None
    choice: str | None = None

    def takes(self, value: Given) -> bool:
        if isinstance(value, str):
            return self.choice in (None, value)
        return self.up_to is None or value <= self.up_to


class Step(NamedTuple):
    label: str
    kind: str
    rate: Decimal = Decimal(0)
    factors: Sequence[Factor] = ()
    band_parameter: str | None = None
    bands: Sequence[Band] = ()
    only_if: str | None = None

    def rate_for(self, values: Mapping[str, Given]) -> Decimal:
        if not self.band_parameter:
            return self.rate
        value = values[self.band_parameter]
        ordered = sorted(self.bands, key=lambda x: (x.up_to is None, x.up_to or 0, not x.choice))
        for band in ordered:
            if band.takes(value):
                return band.rate
        raise NoBand(self.band_parameter, value)


class Row(NamedTuple):
    label: str
    working: str
    amount: Decimal


def rounded(amount: Fraction, digits: int) -> Decimal:
    """Halves go away from zero, as on any invoice."""
    whole = math.floor(abs(amount) * 10**digits + Fraction(1, 2))
    return Decimal(whole if amount >= 0 else -whole).scaleb(-digits)


def calculate(
    steps: Sequence[Step],
    values: Mapping[str, Given],
    digits: int = 2,
    show: Callable[[Decimal], str] = str,
) -> list[Row]:
    """Return rows that add up to the price. Each is rounded, so that a reader can follow."""
    rows: list[Row] = []
    for step in steps:
        if step.only_if and not values[step.only_if]:
            continue
        total, rate = sum((row.amount for row in rows), Decimal(0)), step.rate_for(values)
        units = [factor.of(values) for factor in step.factors]
        product = math.prod(units, start=Fraction(rate))
        terms = [show(rounded(each, 6).normalize()) for each in units]
        if step.kind in (PERCENTAGE, ADJUSTMENT):
            terms.append(f"{show(rate.normalize())}%")
            product /= 100
        else:
            # An amount keeps its cents, and shows further places only if it has them.
            terms.append(
                show(round(rate, digits) if rate == round(rate, digits) else rate.normalize())
            )
        if step.kind == ADJUSTMENT:
            terms.append(show(total))
            product *= Fraction(total)
        amount, working = rounded(product, digits), " × ".join(terms)
        if step.kind in (MINIMUM, MAXIMUM):
            amount = (max if step.kind == MINIMUM else min)(amount, total) - total
            working += f" − {show(total)}"
        if amount := max(amount, -total):
            rows.append(Row(step.label, working, amount))
    return rows
