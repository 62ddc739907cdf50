"""Writes the index of what is public: a card for each object, and the terms that lead to it.

All of it follows from the revisions, also the time since which each fact has been public.
"""

import json
from calendar import timegm
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any

from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.text import fold
from trytond.modules.collecting_society.repertoire.derivation import OF_WORK
from trytond.modules.collecting_society.repertoire.facts import Facts

from . import bulk
from .spelling import read_name, read_title

CARDS, TERMS = "royalties_usage_card", "royalties_usage_term"
ARTIST, CREATION, RELEASE = "repertoire_artist", "repertoire_creation", "repertoire_release"
# What a term's key begins with. An identifier is its own key.
NAME, TITLE, CREDIT, HEAD, TAIL = "n:", "t:", "c:", "<", ">"
ROLES = {"composition": "writer", "lyrics": "writer", "instrument": "performer"}
TERM_COLUMNS = ("key", "code", "text", "since", "creation", "search_text")
Statement = tuple[str, str]  # Its kind and its value.


def seconds(time: datetime) -> int:
    return timegm(time.timetuple())


def ends_of(key: str) -> tuple[str, str]:
    """One typo leaves at least one of them as it is."""
    return HEAD + key[:3], TAIL + key[-3:]


def _statements(facts: Facts) -> list[Statement]:
    def rights(lines: Iterable[Facts | None]) -> Iterator[Statement]:
        for right in filter(None, lines):
            if right["contribution"] in ROLES:
                yield ROLES[right["contribution"]], right["holder"]
            yield from rights([right.get("successor")])

    found = [("name", x) for x in (facts.get("name"), *facts.get("other_names", ()))]
    found += [("title", x) for x in (facts.get("title"), *facts.get("other_titles", ()))]
    found += [("artist", x) for x in (facts.get("artist"), *facts.get("split_artists", ()))]
    found += [("isrc", x) for x in (facts.get("isrc"), *facts.get("other_isrcs", ()))]
    found += [(kind, facts.get(kind)) for kind in ("iswc", "ean")]
    stated = dict.fromkeys([*found, *rights(facts.get("rights", ()))])
    return [(kind, value) for kind, value in stated if value]


def _entries(ids: list[int]) -> dict[int, tuple[Facts, int | None, int, int]]:
    rows = bulk.execute(
        "SELECT e.id, e.facts, e.previous, r.id, r.time FROM repertoire_revision_entry e"
        " JOIN repertoire_revision r ON r.id = e.revision WHERE e.id IN ?",
        ids,
    )
    return {
        id_: (json.loads(text), previous, revision, seconds(time))
        for id_, text, previous, revision, time in rows
    }


def _cards(table: str, ids: list[int]) -> dict[int, tuple[str, dict[str, Any]]]:
    """Return each object's code and card."""
    forfeited = "forfeited_revision" if table == CREATION else "NULL"
    objects = bulk.execute(
        f"SELECT id, code, revision_entry, {forfeited} FROM {table}"
        " WHERE id IN ? AND revision_entry IS NOT NULL",
        ids,
    ).fetchall()
    entries = level = _entries([row[2] for row in objects])
    measured = _measured([facts for facts, *_ in entries.values()])
    while earlier := [previous for _, previous, *_ in level.values() if previous]:
        level = _entries(earlier)
        entries = entries | level
    cards = {}
    for id_, code, entry, void_until in objects:
        facts, previous, _, first = entries[entry]
        since = dict.fromkeys(_statements(facts), first)
        unbroken = set(since)
        while previous and entries[previous][2] > (void_until or 0):
            older, previous, _, first = entries[previous]
            unbroken.intersection_update(_statements(older))
            since.update(dict.fromkeys(unbroken, first))
        works = [x["creation"] for x in facts.get("originals", ()) if x["kind"] in OF_WORK]
        lengths = [measured[x] for x in facts.get("contents", ()) if x in measured]
        card = {
            "first": first,
            "facts": [[*statement, time] for statement, time in since.items()],
            "work": works[0] if len(works) == 1 else None,
            "duration": min(lengths)[1] if lengths else facts.get("duration"),
            "can_pay": bool(facts.get("rights") or facts.get("originals")),
        }
        cards[id_] = code, card
    return cards


def _measured(all_facts: list[Facts]) -> dict[str, tuple[int, int]]:
    if not (uuids := [uuid for facts in all_facts for uuid in facts.get("contents", ())]):
        return {}
    query = "SELECT uuid, id, length FROM archiving_content WHERE uuid IN ? AND length > 0"
    return {uuid: (id_, round(length)) for uuid, id_, length in bulk.execute(query, uuids)}


def _terms(code: str, card: dict[str, Any], creation: int | None) -> Iterator[bulk.Row]:
    main = card["facts"][0][1]
    credited = set()
    # Each is read once here, and would only fill the caches.
    name_of, title_of = read_name.__wrapped__, read_title.__wrapped__
    for kind, value, since in card["facts"]:
        if kind == "name":
            name = name_of(value)
            for key in {name.key, name.full_key}:
                words = " ".join(name.words) if key == name.key else None
                yield NAME + key, code, value, since, None, words
                for end in ends_of(key):
                    yield end, code, key, since, None, None
        elif kind == "title":
            yield TITLE + title_of(value).main.key, code, None, since, None, None
        elif kind in ("isrc", "iswc", "ean"):
            yield value, code, main, since, creation, None
        elif value not in credited:
            credited.add(value)
            yield CREDIT + value, code, None, since, None, None


def index(table: str, ids: Iterable[int], is_new: bool = True) -> None:
    """Bring these objects' cards up to date. If they are new, open lines are due for them."""
    for batch in batches(ids, 2000):
        cards = _cards(table, batch)
        codes = [code for code, _ in cards.values()]
        query = f"SELECT code, id FROM {CARDS} WHERE code IN ?"
        stored = dict(bulk.execute(query, codes).fetchall())
        added, changed = [], []
        terms: list[bulk.Row] = []
        for id_, (code, card) in cards.items():
            titles = " ".join(fold(value) for kind, value, _ in card["facts"] if kind == "title")
            links = id_ if table == CREATION else None, id_ if table == RELEASE else None
            values = json.dumps(card), titles or None
            if code in stored:
                changed.append((stored[code], *values))
            else:
                added.append((code, *links, *values, False))
            terms += _terms(code, card, links[0])
        forget_terms(list(stored))
        bulk.insert(CARDS, ("code", "creation", "release", "facts", "search_text", "is_due"), added)
        bulk.update(CARDS, {"facts": "text", "search_text": "text"}, changed)
        bulk.insert(TERMS, TERM_COLUMNS, terms)
        if is_new:
            bulk.execute(f"UPDATE {CARDS} SET is_due = true WHERE code IN ?", codes)
    forget_cached()


def forget_terms(codes: list[str]) -> None:
    if codes:
        bulk.execute(f"DELETE FROM {TERMS} WHERE code IN ?", codes)


def index_all(only_missing: bool = False) -> None:
    lacking = f" AND NOT EXISTS (SELECT 1 FROM {CARDS} c WHERE c.code = o.code)" * only_missing
    for table in (ARTIST, CREATION, RELEASE):
        query = f"SELECT id FROM {table} o WHERE revision_entry IS NOT NULL{lacking}"
        index(table, bulk.column(query), is_new=False)
