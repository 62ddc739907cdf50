"""The yearly transparency report. Once it is published, its figures stay as they were."""

import json
from decimal import Decimal
from typing import Self

from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.modules.collecting_society.common.values import Answer, Values
from trytond.modules.collecting_society.common.write_once import immutable, internally, is_internal
from trytond.pool import Pool
from trytond.pyson import Bool, Eval
from trytond.transaction import Transaction, without_check_access

from ..books.configuration import booking
from ..common.errors import RoyaltiesError
from .figures import Year

ONCE_PUBLISHED = {"readonly": Bool(Eval("published_on"))}


class Transparency(ModelSQL, ModelView):
    __name__ = "royalties.transparency"

    year = fields.Integer(
        "Year",
        required=True,
        domain=[("year", ">", 1990), ("year", "<", 2200)],
        states=ONCE_PUBLISHED,
    )
    activities = fields.Text(
        "Activities",
        states=ONCE_PUBLISHED,
        help="The year's work, the governance, and refused licences.",
    )
    delays = fields.Text("Reasons for Delay", states=ONCE_PUBLISHED)
    funds = fields.Text(
        "Use of the Funds",
        states=ONCE_PUBLISHED,
        help="Cultural, social and undistributable money.",
    )
    published_on = fields.Date("Published", readonly=True)
    frozen = fields.Text("Published Figures", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("year_unique", Unique(table, table.year), "royalties.msg_year_twice")
        ]
        cls._order = [("year", "DESC"), ("id", "DESC")]
        cls._buttons["publish"] = {
            "invisible": Bool(Eval("published_on")),
            "depends": ["published_on"],
        }

    @classmethod
    def default_year(cls) -> int:
        return Pool().get("ir.date").today().year - 1

    def get_rec_name(self, name: str) -> str:
        return str(self.year)

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        kept = values.keys() - (() if is_internal() else ("published_on", "frozen"))
        return super().preprocess_values(mode, {name: values[name] for name in kept})

    @classmethod
    def check_modification(
        cls, mode: str, reports: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, reports, values=values, external=external)
        if mode != "create" and any(each.published_on for each in reports):
            raise immutable(cls)

    @without_check_access
    def tables(self) -> list[Values]:
        if not self.frozen:
            return Year(self.year).tables()
        by_language = json.loads(self.frozen)
        return by_language.get(Transaction().language) or next(iter(by_language.values()))

    @classmethod
    @ModelView.button
    def publish(cls, reports: list[Self]) -> None:
        pool = Pool()
        today, languages = (
            pool.get("ir.date").today(),
            pool.get("ir.lang").get_translatable_languages(),
        )
        with booking(), internally():
            for report in cls.browse(reports):
                if report.year >= today.year:
                    raise RoyaltiesError("year_not_over", year=report.year)
                frozen = {}
                for language in languages:
                    with Transaction().set_context(language=language):
                        frozen[language] = Year(report.year).tables()
                if any(Decimal(row[-1]) for row in frozen[languages[0]][-1]["rows"]):
                    raise RoyaltiesError("not_reconciled")
                cls.write([report], {"published_on": today, "frozen": json.dumps(frozen)})

    def describe(self) -> Answer:
        texts = {name: getattr(self, name) for name in ("year", "activities", "delays", "funds")}
        return texts | {"published": str(self.published_on), "tables": self.tables()}
