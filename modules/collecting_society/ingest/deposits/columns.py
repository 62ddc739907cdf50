"""The columns of a catalogue: the headers that people give them, and how each is read."""

import re
from collections.abc import Callable
from decimal import ROUND_DOWN, Decimal
from functools import partial

from ...common.settings import limit
from ...common.tables.cells import NOBODY, Column, percentage, without_decimals
from ...common.tables.layout import Layout, squeezed
from ...common.tables.problems import Unreadable
from ...repertoire.identifiers import IDENTIFIERS, BadIdentifier
from ...repertoire.right import SHARE_PLACES

# In the order of an export.
HEADERS = {
    "file": "filename filepath path audio audiofile datei dateiname dateipfad pfad audiodatei",
    "title": "tracktitle songtitle song trackname titel tracktitel songtitel werktitel",
    "artist": "artistname trackartist performer band kunstler kuenstler kunstlerin interpret"
    " interpretin kunstlername",
    "release": "album albumtitle releasetitle albumname releasename veroffentlichung"
    " veroeffentlichung albumtitel tontrager",
    "track": "trackno tracknr tracknumber position pos tracknummer titelnummer titelnr spur",
    "release_date": "date released datum veroffentlichungsdatum veroeffentlichungsdatum"
    " erscheinungsdatum releasedatum vo voe vodatum voedatum",
    "ean": "upc eanupc upcean gtin barcode eancode strichcode",
    "isrc": "isrccode",
    "iswc": "iswccode",
    "license": "licence lizenz spdx",
    "contributor": "contributorname rightholder rightsholder holder mitwirkende mitwirkender"
    " beteiligte beteiligter urheber urheberin rechteinhaber rechteinhaberin",
    "ipi": "ipinumber ipino ipinamenumber ipinummer ipinr ipinamensnummer",
    "contribution": "role rolle beitrag funktion mitwirkung tatigkeit",
    "share": "shares percent percentage split shareinpercent anteil anteile prozent"
    " anteilinprozent",
}
COLUMNS = tuple(HEADERS)
REQUIRED = ("title", "artist")
OF_RIGHT = ("contributor", "ipi", "contribution", "share")


Number = tuple[int, int]

NAMES = ("file", "title", "artist", "release", "contributor")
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


def identifier(column: str, text: str) -> str:
    read, example = IDENTIFIERS["ipi_name_number" if column == "ipi" else column]
    typed = without_decimals(text)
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
    exact, least = percentage(text), Decimal(1).scaleb(-SHARE_PLACES)
    if exact is not None and least <= exact <= 100:
        return exact.quantize(least, ROUND_DOWN)
    raise Unreadable("share", value=text)


def share_text(share: Decimal | None) -> str | None:
    return None if share is None else f"{share.normalize():f}"


_READERS: dict[str, Callable[[str], object]] = {
    "track": track,
    "contribution": contribution,
    "share": share,
    **{column: partial(identifier, column) for column in ("ean", "isrc", "iswc", "ipi")},
}
LAYOUT = Layout(
    {
        column: Column(
            headers,
            _READERS.get(column, str),
            is_name=column in NAMES,
            is_date=column == "release_date",
            blanks=NOBODY if column == "contributor" else (),
        )
        for column, headers in HEADERS.items()
    },
    REQUIRED,
    partial(limit, "max_name_length"),
)
