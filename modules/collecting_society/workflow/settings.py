"""The options in the [society] section of trytond.conf that concern claims and disputes."""

from trytond import config

from ..common.options import number_reader

NUMBERS = {"requests_per_day": 50, "reminder_days": 7, "show_tokens": 0}
# What Tryton assumes if nobody has named a server.
UNCONFIGURED_MAIL = "smtp://localhost:25"

number = number_reader(NUMBERS)


def has_mail_server() -> bool:
    return config.get("email", "uri") not in (None, "", UNCONFIGURED_MAIL)


def shows_tokens() -> bool:
    """Whoever registers on this machine then needs no mailbox, and can take anybody's offers."""
    return bool(number("show_tokens")) and not has_mail_server()
