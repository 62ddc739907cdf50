"""The money of one charge that arrived in one year, and the reports that it follows."""

from datetime import date
from decimal import Decimal
from typing import Self

from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.write_once import Internal
from trytond.pool import Pool, PoolMeta

from ..common.errors import RoyaltiesError
from ..licensing.monetary import DIGITS, InCurrency


class Receipt(InCurrency, Internal, ModelView):
    __name__ = "royalties.receipt"

    charge = fields.Many2One(
        "royalties.charge", "Charge", required=True, readonly=True, ondelete="RESTRICT"
    )
    year = fields.Integer("Year of Collection", required=True, readonly=True)
    plan = fields.Many2One(
        "royalties.plan",
        "Plan",
        readonly=True,
        ondelete="SET NULL",
        help="That of its first run. Corrections follow it too.",
    )
    is_posted = fields.Boolean("Posted", readonly=True)
    amount = fields.Numeric(
        "Shared Out", DIGITS, readonly=True, help="By the posted runs, net of VAT."
    )
    is_given_up = fields.Boolean(
        "Undistributable",
        readonly=True,
        help="What has no known holder goes to its own account. A holder can still claim it.",
    )
    search_rec_name = searching("charge.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        once = Unique(table, table.charge, table.year)
        cls._sql_constraints += [("year_unique", once, "royalties.msg_receipt_twice")]
        cls._order = [("year", "DESC"), ("id", "DESC")]

    @classmethod
    def default_amount(cls) -> Decimal:
        return Decimal(0)

    def get_rec_name(self, name: str) -> str:
        return self.charge.rec_name

    @property
    def rule(self) -> ModelSQL:
        return self.plan.rule_for(self.charge.version.tariff.category)


class Charge(metaclass=PoolMeta):
    __name__ = "royalties.charge"

    followed = fields.Many2Many(
        "royalties.charge-usage.report",
        "charge",
        "report",
        "Follows",
        domain=[("state", "in", ["ready", "replaced"])],
        help="Where it has no report with anything of ours, its money is shared out by these."
        " A weighting of your own is a report without a tariff.",
    )
    receipts = fields.One2Many("royalties.receipt", "charge", "Receipts", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._entered.add("followed")

    @classmethod
    def validate(cls, charges: list[Self]) -> None:
        super().validate(charges)
        if any(len({report.weighing for report in each.followed}) > 1 for each in charges):
            raise RoyaltiesError("invalid", "followed", "mixed_weighings")

    @property
    def followed_reports(self) -> list[ModelSQL]:
        """A corrected report has taken the place of its predecessor."""
        Report, level, ready = Pool().get("royalties.usage.report"), list(self.followed), set()
        while level:
            ready |= {report for report in level if report.state == "ready"}
            level = Report.search([("replaces", "in", level)])
        return sorted(ready, key=int)

    def collected(self, until: date) -> dict[int, Decimal]:
        """Return what has arrived, by year. What went back is taken from the latest years."""
        lines = [x for each in self.invoices for x in (*each.payment_lines, *each.lines_to_pay)]
        first = min((line.date.year for line in lines), default=until.year)
        amounts, later = {}, self.arrived_by(until)
        for year in range(until.year, first - 1, -1):
            before = min(later, self.arrived_by(date(year - 1, 12, 31))) if year > first else 0
            amounts[year], later = later - before, before
        return {year: amount for year, amount in amounts.items() if amount}


class Followed(ModelSQL):
    __name__ = "royalties.charge-usage.report"

    charge = fields.Many2One("royalties.charge", "Charge", required=True, ondelete="CASCADE")
    report = fields.Many2One("royalties.usage.report", "Report", required=True, ondelete="RESTRICT")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__access__.add("charge")
