"""Turns the text of a cell into its value."""

import re
import unicodedata
from decimal import ROUND_DOWN, Decimal

from society_storage import legacy_text

from ...common import text as texts
from ...common.settings import limit
from ...common.tables.formulas import FAULT, unguarded
from ...repertoire.identifiers import IDENTIFIERS, BadIdentifier
from ...repertoire.right import SHARE_PLACES
from .columns import squeezed
from .problems import Unreadable
from .workbooks import Dated, Formatted

Number = tuple[int, int]

NAMES = ("file", "title", "artist", "release", "contributor")
NOBODY = {"-", "--", "n/a", "n.a.", "k.a.", "k. a."}
# In a column without names, these say that there is no value.
NOTHING = NOBODY | {"na", "nan", "null", "none", "keine"}
SEVERAL_NAMES = re.compile(r"\w\.? *(?:[;/\r\n]+| [&+] | and | und ) *\w")
CONTRIBUTIONS = {
    "composition": "composer music komposition komponist komponistin musik",
    "lyrics": "lyricist words text texter texterin textdichter textdichterin liedtext",
    "instrument": "instruments musician instrumente musiker musikerin",
    "production": "producer produktion produzent produzentin",
    "mixing": "mix mixer mischung abmischung",
    "mastering": "master",
}
_CONTRIBUTION = {w: name for name, words in CONTRIBUTIONS.items() for w in (name, *words.split())}
TRACK = re.compile(
    r"(?:(?:cd|dis[ck]) ?)?(?:(?P<side>[a-z])[-. ]?|(?P<disc>\d\d?)[-.](?=0?[1-9]))?"
    r"(?P<number>\d{1,4})(?:[.,]0*| ?(?:/|of|von) ?\d{1,4})?",
    re.ASCII,
)
SHARE = re.compile(r"(\d{1,9}(?:[.,]\d*)?|[.,]\d+)(?:e([-+]?\d\d?))? ?%?|(\d{1,4})/([1-9]\d{0,3})")


def clean(column: str, cell: str) -> str:
    if isinstance(cell, Dated) and column != "release_date":
        raise Unreadable("became_date", value=cell)
    if isinstance(cell, Formatted) and column in NAMES:
        if cell.shown is None:
            raise Unreadable("became_number", value=cell)
        cell = cell.shown
    if "\ufffd" in cell or texts.UNSTORABLE.search(cell):
        raise Unreadable("damaged_text", value=cell)
    text = texts.one_line(cell.replace("\u200b", ""))
    if FAULT.fullmatch(text):
        raise Unreadable("formula", value=text)
    if match := re.fullmatch(r'="([^"]*)"', text):  # A way to keep leading zeros.
        text = match[1]
    if column == "contributor" and texts.fold(text) in NOBODY:
        return ""
    text = unguarded(text)
    if len(text) > (longest := limit("max_name_length")):
        raise Unreadable("too_long", limit=longest)
    if column in NAMES:
        return text
    text = unicodedata.normalize("NFKC", text).lstrip("'")
    return "" if texts.fold(text) in NOTHING else text


def ungarbled(text: str) -> str | None:
    """Return what the text was before a program took its UTF-8 for a Windows code page."""
    repaired = None if text.isascii() else legacy_text.repair(text)
    return repaired if repaired != text else None


def identifier(column: str, text: str) -> str:
    read, example = IDENTIFIERS["ipi_name_number" if column == "ipi" else column]
    typed = re.sub(r"^(\d+)[.,]00?$", r"\1", text)
    if column == "ean" and re.fullmatch(r"\d{10}", typed):
        typed = typed.zfill(12)
    try:
        # What is left of 4.0123E+12 passes the check digit one time in ten.
        if column == "ean" and re.fullmatch(r"[1-9]\d{4,5}0{7}", typed):
            raise BadIdentifier("spreadsheet")
        return read(typed)
    except BadIdentifier as error:
        raise Unreadable(f"identifier_{error.cause}", value=text, example=example) from None


def track(text: str) -> Number:
    """Return the disc or side, 0 if there is none, and the number on it."""
    if not (match := TRACK.fullmatch(text.lower().lstrip("#"))):
        raise Unreadable("track", value=text)
    disc = ord(match["side"]) - ord("a") + 1 if match["side"] else int(match["disc"] or 0)
    return disc, int(match["number"])


def contribution(text: str) -> str:
    if found := _CONTRIBUTION.get(squeezed(text)):
        return found
    raise Unreadable("choose", value=text, options=", ".join(CONTRIBUTIONS))


def share(text: str) -> Decimal:
    """Further decimals are cut off, so that thirds never add up to more than the whole."""
    if match := SHARE.fullmatch(text.lower()):
        if match[1]:
            exact = Decimal(match[1].replace(",", ".")).scaleb(int(match[2] or 0))
        else:
            exact = Decimal(match[3]) * 100 / int(match[4])
        least = Decimal(1).scaleb(-SHARE_PLACES)
        if least <= exact <= 100:
            return exact.quantize(least, ROUND_DOWN)
    raise Unreadable("share", value=text)


def share_text(share: Decimal | None) -> str | None:
    return None if share is None else f"{share.normalize():f}"
