"""Takes a complete deposit through Tryton's queue, one step and one transaction a task.

A step can be repeated. Each leaves a time in `retry_at`; if that passes while no process holds the
deposit's lock, the step has failed or its process has died, and it is queued again.
"""

import datetime as dt
import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from trytond.model import fields
from trytond.modules.archiving.language import in_language_of
from trytond.modules.archiving.record_cache import forget_cached
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access
from trytond.worker import run_task

from society_storage.lock import Lock
from society_storage.stages import UPLOADED

from ...common.after_commit import AfterCommit
from ...common.clock import now
from ...common.savepoints import RETRIED, savepoint
from ...common.values import Values
from .. import settings as site
from ..jobs.worker import Identity
from . import atom, settings
from .deposit import UNDER_WAY
from .problems import Report

logger = logging.getLogger(__name__)

LONGEST_PAUSE = 3600
FILES_A_STEP = 50
ERRORS_TOLD = 20
MOST_PASSES = 20
THREAD = "deposit"


class _Overtaken(Exception):
    """Another task has taken the same step."""


def _run_with_followers(database: str, task: int) -> None:
    """Without a queue worker, whoever runs a task must run those that it queues, such as mail."""
    run_task(database, task)
    while tasks := Transaction().tasks:
        run_task(database, tasks.pop(0))


