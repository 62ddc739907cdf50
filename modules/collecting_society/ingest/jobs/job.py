import datetime as dt
import json
import secrets
from typing import cast

from sql import Literal, Null
from trytond.i18n import gettext
from trytond.model import Index, ModelView, fields
from trytond.modules.archiving.language import option_text
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction

from society_storage import job_protocol
from society_storage.job_protocol import Measurements, Offer
from society_storage.stages import ASIDE, PIPELINE, REJECTED, STAGES, UNKNOWN

from ...common.after_commit import AfterCommit
from ...common.transitions import StrictWorkflow
from ...common.values import Values, ViewAttribute
from .. import settings
from ..contents.content import AUDIO_PROPERTIES, Content
from ..exceptions import IngestError
from .worker import Identity
from .worker_call import worker_rpc

STATES = [
    ("held", "Held"),
    ("ready", "Ready"),
    ("claimed", "Claimed"),
    ("finalizing", "Finalizing"),
    ("verifying", "Verifying"),
    ("done", "Done"),
    ("modified", "Modified"),
]
STAGE_NAMES = [(name, name.capitalize()) for name in STAGES]
WAITING = ("ready", "verifying", "modified")
RUNNING = ("claimed", "finalizing")
UNFINISHED = ("held", *WAITING, *RUNNING)
TRANSITIONS = {
    **dict.fromkeys(WAITING, (*RUNNING, "ready", "modified", "held", "done")),
    **dict.fromkeys(RUNNING, (*RUNNING, *WAITING, "held", "done")),
    "held": ("ready", "modified", "held", "done"),
    "done": ("modified", "done"),
}
UNCLAIMED = {"token": None, "lease_until": None}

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


