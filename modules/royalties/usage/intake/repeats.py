"""Knows a report that has come before, and the one that a new report corrects."""

from sql import Intersect, Select
from sql.aggregate import Count
from sql.conditionals import Coalesce
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.values import Domain
from trytond.pool import Pool
from trytond.transaction import Transaction

IN_FORCE = ["matching", "ready"]


def first_of(report: ModelSQL, same: Domain, states: list[str]) -> ModelSQL | None:
    """Return the report that this one repeats, among those that are the `same` in content."""
    # A band plays the same set each night, and a list without days or money cannot tell which.
    same_use = [
        ("start_date", "<=", report.end_date),
        ("end_date", ">=", report.start_date),
        ("country", "=", report.country.id),
        ("artist", "=", report.artist.id if report.artist else None),
    ]
    is_repeat = ["OR", ("is_specific", "=", True), *([] if report.is_separate else [same_use])]
    others = [("id", "not in", [report.id, *(each.id for each in named_by(report))])]
    domain = [report.duplicate_domain(), same, is_repeat, others, ("state", "in", states)]
    found = report.search(domain, order=[("id", "ASC")], limit=1)
    return found[0] if found else None


def named_by(report: ModelSQL) -> list[ModelSQL]:
    """Return the one that `replaces` names and, where that has failed, what it was to replace."""
    named: list[ModelSQL] = []
    each = report.replaces
    while each and each != report and each not in named:
        named.append(each)
        each = each.replaces if each.state not in (*IN_FORCE, "replaced") else None
    return named


def predecessor_of(report: ModelSQL) -> ModelSQL | None:
    """Return the report of which this is plainly a corrected version. Both have their items."""
    domain = [
        report.predecessor_domain(),
        ("id", "!=", report.id),
        ("state", "in", IN_FORCE),
        ("origin", "=", report.origin),
    ]
    others = report.search(domain, order=[("id", "DESC")])
    if report.origin:
        return others[0] if others else None
    likeness = {other: _likeness(report, other) for other in others if _is_same_use(report, other)}
    best = max(likeness, key=likeness.__getitem__, default=None)
    return best if best and likeness[best] > 0.5 else None


def _is_same_use(report: ModelSQL, other: ModelSQL) -> bool:
    """A station plays much the same music in each week of a month."""
    if (report.country, report.artist) != (other.country, other.artist):
        return False
    if not (report.first_day and other.first_day):
        return True
    firsts, lasts = (report.first_day, other.first_day), (report.last_day, other.last_day)
    shared, spanned = (min(lasts) - max(firsts)).days + 1, (max(lasts) - min(firsts)).days + 1
    # One that was cut short begins or ends with its correction.
    return bool(2 * shared > spanned or len(set(firsts)) == 1 or len(set(lasts)) == 1)


def _likeness(report: ModelSQL, other: ModelSQL) -> float:
    """Return what part of the longer one's titles both have."""
    cursor = Transaction().connection.cursor()

    def titles(each: ModelSQL) -> Select:
        item = Pool().get("royalties.usage.item").__table__()
        name = Coalesce(item.title, item.isrc, item.iswc, item.ean)
        return item.select(name, item.artist, where=item.report == each.id, distinct=True)

    sizes = []
    for query in (Intersect(titles(report), titles(other)), titles(report), titles(other)):
        cursor.execute(*query.select(Count()))
        sizes.append(cursor.fetchone()[0])
    return float(sizes[0] / max(sizes[1:] + [1]))
