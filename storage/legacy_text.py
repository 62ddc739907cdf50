"""Reads text whose encoding nobody wrote down. What could be read in two ways is left out."""

import re
import unicodedata
from collections.abc import Sequence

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
            r"ê(?=[vm]|tr|tes?\b|t\b|che)|(?<=oc)ê|(?<=[ru])ê(?=s\b)",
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