class Job(StrictWorkflow, ModelView):
    """One stage of one content, and the worker that holds it. Its end is in `result`.

    A worker takes the file's lock first, and only then the job. So a running job whose lock can be
    had has lost its worker.
    """

    __name__ = "repertoire.job"

    content = fields.Many2One(
        "archiving.content", "Content", required=True, readonly=True, ondelete="CASCADE"
    )
    stage = fields.Selection(STAGE_NAMES, "Stage", required=True, readonly=True, sort=False)
    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    hostname = fields.Char("Storage Host", required=True, readonly=True)
    allowed_workers = fields.Char(
        "Only These Workers",
        states={"readonly": Eval("state") == "done"},
        help="Names, separated by commas. Leave empty for any worker of the storage host.",
    )
    worker = fields.Char("Worker", readonly=True, help="Holds the job, or held it last.")
    worker_host = fields.Char("Worker's Host", readonly=True)
    worker_process = fields.Char("Worker's Process", readonly=True)
    token = fields.Char("Token", readonly=True)
    lease_until = fields.Timestamp(
        "Lease Until", readonly=True, help="After this, another worker may take the job over."
    )
    waiting_since = fields.DateTime("Waiting Since", required=True, readonly=True)
    retry_at = fields.Timestamp("Next Try", readonly=True)
    finished_at = fields.DateTime("Finished", readonly=True)
    attempts = fields.Integer("Failed Tries", required=True, readonly=True)
    deaths = fields.Integer(
        "Workers Lost",
        required=True,
        readonly=True,
        help="How often a worker ended while it held the job.",
    )
    error = fields.Text("Error", readonly=True)
    outcome = fields.Text("Outcome", readonly=True)
    renders_again = fields.Boolean(
        "Renders Again", readonly=True, help="It only makes a new preview, and moves no file."
    )
    modified_at = fields.DateTime("Modified", readonly=True)
    modified_by = fields.Char("Modified By", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.state, Index.Range()), (table.id, Index.Range())))
        cls._order = [("id", "DESC")]
        cls._transitions |= {(old, new) for old, news in TRANSITIONS.items() for new in news}
        cls._buttons.update(
            cancel={"invisible": ~Eval("state").in_([*WAITING, "claimed"]), "depends": ["state"]},
            retry={
                "invisible": (Eval("state") != "held") & ~Eval("retry_at"),
                "depends": ["state", "retry_at"],
            },
        )
        cls.__rpc__.update(offers=worker_rpc(True), claim=worker_rpc(), renew=worker_rpc())

    @classmethod
    def default_state(cls) -> str:
        return "ready"

    @classmethod
    def default_attempts(cls) -> int:
        return 0

    @classmethod
    def default_deaths(cls) -> int:
        return 0

    @classmethod
    def default_renders_again(cls) -> bool:
        return False

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        colour = If(Eval("state") == "held", "danger", If(Eval("attempts", 0) > 0, "warning", ""))
        return [*super().view_attributes(), ("/tree", "visual", colour, ["state", "attempts"])]

    def get_rec_name(self, name: str) -> str:
        return f"{self.content.rec_name} ({option_text(type(self), 'stage', self.stage)})"

    search_rec_name = searching("content.rec_name")

    @classmethod
    def check_modification(
        cls,
        mode: str,
        jobs: list["Job"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, jobs, values=values, external=external)
        if external and (values or {}).keys() - {"allowed_workers"}:
            raise IngestError("job_use_buttons")

    @classmethod
    def take_turn(cls, content: Content | int) -> None:
        """Call this first: it puts all changes to a content's jobs in a row, on both databases."""
        Pool().get("archiving.turnstile").enter(f"jobs {int(content) % 1024}")

    @classmethod
    def enqueue(cls, content: Content, stage: str) -> "Job":
        job = cls(
            content=content,
            stage=stage,
            state="ready",
            hostname=content.storage_hostname,
            waiting_since=dt.datetime.now(),
        )
        job.save()
        cls.ring_doorbell()
        return job

    @classmethod
    def ring_doorbell(cls) -> None:
        doorbell = settings.home().doorbell
        if doorbell.parent.is_dir():
            AfterCommit(doorbell.touch)

    def wrong_state(self) -> Exception:
        return IngestError("job_wrong_state", job=self.rec_name, state=self.state)

    def change(self, **values: object) -> None:
        if "state" in values:
            self.check_transition([self], str(values["state"]))
        self.write([self], values)

    @property
    def is_aside(self) -> bool:
        """Such a job does not take the file towards the archive."""
        return bool(self.renders_again) or self.stage in ASIDE

    @property
    def waiting_state(self) -> str:
        return "modified" if self.renders_again else "ready"

    def hold(self, error: str) -> None:
        self.change(state="held", error=error, retry_at=None, **UNCLAIMED)

    def wait(self, state: str, error: str) -> None:
        """Pause for twice as long as the last time."""
        pause = min(2 ** min(self.attempts, 30), settings.number("job_longest_pause"))
        self.change(
            state=state,
            error=error,
            attempts=self.attempts + 1,
            retry_at=dt.datetime.now() + dt.timedelta(seconds=pause),
            **UNCLAIMED,
        )

    def close(self) -> None:
        self.change(
            state="done",
            finished_at=dt.datetime.now(),
            error=None,
            retry_at=None,
            outcome=None,
            **UNCLAIMED,
        )

    def _require(self, *states: str) -> None:
        self.take_turn(self.content)
        if self.state not in states:
            raise IngestError("job_wrong_state", job=self.rec_name, state=self.state)

    @classmethod
    @ModelView.button
    def cancel(cls, jobs: list["Job"]) -> None:
        user = Pool().get("res.user")(Transaction().user)
        for job in jobs:
            job._require(*WAITING, "claimed")
            job.hold(gettext("collecting_society.msg_job_cancelled", user=user.rec_name))

    @classmethod
    @ModelView.button
    def retry(cls, jobs: list["Job"]) -> None:
        for job in jobs:
            job._require("held", *WAITING)
            job.change(state=job.waiting_state, attempts=0, deaths=0, retry_at=None, error=None)
        cls.ring_doorbell()

    @classmethod
    def offers(
        cls, worker: Identity, stages: list[str], after: int, with_paused: bool, aside: bool = False
    ) -> list[Offer]:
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
        return [
            Offer(id=id_, stage=stage, user=user, uuid=uuid) for id_, stage, user, uuid in cursor
        ]

    @classmethod
    def in_turn(cls, job_id: int) -> "Job | None":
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
    def claim(cls, job_id: int, worker: Identity) -> job_protocol.Job | None:
        """Return what the worker needs to know, or None if the job is not for it."""
        job = cls.in_turn(job_id)
        return job.assign(worker) if job else None

    def assign(self, worker: Identity) -> job_protocol.Job | None:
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

    def _is_open_to(self, worker: Identity) -> bool:
        allowed = {name.strip() for name in (self.allowed_workers or "").split(",")} - {""}
        if self.hostname != worker["storage"] or (allowed and worker["name"] not in allowed):
            return False
        if self.is_aside and self.content.processing_state in MOVING:
            return False
        if self.state in RUNNING:
            # A lock on a network filesystem says little about a process on another host.
            return self.worker_host == worker["host"] or self.lease_until < dt.datetime.now()
        return self.state in WAITING

    def _assignment(self) -> job_protocol.Job:
        content = self.content
        state_fits = content.processing_state == STAGES[self.stage].source or content.is_deleted
        assignment: job_protocol.Job = {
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
            assignment["copies"] = [code for copy in kept for code in copy.storehouse.codes]
            assignment["decoded"] = cast(
                Measurements, {name: getattr(content, name) for name in AUDIO_PROPERTIES}
            )
        return assignment

    @staticmethod
    def _lease_end() -> dt.datetime:
        return dt.datetime.now() + dt.timedelta(seconds=settings.number("job_lease"))

    @classmethod
    def held_with(cls, job_id: int, token: str) -> "Job | None":
        """Return the job, unless its lease has run out or gone to somebody else."""
        job = cls.in_turn(job_id)
        if job and job.state in RUNNING and job.token == token:
            return job if job.lease_until >= dt.datetime.now() else None
        return None

    @classmethod
    def renew(cls, worker: Identity, leases: list[tuple[int, str]]) -> float:
        """Extend a worker's leases, and return in how many seconds it should call again."""
        tokens = dict(leases)
        # For a job that has just ended, the turn would come only after the file's later jobs.
        for running in cls.search([("id", "in", list(tokens)), ("state", "in", RUNNING)]):
            if job := cls.held_with(running.id, tokens[running.id]):
                job.change(lease_until=cls._lease_end())
        Pool().get("repertoire.worker").seen(worker)
        return settings.number("job_lease") / 4
