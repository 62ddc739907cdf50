"""Guesses the code page of text that does not name one, by how likely its words are."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

# Each list is in the order in which a tie is decided.
OF_TABLES: tuple[str, ...] = (
    "cp1252",
    "mac_roman",
    "cp850",
    "cp1250",
    "cp1254",
    "cp1251",
    "cp1253",
    "koi8_r",
)
OF_TABLES += ("cp1255", "cp1256", "cp932", "cp949", "gbk", "cp950")
OF_ARCHIVES = ("cp850", "cp437", "cp1252", "cp852", "cp866", "cp932", "cp949", "gbk", "cp950")

# The letters beyond ASCII that occur together in one word.
ALPHABETS = [
    set(letters)
    for letters in (
        *("äöüßé", "àâçéèêëîïôùûœ", "áéíóúñü", "áàâãçéêíóôõú", "àèéìòùíóúï", "åäöé", "æøåé"),
        *("áðéíóúýþæö", "áčďéěíňóřšťúůýžľôä", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "çğıöşü"),
    )
]
FREQUENT = set("оеаинтсрвлкмдпуяαοετινσςρπηυκμλάέίόήיוהלארתבמשנاليمونرتبةع")
PUNCTUATION = set("’‘‚“”„–—…«»€£°·¡¿©®™´§×²³½ºª\xa0\u3000、。・（）「」ー！？")
APOSTROPHES = set("’´–—…·\xa0")
# The first bytes of the characters that are in daily use.
COMMON_LEADS = {
    "cp932": (range(0x81, 0x84), range(0x88, 0x99)),
    "cp949": (range(0xB0, 0xC9),),
    "gbk": (range(0xB0, 0xD8),),
    "cp950": (range(0xA4, 0xC7),),
}
UNLIKELY = 10.0
WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
SAMPLE_WORDS = 500


def guess(data: bytes, encodings: Sequence[str]) -> str:
    """Return the likeliest of the encodings. One of them must take any byte."""
    sample = b"\n".join([line for line in data.splitlines() if not line.isascii()][:2000])
    costs = {}
    for rank, encoding in enumerate(encodings):
        with suppress(UnicodeError):
            data.decode(encoding)
            words = Counter(w for w in WORD.findall(sample.decode(encoding)) if not w.isascii())
            cost = sum(_cost(word, encoding) for word in list(words)[:SAMPLE_WORDS])
            costs[encoding] = cost + rank / 100
    return min(costs, key=costs.__getitem__)


def example(text: str) -> str:
    """Return a word by which a person can tell whether the guess was right."""
    return next((word for word in WORD.findall(text) if not word.isascii()), "")


def _cost(word: str, encoding: str) -> float:
    cost = 0.0
    for at, char in enumerate(word):
        if not char.isalpha():
            is_inside = word[at - 1 : at].isalpha() and word[at + 1 : at + 2].isalpha()
            fits = char in (APOSTROPHES if is_inside else PUNCTUATION)
            cost += 0.5 if fits else UNLIKELY
    for part in "".join(char if char.isalpha() else " " for char in word).split():
        if not part.isascii():
            cost += _letters_cost(part, encoding)
    return cost


def _letters_cost(word: str, encoding: str) -> float:
    special = [char for char in word if not char.isascii()]
    has_ascii = len(special) < len(word)
    if encoding in COMMON_LEADS:
        common = sum(_is_common(char, encoding) for char in special)
        return 0.6 * common + 4 * (len(special) - common) + UNLIKELY * has_ascii
    cost = UNLIKELY * sum(
        first.islower() and second.isupper() and not (first + second).isascii() and first != "ß"
        for first, second in zip(word, word[1:], strict=False)
    )
    cost += 3 * bool(re.match(r"[^\x00-\x7f][A-Z][a-z]", word) or word[0] == "ß")
    cost += 3 * (word[:2].isupper() and word[-1].islower() and not word[1].isascii())
    lower = [char.lower()[0] for char in special if char != "İ"]
    if all(unicodedata.name(char, "").startswith("LATIN") for char in special):
        cost += UNLIKELY * (not any(alphabet.issuperset(lower) for alphabet in ALPHABETS))
        cost += 2 * (len(special) if len(word) > 1 and not has_ascii else 0)
        # These are more often an old Mac's umlauts, and Turkish letters.
        cost += bool(re.search(r"(?<![aeiouy])[šž](?![aeiouytk])", word.lower()))
        return cost + 0.1 * len(special) + 0.2 * sum(char in "ðþý" for char in lower)
    cost += 3 * (word.isupper() or word[0].islower() and not word.islower())
    return cost + UNLIKELY * has_ascii + sum(0.2 if char in FREQUENT else 0.8 for char in lower)


def _is_common(char: str, encoding: str) -> bool:
    code = char.encode(encoding, "replace")
    is_extension = encoding in ("cp949", "gbk") and code[-1] < 0xA1
    leads = COMMON_LEADS[encoding]
    return len(code) == 2 and not is_extension and any(code[0] in each for each in leads)
