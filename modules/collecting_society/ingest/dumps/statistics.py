from sql import Literal, Select
from sql.aggregate import Count, Max, Min, Sum
from trytond.model import ModelSQL, ModelView, fields
from trytond.pool import Pool

from .dump import STATES


class DumpStatistics(ModelSQL, ModelView):
    """The dumps of one client version in one state."""

    __name__ = "repertoire.dump.statistics"

    client = fields.Many2One("repertoire.client", "Client")
    state = fields.Selection(STATES, "State", sort=False)
    dumps = fields.Integer("Dumps")
    files = fields.Integer("Files")
    confirmations = fields.Integer("Confirmations")
    latest = fields.DateTime("Latest")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("client", "ASC"), ("dumps", "DESC"), ("id", "ASC")]

    @classmethod
    def table_query(cls) -> Select:
        dump = Pool().get("repertoire.dump").__table__()
        return dump.select(
            Min(dump.id).as_("id"),
            dump.client,
            dump.state,
            Count(Literal(1)).as_("dumps"),
            Count(dump.sha256, distinct=True).as_("files"),
            Sum(dump.confirmations).as_("confirmations"),
            Max(dump.received).as_("latest"),
            group_by=[dump.client, dump.state],
        )
