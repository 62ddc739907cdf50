"""What a charge takes from its reports."""

from decimal import Decimal
from fractions import Fraction
from typing import Self

from trytond.model import ModelSQL, fields
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.modules.collecting_society.common.write_once import internally
from trytond.modules.collecting_society.workflow.holders.scope import Scope
from trytond.pool import Pool, PoolMeta

from ...common.errors import RoyaltiesError
from ...licensing.calculator import rounded
from ...licensing.formula import key_of
from ...licensing.tariff import PRO_RATA, total_of
from .division import Division
from .uses import played_in, weights_by_state


class Charge(metaclass=PoolMeta):
    __name__ = "royalties.charge"

    reports = fields.One2Many("royalties.usage.report", "charge", "Reports", readonly=True)
    part = fields.Char("Our Part", readonly=True, help="Of the reports' weight, as a fraction.")

    @property
    def standing_reports(self) -> list[ModelSQL]:
        return sorted((each for each in self.reports if each.state == "ready"), key=int)

    def report_values(self) -> Values:
        days = {"start_date": self.start_date, "end_date": self.end_date}
        named = {"licensee": self.licensee, "country": self.license.country}
        named["tariff"] = self.version.tariff
        return days | {name: record.id for name, record in named.items()}

    def measured(self) -> dict[str, Decimal]:
        measures, reports = super().measured(), self.standing_reports
        if reports:
            measures["uses"] = Decimal(max(sum(each.uses or 0 for each in reports), 0))
        if reports and all(each.milliseconds for each in reports):
            minutes = Fraction(sum(each.milliseconds for each in reports), 60_000)
            measures["minutes"] = rounded(minutes, 4)
        if reports and all(each.revenue is not None for each in reports):
            measures["revenue"] = max(sum(each.revenue for each in reports), Decimal(0))
        return measures

    def collected_for(self) -> dict[str, list[tuple[Scope, int]]]:
        """Return by code the other societies whose holders' shares count as ours."""
        return {}

    def our_part(self) -> Fraction:
        return Fraction(self.part) if self.part else super().our_part()

    def _work_out_part(self, whole: int) -> Fraction:
        division = Division(self, key_of(self.version.key))
        ours = sum(
            use.weight
            * sum(part.fraction for part in played.divided.parts(*use[:3]) if part.counts)
            for report in self.standing_reports
            for played in played_in(report, division)
            for use in played.uses()
        )
        return (
            min(max(Fraction(ours) / whole, Fraction()), Fraction(1)) if whole > 0 else Fraction()
        )

    @classmethod
    @internally()
    def measure(cls, charges: list[Self]) -> None:
        Report = Pool().get("royalties.usage.report")
        for charge in cls.search([("id", "in", list(map(int, charges)))]):
            reports = charge.standing_reports
            whole = sum(weights_by_state(reports).values())
            if charge.version.sharing == PRO_RATA:
                part = str(charge._work_out_part(whole)) if reports else None
                if part != charge.part:
                    cls.write([charge], {"part": part})
            try:
                worth = Fraction(total_of(charge.version.price(charge.stated())))
            except RoyaltiesError:
                continue
            rate = rounded(worth / whole, 20) if whole > 0 else None
            if changed := [report for report in reports if report.rate != rate]:
                Report.write(changed, {"rate": rate})
        super().measure(charges)

    def describe(self, web_user: WebUser) -> Answer:
        return super().describe(web_user) | {"reports": [each.code for each in self.reports]}
