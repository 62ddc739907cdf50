"""Finds invoice numbers in what a payer wrote. It needs no database."""

import re
from collections.abc import Iterator
from typing import NamedTuple

LONGEST_TEXT, MOST_PIECES, FEWEST_DIGITS = 5000, 6, 7
PIECE = re.compile(r"[A-Z]+|[0-9]+")
# Letters that were typed or scanned for digits.
FOR_DIGITS = re.compile(r"(?<=[0-9])[OIL]+(?=[0-9])|(?<=[0-9][-/. ])O+(?=[0-9O])")
DIGITS = str.maketrans("OIL", "011")
YEAR = re.compile(r"(?:20)?[0-9]{2}")


class Mention(NamedTuple):
    """`key` is a number without its punctuation, or only its digits."""

    key: str
    is_sure: bool


def mentions(text: str, padding: int = 5) -> Iterator[Mention]:
    """Yield what may be a number, in the order of the text.

    Banks break lines anywhere, so neighbouring pieces are joined. "2026/17", or "18" after a whole
    number, is not sure: it may be a date or a house number.
    """
    spelled = FOR_DIGITS.sub(lambda x: x[0].translate(DIGITS), text[:LONGEST_TEXT].upper())
    pieces = PIECE.findall(spelled)
    year = None
    for at, piece in enumerate(pieces):
        joined = ""
        for further in pieces[at : at + MOST_PIECES]:
            joined += further
            if further.isdigit() and (not joined.isdigit() or len(joined) >= FEWEST_DIGITS):
                yield Mention(joined, True)
        if not piece.isdigit():
            continue
        if len(piece) <= padding:
            before = pieces[at - 1] if at else ""
            for each in {year, f"20{before[-2:]}" if YEAR.fullmatch(before) else None} - {None}:
                yield Mention(f"{each}{piece:0>{padding}}", False)
            if len(piece) == padding and not year:
                yield Mention(piece, False)
        if len(piece) in (4, 4 + padding) and piece.startswith("20"):
            year = piece[:4]
