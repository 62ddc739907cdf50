"""How alike two titles or two names are, and whether that leaves a doubt."""

from enum import IntEnum
from itertools import pairwise
from os.path import commonprefix
from typing import NamedTuple

from rapidfuzz import fuzz
from rapidfuzz.distance import OSA

from .spelling import OTHER_PIECES, Title, Words, unspelled

SIMILAR_FROM = 78
VOWELS, ENDINGS = frozenset("aeiouy"), frozenset("aeiosyn")
KEYBOARDS = "qwertyuiop asdfghjkl zxcvbnm tzu yx"
NEIGHBOURS = frozenset(x + y for row in (KEYBOARDS, KEYBOARDS[::-1]) for x, y in pairwise(row))


class Level(IntEnum):
    SIMILAR = 10
    NEAR = 25  # A typo, or cut short.
    SUBTITLE = 32
    SAME = 40


class Likeness(NamedTuple):
    level: Level
    is_sure: bool


class Slip(NamedTuple):
    """One wrong keystroke."""

    kind: str  # turned, doubled, replaced, or gap: a letter too many or too few
    is_beside: bool  # The wrong key lies beside the right one.
    word_length: int
    is_first: bool
    is_ending: bool  # It is at a word's end, where such letters make plurals and women's names.
    is_vowel: bool

    @property
    def is_mechanical(self) -> bool:
        """Other words seldom differ in this way."""
        if self.kind in ("turned", "doubled"):
            return True
        return self.is_beside and not (self.is_first or self.is_ending or self.is_vowel)


def _slip_in(words: tuple[str, ...], other: tuple[str, ...]) -> Slip | None:
    longer, shorter = "".join(words), "".join(other)
    if is_missing := len(longer) < len(shorter):
        words, longer, shorter = other, shorter, longer
    if OSA.distance(longer, shorter, score_cutoff=1) != 1:
        return None
    at = len(commonprefix([longer, shorter]))
    letters = longer[at]
    pairs: tuple[str, ...]
    if len(longer) > len(shorter):
        kind = "doubled" if at and letters == longer[at - 1] else "gap"
        pairs = () if is_missing else (longer[max(at - 1, 0) : at + 1], longer[at : at + 2])
    else:
        kind = "replaced" if longer[at + 1 :] == shorter[at + 1 :] else "turned"
        pairs = (letters := letters + shorter[at],)
    for word in words:
        if at < len(word):
            break
        at -= len(word)
    if kind == "doubled" and not at:
        # It may as well belong to the word before: "Alexa and".
        return Slip("gap", False, len(word), False, letters in ENDINGS, False)
    is_vowel = kind == "replaced" and set(letters) <= VOWELS
    is_ending = at == len(word) - 1 and (is_vowel or (kind == "gap" and letters in ENDINGS))
    return Slip(kind, not NEIGHBOURS.isdisjoint(pairs), len(word), at == 0, is_ending, is_vowel)


def slip(stated: Words, ours: Words) -> Slip | None:
    if stated.numbers != ours.numbers:
        return None
    forms = [(stated.words, ours.words)]
    if stated.article != ours.article:
        forms.append(((stated.article, *stated.words), (ours.article, *ours.words)))
    for one, other in forms:
        found = _slip_in(one, other)
        if found := found or _slip_in(tuple(map(unspelled, one)), tuple(map(unspelled, other))):
            return found
    return None


def _is_typo(found: Slip, length: int) -> bool:
    """In a short word, and at a word's edge, one letter makes another word: Rain, Pain, Rains."""
    if found.is_mechanical:
        return length >= (7 if found.kind == "replaced" else 5)
    if length < 7:
        return False
    if length >= 16 and found.kind == "gap" and found.word_length > 2 and not found.is_ending:
        return True
    if found.is_first:
        return found.word_length >= 7
    if found.is_ending:
        return length >= 11 and found.word_length >= 5
    if found.kind == "replaced":
        return found.word_length >= 5 or (length >= 14 and found.word_length == 4)
    return found.word_length >= 5 or length >= 9


def _same(one: Words, other: Words) -> Likeness | None:
    """Mind that "Poet" is not "Pot", "1.2" not "12", and "A Day" not surely "The Day"."""
    if one.key != other.key:
        is_joined = one.article + "".join(one.words) == other.article + "".join(other.words)
        return Likeness(Level.SAME, True) if is_joined else None
    is_sure = not (one.article and other.article and one.article != other.article)
    if one.words == other.words:
        return Likeness(Level.SAME, is_sure)
    if "".join(one.words) != "".join(other.words):
        spelled = ["".join(map(unspelled, each.words)) for each in (one, other)]
        if not (one.has_accents or other.has_accents) or spelled[0] != spelled[1]:
            return None
    return Likeness(Level.SAME, is_sure and one.numbers == other.numbers)


def compare_names(stated: Words, ours: Words, is_telling: bool) -> Likeness | None:
    """With `is_telling`, the title beside it is one that a stranger would hardly have too."""
    if same := _same(stated, ours):
        return same
    if found := slip(stated, ours):
        # Maria and Mario, Meyer and Meier, and Möwen and Löwen are different people.
        is_other = found.is_first or found.is_ending or (found.is_vowel and found.word_length < 7)
        length = len(ours.full_key)
        if found.is_mechanical:
            return Likeness(Level.NEAR, length >= (4 if is_telling else 8))
        is_long = length >= (6 if is_telling else 12) and found.word_length > 3
        return Likeness(Level.NEAR, is_long and not is_other)
    if fuzz.token_set_ratio(" ".join(stated.words), " ".join(ours.words)) >= SIMILAR_FROM:
        return Likeness(Level.SIMILAR, False)
    return None


def _cut_short(stated: Title, ours: Title) -> Likeness:
    said, whole = stated.main, ours.main
    is_in_a_word = said.words[-1] not in whole.words
    shortest = 10 if stated.has_ellipsis else 15 if is_in_a_word else 19
    # "Rain" is not the start of "Rain, Part 2", nor of "Rain (Reprise)".
    is_other = said.numbers != whole.numbers or OTHER_PIECES & {*whole.words} - {*said.words}
    return Likeness(Level.NEAR, stated.length >= shortest and not is_other)


def compare_titles(stated: Title, ours: Title, is_backed: bool = False) -> Likeness | None:
    """Versions aside. With `is_backed`, something else agrees too, such as the duration."""
    said, whole = stated.main, ours.main
    if not said.key:
        return None
    if same := _same(said, whole):
        return same
    if said.key == ours.short != whole.key:
        return Likeness(Level.SUBTITLE, is_backed or len(said.key) >= 6)
    if stated.short == whole.key != said.key:
        return Likeness(Level.SUBTITLE, is_backed)
    is_start = 5 <= len(said.key) < len(whole.key) and whole.key.startswith(said.key)
    if is_start and (cut := _cut_short(stated, ours)).is_sure:
        return cut
    if found := slip(said, whole):
        is_likely = is_backed and len(whole.key) >= 5 and found.word_length >= 3
        return Likeness(Level.NEAR, is_likely or _is_typo(found, len(whole.full_key)))
    if is_start:
        return cut
    if fuzz.ratio(said.key, whole.key) >= SIMILAR_FROM:
        return Likeness(Level.SIMILAR, False)
    return None
