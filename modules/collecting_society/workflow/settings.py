"""The options in the [society] section of trytond.conf that concern claims and disputes."""

from trytond import config

NUMBERS = {"requests_per_day": 50, "reminder_days": 7}
# What Tryton assumes if nobody has named a server.
UNCONFIGURED_MAIL = "smtp://localhost:25"


def number(option: str) -> int:
    return config.getint("society", option, default=NUMBERS[option])


def has_mail_server() -> bool:
    return config.get("email", "uri") not in (None, "", UNCONFIGURED_MAIL)
