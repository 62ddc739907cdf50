"""Amounts that SQL has to add up are whole numbers, since SQLite sums decimals as floats."""

from decimal import Decimal
from fractions import Fraction

PLACES = 10
# So many units are one of the currency. A sum of 64 bits holds 900 million.
UNITS = 10**PLACES


def to_units(amount: Decimal | Fraction) -> int:
    return round(Fraction(amount) * UNITS)


def from_units(units: int) -> Decimal:
    return Decimal(units).scaleb(-PLACES)


def plain(number: Decimal | None) -> str | None:
    """Return it for JSON, with neither an exponent nor zeros at the end."""
    return None if number is None else f"{number.normalize():f}"
