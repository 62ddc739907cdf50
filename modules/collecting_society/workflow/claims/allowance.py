from datetime import timedelta

from trytond.model import Index, ModelSQL, fields
from trytond.pool import Pool

from ...common.clock import now
from ...common.errors import WorkflowError
from ...common.values import WebUser
from .. import settings


class Request(ModelSQL):
    """A claim, an invitation or a dispute of the last 24 hours, kept only to count it."""

    __name__ = "repertoire.request"

    web_user = fields.Many2One("web.user", "Web User", required=True, ondelete="CASCADE")
    time = fields.DateTime("Time", required=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.web_user, Index.Range())))

    @classmethod
    def take_turn(cls, web_user: WebUser) -> None:
        """Put a web user's requests in a row, so that each sees the one before."""
        Pool().get("archiving.turnstile").enter(f"requests {web_user.id % 1024}")

    @classmethod
    def count(cls, web_user: WebUser) -> None:
        """Count one more, or refuse it."""
        cls.take_turn(web_user)
        theirs, limit = ("web_user", "=", web_user.id), settings.number("requests_per_day")
        if old := cls.search([theirs, ("time", "<=", now() - timedelta(days=1))]):
            cls.delete(old)
        if cls.search([theirs], count=True) >= limit:
            raise WorkflowError("too_many_requests", limit=limit)
        cls.create([{"web_user": web_user.id, "time": now()}])
