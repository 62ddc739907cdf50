"""Compares what was heard with what the licensee has listed. Only our music can be heard."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from trytond.model import ModelSQL
from trytond.pool import Pool

from ..intake import steps
from ..lines import MATCHED, PROPOSED
from ..matching.catalogue import Catalogue
from ..matching.judging import judge, prepare
from ..matching.wording import Line, readings
from .play import public_name

# Lengths differ where they are so many seconds apart for each play.
TOLERANCE = 30
# A creation's id, how often, and for how many milliseconds.
Use = tuple[int, int, int | None]


class Difference(NamedTuple):
    creation: str
    name: str
    listed: int
    heard: int
    listed_seconds: int | None
    heard_seconds: int


def _in_files(report: ModelSQL, files: list[ModelSQL]) -> Iterator[Use]:
    with steps.read_files(report, files) as reading:
        uses = list(reading.uses())
    band = report.artist and report.artist.code
    lines = {use.music: Line(**use.music._asdict(), band=band) for use in uses}
    ways = {music: readings(line) for music, line in lines.items()}
    catalogue = Catalogue()
    prepare(catalogue, [(lines[music], ways[music]) for music in lines])
    fits = {music: judge(catalogue, lines[music], ways[music]) for music in lines}
    for use in uses:
        if (fit := fits[use.music]) and fit.card.creation:
            yield (
                fit.card.creation,
                use.count,
                None if use.seconds is None else int(use.seconds * 1000),
            )


def _in_report(report: ModelSQL, days: ModelSQL) -> Iterator[Use]:
    """Of dated lines, only those count that lie in the days of the other report."""
    first, last = days.days_heard
    within = ["OR", ("day", "=", None), [("day", ">=", first), ("day", "<=", last)]]
    ours = [("item.state", "in", [MATCHED, PROPOSED]), ("item.creation", "!=", None)]
    domain = [("report", "=", report.id), ours, [] if report == days else within]
    for line in Pool().get("royalties.usage.line").search(domain):
        yield line.item.creation.id, line.count, line.milliseconds


def differences(report: ModelSQL) -> list[Difference] | None:
    """Return None where there is no list to compare with."""
    if files := [each for each in report.files if not each.recordings]:
        listed = list(_in_files(report, files))
    elif lists := report.lists_of_the_same_use():
        listed = [use for each in lists for use in _in_report(each, report)]
    else:
        return None
    counts: tuple[Counter[int], ...] = Counter(), Counter()
    times: tuple[Counter[int], ...] = Counter(), Counter()
    for side, uses in enumerate((listed, _in_report(report, report))):
        for creation, count, milliseconds in uses:
            counts[side][creation] += count
            times[side][creation] += milliseconds or 0
    untimed = {creation for creation, _, milliseconds in listed if milliseconds is None}
    found = []
    for creation in Pool().get("repertoire.creation").browse(list({*counts[0], *counts[1]})):
        said, heard = (each[creation.id] for each in counts)
        long, lasted = (round(each[creation.id] / 1000) for each in times)
        is_timed = creation.id not in untimed
        if said != heard or (is_timed and abs(long - lasted) > TOLERANCE * heard):
            row = said, heard, long if is_timed else None, lasted
            found.append(Difference(creation.code, public_name(creation), *row))
    return sorted(found, key=lambda each: each.name)
