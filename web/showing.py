"""How templates write amounts, days, lengths and links."""

import re
from contextlib import suppress
from datetime import date
from decimal import Decimal, InvalidOperation
from urllib.parse import quote, urlencode

from babel import Locale, dates, numbers
from flask import g, request, url_for

from .api import about, term_name
from .language import _
from .office import Answer, Json, Unavailable

KINDS = {"A": "artist", "R": "release", "C": "creation"}
CODE = "[A-Z][0-9]{10}"
BARS = 80


def _locale() -> Locale:
    return Locale.parse({"en": "en_GB"}.get(g.language, g.language))


def money(amount: str | None, currency: str | None = None) -> str:
    """A single stream earns less than a cent, which is not nothing."""
    exact = Decimal(amount or 0)
    is_tiny = 0 < abs(exact) < Decimal("0.01")
    return numbers.format_currency(
        round(exact, 6).normalize() if is_tiny else exact,
        currency or about()["currency"],
        locale=_locale(),
        decimal_quantization=not is_tiny,
    )


def rate(amount: str) -> str:
    currency = about()["currency"]
    return numbers.format_currency(amount, currency, locale=_locale(), decimal_quantization=False)


def negated(amount: str) -> str:
    return str(-Decimal(amount))


def number(value: object) -> str:
    """Keep its decimals, and leave alone what is no number."""
    try:
        places = max(0, -int(Decimal(str(value)).as_tuple().exponent))
    except (InvalidOperation, ValueError):
        return str(value)
    return numbers.format_decimal(str(value), f"#,##0.{'0' * places}".rstrip("."), _locale())


def percent(share: str) -> str:
    return f"{numbers.format_decimal(share, '0.####', _locale())}\N{NO-BREAK SPACE}%"


def day(text: str | None) -> str:
    with suppress(ValueError):
        return dates.format_date(date.fromisoformat((text or "")[:10]), "medium", _locale())
    return text or ""


def days(period: Answer) -> str:
    first, last = day(period.get("start_date")), day(period.get("end_date"))
    if first and last:
        return first if first == last else f"{first} – {last}"
    if first or last:
        return (_("from %(day)s") if first else _("until %(day)s")) % {"day": first or last}
    return ""


def clock(seconds: float | None) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60)) if seconds else ""


def megabytes(size: int | None) -> str:
    return f"{number(round(max(size / 1e6, 0.1), 1) if size else 0)}\N{NO-BREAK SPACE}MB"


def country(code: str | None) -> str:
    return _locale().territories.get(code or "") or term_name(code, "territories")


def language_name(code: str) -> str:
    return _locale().languages.get(code) or term_name(code, "languages")


def wave(levels: str) -> str:
    """Return the path of a waveform's bars, in a box of 320 by 32."""
    loudness = bytes.fromhex(levels)
    parts = (
        loudness[at * len(loudness) // BARS :][: len(loudness) // BARS + 1] for at in range(BARS)
    )
    halves = (1 + sum(part) / len(part) / 255 * 14 for part in parts)
    return "".join(f"M{4 * at + 2} {16 - x:.1f}v{2 * x:.1f}" for at, x in enumerate(halves))


def bar_width(row: Answer, rows: list[Answer]) -> str:
    largest = max(abs(Decimal(each["amount"])) for each in rows) or 1
    return f"{max(abs(Decimal(row['amount'])) / largest * 100, Decimal('0.5')):.1f}%"


def object_url(code: str | None) -> str | None:
    """Return the page of an artist, a release, a creation or an upload."""
    if code and re.fullmatch(CODE, code) and code[0] in KINDS:
        return url_for("catalogue.view", kind=KINDS[code[0]], code=code)
    is_uuid = re.fullmatch(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", code or "")
    return url_for("uploads.view", uuid=code) if is_uuid else None


def here(path: str | None = None, /, **changes: object) -> str:
    """Return this page's address, with another path or other arguments."""
    given = request.args.to_dict(flat=False) | changes
    arguments = {name: value for name, value in given.items() if value is not None}
    return f"{path or quote(request.path)}?{urlencode(arguments, doseq=True)}".rstrip("?")


def pairs(rows: list[Json], *keys: str) -> list[tuple[str, ...]]:
    """Return the value and the label of each choice. A plain text is both."""
    return [tuple(row[key] for key in keys) or (row, row) for row in rows]


def society() -> Answer:
    """Even the page that says so must show while the back office is away."""
    with suppress(Unavailable):
        return about()
    return {"name": _("Collecting Society")}


FILTERS = (
    money,
    rate,
    negated,
    number,
    percent,
    day,
    days,
    clock,
    megabytes,
    country,
    language_name,
    wave,
)
FUNCTIONS = (bar_width, object_url, here, pairs, society)
