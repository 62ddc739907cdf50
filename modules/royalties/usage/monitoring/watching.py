"""What cron does: it takes loggers' files from the watched folder, and has recordings heard."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import date, datetime, timedelta
from functools import partial
from pathlib import Path
from stat import S_ISREG

from trytond.exceptions import UserError
from trytond.model import ModelSQL, fields
from trytond.modules.collecting_society.common.after_commit import AfterCommit
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from society_storage.recognition.sound import is_sound

from ..intake.originals import sha256_of
from . import settings
from .recording import moment_in

logger = logging.getLogger(__name__)

# In seconds. A file that has changed since may still be written to.
SETTLED = 120
# A logger whose stream has stalled still has its latest file open, until the hour is over.
STALLED = 3600
# A day is handed in once it is over and no file has come for it for so long.
QUIET = timedelta(hours=2)
UNFINISHED = (".part", ".partial", ".tmp", ".filepart")


def _finished_files(folder: Path) -> list[Path]:
    """A link could lead to any file of the server's."""
    files = {}
    for path in sorted(folder.iterdir()):
        if not (path.name.startswith(".") or path.suffix in UNFINISHED):
            with suppress(FileNotFoundError):
                if S_ISREG((status := path.lstat()).st_mode):
                    files[path] = status
    timed = {path: moment for path in files if (moment := moment_in(path.name))}
    if latest := max(timed, key=timed.__getitem__, default=None):
        # Its name is in a time zone that we do not know.
        is_current = abs(timed[latest] - now()) < timedelta(1)
        if is_current and time.time() - files[latest].st_mtime < STALLED:
            del files[latest]
    return [path for path, status in files.items() if time.time() - status.st_ctime >= SETTLED]


@contextmanager
def _by_itself(path: Path) -> Iterator[None]:
    """One that cannot be taken stays, and holds up no other."""
    try:
        yield
        Transaction().commit()
    except (OSError, UserError) as error:
        Transaction().rollback()
        logger.error("%s: %s", path, error)


def _charge_on(license: ModelSQL, day: date) -> ModelSQL | None:
    """A night passes midnight, so the day after the last one will do."""
    charges = [each for each in license.charges if not each.is_void and each.start_date <= day]
    latest = max(charges, key=lambda each: each.start_date, default=None)
    is_late = latest and license.end_date != latest.end_date and license.period != "once"
    return latest if latest and day <= latest.end_date + timedelta(0 if is_late else 1) else None


class Report(metaclass=PoolMeta):
    __name__ = "royalties.usage.report"

    is_watched = fields.Boolean("From the Watched Folder", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._results.add("is_watched")

    @classmethod
    def monitor(cls) -> None:
        """It commits after each file, which takes a while to copy."""
        pool, root = Pool(), settings.watched_folder()
        for folder in sorted(root.iterdir()) if root.is_dir() else ():
            for license in pool.get("royalties.license").with_codes([folder.name], []):
                with _by_itself(folder):
                    for path in _finished_files(folder):
                        with _by_itself(path):
                            cls.take_file(license, path)
        cls.close_days()
        pool.get("royalties.usage.recording").erase_due()
        pool.get("royalties.usage.recording").queue_waiting()

    @classmethod
    def take_file(cls, license: ModelSQL, path: Path) -> None:
        """Move it into the draft of its day. One for a day without a licence stays."""
        if not is_sound(path):
            return
        pool = Pool()
        Original = pool.get("royalties.usage.file")
        day = (moment_in(path.name) or datetime.fromtimestamp(path.stat().st_mtime)).date()
        if not _charge_on(license, day):
            license.open_periods([license])
        if not (charge := _charge_on(type(license)(license.id), day)):
            return
        same = [("report.charge", "=", charge.id), ("sha256", "=", sha256_of(path))]
        if not Original.search(same):
            days = dict.fromkeys(("start_date", "end_date"), min(day, charge.end_date))
            own = {"charge": charge.id, "is_watched": True, "state": "draft"} | days
            drafts = cls.search([(name, "=", value) for name, value in own.items()])
            (report, *_) = drafts or cls.create([charge.report_values() | own])
            Original.create([{"report": report.id, "name": path.name, "data": path}])
        AfterCommit(partial(path.unlink, missing_ok=True))

    @classmethod
    def close_days(cls) -> None:
        over = [("end_date", "<", Pool().get("ir.date").today()), ("is_watched", "=", True)]
        quiet = ("files", "not where", [("create_date", ">", now() - QUIET)])
        for report in cls.search(
            [over, quiet, ("state", "=", "draft")], order=[("end_date", "ASC")]
        ):
            try:
                with savepoint():
                    cls.hand_in([report], at_once=not report.is_listened_to)
            except UserError as error:
                logger.error("%s stays a draft: %s", report.code, error.message)


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection.append(("royalties.usage.report|monitor", "Listen to Recordings"))


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        group, action = "royalties.group_licensing", "royalties.act_usage_play"
        cls.add_duty("doubtful_plays", Duty("Doubtful plays", group, action, "doubtful"))
