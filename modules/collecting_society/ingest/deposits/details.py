"""The columns that describe a creation, its originals and its writers' publishers."""

import re
from collections.abc import Callable
from decimal import Decimal

from ...common.languages import language_code
from ...common.tables.cells import NOBODY, Column, percentage, without_decimals
from ...common.tables.layout import squeezed
from ...common.tables.problems import Unreadable
from ...common.tables.workbooks import Dated
from ...repertoire.creation import LONGEST_DURATION
from ...repertoire.right import SHARE_PLACES

HEADERS = {
    "other_titles": "othertitle alternativetitle alternativetitles alternatetitle alternatetitles"
    " alttitle aka alternativtitel weiteretitel",
    "other_isrcs": "otherisrc furtherisrcs weitereisrcs",
    "duration": "length runtime playingtime dauer lange laenge spieldauer spielzeit",
    "language": "lyricslanguage sprache",
    "work_numbers": "worknumber werknummer werknummern",
    "tariff_categories": "tariffcategory tarifkategorie tarifkategorien sparte sparten",
    "original": "originals originalwork vorlage originalwerk",
    "original_artist": "originalinterpret originalkunstler originalkuenstler",
    "original_kind": "derivation bearbeitungsart",
    "original_share": "originalpart originalanteil",
    "artist_names": "othernames artistothernames weiterenamen",
    "artist_website": "kunstlerwebsite",
    "artist_description": "artistbio kunstlerbeschreibung",
    "society": "pro cmo gesellschaft verwertungsgesellschaft",
    "publisher": "verlag musikverlag",
    "publisher_share": "publisherpart verlagsanteil",
    "publisher_territory": "verlagsgebiet",
    "publisher_start": "verlagsbeginn",
    "publisher_end": "verlagsende",
}
DESCRIBING = tuple(HEADERS)[:6]
OF_ORIGINAL = tuple(name for name in HEADERS if name.startswith("original"))
# By column, the artist's field.
OF_ARTIST = {"artist_names": "other_names", "artist_website": "website"}
OF_ARTIST["artist_description"] = "description"
OF_WORK = (*DESCRIBING, *OF_ORIGINAL, *OF_ARTIST)
# Labels' tables have such columns for their own ends, so an odd cell is passed over with a note.
LENIENT = (*DESCRIBING, *OF_ARTIST, "society", "publisher")
KINDS = {
    "recording": "aufnahme version live liveversion",
    "cover": "coverversion",
    "adaptation": "bearbeitung arrangement",
    "remix": "",
    "sample": "sampling",
}
_KIND = {word: kind for kind, words in KINDS.items() for word in (kind, *words.split())}
PUBLIC_DOMAIN = {"publicdomain", "gemeinfrei"}
TIME = re.compile(r"(?:(\d{1,2}):)?(\d{1,3}):([0-5]\d)(?:[.,]\d+)?(?: ?min)?")
ISO_TIME = re.compile(r"pt(?:(\d{1,2})h)?(?:(\d{1,3})m)?(?:(\d{1,5})(?:[.,]\d+)?s)?")
EXCEPT = re.compile(
    r"\b(?:except|excluding|excl|without|ohne|ausser|außer)\b\.?|(?<!\w)-|(?<=world)-"
)


def listed(text: str, separators: str = ";|") -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, map(str.strip, re.split(f"[{separators}]", text)))))


def duration(cell: str) -> int:
    """Read 3:05, 0:03:05, PT3M5S or 185."""
    text = without_decimals(cell.strip().lower())
    if re.fullmatch(r"\d{1,5}", text):
        hours, minutes, seconds = 0, 0, int(text)
    elif match := TIME.fullmatch(text) or ISO_TIME.fullmatch(text):
        hours, minutes, seconds = (int(part or 0) for part in match.groups())
        if hours and not seconds and isinstance(cell, Dated):
            hours, minutes, seconds = 0, hours, minutes  # A spreadsheet takes 3:05 for hours.
        elif hours and not seconds and ":" in text:
            raise Unreadable("duration", value=cell)  # And may have saved it so.
    else:
        raise Unreadable("duration", value=cell)
    if not 0 < (total := 3600 * hours + 60 * minutes + seconds) <= LONGEST_DURATION:
        raise Unreadable("duration", value=cell)
    return total


def language(text: str) -> str:
    if code := language_code(text):
        return code
    raise Unreadable("language", value=text)


def work_numbers(text: str) -> tuple[tuple[str, str], ...]:
    """Read "GEMA: 123; SACEM: 456"."""
    pairs = [tuple(map(str.strip, each.partition(":")[::2])) for each in listed(text)]
    if not all(map(all, pairs)):
        raise Unreadable("work_numbers", value=text)
    return tuple((society, number) for society, number in pairs)


def categories(text: str) -> tuple[tuple[str, str], ...]:
    """Read "live; online; radio: GEMA". Without a society, a category has ours."""
    parts = (each.partition(":") for each in listed(text, ";|,"))
    return tuple((category.strip(), society.strip()) for category, _, society in parts)


def kinds(text: str) -> tuple[str, ...]:
    if not all(found := tuple(_KIND.get(squeezed(each), "") for each in text.split(";"))):
        raise Unreadable("choose", value=text, options=", ".join(KINDS))
    return found


def part(text: str) -> Decimal:
    """Without its sign, 0.5 could be half of the whole."""
    exact = percentage(text.strip())
    if exact is None or not 0 < exact <= 100:
        raise Unreadable("share", value=text)
    if exact <= 1 and "%" not in text:
        raise Unreadable("fraction", value=text, percent=f"{(exact * 100).normalize():f}")
    return exact.quantize(Decimal(1).scaleb(-SHARE_PLACES), "ROUND_DOWN")


def territory(text: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Return the codes within and those excepted, of "DE AT" or "World except FR"."""
    within, *excepted = EXCEPT.split(text.lower())

    def codes(words: str) -> tuple[str, ...]:
        found = re.findall(r"[^\s,;+/]+", words.upper())
        return tuple(x for x in found if x not in ("THE", "WORLD", "WORLDWIDE", "WELT", "WELTWEIT"))

    return codes(within), codes(" ".join(excepted))


_READERS: dict[str, Callable[[str], object]] = {
    "other_titles": listed,
    "artist_names": listed,
    "language": language,
    "work_numbers": work_numbers,
    "tariff_categories": categories,
    "original_kind": kinds,
    "original_share": lambda text: tuple(part(x) if x.strip() else None for x in text.split(";")),
    "publisher_share": part,
    "publisher_territory": territory,
}
_NAMES = ("other_titles", "original", "original_artist", "publisher", *OF_ARTIST)
DETAILS = {
    column: Column(
        headers,
        _READERS.get(column, str),
        is_name=column in _NAMES,
        is_date=column in ("publisher_start", "publisher_end"),
        blanks=NOBODY if column in _NAMES else (),
    )
    for column, headers in HEADERS.items()
}