class Deposit(metaclass=PoolMeta):
    __name__ = "repertoire.deposit"

    attempts = fields.Integer("Retries", readonly=True, help="Of its present step.")
    retry_at = fields.DateTime("Retry At", readonly=True, states={"invisible": ~Eval("retry_at")})
    fault = fields.Char("Last Fault", readonly=True, states={"invisible": ~Eval("fault")})

    @property
    def lock_path(self) -> Path:
        return self.folder.with_suffix(".lock")

    def enqueue(self, attempts: int = 0) -> None:
        """Without a queue worker Tryton would run the task before it answers the request."""
        transaction = Transaction()
        pause = min(settings.number("deposit_pause") * 2 ** min(attempts, 20), LONGEST_PAUSE)
        values = {"attempts": attempts, "retry_at": now() + dt.timedelta(seconds=pause)}
        self.write([self], values | ({} if attempts else {"fault": None}))
        with (
            transaction.set_user(0),
            transaction.reset_context(),
        ):
            task = self.__class__.__queue__.advance(self)
        if task in transaction.tasks:
            transaction.tasks.remove(task)
            arguments = transaction.database.name, task
            AfterCommit(
                threading.Thread(None, _run_with_followers, THREAD, arguments, daemon=True).start
            )

    def _in_line(self) -> list["Deposit"]:
        """Return the origin's unfinished deposits. Each builds on the one before it."""
        same = [("client", "=", self.client.id), ("external_id", "=", self.external_id)]
        line = self.search([*same, ("state", "in", UNDER_WAY)])
        return sorted(line, key=lambda x: (x.state == "deposited", x.complete_date, x.id))

    def advance(self, passed_on: int = 0) -> None:
        if self.hostname != site.hostname():
            # Any host's queue worker may have taken the task, but only one has the files.
            if passed_on < MOST_PASSES:
                with Transaction().set_context(queue_scheduled_at=dt.timedelta(seconds=0.5)):
                    self.__class__.__queue__.advance(self, passed_on + 1)
            return
        with Lock.wait_for(self.lock_path), in_language_of(self.client):
            forget_cached()
            if self._in_line()[:1] != [self]:
                return
            try:
                if self.state == "deposited":
                    self._after_deposited()
                elif self.state == "verified":
                    self._after_verified()
                else:
                    self._after_loading()
            except _Overtaken:
                pass
            except RETRIED:
                raise  # Tryton starts the task again.
            except Exception as error:
                logger.exception("The deposit %s cannot go on at the moment.", self.code)
                self.write([self], {"fault": atom.line(f"{type(error).__name__}: {error}")})

    def _after_deposited(self) -> None:
        report = Report()
        delivery = self.delivery(report)
        self.check_delivery(delivery, report)
        with self._step("deposited"):
            if report.errors:
                self.on_rejected(delivery)
                self._end("rejected", report)
            else:
                self.move_to("verified", notes="\n".join(report.lines("notes")))
                self.enqueue()

    def _after_verified(self) -> None:
        with self._step("verified"):
            self.move_to("loading")
            self.enqueue()

    def _after_loading(self) -> None:
        report = Report()
        if self.visit:
            self._hand_over_some(report)
            return
        delivery = self.delivery(report)
        with self._step("loading"):
            if self.load_portion(delivery):
                self.enqueue()
                return
        catalogue = self.read_catalogue(delivery, report)
        with self._step("loading"):
            if self.visit:
                return
            self.load_catalogue(delivery, catalogue, report)
            if report.errors:
                self._end("failed", report)
            else:
                self.write([self], {"notes": "\n".join(report.lines("notes"))})
                self.enqueue()

    def _hand_over_some(self, report: Report) -> None:
        if contents := self.waiting_contents(FILES_A_STEP):
            self.delivery(report)  # Unpacks the files again, if they are gone.
        placed = [(content, self.place(content)) for content in contents]
        with self._step("loading"):
            self.hand_over(placed)
            if len(contents) == FILES_A_STEP:
                self.enqueue()
            else:
                self._end("done")

    @contextmanager
    def _step(self, state: str) -> Iterator[None]:
        """Write all or nothing. Slow work on files comes first: SQLite has one writer at a time."""
        with savepoint():
            Pool().get("archiving.turnstile").enter(f"deposits of {self.client.id % 1024}")
            if self.state != state:
                raise _Overtaken
            yield

    def _end(self, state: str, report: Report | None = None) -> None:
        values: Values = {"retry_at": None}
        if report:
            values |= {kind: "\n".join(report.lines(kind)) for kind in ("errors", "notes")}
        else:
            values |= {"complete_date": now(), "fault": None}
        self.move_to(state, **values)
        if report:
            told = "\n".join(report.lines("errors")[:ERRORS_TOLD])
            Pool().get("repertoire.notification").tell(
                [self.client], "rejection", self.code, "deposit_rejected", told, code=self.code
            )
        for following in self._in_line()[:1]:
            following.enqueue()
        self.remove_leftovers()

    @classmethod
    @without_check_access
    def look_after(cls) -> None:
        """Expire this host's idle deposits, and retry those that have come to a halt."""
        cls.expire_idle()
        due = [("state", "in", UNDER_WAY), ("retry_at", "<=", now())]
        for deposit in cls.search([*due, ("hostname", "=", site.hostname())]):
            if deposit._in_line()[:1] == [deposit] and (lock := Lock.attempt(deposit.lock_path)):
                with lock, suppress(_Overtaken), deposit._step(deposit.state):
                    if deposit.retry_at <= now():
                        deposit._retry()

    def _retry(self) -> None:
        """Once the catalogue is stored, its files must follow, however long that takes."""
        if self.attempts + 1 < settings.number("deposit_attempts") or self.visit:
            self.enqueue(self.attempts + 1)
            return
        report = Report()
        report.error("gave_up")
        if self.state == "verified":
            self.move_to("loading")
        self._end("rejected" if self.state == "deposited" else "failed", report)


class Job(metaclass=PoolMeta):
    __name__ = "repertoire.job"

    @classmethod
    def tidy(cls, worker: Identity) -> None:
        super().tidy(worker)
        if worker["storage"] == site.hostname():
            Pool().get("repertoire.deposit").look_after()

    @classmethod
    def strays(cls, worker: Identity, paths: list[str]) -> list[str]:
        """A deposit's file lies in its place a moment before it has its job."""
        strays = super().strays(worker, paths)
        uuids = [path.rpartition("/")[2] for path in strays]
        arriving = (
            Pool()
            .get("archiving.content")
            .search([("uuid", "in", uuids), ("path", "=", None), ("deposit.state", "=", "loading")])
        )
        expected = {content.staged_path(UPLOADED) for content in arriving}
        return [path for path in strays if path not in expected]


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection.append(("repertoire.deposit|look_after", "Retry and Expire Deposits"))
