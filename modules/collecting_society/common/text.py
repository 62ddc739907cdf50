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
# Joiners, marks of direction, fillers and selectors: they shape other characters, and show none.
INVISIBLE = re.compile(
    "[ \xad\u034f\u061c\u115f\u1160\u180b-\u180f\u200c-\u200f\u202a-\u202e\u2060-\u206f\u2800"
    "\u3164\ufe00-\ufe0f\uffa0\U000e0000-\U000e01ef]*"
)


def one_line(text: str) -> str:
    """A line that would show nothing is empty."""
    bare = text.replace("\ufeff", "").replace("\u200b", "")
    line = " ".join(unicodedata.normalize("NFC", bare).split())
    return "" if INVISIBLE.fullmatch(line) else line


def many_lines(text: str) -> str:
    return "\n".join(unicodedata.normalize("NFC", text).splitlines()).strip()


def fold(text: str) -> str:
    """Drop case and accents."""
    decomposed = unicodedata.normalize("NFKD", UNSTORABLE.sub(" ", text)).casefold()
    bare = "".join(char for char in decomposed if not unicodedata.combining(char))
    return " ".join(unicodedata.normalize("NFC", bare).translate(PLAIN).split())
