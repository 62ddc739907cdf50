"""Reduces titles and names to what stays the same however people write them."""

import re
from functools import lru_cache
from typing import NamedTuple

from trytond.modules.collecting_society.common.text import fold

# No title is longer, and an index takes no more.
LONGEST = 300


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _counted(words: str, first: int) -> dict[str, str]:
    return {word: str(number) for number, word in enumerate(words.split(), first)}


ARTICLES = _set("the a an der die das ein eine le la les l el los las il")
AND = _set("and und n")
PARTS = _set("part pt pts parts teil no nr num number vol volume chapter kapitel partie parte")
NUMBERS = (
    _counted("ii iii iv", 2)
    | _counted("vi vii viii ix", 6)
    | _counted("xi xii xiii xiv xv xvi xvii xviii xix xx", 11)
    | _counted("two three four five six seven eight nine ten eleven twelve", 2)
    | _counted("zwei drei vier funf sechs sieben acht neun zehn", 2)
)
# These are numbers only at the end, or after a word such as "Part".
LAST_NUMBERS = {"i": "1", "v": "5", "x": "10", "one": "1", "eins": "1"}
REMIXES = _set("remix rmx remixed rework bootleg mashup flip vip")
VERSION_ENDS = REMIXES | _set(
    "version edit mix dub remaster remastered fassung session sessions recording edition"
)
# They say nothing about which recording it is.
NEUTRAL = _set(
    "version fassung original album lp main explicit clean dirty official offizielles music video"
    " musikvideo audio lyric lyrics visualizer hd hq 4k bonus track digital digitally mix studio"
)
VERSION_WORDS = (
    VERSION_ENDS
    | NEUTRAL
    | _set(
        "live radio single extended club short long mono stereo acoustic akustik akustisch demo"
        " unplugged instrumental deluxe vocal radioedit radioversion albumversion liveversion maxi"
        " re recorded rerecorded inch 7 12 alternate anniversary remasterd"
    )
)
# A subtitle with one of these names a piece of its own.
OTHER_PIECES = PARTS | _set("reprise intro outro interlude prelude coda skit prologue epilogue")
PLAIN: frozenset[str] = frozenset()
SYNONYMS = {"remastered": "remaster", "rmx": "remix", "akustik": "acoustic"}

WORD = re.compile(r"[^\W\d_]+|\d+")
APOSTROPHE = re.compile(r"(?<!\bl)['`](?!n')")
SPELLED_OUT = re.compile(r"(?<=[aou])e+|(?<=a)a")
GUESTS = re.compile(r"[ (\[,]+(?:feat\b\.?|ft\b\.?|featuring\b) ?(?=\S)")
GUESTS_IN_TITLE = re.compile(
    r" (?:feat\b\.?|ft\.|ft\b(?<!\d ft)|featuring\b) ?\w(?:(?! - )[^(\[])*"
)
CREDIT = re.compile(
    r"(?:feat|ft|featuring|prod|produced by)\b|from [\"']|with (?!(?:you|me|my|your|the|a|love)\b)"
)
LIVE_AT = re.compile(r"(?:recorded )?live(?: (?:at|in|from|on|im|aus|auf|bei|\d+)\b| ?[@,/])")
YEAR = re.compile(r"(?:19|20)\d\d")
BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)([)\]}]|$)")
NUMBERED_PART = re.compile(rf"\b(?:{'|'.join(sorted(PARTS))})\b\.? ?\w+")
BARE_VERSION = re.compile(
    r"(?<=\w),? ((?:radio|single|album|extended|original|club|live|acoustic) (?:edit|mix|version)"
    r"|(?:\d{4} )?remaster(?:ed)?(?: \d{4})?)$"
)
ARTICLE_LAST = re.compile(rf"(.+), ?({'|'.join(sorted(ARTICLES))})'?")
FILE_ENDING = re.compile(r"\.(?:mp3|wav|flac|aiff?|m4a|ogg|opus)$")
SEPARATORS = re.compile(r" ?[,;/|&+] ?| (?:and|und|x|vs\.?|with|mit|meets|pres\.?|presents) ")


class Words(NamedTuple):
    """A name, or a title without its version."""

    key: str  # Equal for ö, oe and o.
    words: tuple[str, ...]
    article: str
    has_accents: bool

    @property
    def numbers(self) -> list[str]:
        return [word for word in self.words if word.isdigit()]

    @property
    def full_key(self) -> str:
        """With the article, which a typo or a lost space may have made part of the other's key."""
        return unspelled(self.article) + self.key if self.article else self.key


class Title(NamedTuple):
    main: Words
    short: str  # The key without a subtitle, if that only adds words.
    version: frozenset[str]
    is_remix: bool
    length: int
    has_ellipsis: bool


def _folded(text: str) -> str:
    text = text[:LONGEST].replace("_", " ").replace("´", "'")
    return " ".join(text.lower().split()) if text.isascii() else fold(text)[:LONGEST]


def unspelled(letters: str) -> str:
    return SPELLED_OUT.sub("", letters)


