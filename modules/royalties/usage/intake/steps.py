"""The steps between a report's arrival and its matching."""

import hashlib

from trytond import backend
from trytond.model import ModelSQL
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.tables.problems import Place
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...common.amounts import from_units
from ...common.errors import RoyaltiesError
from ..reading import formats
from ..reading.result import Reading, TooMuch
from . import repeats, storing
from .settings import reading_limits
from .weighing import Weighed

TYPED = "set list.txt"


def accept(report: ModelSQL) -> None:
    """Check what can be known without reading, and mark it as waiting to be read."""
    pool = Pool()
    Report, Original = pool.get(report.__name__), pool.get("royalties.usage.file")
    if (report.set_list or "").strip():
        Original.delete([file for file in report.files if file.name == TYPED])
        text = report.set_list.encode(errors="replace")
        Original.create([{"report": report.id, "name": TYPED, "data": text}])
    hashes = sorted(file.sha256 for file in Original.search([("report", "=", report.id)]))
    if not hashes:
        raise RoyaltiesError("report_empty", "files")
    digest = hashlib.sha256(" ".join(hashes).encode()).hexdigest()
    same = [("files_digest", "=", digest)]
    if first := repeats.first_of(report, same, ["reading", *repeats.IN_FORCE]):
        raise RoyaltiesError("report_duplicate", "files", report=first.code)
    values = {"state": "reading", "files_digest": digest, "is_specific": False}
    # A draft may be old, and what a report says is known only from now on.
    Report.write([report], values | {"arrived": now()})


def claim(Report: type[ModelSQL], id_: int) -> bool:
    """Take a waiting report for this transaction, unless another has it."""
    report, licensee = Report.__table__(), Pool().get("royalties.licensee").__table__()
    transaction = Transaction()
    cursor = transaction.connection.cursor()
    is_waiting = (report.id == id_) & (report.state == "reading")
    if backend.name == "postgresql":
        free = transaction.database.get_select_for_skip_locked()("UPDATE")
        cursor.execute(*report.select(report.id, where=is_waiting, for_=free))
        if not cursor.fetchone():
            return False
    cursor.execute(*report.update([report.state], ["reading"], where=is_waiting))
    if not cursor.rowcount:
        return False
    # A licensee's reports take turns, or two that are equal would not see each other.
    owner = licensee.id.in_(report.select(report.licensee, where=report.id == id_))
    cursor.execute(*licensee.update([licensee.create_date], [licensee.create_date], where=owner))
    forget_cached()
    return True


def take_in(report: ModelSQL) -> list[ModelSQL]:
    """Leave it failed, or stored and ready for matching. Return the reports that it replaces."""
    Report, Remark = Pool().get(report.__name__), Pool().get("royalties.usage.remark")
    Remark.delete(report.remarks)
    replaced = []
    with report.reading() as reading, Weighed(report, reading) as weighed:
        if not reading.errors:
            try:
                weighed.weigh()
                _check_repeats(report, reading)
            except TooMuch as cause:
                reading.refuse(cause)
        if reading.errors:
            Report.write([report], {"state": "failed", "format": reading.format})
        else:
            storing.store(report, reading, weighed)
            Report.write([report], {"state": "matching", **_summary(reading, weighed)})
            replaced = _replace(Report(report.id), reading)
        Remark.add(report, "error", reading.errors)
        Remark.add(report, "note", reading.notes)
    return replaced


def read_files(report: ModelSQL, files: list[ModelSQL]) -> Reading:
    limits = reading_limits()
    if lost := [file for file in files if file.fault()]:
        reading = Reading(limits)
        reading.error("original_lost", Place(lost[0].name))
        return reading
    headers = Pool().get("royalties.usage.header").kept_for(report.licensee)
    return formats.read([(file.name, file.path) for file in files], limits, headers)


def _lines_digest(reading: Reading) -> str:
    """A service's months can be equal in all but their period."""
    return " ".join([reading.digest(), *map(str, reading.period or ())])


def _check_repeats(report: ModelSQL, reading: Reading) -> None:
    same = [("lines_digest", "=", _lines_digest(reading))]
    if first := repeats.first_of(report, same, repeats.IN_FORCE):
        reading.error("duplicate", report=first.code)
    elif not report.replaces:
        # Two stations may well send one programme, but staff should know.
        alike = [*same, ("is_specific", "=", True), ("state", "in", repeats.IN_FORCE)]
        for other in report.search(alike, limit=1):
            reading.note("same_elsewhere", report=other.code)
    for named in repeats.named_by(report):
        if named.state == "replaced":
            reading.error("already_replaced", report=named.code)


def _summary(reading: Reading, weighed: Weighed) -> dict[str, object]:
    return {
        "format": reading.format,
        "origin": reading.origin,
        "line_count": len(reading.lines),
        "uses": int(weighed.counts.sum()),
        "milliseconds": weighed.milliseconds,
        "revenue": None if weighed.units is None else from_units(weighed.units),
        "first_day": min(weighed.days, default=None),
        "last_day": max(weighed.days, default=None),
        "lines_digest": _lines_digest(reading),
        "is_specific": bool(weighed.days or weighed.has_amounts or reading.period),
    }


def _replace(report: ModelSQL, reading: Reading) -> list[ModelSQL]:
    named = repeats.named_by(report)
    in_force = [each for each in named if each.state in repeats.IN_FORCE]
    if not (in_force or report.is_separate) and (found := repeats.predecessor_of(report)):
        reading.note("replaces", report=found.code)
        in_force = [found]
    if in_force:
        report.write([report], {"replaces": in_force[0].id})
    if replaced := list({*named, *in_force}):
        report.write(replaced, {"state": "replaced"})
    return in_force
