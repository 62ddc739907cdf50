"""Reads text whose encoding nobody wrote down.

`decode` and `guess` take the likeliest reading, for text whose sender is told of the guess or sees
it. `decode_together` and `repair` leave out what could be read in two ways, for tags.

charset-normalizer is made for longer texts: it misreads most tags and short tables of our tests.
"""

import codecs
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Each list is in the order in which a tie is decided.
OF_TABLES = (
    *("cp1252", "mac_roman", "cp850", "cp1250", "cp1254", "cp1251", "cp1253", "koi8_r"),
    *("cp1255", "cp1256", "cp932", "cp949", "gbk", "cp950"),
)
OF_ARCHIVES = ("cp850", "cp437", "cp1252", "cp852", "cp866", "cp932", "cp949", "gbk", "cp950")

# The letters beyond ASCII that occur together in one word.
ALPHABETS = [
    set(letters)
    for letters in (
        *("äöüßé", "àâçéèêëîïôùûœÿ", "áéíóúñü", "áàâãçéêíóôõú", "àèéìòùíóúï", "åäöé", "æøåé"),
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
ODD_WORD = 3.0
WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
SAMPLE_WORDS = 500

VOWEL = "[aeiouyáéíóúý]"
# Where Western European languages have each character of Windows-1252. In other places the same
# byte is more likely Czech, Polish, Turkish, Baltic, or from an old Mac or DOS.
WESTERN = re.compile(
    "|".join(
        (
            "[éíóúäöüßôàå]",
            f"(?<!{VOWEL})á|á(?!{VOWEL})",
            f"(?<!{VOWEL})[øæ](?!{VOWEL})",
            f"[ñç](?={VOWEL}|[ãõ])",
            rf"(?<=[^\W\d])(?<!{VOWEL})è(?!{VOWEL})|\bè\b|(?<=i)è(?=[rcgm]e|vre|cle)",
            r"(?<=[slrhu])ì\b|(?<=[oi])ù\b|(?<![aeo])ò\b",
            r"ê(?=[vm]|tr|tes?\b|t\b|che)|(?<=oc)ê|(?<=[ru])ê(?=s\b)|(?<=\b[vl])ê\b|(?<=qu)ê\b",
            r"ã(?=[oe])|(?<=nh)ã|õ(?=e)|œ(?=u)",
            r"(?<=o)û|(?<=[ao])î|\bî(?=le)|â(?=me|ge|ce|teau|tre|nci)",
            f"(?<={VOWEL})ë|(?<=[ao])ï(?=[vsfcdln])",
            r"[’´](?=(?:s|t|m|d|ll|re|ve)\b)|(?<=\b[ldjcno])[’´]|(?<=in)[’´](?!\w)",
            r"(?<= )[–—·](?= )|(?<!\w)[„“‘«¿¡©](?=[\w ])|[“”»…®™°](?!\w)",
        )
    ),
    re.IGNORECASE,
)
NOT_ASCII = re.compile(r"[^\x00-\x7f]")
# What Cyrillic, Greek or Chinese look like when they are taken for Latin-1.
OTHER_SCRIPT = re.compile(r"(?<![A-Za-z])[\xa1-\xff]{3,}(?![A-Za-z])|[\xa1-\xff]{5}")
LOST = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffd-\uffff]|^[?\s]+$|\w\?\?+\w")


def marked_encoding(data: bytes) -> str | None:
    """Return the encoding that a byte order mark at the start names."""
    return next((encoding for mark, encoding in BOMS.items() if data.startswith(mark)), None)


def decode(data: bytes, encodings: Sequence[str] = OF_TABLES) -> tuple[str, str | None]:
    """Return the text, and the code page if one was guessed. Damaged Unicode becomes U+FFFD."""
    if encoding := marked_encoding(data):
        return data.decode(encoding, "replace"), None
    head = data[:1000]
    if head.count(0) > len(head) / 4:
        is_little = head[1::2].count(0) > head[::2].count(0)
        return data.decode("utf-16-le" if is_little else "utf-16-be", "replace"), None
    text = data.decode(errors="replace")
    bad = text.count("\ufffd") - data.count("\ufffd".encode())
    if bad <= len(text) - len(text.encode("ascii", "ignore")) - bad:
        return text, None
    encoding = guess(data, encodings)
    return data.decode(encoding), encoding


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


def decode_together(texts: Sequence[bytes]) -> list[str | None]:
    """Decode what one program wrote. If any of it is in doubt, only plain ASCII is kept."""
    for encoding, is_likely in (("utf-8", _has_one_script_a_word), ("cp1252", _is_western)):
        try:
            decoded = [text.decode(encoding) for text in texts]
        except UnicodeDecodeError:
            continue
        if all(map(is_likely, decoded)):
            return list(decoded)
    return [text.decode() if text.isascii() else None for text in texts]


def as_western(texts: Sequence[bytes]) -> list[str] | None:
    """Read them as Windows-1252 if that makes words, though another code page may make others."""
    try:
        decoded = [text.decode("cp1252") for text in texts]
    except UnicodeDecodeError:
        return None
    words = (word for text in decoded for word in WORD.findall(text) if not word.isascii())
    return decoded if all(_cost(word, "cp1252") < ODD_WORD for word in words) else None


def repair(text: str) -> str | None:
    """Undo an earlier program's misreading of UTF-8, and give up on other damage."""
    for encoding in ("cp1252", "latin-1"):
        try:
            repaired = text.encode(encoding).decode("utf-8")
        except UnicodeError:
            continue
        # "Fuß“" is valid UTF-8 by chance.
        if not _is_western(text):
            text = repaired if _has_one_script_a_word(repaired) else "\ufffd"
        break
    return None if LOST.search(text) or OTHER_SCRIPT.search(text) else text


def _is_western(text: str) -> bool:
    if text.isascii():
        return True
    if not re.search("[A-Za-z]{2}", text) or re.search("[a-z][À-Þ]", text):
        return False
    if re.search(r"(?<![A-Za-z])[À-ÿ]{2,}(?![A-Za-zÀ-ÿ])", text):
        return False
    return all(WESTERN.match(text, found.start()) for found in NOT_ASCII.finditer(text))


def _has_one_script_a_word(text: str) -> bool:
    """Short texts in other encodings can be valid UTF-8, but then make no words."""
    for word in re.findall(r"[^\W\d_]+", text):
        # These characters take two bytes, which is what happens by chance.
        scripts = {unicodedata.name(char, "?").split()[0] for char in word if char < "\u0800"}
        if len(scripts - {"MODIFIER", "MASCULINE", "FEMININE", "MICRO", "SUPERSCRIPT"}) > 1:
            return False
    return True
