"""Reads from the index what a batch of lines needs, and keeps a bounded part of it."""

import json
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA
from trytond.modules.collecting_society.workflow.holders.clashes import clashes
from trytond.modules.collecting_society.workflow.holders.titles import DEEPEST

from . import bulk
from .indexing import CARDS, CREATION, CREDIT, NAME, RELEASE, TERMS, ends_of
from .spelling import Title, Words, read_name, read_title

# About 200 MB.
MOST_CARDS, MOST_KEYS = 130_000, 400_000
# Names that only resemble ours lead to proposals, and each takes a search of its own.
MOST_TRIGRAM_SEARCHES = 2000
IS_PUBLIC = "{0}.commit_state IN ('committed', 'revised') AND {0}.hidden IS NOT TRUE"


class Term(NamedTuple):
    code: str
    text: str
    since: int


@dataclass(eq=False, slots=True)
class Card:
    id: int
    code: str
    creation: int | None
    release: int | None
    is_public: bool
    is_foreign: bool
    first: int
    facts: tuple[tuple[str, str, int], ...]
    work: str | None
    duration: int | None
    can_pay: bool
    _titles: list[tuple[Title, int]] | None = None

    def values(self, *kinds: str) -> list[str]:
        return [value for kind, value, _ in self.facts if kind in kinds]

    @property
    def titles(self) -> list[tuple[Title, int]]:
        """Each with the time since which it counts. The one that it was first given always does."""
        if self._titles is None:
            self._titles = [
                (read_title(value), 0 if place == 0 and since == self.first else since)
                for place, (kind, value, since) in enumerate(self.facts)
                if kind == "title"
            ]
        return self._titles


@dataclass(slots=True)
class Repertoire:
    """All that credits one artist, by the sorted keys of its titles."""

    keys: list[str]
    cards: list[Card]

    def near(self, title: Title) -> list[Card]:
        """Return the few that are worth comparing: equal, beginning so, or the most similar."""
        key, keys = title.main.key, self.keys
        start = bisect_left(keys, key)
        places = [*range(start, bisect_right(keys, key))]
        if not places:
            places += range(start, min(bisect_left(keys, f"{key}\U0010ffff"), start + 10))
            places += range(bisect_left(keys, title.short), bisect_right(keys, title.short))
            similar = process.extract(key, keys, scorer=fuzz.ratio, score_cutoff=72, limit=6)
            places += [place for _, _, place in similar]
        return list(dict.fromkeys(self.cards[place] for place in places))


