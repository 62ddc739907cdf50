import datetime as dt
import json
import secrets
from typing import Any

from sql import Literal, Null
from trytond.i18n import gettext
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from society_storage.stages import ASIDE, PIPELINE, REJECTED, STAGES, UNKNOWN

from .. import settings
from ..contents.content import AUDIO_PROPERTIES
from .job import RUNNING, WAITING
from .worker_call import worker_rpc

OFFERS = 50
# A file in these states is about to move, and may yet be rejected.
MOVING = [stage.source for stage in PIPELINE[:-1]]
DECODER_LIMITS = (
    "max_length",
    "max_channels",
    "max_sample_rate",
    "decoder_timeout",
    "decoder_memory",
)

Worker = dict[str, str]
"""A worker's `name`, the `host` and `process` that it runs in, and its `storage` host."""


class Job(metaclass=PoolMeta):
    """How a worker gets a job, and keeps it.

    It takes the file's lock first, and only then the job. So a running job whose lock can be had
    has lost its worker.
    """

    __name__ = "repertoire.job"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__.update(offers=worker_rpc(True), claim=worker_rpc(), renew=worker_rpc())

    @classmethod
    def offers(
        cls, worker: Worker, stages: list[str], after: int, with_paused: bool, aside: bool = False
    ) -> list[dict[str, Any]]:
        """Return the next jobs, by id, whose locks are worth trying.

        Those that take no file towards the archive are asked for apart, as they can wait.
        """
        table, content = cls.__table__(), Pool().get("archiving.content").__table__()
        where = table.state.in_([*WAITING, *RUNNING]) & (table.id > after)
        where &= (table.hostname == worker["storage"]) & table.stage.in_(stages)
        is_aside = table.stage.in_(ASIDE) | (table.renders_again == Literal(True))
        where &= is_aside if aside else ~is_aside
        if not with_paused:
            where &= (table.retry_at == Null) | (table.retry_at <= dt.datetime.now())
        jobs = table.select(where=where, order_by=table.id.asc, limit=OFFERS)
        jobs.columns = (table.id, table.stage, table.content)
        cursor = Transaction().connection.cursor()
        cursor.execute(
            *jobs.join(content, condition=jobs.content == content.id).select(
                jobs.id, jobs.stage, content.uploader, content.uuid, order_by=jobs.id.asc
            )
        )
        return [dict(zip(("id", "stage", "user", "uuid"), row, strict=True)) for row in cursor]

    @classmethod
    def in_turn(cls, job_id: int) -> Any:
        """Return a job as it is now, with other changes to it kept out; None if it is gone."""
        table = cls.__table__()
        cursor = Transaction().connection.cursor()
        query = table.select(table.content, where=table.id == job_id)
        cursor.execute(*query)
        for (content,) in cursor.fetchall():
            cls.take_turn(content)
            cursor.execute(*query)
        return cls(job_id) if cursor.fetchall() else None

    @classmethod
    def claim(cls, job_id: int, worker: Worker) -> dict[str, Any] | None:
        """Return what the worker needs to know, or None if the job is not for it."""
        job = cls.in_turn(job_id)
        return job.assign(worker) if job else None

    def assign(self, worker: Worker) -> dict[str, Any] | None:
        if not self._is_open_to(worker):
            return None
        if self._is_pointless():
            self.close()
            return None
        deaths = self.deaths + (self.state in RUNNING and self.worker_process != worker["process"])
        if deaths >= settings.number("job_deaths"):
            self.change(deaths=deaths)
            self.hold(gettext("collecting_society.msg_job_kills_workers", count=deaths))
            return None
        self.change(
            state="finalizing" if self.outcome else "claimed",
            worker=worker["name"],
            worker_host=worker["host"],
            worker_process=worker["process"],
            token=secrets.token_hex(16),
            lease_until=self._lease_end(),
            retry_at=None,
            deaths=deaths,
        )
        return self._assignment()

    def _is_pointless(self) -> bool:
        if self.stage in ASIDE:
            return not Pool().get("repertoire.fingerprint").of(self.content)
        return self.renders_again and self.content.processing_state in (REJECTED, UNKNOWN)

    def _is_open_to(self, worker: Worker) -> bool:
        allowed = {name.strip() for name in (self.allowed_workers or "").split(",")} - {""}
        if self.hostname != worker["storage"] or (allowed and worker["name"] not in allowed):
            return False
        if self.is_aside and self.content.processing_state in MOVING:
            return False
        if self.state in RUNNING:
            # A lock on a network filesystem says little about a process on another host.
            return self.worker_host == worker["host"] or self.lease_until < dt.datetime.now()
        return self.state in WAITING

    def _assignment(self) -> dict[str, Any]:
        content = self.content
        state_fits = content.processing_state == STAGES[self.stage].source or content.is_deleted
        assignment = {
            "id": self.id,
            "token": self.token,
            "stage": self.stage,
            "hostname": self.hostname,
            "uuid": content.uuid,
            "user": content.uploader.id,
            "path": content.path,
            "sha256": content.sha256,
            "is_audio": content.is_audio,
            "is_deleted": content.is_deleted,
            "is_valid": self.is_aside or (state_fits and content.storage_hostname == self.hostname),
            "is_aside": self.is_aside,
            "outcome": json.loads(self.outcome)["answer"] if self.outcome else None,
            "limits": {name: settings.number(name) for name in DECODER_LIMITS},
            "formats": settings.words("formats"),
        }
        if self.stage == "preview":
            assignment["recipe"] = content.preview_recipe()
            assignment["recipe_hash"] = content.preview_inputs_hash()
            assignment["wants_preview"] = content.wants_preview
            assignment["preview_hash"] = content.preview_hash
        if self.stage in ("preview", "fingerprint", *ASIDE):
            assignment["versions"] = Pool().get("repertoire.fingerprint").versions()
            assignment["wide_search_length"] = settings.number("wide_search_length")
        if self.stage in ("preview", "checksum", *ASIDE):
            chunks = Pool().get("archiving.checksum").chunks_of(content)
            assignment["chunks"] = [list(chunk) for chunk in chunks]
        if self.stage == "archive":
            # One may have been found damaged while the file waited for another storehouse.
            kept = (copy for copy in content.copies if copy.inbox != "damaged")
            assignment["copies"] = [copy.storehouse.code for copy in kept]
            assignment["decoded"] = {name: getattr(content, name) for name in AUDIO_PROPERTIES}
        return assignment

    @staticmethod
    def _lease_end() -> dt.datetime:
        return dt.datetime.now() + dt.timedelta(seconds=settings.number("job_lease"))

    @classmethod
    def held_with(cls, job_id: int, token: str) -> Any:
        """Return the job, unless its lease has run out or gone to somebody else."""
        job = cls.in_turn(job_id)
        if job and job.state in RUNNING and job.token == token:
            return job if job.lease_until >= dt.datetime.now() else None
        return None

    @classmethod
    def renew(cls, worker: Worker, leases: list[tuple[int, str]]) -> float:
        """Extend a worker's leases, and return in how many seconds it should call again."""
        tokens = dict(leases)
        # For a job that has just ended, the turn would come only after the file's later jobs.
        for running in cls.search([("id", "in", list(tokens)), ("state", "in", RUNNING)]):
            if job := cls.held_with(running.id, tokens[running.id]):
                job.change(lease_until=cls._lease_end())
        Pool().get("repertoire.worker").seen(worker)
        return settings.number("job_lease") / 4
