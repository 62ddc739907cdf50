"""The columns of a catalogue: the headers that people give them, and how each is read."""

import re
from collections.abc import Callable
from contextlib import suppress
from decimal import ROUND_DOWN, Decimal
from functools import partial

from ...common.settings import limit
from ...common.tables.cells import NOBODY, Column, percentage, without_decimals
from ...common.tables.layout import Layout, squeezed
from ...common.tables.problems import Unreadable
from ...repertoire.identifiers import IDENTIFIERS, BadIdentifier
from ...repertoire.right import SHARE_PLACES
from .details import DETAILS

# In the order of an export.
HEADERS = {
    "file": "filename filepath path audio audiofile datei dateiname dateipfad pfad audiodatei",
    "title": "tracktitle songtitle trackname titel tracktitel songtitel",
    "artist": "artistname trackartist kunstler kuenstler kunstlerin interpret"
    " interpretin kunstlername",
    "release": "album albumtitle releasetitle albumname releasename veroffentlichung"
    " veroeffentlichung albumtitel tontrager",
    "track": "trackno tracknr tracknumber tracknummer titelnummer titelnr spur",
    "release_date": "released veroffentlichungsdatum veroeffentlichungsdatum"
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
# No column: it keeps namesakes apart in a table that has one row a work.
ROW = "work_row"
OF_RIGHT = ("contributor", "ipi", "contribution", "share")
# These are read too. An export has the first only if it needs it, and never the others.
FURTHER_HEADERS = {
    "release_artist": "albumartist albuminterpret albumkunstler albumkuenstler",
    "disc": "disk discno discnr discnumber diskno disknumber discnummer cdno cdnr cdnummer"
    " volumeno volumenumber",
    "side": "seite",
}
_WRITERS = {
    "composer": ("composition", "composers komponist komponistin komponisten composername"),
    "lyricist": ("lyrics", "lyricists texter texterin textdichter textdichterin lyricistname"),
}
# By column of names, their contribution: Composer, Composer 2 and so on.
CREDIT_COLUMNS = {
    f"{name}{number}": contribution
    for name, (contribution, _) in _WRITERS.items()
    for number in ("", *"23456789")
}
FURTHER_HEADERS |= {
    f"{name}{number}": " ".join(f"{x}{number} {x}{number or 1}" for x in (name, *others.split()))
    for name, (_, others) in _WRITERS.items()
    for number in ("", *"23456789")
}
# Beside a plainer header these mean something else, as a work's title does beside a track's.
SECOND_CHOICES = {
    "title": "song worktitle werktitel",
    "artist": "performer band primaryartist primaryartists mainartist hauptkunstler",
    "track": "position pos",
    "release_date": "date datum",
    "contributor": "writer writername songwriter",
}
VARIOUS = {"variousartists", "various", "va", "verschiedeneinterpreten", "diverse", "verschiedene"}

Number = tuple[int, int]

NAMES = ("file", "title", "artist", "release", "contributor", "release_artist", *CREDIT_COLUMNS)
# One comma after a single word is that of "Muster, Bo".
SEVERAL_NAMES = re.compile(
    r"\w[.)]? *(?:[;/|\\、，\r\n]+| [&+] | and | und | feat\.? |,[^,]+,) *\w"
    r"|\w\.? +\w[^,]*, *\w\S* +\w"
)
# It stands for a right to the composition, with that role.
ARRANGER = "arranger"
CONTRIBUTIONS = {
    "composition": "c composer music komposition komponist komponistin musik",
    "lyrics": "a author autor autorin lyricist words text texter texterin textdichter"
    " textdichterin liedtext",
    "instrument": "instruments musician instrumente musiker musikerin",
    "production": "producer produktion produzent produzentin",
    "mixing": "mix mixer mischung abmischung",
    "mastering": "master",
    ARRANGER: "ar arrangement arrangeur arrangeurin bearbeiter bearbeiterin",
}
_CONTRIBUTION = {w: name for name, words in CONTRIBUTIONS.items() for w in (name, *words.split())}
WORDS_AND_MUSIC = {"ca", "songwriter", "songwriterin", "songwriting"}
DISC = re.compile(
    r"(?:(?:cd|dis[ck]|lp|vol\.?) ?)?(\d{1,3})(?:[.,]0*| ?(?:/|of|von) ?\d+)?", re.ASCII
)
TRACK = re.compile(
    r"(?:(?:cd|dis[ck]) ?)?(?:(?P<side>[a-z])[-. ]?|(?P<disc>\d\d?)[-.](?=0?[1-9]))?"
    r"(?P<number>\d{1,4})(?:[.,]0*| ?(?:/|of|von) ?\d{1,4})?",
    re.ASCII,
)


def identifier(column: str, text: str) -> str:
    try:
        return _one_identifier(column, text)
    except Unreadable:
        if not (found := identifiers_in(column, text)):
            raise
    if found[1:]:
        raise Unreadable("identifier_several", value=text)
    return found[0]


def identifiers_in(column: str, text: str) -> list[str]:
    """Return the different ones in a list of sound identifiers, and none for any other text."""
    for separator in (r"[;,/|]", r"[;,/|\s]"):
        with suppress(Unreadable):
            parts = filter(None, map(str.strip, re.split(separator, text)))
            return list(dict.fromkeys(_one_identifier(column, part) for part in parts))
    return []


def _one_identifier(column: str, text: str) -> str:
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


def disc(text: str) -> int:
    if match := DISC.fullmatch(text.lower()):
        return max(1, int(match[1]))
    return side(text)


def side(text: str) -> int:
    if match := re.fullmatch(r"(?:side |seite )?([a-z])|(\d\d?)", without_decimals(text).lower()):
        return ord(match[1]) - ord("a") + 1 if match[1] else int(match[2])
    raise Unreadable("disc", value=text)


def contributions(text: str) -> tuple[str, ...]:
    """A role can be several: CA, "Composer/Lyricist", "Musik und Text"."""
    with suppress(Unreadable):
        return (contribution(text),)
    found: list[str] = []
    for role in re.split(r"[;,/&+]| and | und ", text.lower()):
        is_both = squeezed(role) in WORDS_AND_MUSIC
        found += ["composition", "lyrics"] if is_both else [contribution(role.strip() or text)]
    return tuple(dict.fromkeys(found))


def contribution_of(role: str) -> str:
    return "composition" if role == ARRANGER else role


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
    "disc": disc,
    "side": side,
    "contribution": contributions,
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
            blanks=NOBODY if column in ("contributor", "release_artist", *CREDIT_COLUMNS) else (),
            second_choices=SECOND_CHOICES.get(column, ""),
        )
        for column, headers in (HEADERS | FURTHER_HEADERS).items()
    }
    | DETAILS,
    REQUIRED,
    partial(limit, "max_name_length"),
)
