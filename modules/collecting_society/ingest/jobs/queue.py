import datetime as dt

from sql import Literal, Select
from sql.aggregate import Count, Min, Sum
from sql.conditionals import Case
from trytond.model import ModelSQL, ModelView, fields
from trytond.pool import Pool

from .job import RUNNING, STAGE_NAMES, UNFINISHED, WAITING


class JobQueue(ModelSQL, ModelView):
    """The unfinished jobs of one stage on one storage host."""

    __name__ = "repertoire.job.queue"

    hostname = fields.Char("Storage Host")
    stage = fields.Selection(STAGE_NAMES, "Stage", sort=False)
    unfinished = fields.Integer("Queue Length")
    waiting = fields.Integer("Waiting")
    running = fields.Integer("Running")
    held = fields.Integer("Held")
    waiting_since = fields.DateTime("Oldest Since")
    oldest_wait = fields.Function(fields.TimeDelta("Oldest Wait"), "get_oldest_wait")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("hostname", "ASC"), ("stage", "ASC"), ("id", "ASC")]

    @classmethod
    def table_query(cls) -> Select:
        job = Pool().get("repertoire.job").__table__()

        def count(*states: str) -> Sum:
            return Sum(Case((job.state.in_(states), 1), else_=0))

        return job.select(
            Min(job.id).as_("id"),
            job.hostname,
            job.stage,
            Count(Literal(1)).as_("unfinished"),
            count(*WAITING).as_("waiting"),
            count(*RUNNING).as_("running"),
            count("held").as_("held"),
            Min(job.waiting_since).as_("waiting_since"),
            where=job.state.in_(UNFINISHED),
            group_by=[job.hostname, job.stage],
        )

    def get_oldest_wait(self, name: str) -> dt.timedelta:
        return max(dt.datetime.now().replace(microsecond=0) - self.waiting_since, dt.timedelta())
