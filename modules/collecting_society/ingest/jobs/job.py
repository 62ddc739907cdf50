import datetime as dt
from typing import Any

from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction

from society_storage.stages import ASIDE, STAGES

from ...common.after_commit import AfterCommit
from .. import settings
from ..exceptions import IngestError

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
UNCLAIMED = {"token": None, "lease_until": None}


class Job(ModelSQL, ModelView):
    """One stage of one content. What workers do to it is in job_claim and job_result."""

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
        cls._buttons.update(
            cancel={"invisible": ~Eval("state").in_([*WAITING, "claimed"]), "depends": ["state"]},
            retry={
                "invisible": (Eval("state") != "held") & ~Eval("retry_at"),
                "depends": ["state", "retry_at"],
            },
        )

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
    def view_attributes(cls) -> list[tuple[Any, ...]]:
        colour = If(Eval("state") == "held", "danger", If(Eval("attempts", 0) > 0, "warning", ""))
        return [*super().view_attributes(), ("/tree", "visual", colour, ["state", "attempts"])]

    def get_rec_name(self, name: str) -> str:
        return f"{self.content.rec_name} ({self.stage})"

    search_rec_name = searching("content.rec_name")

    @classmethod
    def check_modification(
        cls,
        mode: str,
        jobs: list["Job"],
        values: dict[str, Any] | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, jobs, values=values, external=external)
        if external and (values or {}).keys() - {"allowed_workers"}:
            raise IngestError("job_use_buttons")

    @classmethod
    def take_turn(cls, content: Any) -> None:
        """Call this first: it puts all changes to a content's jobs in a row, on both databases."""
        Pool().get("archiving.turnstile").enter(f"jobs {int(content) % 1024}")

    @classmethod
    def enqueue(cls, content: Any, stage: str) -> "Job":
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

    def change(self, **values: Any) -> None:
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