class Catalogue:
    def __init__(self) -> None:
        self.searches_left = MOST_TRIGRAM_SEARCHES if bulk.has_trigrams() else 0
        self._forget()

    def _forget(self) -> None:
        self._terms: dict[str, tuple[Term, ...]] = {}
        self._cards: dict[str, Card | None] = {}
        self._ends: dict[str, list[str]] = {}
        self._alike: dict[str, tuple[str, ...]] = {}
        self._repertoires: dict[str, Repertoire] = {}
        self._later: dict[str, set[str]] = {}

    def make_room(self) -> None:
        if len(self._cards) > MOST_CARDS or len(self._terms) + len(self._alike) > MOST_KEYS:
            self._forget()

    def load_terms(self, keys: Iterable[str]) -> None:
        if missing := list({key for key in keys if key not in self._terms}):
            found: dict[str, list[Term]] = {}
            query = f"SELECT key, code, text, since FROM {TERMS} WHERE key IN ?"
            for key, *term in bulk.execute(query, missing).fetchall():
                found.setdefault(key, []).append(Term(*term))
            self._terms.update((key, tuple(found.get(key, ()))) for key in missing)

    def terms(self, key: str) -> tuple[Term, ...]:
        if key not in self._terms:
            self.load_terms([key])
        return self._terms[key]

    def load_cards(self, codes: Iterable[str]) -> None:
        """Whether each is public is read now, so the index need not follow that."""
        if not (missing := list({code for code in codes if code not in self._cards})):
            return
        self._cards.update(dict.fromkeys(missing))
        rows = bulk.execute(
            "SELECT k.id, k.code, k.creation, k.release,"
            f" ({IS_PUBLIC.format('c')}) OR ({IS_PUBLIC.format('r')}), c.is_foreign, k.facts"
            f" FROM {CARDS} k LEFT JOIN {CREATION} c ON c.id = k.creation"
            f" LEFT JOIN {RELEASE} r ON r.id = k.release WHERE k.code IN ?",
            missing,
        )
        works, shared = [], {}  # type: ignore[var-annotated]
        for id_, code, creation, release, is_public, is_foreign, text in rows.fetchall():
            stored = json.loads(text)
            stored["facts"] = tuple(
                (shared.setdefault(kind, kind), value, shared.setdefault(since, since))
                for kind, value, since in stored["facts"]
            )
            links = id_, code, creation, release
            self._cards[code] = Card(*links, bool(is_public), bool(is_foreign), **stored)
            works += [stored["work"]] if stored["work"] else []
        self.load_cards(works)

    def card(self, code: str) -> Card | None:
        if code not in self._cards:
            self.load_cards([code])
        return self._cards[code]

    def cards(self, key: str) -> list[Card]:
        """Return the public ones that a key leads to."""
        codes = dict.fromkeys(term.code for term in self.terms(key))
        self.load_cards(codes)
        return [card for code in codes if (card := self._cards[code]) and card.is_public]

    def load_behind(self, keys: Iterable[str], most: int | None = None) -> list[Card]:
        """Load the cards of these keys, but not of those that have more than `most`."""
        keys = set(keys)
        self.load_terms(keys)
        terms = [self._terms[key] for key in keys]
        codes = {x.code for each in terms if most is None or len(each) <= most for x in each}
        self.load_cards(codes)
        return [card for code in codes if (card := self._cards[code])]

    def repertoire(self, artist: str) -> Repertoire:
        if artist not in self._repertoires:
            rows = sorted(
                (key, card.id, card)
                for card in self.cards(CREDIT + artist)
                for key in {
                    y for x, _ in card.titles for y in (x.main.key, x.main.full_key, x.short)
                }
            )
            self._repertoires[artist] = Repertoire([x[0] for x in rows], [x[2] for x in rows])
        return self._repertoires[artist]

    def work_of(self, card: Card) -> Card:
        for _ in range(DEEPEST):
            if not (card.work and (work := self.card(card.work))):
                break
            card = work
        return card

    def names_of(self, artist: str) -> list[tuple[Words, int]]:
        card = self.card(artist)
        return [(read_name(name), since) for _, name, since in card.facts] if card else []

    def load_alike(self, names: Iterable[Words], widely: bool = False) -> None:
        """For each name that is not ours, find ours that are a typo away or resemble it."""
        unknown = {
            name.key: name
            for name in names
            if name.key not in self._alike and len(name.key) > 3 and not self.terms(NAME + name.key)
        }
        if ends := list({x for key in unknown for x in ends_of(key) if x not in self._ends}):
            self._ends.update((end, []) for end in ends)
            for end, key in bulk.execute(f"SELECT key, text FROM {TERMS} WHERE key IN ?", ends):
                self._ends[end].append(key)
        for key in unknown:
            self._alike[key] = tuple(
                found
                for end in ends_of(key)
                for found, _, _ in process.extract(
                    key, self._ends[end], scorer=OSA.distance, score_cutoff=1, limit=5
                )
            )
        left = [name for key, name in unknown.items() if widely and not self._alike[key]]
        self._search_trigrams(left[: self.searches_left])
        self.load_terms(NAME + found for key in unknown for found in self._alike[key])

    def _search_trigrams(self, names: list[Words]) -> None:
        if not names:
            return
        self.searches_left -= len(names)
        bulk.execute("SET LOCAL pg_trgm.similarity_threshold = 0.55")
        rows = bulk.execute(
            "SELECT n.key, t.key FROM unnest(?::text[], ?::text[]) AS n (key, words), LATERAL"
            f" (SELECT key FROM {TERMS} WHERE search_text % n.words"
            " ORDER BY search_text <-> n.words, key LIMIT 3) AS t",
            [name.key for name in names],
            [" ".join(name.words) for name in names],
        )
        for key, found in rows:
            self._alike[key] += (found.removeprefix(NAME),)

    def artists(self, name: Words) -> list[Term]:
        """Return the names of ours that it may mean, as far as `load_alike` has found them."""
        keys = dict.fromkeys([name.key, *self._alike.get(name.key, ())])
        return [term for key in keys for term in self.terms(NAME + key)]

    def load_clashes(self, identifiers: Iterable[str]) -> None:
        missing = {each for each in identifiers if each not in self._later}
        self._later.update((each, set()) for each in missing)
        if contested := [each for each in missing if self._is_contested(each)]:
            for clash in clashes(contested):
                self._later[clash.identifier].add(clash.later.code)

    def _is_contested(self, identifier: str) -> bool:
        if len(terms := self.terms(identifier)) < 2:
            return False
        cards = [card for term in terms if (card := self.card(term.code)) and card.creation]
        return len({(self.work_of(card), *card.values("artist")) for card in cards}) > 1

    def has_stated_later(self, card: Card, identifier: str) -> bool:
        """Whether another owner or work had the identifier first."""
        if identifier not in self._later:
            self.load_clashes([identifier])
        return card.code in self._later[identifier]
