"""Without digits, the client shows 8.10 as 8.1."""

from typing import Any

from trytond.model import fields
from trytond.pyson import Eval

from .tariff import currency_digits

DIGITS = (16, Eval("digits", 2))


class InCurrency:
    """For a model with amounts that have `DIGITS`."""

    __slots__ = ()

    digits = fields.Function(fields.Integer("Digits"), "get_digits")

    @classmethod
    def get_digits(cls, records: list[Any], name: str) -> dict[int, int]:
        return dict.fromkeys(map(int, records), currency_digits())
