"""Converts a report's amounts into our currency, at the rate of their day."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

import numpy as np
from trytond.model import ModelSQL
from trytond.modules.currency.exceptions import RateError
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..reading.limits import LARGEST_SUM
from ..reading.result import CURRENCY, DAY, UNITS, UNKNOWN, TooMuch, packed, unpacked
from ..reading.spool import Block


class Converter:
    def __init__(self, last_day: date) -> None:
        """Lines without a day take the rate of the last one."""
        companies = Pool().get("company.company").search([], order=[("id", "ASC")], limit=1)
        self._ours: ModelSQL = companies[0].currency if companies else None
        self._last_day = last_day.toordinal()
        self._rates: dict[tuple[int, int], tuple[int, int] | None] = {}
        # What rounding has left over is carried on, so that the sums stay exact.
        self._rests: dict[tuple[int, int], int] = {}
        self.code: str | None = self._ours.code if self._ours else None
        self.missing: dict[str, date] = {}
        """By currency, the first day without a rate."""

    def convert(self, block: Block) -> None:
        """An amount without a rate becomes unknown."""
        is_foreign = ~np.isin(block[:, CURRENCY], [UNKNOWN, packed(self.code)])
        rows = np.flatnonzero(is_foreign & (block[:, UNITS] != UNKNOWN))
        converted = []
        for currency, day, units in block[rows][:, [CURRENCY, DAY, UNITS]].tolist():
            key = currency, self._last_day if day == UNKNOWN else day
            if key not in self._rates:
                self._rates[key] = self._rate(unpacked(currency) or "", date.fromordinal(key[1]))
            if rate := self._rates[key]:
                rest = self._rests.get(key, rate[1] // 2)
                units, self._rests[key] = divmod(units * rate[0] + rest, rate[1])
                if abs(units) > LARGEST_SUM:
                    raise TooMuch("sum_too_large")
            converted.append(units if rate else UNKNOWN)
        block[rows, UNITS] = converted

    def _rate(self, code: str, day: date) -> tuple[int, int] | None:
        Currency = Pool().get("currency.currency")
        with Transaction().set_context(date=day, active_test=False):
            for currency in Currency.search([("code", "=", code)]) if self._ours else ():
                try:
                    rate = Currency.compute(currency.id, Decimal(1), self._ours.id, round=False)
                except RateError:
                    continue
                return Fraction(rate).as_integer_ratio()
        self.missing[code] = min(day, self.missing.get(code, day))
        return None
