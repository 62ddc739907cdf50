"""How users' text is stored, and how it is folded for searching."""

import re
import unicodedata

MAX_LINE = 500
# No database, XML or terminal takes these as text.
UNSTORABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
# What Unicode does not decompose, and the quotes that keyboards substitute.
PLAIN = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
    | {"’": "'", "‘": "'", "“": '"', "”": '"', "„": '"', "–": "-", "—": "-"}
)


def one_line(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).replace("\ufeff", "").split())


def many_lines(text: str) -> str:
    return "\n".join(unicodedata.normalize("NFC", text).splitlines()).strip()


def fold(text: str) -> str:
    """Drop case and accents."""
    decomposed = unicodedata.normalize("NFKD", UNSTORABLE.sub(" ", text)).casefold()
    bare = "".join(char for char in decomposed if not unicodedata.combining(char))
    return " ".join(unicodedata.normalize("NFC", bare).translate(PLAIN).split())
