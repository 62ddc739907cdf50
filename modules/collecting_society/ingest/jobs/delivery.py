"""Shows storehouse staff, who see no jobs, which files cannot be delivered and why."""

from sql import Null
from trytond.model import fields
from trytond.modules.archiving.values import Clause, Domain
from trytond.pool import Pool, PoolMeta

from .job import UNFINISHED


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    delivery_fault = fields.Function(
        fields.Text("Waits Because"), "get_delivery_fault", searcher="search_delivery_fault"
    )

    def get_delivery_fault(self, name: str) -> str | None:
        jobs = (job for job in self.jobs if job.stage == "archive" and job.state in UNFINISHED)
        return next((job.error for job in jobs), None)

    @classmethod
    def search_delivery_fault(cls, name: str, clause: Clause) -> Domain:
        Job = Pool().get("repertoire.job")
        job = Job.__table__()
        failing = job.state.in_(UNFINISHED) & (job.stage == "archive") & (job.error != Null)
        if clause[2] is None:
            operator = "not in" if clause[1] == "=" else "in"
            return [("id", operator, job.select(job.content, where=failing))]
        failing &= Job.error.convert_domain(("error", *clause[1:]), {None: (job, None)}, Job)
        return [("id", "in", job.select(job.content, where=failing))]
