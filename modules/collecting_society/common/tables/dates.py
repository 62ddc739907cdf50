"""Reads dates as people write them."""

import re
from collections.abc import Iterable, Sequence
from datetime import date

from ..text import fold
from .problems import Unreadable
from .workbooks import Dated

MONTHS = [
    names.split()
    for names in (
        *("january januar janner", "february februar", "march marz maerz mrz", "april", "may mai"),
        *("june juni", "july juli", "august", "september", "october oktober", "november"),
        "december dezember",
    )
]
TIME = re.compile(
    r"[t ,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?(am|pm|uhr)? ?(z|utc|[+-]\d\d:?(\d\d)?)?$"
)
WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun|die|mit|don|fre|sam|son)[a-z]*\.?,? ")
YEAR_FIRST = re.compile(r"(\d{4})(?:[-/. 年] ?(\d\d?)[-/. 月] ?(\d\d?)[.日]?|(\d\d)(\d\d))")
YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)")
SPELLED = [
    re.compile(pattern)
    for pattern in (
        r"(?P<day>\d\d?)(st|nd|rd|th)?[-/. ]*(of )?(?P<month>[a-z]{3,})"
        r"[-/., ]*(?P<year>\d{4}|\d\d)",
        r"(?P<month>[a-z]{3,})[-/. ]*(?P<day>\d\d?)(st|nd|rd|th)?[-/., ]+(?P<year>\d{4}|\d\d)",
        r"(?P<year>\d{4})[-/. ]*(?P<month>[a-z]{3,})[-/. ]*(?P<day>\d\d?)",
    )
]


def _bare(text: str) -> str:
    return WEEKDAY.sub("", TIME.sub("", fold(text)))


def day_comes_first(column: Iterable[str]) -> bool | None:
    """Say what the dates with slashes or dashes in a column show of their order, if they agree."""
    seen = set()
    for text in set(column):
        if (match := YEAR_LAST.fullmatch(_bare(text))) and match[2] != ".":
            first, second = int(match[1]), int(match[3])
            if min(first, second) <= 12 < max(first, second):
                seen.add(first > second)
    return seen.pop() if len(seen) == 1 else None


def may_be_swapped(column: Sequence[str]) -> set[str]:
    """Return the date cells of a column that a spreadsheet has read in the wrong order.

    It then leaves 25/12/2023 as text, and silently takes 03/04/2024 for the other month.
    """
    converted = {cell for cell in column if isinstance(cell, Dated) and YEAR_FIRST.fullmatch(cell)}
    if day_comes_first(column) is None or any(int(cell[-2:]) > 12 for cell in converted):
        return set()
    return {cell for cell in converted if cell[-2:] != cell[-5:-3]}


def read_date(text: str, day_first: bool | None = None) -> date:
    bare = _bare(text)
    try:
        if match := YEAR_FIRST.fullmatch(bare):
            return _day(match[1], int(match[2] or match[4]), int(match[3] or match[5]))
        if match := YEAR_LAST.fullmatch(bare):
            first, second = int(match[1]), int(match[3])
            if match[2] == "-" and len(match[4]) == 2:
                raise Unreadable("date_ambiguous", value=text)  # The year may come first.
            if match[2] == "." or first > 12 or first == second:
                day_first = True
            elif second > 12:
                day_first = False
            elif day_first is None:
                raise Unreadable("date_ambiguous", value=text)
            return _day(match[4], *((second, first) if day_first else (first, second)))
        for match in filter(None, (pattern.fullmatch(bare) for pattern in SPELLED)):
            for month, names in enumerate(MONTHS, 1):
                if any(name.startswith(match["month"]) for name in names):
                    return _day(match["year"], month, int(match["day"]))
    except ValueError:
        pass
    raise Unreadable("date", value=text)


def _day(year: str, month: int, day: int) -> date:
    number = int(year)
    if len(year) == 2:
        # Tables look a few years ahead at most.
        number += 2000 if 2000 + number <= date.today().year + 5 else 1900
    if not 1800 <= number <= 2200:
        raise ValueError(year)
    return date(number, month, day)
