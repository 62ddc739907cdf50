"""Finds work by claiming jobs, and takes each file through as many stages as it may."""

import logging
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from typing import Any

from society_storage.lock import Lock
from society_storage.paths import Home
from society_storage.stages import ERASE, STAGES, stage_after
from society_storage.targets import target_files

from ..connection import Connection
from ..errors import ServerAway
from .heartbeat import Heartbeat
from .item import Item
from .step import perform

logger = logging.getLogger(__name__)

DOORBELL_INTERVAL = 0.1
# For jobs whose pause has ended, those of dead workers, and those that another host made.
POLL_INTERVAL = 2
SERVER_PAUSE = 1
ONCE_WAITS_FOR_SERVER = 60


@dataclass
class Shift:
    """What the workers of one process share."""

    home: Home
    identity: dict[str, str]
    stages: Sequence[str]
    once: bool
    heartbeat: Heartbeat
    ending: threading.Event = field(default_factory=threading.Event)
    given_back: set[int] = field(default_factory=set)


class Worker:
    def __init__(self, shift: Shift, server: Connection) -> None:
        self._shift, self._server = shift, server

    def run(self) -> None:
        shift = self._shift
        away_since = None
        while not shift.ending.is_set():
            rung_at = self._doorbell_time()
            try:
                has_worked = self._work_through_offers()
            except ServerAway as error:
                if away_since is None:
                    away_since = time.monotonic()
                    logger.warning("Waiting for the server: %s", error.message)
                if shift.once and time.monotonic() - away_since > ONCE_WAITS_FOR_SERVER:
                    raise
                shift.ending.wait(SERVER_PAUSE)
                continue
            away_since = None
            if not has_worked:
                if shift.once:
                    return
                self._idle(rung_at)

    def _doorbell_time(self) -> int:
        with suppress(OSError):
            return self._shift.home.doorbell.stat().st_mtime_ns
        return 0

    def _idle(self, rung_at: int) -> None:
        deadline = time.monotonic() + POLL_INTERVAL
        while time.monotonic() < deadline and self._doorbell_time() == rung_at:
            if self._shift.ending.wait(DOORBELL_INTERVAL):
                return

    def _open_stages(self) -> list[str]:
        has_targets = bool(target_files(self._shift.home))
        return [
            name for name in (*self._shift.stages, ERASE.name) if has_targets or name != "archive"
        ]

    def _offers(self) -> Iterator[dict[str, Any]]:
        shift, after = self._shift, 0
        # A single run does not sit out pauses, but tries each job once.
        while offers := self._server.call(
            "repertoire.job", "offers", shift.identity, self._open_stages(), after, shift.once
        ):
            yield from (offer for offer in offers if offer["id"] not in shift.given_back)
            after = offers[-1]["id"]

    def _work_through_offers(self) -> bool:
        has_worked = False
        for offer in self._offers():
            if self._shift.ending.is_set():
                break
            with ExitStack() as locks:
                if not self._lock(locks, offer["stage"], offer):
                    continue
                job = self._server.call(
                    "repertoire.job", "claim", offer["id"], self._shift.identity
                )
                has_worked |= job is not None
                while job:
                    job = self._do(job, locks)
        return has_worked

    def _lock(self, locks: ExitStack, stage: str, job: dict[str, Any]) -> bool:
        files = self._shift.home.staged(STAGES[stage].source, job["user"], job["uuid"])
        try:
            lock = Lock.attempt(files.lock)
        except OSError as error:
            logger.warning("%s waits, as it cannot be locked: %s", job["uuid"], error)
            return False
        return bool(lock and locks.enter_context(lock))

    def _do(self, job: dict[str, Any], locks: ExitStack) -> dict[str, Any] | None:
        """Do a job. Return the file's next one, claimed, with its lock in place of this one's."""
        shift = self._shift
        item = Item(shift.home, self._server, job)
        with shift.heartbeat.keeping(job), locks.pop_all():
            outcome = perform(item)
            if outcome is None:
                if shift.once:
                    shift.given_back.add(job["id"])
                return None
            following = stage_after(item.stage)
            goes_on = (
                following is not None
                and following.source == outcome["state"]
                and following.name in self._open_stages()
                and not shift.ending.is_set()
                and self._lock(locks, following.name, job)
            )
            next_job = item.record("finish", shift.identity, goes_on)
        if not goes_on:
            result = outcome["state"] or "has a new preview"
            logger.info("%s %s", item.uuid, f"{result} {outcome['details'] or ''}".strip())
        return next_job
