"""The options in the [society] section of trytond.conf that concern deposits."""

from dataclasses import asdict

from trytond import config

from .problems import Limits

NUMBERS = {"deposit_attempts": 10, "deposit_pause": 15}
NUMBERS |= {f"max_deposit_{name}": default for name, default in asdict(Limits()).items()}


def number(option: str) -> int:
    return config.getint("society", option, default=NUMBERS[option])


def limits() -> Limits:
    return Limits(**{name: number(f"max_deposit_{name}") for name in asdict(Limits())})
