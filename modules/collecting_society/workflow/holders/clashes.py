"""Where different works or owners state one ISRC or ISWC, the one that stated it later is held."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sql import Null, Union
from sql.aggregate import Count
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...common.batching import batches
from ...repertoire.derivation import OF_WORK
from ...repertoire.facts import Facts
from ...repertoire.registered import Registered
from ..commits.protection import published_facts
from .titles import DEEPEST


class Clash(NamedTuple):
    identifier: str
    later: Registered
    first: Registered


def stated_in(facts: Facts) -> set[str]:
    """A creation that could pay nobody, such as a foreign one, stands in nobody's way."""
    if not (facts.get("rights") or facts.get("originals")):
        return set()
    return {facts["isrc"], facts["iswc"], *facts.get("other_isrcs", ())} - {None}


def clashes(identifiers: Iterable[str] | None = None) -> list[Clash]:
    """Return those of these identifiers, or else all."""
    Creation, found = Pool().get("repertoire.creation"), []
    groups = _staters(identifiers, 2)
    ids = sorted({each for group in groups.values() for each in group})
    records = {each.id: each for batch in batches(ids) for each in Creation.browse(batch)}
    facts = {each: each.protected_facts for each in records.values()}
    works = _Works(facts)
    for identifier, group in groups.items():
        stating = [records[each] for each in group if identifier in stated_in(facts[records[each]])]
        if all(works.may_share(identifier, stating[0], each) for each in stating[1:]):
            continue
        first, *others = sorted(stating, key=lambda each: _stated_since(each, identifier))
        rightful = [first, *(x for x in others if identifier in (x.cleared_identifiers or ""))]
        found += [
            Clash(identifier, each, first)
            for each in others
            if each not in rightful
            and not any(works.may_share(identifier, x, each) for x in rightful)
        ]
    return found


def rivals(draft: Registered) -> Iterator[tuple[str, Registered]]:
    """Yield each identifier that would clash if this were committed, with one who has it."""
    facts = draft.facts()
    works = _Works({draft: facts})
    new = stated_in(facts) - stated_in(draft.protected_facts)
    for identifier, ids in _staters(new, 1).items():
        others = [x for x in draft.browse(ids) if identifier in stated_in(x.protected_facts)]
        if others and not any(works.may_share(identifier, x, draft) for x in others):
            yield identifier, others[0]


def _staters(identifiers: Iterable[str] | None, at_least: int) -> dict[str, list[int]]:
    """Return, by identifier, the ids of the creations that have it and have been committed."""
    pool, cursor = Pool(), Transaction().connection.cursor()
    groups = defaultdict(list)
    for batch in [None] if identifiers is None else batches(sorted(identifiers), 100):
        selects = []
        for name in ("isrc", "iswc", "other_isrcs"):
            source = creation = pool.get("repertoire.creation").__table__()
            if name == "other_isrcs":
                other = pool.get("repertoire.creation.isrc").__table__()
                source, column = (
                    creation.join(other, condition=other.creation == creation.id),
                    other.isrc,
                )
            else:
                column = getattr(creation, name)
            where = (creation.revision_entry != Null) & (
                column.in_(batch) if batch else column != Null
            )
            selects.append(
                source.select(column.as_("identifier"), creation.id.as_("id"), where=where)
            )
        stated, counted = Union(*selects), Union(*selects)
        often = counted.select(
            counted.identifier, group_by=counted.identifier, having=Count(counted.id) >= at_least
        )
        cursor.execute(
            *stated.select(
                stated.identifier, stated.id, where=stated.identifier.in_(often), order_by=stated.id
            )
        )
        for identifier, creation_id in cursor.fetchall():
            groups[identifier].append(creation_id)
    return groups


def _stated_since(creation: Registered, identifier: str) -> int:
    entry = creation.revision_entry
    while entry.previous and identifier in stated_in(entry.previous.read_facts()):
        entry = entry.previous
    return entry.id


class _Works:
    def __init__(self, facts: dict[Registered, Facts]) -> None:
        self.facts = {creation.code: each for creation, each in facts.items()}

    def may_share(self, identifier: str, one: Registered, other: Registered) -> bool:
        """The recordings of one work share its ISWC. An ISRC is also one owner's."""
        is_iswc = len(identifier) == len("T0000000000")
        is_one_work = self.work_of(one.code) == self.work_of(other.code)
        return is_one_work and (is_iswc or one.shares_owner(other, None))

    def work_of(self, code: str) -> str:
        for _ in range(DEEPEST):
            if code not in self.facts:
                creation = Pool().get("repertoire.creation").by_code(code)
                self.facts[code] = published_facts(creation) if creation else {}
            links = self.facts[code].get("originals", ())
            works = [link["creation"] for link in links if link["kind"] in OF_WORK]
            if len(works) != 1:
                break
            code = str(works[0])
        return code
