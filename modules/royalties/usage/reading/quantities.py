"""Reads counts, amounts and durations as people write them."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cache

import pycountry
from trytond.modules.collecting_society.common.tables.problems import Unreadable

from ...common.amounts import PLACES, to_units
from .limits import LARGEST_COUNT, LARGEST_SUM, LONGEST_PLAY

SYMBOLS = {
    "€": "EUR",
    "US$": "USD",
    "$": "USD",
    "£": "GBP",
    "¥": "JPY",
    "EURO": "EUR",
    "FR.": "CHF",
}
MONEY = re.compile(
    r"([-+(]?) ?([^\d\s.,()+-]*) ?([-+(]?[\d.,' ]*\d(?:E[-+]?\d\d?)?)(?:[.,]-+)? ?(.*)"
)
GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(\{mark}\d\d)*(\{mark}\d{{3}})+") for mark in ".,"}
DOUBTFUL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
PLAIN = re.compile(r"(\d{1,20}\.?\d{0,30}|\.\d{1,30})(E[-+]?\d\d?)?", re.ASCII)
CLOCK = re.compile(
    r"(?:(\d{1,4}):)?(\d{1,4})[:'](\d\d)(?:[.,](\d{1,9}))?(?:\"|'')? ?(min\.?|h|am)?"
)
SPELLED = re.compile(
    r"(?:pt)?(?:(\d{1,6}) ?(?:h|std)\.? ?)?(?:(\d{1,6}(?:[.,]\d{1,9})?) ?(?:m|mins?)\.? ?)?"
    r"(?:(\d{1,9}(?:[.,]\d{1,9})?) ?(?:s|se[ck]s?)\.?)?"
)
SCALES = [10 ** (PLACES - places) for places in range(PLACES + 1)]
# Asked only for a number that can be read in two ways.
Mark = Callable[[], str | None]


@cache
def _currency_codes() -> set[str]:
    return {each.alpha_3 for each in pycountry.currencies}


def currency_of(text: str) -> str | None:
    code = text.strip().upper()
    return code if code in _currency_codes() else SYMBOLS.get(code)


def _split(text: str) -> tuple[int, str, str]:
    """Return the sign, the digits with their marks, and what else there is."""
    tidy = unicodedata.normalize("NFKC", text[:80]).upper().replace("−", "-").replace("’", "'")
    if not (found := MONEY.fullmatch(tidy.strip().lstrip("'"))):
        raise Unreadable("number", value=text)
    before, unit, digits, after = found.groups()
    is_negative = bool({"-", "("} & {before, digits[0]}) or after.startswith("-")
    digits = re.sub(r"(?<=\d)[' ](?=\d{3}(?!\d))", "", digits.lstrip("-+( "))
    return -1 if is_negative else 1, digits, (unit + after).strip("-) ")


def _own_mark(digits: str) -> str | None:
    """Return the decimal mark that this number shows by itself."""
    marks = [char for char in digits if char in ".,"]
    if not marks or DOUBTFUL.fullmatch(digits):
        return None
    is_grouping = len(marks) > 1 and len(set(marks)) == 1
    return {".": ",", ",": "."}[marks[0]] if is_grouping else marks[-1]


def decimal_mark(column: Iterable[str]) -> str | None:
    """Return what the numbers of a column show of their decimal mark, if they agree."""
    seen, evidence = set(), 0
    for text in column:
        try:
            mark = _own_mark(_split(text)[1])
        except Unreadable:
            continue
        if mark:
            seen.add(mark)
            if (evidence := evidence + 1) >= 1000:
                break
    return seen.pop() if len(seen) == 1 else None


def number(text: str, usual_mark: Mark) -> tuple[Decimal, str]:
    """Return it with its unit."""
    sign, digits, unit = _split(text)
    mark = usual_mark() if DOUBTFUL.fullmatch(digits) else _own_mark(digits) or "."
    if not mark:
        raise Unreadable("number_ambiguous", value=text)
    grouping = "," if mark == "." else "."
    whole, point, fraction = digits.partition(mark)
    if GROUPED[grouping].fullmatch(whole):
        whole = whole.replace(grouping, "")
    if not PLAIN.fullmatch(plain := whole + "." * bool(point) + fraction):
        raise Unreadable("number", value=text)
    return sign * Decimal(plain), unit


def plain_units(text: str) -> int | None:
    """Read an amount quickly, if it is as programs write it."""
    whole, _, fraction = text.partition(".")
    digits, places = whole + fraction, len(fraction)
    if not digits.isdecimal() or len(whole) > 8 or places > 30 or (places == 3 and whole != "0"):
        return None
    if places <= PLACES:
        return int(digits) * SCALES[places]
    return int(round(int(digits), PLACES - places) // 10 ** (places - PLACES))


def amount(text: str, usual_mark: Mark = lambda: ".") -> tuple[int, str | None]:
    """Return its units, and its currency if it names one."""
    if (plain := plain_units(text)) is not None:
        return plain, None
    value, unit = number(text, usual_mark)
    if unit and not currency_of(unit):
        raise Unreadable("number", value=text)
    if abs(units := to_units(value)) > LARGEST_SUM:
        raise Unreadable("number_too_large", value=text)
    return units, currency_of(unit) if unit else None


def count(text: str, usual_mark: Mark = lambda: ".") -> int:
    if text.isdecimal() and len(text) < 12:
        return int(text)
    value, unit = number(text, usual_mark)
    if unit not in ("", "X", "×", "MAL") or value != value.to_integral_value():
        raise Unreadable("count", value=text)
    if abs(value) > LARGEST_COUNT:
        raise Unreadable("number_too_large", value=text)
    return int(value)


def duration(text: str, unit: Callable[[], int] = lambda: 1000, longest: int = LONGEST_PLAY) -> int:
    """Return milliseconds. `unit` gives those that a bare 1 stands for."""
    tidy = " ".join(text[:80].lower().split()).lstrip("'")
    tidy = re.sub(r"^(\d\d?)\.(\d\d)\.(\d\d)$", r"\1:\2:\3", tidy)
    if found := CLOCK.fullmatch(tidy):
        hours, minutes, seconds = (int(part or 0) for part in found.groups()[:3])
        if seconds > 59 or (found[1] and minutes > 59):
            raise Unreadable("duration", value=text)
        if found[5] == "h" and not found[1]:
            hours, minutes, seconds = minutes, seconds, 0
        if found[5] == "am":  # How a spreadsheet shows a time of day.
            hours %= 12
        exact = 1000 * (3600 * hours + 60 * minutes + seconds + Decimal(f"0.{found[4] or 0}"))
    elif (found := SPELLED.fullmatch(tidy)) and any(found.groups()):
        parts = [Decimal((part or "0").replace(",", ".")) for part in found.groups()]
        exact = 1000 * (3600 * parts[0] + 60 * parts[1] + parts[2])
    elif re.fullmatch(r"\d{1,15}([.,]\d{1,20})?", tidy):
        exact = Decimal(tidy.replace(",", ".")) * unit()
    else:
        raise Unreadable("duration", value=text)
    if exact > longest:
        raise Unreadable("duration_too_long", value=text)
    return round(exact)
