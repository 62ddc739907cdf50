"""CWR has names and titles in capitals, and in a part of ASCII."""

import re
import unicodedata
from functools import lru_cache

from text_unidecode import unidecode

_LETTERS = str.maketrans({"Ä": "AE", "Ö": "OE", "Ü": "UE", "Å": "AA", "Ø": "OE", "£": "GBP"})
_NOT_IN_TITLES = re.compile(r"\[\?\]|[^ -`{}~]")
_NOT_IN_NAMES = re.compile(r"[^ !#-)+\--9?-Z`]")
# The table of languages is older than some codes.
_OLDER = {"he": "IW", "id": "IN", "jv": "JW", "yi": "JI"}
_LANGUAGES = """AA AB AF AM AR AS AY AZ BA BE BG BH BI BN BO BR CA CO CS CY DA DE DZ EL EN EO ES ET
EU FA FI FJ FO FR FY GA GD GL GN GU HA HI HR HU HY IA IE IK IN IS IT IW JA JI JW KA KK KL KM KN KO
KS KU KY LA LN LO LT LV MG MI MK ML MN MR MS MT MY NA ND NE NL NO OC OM OR PA PL PS PT QU RM RN RO
RU RW SA SD SG SI SK SL SM SN SO SQ SR SS ST SU SV SW TA TE TG TH TI TK TL TN TO TR TS TT TW UK UR
UZ VE VI VO WO XH YO ZH ZU"""


@lru_cache(1024)
def as_title(text: str) -> str:
    capitals = text.upper()
    if not capitals.isascii():
        capitals = unidecode(unicodedata.normalize("NFC", capitals).translate(_LETTERS)).upper()
    return " ".join(_NOT_IN_TITLES.sub(" ", capitals).split())


def as_name(text: str) -> str:
    return " ".join(_NOT_IN_NAMES.sub(" ", as_title(text)).split())


def key(text: str) -> str:
    """Return what stays of a name or title in any sender's spelling."""
    return re.sub(r"[^A-Z0-9]", "", as_title(text)[:60]) or text.strip()[:60]


def is_native(text: str) -> bool:
    """Whether it has letters of another script than the Latin one."""
    letters = (char for char in text if char.isalpha() and not char.isascii())
    return any(not re.search("LATIN|MODIFIER|ORDINAL", unicodedata.name(x, "")) for x in letters)


def language_out(code: str | None) -> str:
    written = _OLDER.get(code or "") or (code or "").upper()
    return written if written in _LANGUAGES.split() else ""


def language_in(written: str) -> str:
    return next((code for code, older in _OLDER.items() if older == written), written.lower())
