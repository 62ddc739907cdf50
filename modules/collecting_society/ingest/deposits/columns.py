"""The table's columns, and the headers that people give them."""

import re
from collections.abc import Sequence

from ...common.text import fold

# In the order of an export. Headers are compared without case, accents, spaces and punctuation.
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


def squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", fold(text))


_BY_HEADER = {
    squeezed(header): column
    for column, headers in HEADERS.items()
    for header in (column, *headers.split())
}


def column_of(header: str) -> str | None:
    """A header may end in a hint, as in "Share (%)" or "Anteil in %"."""
    bare = re.sub(r"[(\[].*[)\]]|\bin\s*%", "", fold(header[:100]))
    return _BY_HEADER.get(squeezed(header[:100])) or _BY_HEADER.get(squeezed(bare))


def known_in(cells: Sequence[str]) -> set[str]:
    return {column for cell in cells if cell and (column := column_of(cell))}
