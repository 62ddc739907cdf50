"""Takes identifiers as people write them, and returns the one form that is stored."""

import re
import unicodedata
from collections.abc import Callable

from stdnum import ean as stdnum_ean
from stdnum import isni as stdnum_isni

ISRC_FORM = re.compile(r"[A-Z]{2}[A-Z0-9]{3}[0-9]{7}")
ISWC_FORM = re.compile(r"T[0-9]{10}")
SCIENTIFIC = re.compile(r"\s*[0-9]+([.,][0-9]+)?E\+?[0-9]+\s*", re.IGNORECASE)
LABEL = re.compile(r"(ISRC|ISWC|ISNI|IPI|EAN|UPC|GTIN)")


class BadIdentifier(ValueError):
    """Its cause is one of: form, check_digit, placeholder, spreadsheet, is_isrc, is_iswc."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause


def compact(typed: str) -> str:
    """Drop spaces, punctuation, invisible characters and a leading label."""
    text = unicodedata.normalize("NFKC", typed).upper().replace("\N{MINUS SIGN}", "")
    text = "".join(char for char in text if unicodedata.category(char)[0] not in "ZPC")
    text = re.sub(r"^(HTTPS?)?(WWW)?ISNIORGISNI", "", text)
    # An Icelandic ISRC can itself begin with "ISRC".
    if (label := LABEL.match(text)) and not ISRC_FORM.fullmatch(text):
        return text[label.end() :]
    return text


def isrc(typed: str) -> str:
    # stdnum's list of prefixes lags behind those in use, and an ISRC has no check digit.
    text = compact(typed)
    if not ISRC_FORM.fullmatch(text):
        raise BadIdentifier("is_iswc" if ISWC_FORM.fullmatch(text) else "form")
    return text


def iswc(typed: str) -> str:
    text = compact(typed)
    if not ISWC_FORM.fullmatch(text):
        raise BadIdentifier("is_isrc" if ISRC_FORM.fullmatch(text) else "form")
    total = 1 + sum(place * int(digit) for place, digit in enumerate(text[1:10], 1))
    _require_check(int(text[10]) == -total % 10)
    return text


def ipi_name_number(typed: str) -> str:
    text = _digits(typed, range(5, 12)).zfill(11)
    total = sum(int(digit) * (10 - place) for place, digit in enumerate(text[:9])) % 101
    _require_check(int(text[9:]) == ((101 - total) % 100 if total else 0))
    return text


def isni(typed: str) -> str:
    _refuse_scientific(typed)
    text = compact(typed)
    if not re.fullmatch(r"[0-9]{15}[0-9X]", text):
        raise BadIdentifier("form")
    _require_check(stdnum_isni.is_valid(text))
    return text


def ean(typed: str) -> str:
    """Return 13 digits: a UPC is an EAN with a leading zero, which spreadsheets drop."""
    text = _digits(typed, (8, 11, 12, 13, 14)).lstrip("0").zfill(13)
    if len(text) > 13:
        raise BadIdentifier("form")
    _require_check(stdnum_ean.is_valid(text))
    return text


def _digits(typed: str, lengths: range | tuple[int, ...]) -> str:
    _refuse_scientific(typed)
    text = compact(typed)
    if not re.fullmatch(r"[0-9]+", text) or len(text) not in lengths:
        raise BadIdentifier("form")
    if not int(text):
        raise BadIdentifier("placeholder")
    return text


def _refuse_scientific(typed: str) -> None:
    if SCIENTIFIC.fullmatch(typed):
        raise BadIdentifier("spreadsheet")


def _require_check(holds: bool) -> None:
    if not holds:
        raise BadIdentifier("check_digit")


# By the name of the field: how it is read, and an example for messages.
IDENTIFIERS: dict[str, tuple[Callable[[str], str], str]] = {
    "isrc": (isrc, "DE-ZZ9-26-00001"),
    "iswc": (iswc, "T-900.123.456-6"),
    "ipi_name_number": (ipi_name_number, "00987654365"),
    "isni": (isni, "0000 0001 2345 672X"),
    "ean": (ean, "4000000123453"),
}
