"""The options in the [society] section of trytond.conf that concern deposits."""

from dataclasses import asdict

from ...common.options import number_reader
from .problems import Limits

NUMBERS = {"deposit_attempts": 10, "deposit_pause": 15}
NUMBERS |= {f"max_deposit_{name}": default for name, default in asdict(Limits()).items()}

number = number_reader(NUMBERS)


def limits() -> Limits:
    return Limits(**{name: number(f"max_deposit_{name}") for name in asdict(Limits())})
