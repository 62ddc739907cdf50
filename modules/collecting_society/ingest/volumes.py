"""The figures behind the board's graphs."""

import datetime as dt

from sql import Select
from sql.aggregate import Min, Sum
from sql.conditionals import Case
from trytond.model import ModelSQL, ModelView, fields
from trytond.pool import Pool

from society_storage.stages import REJECTED

DAYS = 60


class UploadsOfDay(ModelSQL, ModelView):
    __name__ = "repertoire.statistics.upload"

    date = fields.Date("Date")
    accepted = fields.Integer("Accepted")
    rejected = fields.Integer("Rejected")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("date", "ASC"), ("id", "ASC")]

    @classmethod
    def table_query(cls) -> Select:
        content = Pool().get("archiving.content").__table__()
        date = cls.date.sql_cast(content.create_date)
        is_rejected = content.processing_state == REJECTED
        return content.select(
            Min(content.id).as_("id"),
            date.as_("date"),
            Sum(Case((is_rejected, 0), else_=1)).as_("accepted"),
            Sum(Case((is_rejected, 1), else_=0)).as_("rejected"),
            where=content.create_date > dt.datetime.now() - dt.timedelta(days=DAYS),
            group_by=[date],
        )


class Storage(ModelSQL, ModelView):
    __name__ = "repertoire.statistics.storage"

    storehouse = fields.Char("Storehouse")
    gigabytes = fields.Float("Gigabytes", digits=(None, 3))

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("storehouse", "ASC"), ("id", "ASC")]

    @classmethod
    def table_query(cls) -> Select:
        storehouse, copy, content = (
            Pool().get(f"archiving.{name}").__table__()
            for name in ("storehouse", "copy", "content")
        )
        stored = storehouse.join(copy, condition=copy.storehouse == storehouse.id)
        return stored.join(content, condition=copy.content == content.id).select(
            storehouse.id,
            storehouse.code.as_("storehouse"),
            Sum(content.size / 1e9).as_("gigabytes"),
            group_by=[storehouse.id, storehouse.code],
        )
