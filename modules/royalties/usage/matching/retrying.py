"""Keeps items in step with the repertoire: what is new may match, and what is gone does not."""

from datetime import datetime

from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.clock import now
from trytond.pool import Pool

from ..lines import MATCHED, UNIDENTIFIED
from . import bulk, items
from .catalogue import Catalogue
from .indexing import CARDS
from .items import CASES, IN_FORCE, ITEMS


def _cases_near(codes: list[str]) -> set[int]:
    """Return the cases that share a title, a name or an identifier with these cards."""
    catalogue = Catalogue()
    catalogue.load_cards(codes)
    cards = [card for code in codes if (card := catalogue.card(code))]
    artists = {code for card in cards for code in card.values("artist", "performer", "writer")}
    artists.update(card.code for card in cards if card.values("name"))
    catalogue.load_cards(artists)
    keys = {name.key for code in artists for name, _ in catalogue.names_of(code)}
    keys.update(key for card in cards for x, _ in card.titles for key in (x.main.key, x.short))
    # Title and artist may be swapped, so each is looked for in both places.
    wanted = dict.fromkeys(("title_key", "name_key"), [*keys, *artists])
    wanted |= {x: [y for card in cards for y in card.values(x)] for x in ("isrc", "iswc", "ean")}
    return {
        case
        for name, values in wanted.items()
        if values
        for case in bulk.column(f"SELECT id FROM {CASES} WHERE {name} IN ?", values)
    }


def try_cards(codes: list[str], report: int | None = None) -> None:
    cases = {case for batch in batches(codes, 2000) for case in _cases_near(batch)}
    query = f"SELECT id FROM {ITEMS} WHERE usage_case IN ? AND state != '{MATCHED}'"
    query += f" AND {IN_FORCE}" + (f" AND report = {report:d}" if report else "")
    items.match_again(bulk.column(query, list(cases)) if cases else [])


def try_due() -> None:
    """One task takes all that is due, so those of a large commit find nothing left to do."""
    if not bulk.column(f"SELECT 1 FROM {CARDS} WHERE is_due = true LIMIT 1"):
        return
    Pool().get("archiving.turnstile").enter(CARDS)
    codes = bulk.column(f"SELECT code FROM {CARDS} WHERE is_due = true")
    bulk.execute(f"UPDATE {CARDS} SET is_due = false, tried_at = ? WHERE code IN ?", now(), codes)
    if bulk.column(f"SELECT 1 FROM {CASES} LIMIT 1"):
        try_cards(codes)


def try_all() -> None:
    Report = Pool().get("royalties.usage.report")
    for report in Report.search([("state", "=", "ready")], order=[("id", "ASC")]):
        query = f"SELECT id FROM {ITEMS} WHERE report = ? AND state != '{MATCHED}'"
        items.match_again(bulk.column(query, report.id))


def catch_up(report: int, began: datetime) -> None:
    """Apply what was decided, committed or withdrawn while a report was being matched."""
    query = f"SELECT code FROM {CARDS} WHERE is_due = true OR tried_at >= ?"
    codes = bulk.column(query, began)
    try_cards(codes, report)
    stale = bulk.column(
        f"SELECT i.id FROM {ITEMS} i JOIN {CASES} s ON s.id = i.usage_case"
        " WHERE i.report = ? AND s.changed_at >= ?",
        report,
        began,
    )
    stale += (
        bulk.column(
            f"SELECT i.id FROM {ITEMS} i JOIN {CARDS} k ON k.creation = i.creation"
            " OR k.release = i.release WHERE i.report = ? AND k.code IN ?",
            report,
            codes,
        )
        if codes
        else []
    )
    items.match_again(stale)


def withdraw(codes: list[str]) -> None:
    """These are no longer public. Decisions for them fall, and their items are matched anew."""
    query = f"SELECT id, creation, release FROM {CARDS} WHERE code IN ?"
    if not (cards := bulk.execute(query, codes).fetchall()):
        return
    Case = Pool().get("royalties.usage.case")
    ids, creations, releases = ([each for each in x if each] for x in zip(*cards, strict=True))
    bulk.execute(f"UPDATE {CARDS} SET tried_at = ? WHERE id IN ?", now(), ids)
    Case.reopen(bulk.column(f"SELECT id FROM {CASES} WHERE choice IN ?", ids))
    heard: list[int] = []
    for name, objects in (("creation", creations), ("release", releases)):
        if objects:
            query = f"SELECT id FROM {ITEMS} WHERE {name} IN ? AND {IN_FORCE}"
            items.match_again(bulk.column(query, objects))
            query = f"SELECT DISTINCT report FROM {ITEMS} WHERE {name} IN ? AND {IN_FORCE}"
            heard += bulk.column(query, objects)
            # What was heard is left, and so is what replaced reports hold.
            bulk.execute(
                f"UPDATE {ITEMS} SET state = '{UNIDENTIFIED}', {name} = NULL, reason = NULL"
                f" WHERE {name} IN ?",
                objects,
            )
    forget_cached()
    items.tell_reports(heard)
