"""Finds work by claiming jobs, and takes each file through as many stages as it may."""

import logging
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field

from society_storage.job_protocol import Job, Offer
from society_storage.lock import Lock
from society_storage.paths import Home
from society_storage.stages import ERASE, STAGES, stage_after
from society_storage.targets import target_files

from ..connection import Connection
from ..errors import CommandError, Refused, ServerAway
from .heartbeat import Heartbeat
from .item import Item
from .lanes import Lanes, Place
from .step import holding_on_unforeseen_fault, perform
from .sweep import sweep

logger = logging.getLogger(__name__)

DOORBELL_INTERVAL = 0.1
# For jobs whose pause has ended, those of dead workers, and those that another host made.
POLL_INTERVAL = 2
SWEEP_INTERVAL = 300
SERVER_PAUSE = 1
ONCE_WAITS_FOR_SERVER = 60
DONE_ASIDE = {
    "preview": "has a new preview",
    "match": "was searched for at other speeds",
    "retake": "has a new fingerprint",
    "listen": "can be heard in its dispute",
}


@dataclass
class Worker:
    home: Home
    server: Connection
    identity: dict[str, str]
    stages: Sequence[str]
    lanes: Lanes
    heartbeat: Heartbeat
    once: bool
    ending: threading.Event = field(default_factory=threading.Event)
    _threads: list[threading.Thread] = field(default_factory=list)
    _aside_ended: threading.Event = field(default_factory=threading.Event)
    _given_back: set[int] = field(default_factory=set)
    _next_sweep: float = 0

    def run(self) -> None:
        away_since = None
        while not self.ending.is_set():
            try:
                if not self._round() and self.once:
                    break
                away_since = None
            except ServerAway as error:
                if away_since is None:
                    away_since = time.monotonic()
                    logger.warning("Waiting for the server: %s", error.message)
                if self.once and time.monotonic() - away_since > ONCE_WAITS_FOR_SERVER:
                    raise
                self.ending.wait(SERVER_PAUSE)
        self._join()

    def _round(self) -> bool:
        """Start all jobs that can be had, and say whether there were any."""
        if time.monotonic() >= self._next_sweep:
            try:
                sweep(self.home, self.server, self.identity)
            except (Refused, OSError) as error:
                logger.warning("The folders could not be checked: %s", error)
            self._next_sweep = time.monotonic() + SWEEP_INTERVAL
        rung_at = self._doorbell_time()
        self._aside_ended.clear()
        started = sum(self._start(offer) for offer in self._offers()) or self._start_aside()
        if self.once:
            self._join()
        elif not started:
            self._idle(rung_at)
        return bool(started)

    def _join(self) -> None:
        for thread in self._threads:
            thread.join()

    def _doorbell_time(self) -> int:
        with suppress(OSError):
            return self.home.doorbell.stat().st_mtime_ns
        return 0

    def _idle(self, rung_at: int) -> None:
        deadline = time.monotonic() + POLL_INTERVAL
        while time.monotonic() < deadline and self._doorbell_time() == rung_at:
            if self.ending.wait(DOORBELL_INTERVAL) or self._aside_ended.is_set():
                return

    def _open_stages(self) -> list[str]:
        has_targets = bool(target_files(self.home))
        return [name for name in (*self.stages, ERASE.name) if has_targets or name != "archive"]

    def _offers(self, aside: bool = False) -> Iterator[Offer]:
        after, stages = 0, self._open_stages()
        # A single run does not sit out pauses, but tries each job once.
        while not self.ending.is_set() and (
            offers := self.server.call(
                "repertoire.job", "offers", self.identity, stages, after, self.once, aside
            )
        ):
            yield from (offer for offer in offers if offer["id"] not in self._given_back)
            after = offers[-1]["id"]

    def _lock(self, stage: str, job: Offer) -> Lock | None:
        try:
            return Lock.attempt(
                self.home.staged(STAGES[stage].source, job["user"], job["uuid"]).lock
            )
        except OSError as error:
            logger.warning("%s waits, as it cannot be locked: %s", job["uuid"], error)
            return None

    def _start(self, offer: Offer) -> bool:
        # A first try, so as not to wait in line for a job that is being worked on.
        if self.ending.is_set() or not (lock := self._lock(offer["stage"], offer)):
            return False
        lock.release()
        return self._start_in(self.lanes.enter(offer["stage"]), offer)

    def _start_aside(self) -> int:
        """Fill the lane of the jobs that can wait."""
        started, offers = 0, self._offers(aside=True)
        while place := self.lanes.enter_aside():
            with ExitStack() as undo:
                undo.callback(place.leave)
                if not (offer := next(offers, None)):
                    break
                undo.pop_all()
            started += self._start_in(place, offer)
        return started

    def _start_in(self, place: Place, offer: Offer) -> bool:
        with ExitStack() as undo:
            undo.callback(place.leave)
            if self.ending.is_set() or not (lock := self._lock(offer["stage"], offer)):
                return False
            undo.enter_context(lock)
            if not (job := self._claim(offer)):
                return False
            undo.pop_all()
        thread = threading.Thread(target=self._carry, args=(job, lock, place), daemon=True)
        self._threads = [*(other for other in self._threads if other.is_alive()), thread]
        thread.start()
        return True

    def _claim(self, offer: Offer) -> Job | None:
        try:
            return self.server.call("repertoire.job", "claim", offer["id"], self.identity)
        except Refused as error:
            logger.warning("%s cannot be claimed: %s", offer["uuid"], error.message)
            return None

    def _carry(self, job: Job, lock: Lock, place: Place) -> None:
        step: tuple[Job, Lock] | None = (job, lock)
        try:
            while step:
                (job, lock), step = step, None
                item = Item(self.home, self.server, job, place.free_decoder)
                with lock, self.heartbeat.keeping(job), holding_on_unforeseen_fault(item):
                    place.move_on_to(job["stage"])
                    step = self._do(item)
        except CommandError as error:
            # Its lock is free, so the job will be taken over.
            logger.warning("%s waits: %s", job["uuid"], error.message)
            if isinstance(error, Refused):
                self._leave_for_now(job)
        finally:
            place.leave()
            if job["is_aside"]:
                self._aside_ended.set()

    def _leave_for_now(self, job: Job) -> None:
        if self.once:
            self._given_back.add(job["id"])

    def _do(self, item: Item) -> tuple[Job, Lock] | None:
        """Do a job. Return the file's next one, claimed and locked."""
        outcome = perform(item)
        if outcome is None:
            self._leave_for_now(item.job)
            return None
        following, lock = stage_after(item.stage), None
        is_open = following and following.name in self._open_stages() and not self.ending.is_set()
        if following and is_open and following.source == outcome["state"]:
            lock = self._lock(following.name, item.job)
        next_job = None
        try:
            next_job = item.record("finish", self.identity, lock is not None)
        except Refused as error:
            item.record("fail", error.message, False)
            raise
        finally:
            if lock and not next_job:
                lock.release()
        if lock and next_job:
            return next_job, lock
        result = outcome["state"] or DONE_ASIDE[item.stage.name]
        logger.info("%s %s", item.uuid, f"{result} {outcome['details'] or ''}".strip())
        return None