def _words(folded: str, has_accents: bool) -> Words:
    if "," in folded and (turned := ARTICLE_LAST.fullmatch(folded)):
        folded = f"{turned[2]} {turned[1]}"
    text = APOSTROPHE.sub("", folded).replace("&", " and ").replace(" + ", " and ")
    found, article = WORD.findall(text), ""
    # The A of "A.M." is no article.
    if len(found) > 1 and found[0] in ARTICLES and not text.startswith(f"{found[0]}."):
        article = found.pop(0)
    words: list[str] = []
    for place, word in enumerate(found, 1):
        follows_part = bool(words) and words[-1] in PARTS
        if word in NUMBERS:
            word = NUMBERS[word]
        elif word in LAST_NUMBERS and (follows_part or 1 < place == len(found)):
            word = LAST_NUMBERS[word]
        elif word in AND and 1 < place < len(found):
            word = "and"
        if word.isdigit():
            word = word.lstrip("0") or "0"
            if follows_part and len(words) > 1:
                words.pop()
        words.append(word)
    words = words or folded.split()  # Such as "?" or "!!!".
    return Words(unspelled("".join(words)), tuple(words), article, has_accents)


@lru_cache(maxsize=20_000)
def read_name(text: str) -> Words:
    return _words(_folded(text).removesuffix(" - topic"), not text.isascii())


@lru_cache(maxsize=20_000)
def names_in(text: str) -> tuple[tuple[Words, bool], ...]:
    """Return each name that a cell may hold, and whether it is only one of several."""
    folded, has_accents = _folded(text), not text.isascii()
    main, *guests = GUESTS.split(folded)
    whole = [folded.removesuffix(" - topic"), main]
    if main.count(",") == 1:
        whole.append(" ".join(reversed(main.split(","))).strip())
    several = [name for each in (main, *guests) for name in (each, *SEPARATORS.split(each))]
    # A guest may follow a name that has "&" in it.
    several += [main[: found.start()] for found in SEPARATORS.finditer(main)]
    several += [
        " ".join(reversed(each.split(","))).strip()
        for each in re.split("[;/|]", main)
        if each.count(",") == 1
    ]
    found: dict[str, tuple[Words, bool]] = {}
    for each in list(dict.fromkeys(whole + several))[:20]:
        if (name := _words(each, has_accents)).key:
            found.setdefault(name.key, (name, each not in whole))
    return tuple(found.values())


def _begins_a_version(start: str) -> bool:
    if start.isdigit() or any(word.startswith(start) for word in OTHER_PIECES):
        return False
    return any(word.startswith(start) for word in (*VERSION_WORDS, "featuring"))


def _version_in(remark: str, is_cut: bool = False) -> list[str] | None:
    """Return the words of a remark that names a version or a guest, or else None."""
    words = WORD.findall(remark)
    if not words or CREDIT.match(remark):
        return []
    if is_cut and " - " in remark:
        return None
    if is_cut and VERSION_WORDS.issuperset(words[:-1]) and _begins_a_version(words[-1]):
        return words
    is_version = (
        words[-1] in VERSION_ENDS
        or LIVE_AT.match(remark)
        or (
            all(word in VERSION_WORDS or YEAR.fullmatch(word) for word in words)
            and not all(word.isdigit() for word in words)
        )
    )
    return words if is_version else None


@lru_cache(maxsize=20_000)
def read_title(text: str) -> Title:
    folded, has_accents = FILE_ENDING.sub("", _folded(text)), not text.isascii()
    version: list[str] = []

    def kept_of(remark: str, is_cut: bool = False) -> str | None:
        if (words := _version_in(remark.strip(), is_cut)) is None:
            return None
        version.extend(words)
        return " ".join(["", *NUMBERED_PART.findall(remark)]) if words else ""

    def without_version(match: re.Match[str]) -> str:
        kept = kept_of(match[1], not match[2])
        return match[0] if kept is None else kept

    rest = GUESTS_IN_TITLE.sub(" ", BRACKETS.sub(without_version, folded)).strip()
    while " - " in rest:
        head, _, tail = rest.rpartition(" - ")
        if (kept := kept_of(tail)) is None:
            break
        rest = head.strip() + kept
    if bare := BARE_VERSION.search(rest):
        rest = rest[: bare.start()]
        version += bare[1].split()
    if not rest.strip(" -"):
        rest, version = folded, []
    main = _words(rest, has_accents)
    short = main.key
    if "(" in rest or "[" in rest or " - " in rest:
        shorter = _words(BRACKETS.sub(" ", rest).split(" - ")[0].strip(), has_accents)
        dropped = set(main.words) - set(shorter.words)
        if shorter.key and shorter.numbers == main.numbers and not dropped & OTHER_PIECES:
            short = shorter.key
    is_named = any(word not in VERSION_WORDS and not word.isdigit() for word in version)
    is_remix = bool(REMIXES.intersection(version)) or (is_named and version[-1] in ("mix", "dub"))
    return Title(
        main,
        short,
        frozenset(SYNONYMS.get(x, x) for x in version if x not in NEUTRAL) or PLAIN,
        is_remix,
        len(text),
        folded.endswith(".."),
    )
