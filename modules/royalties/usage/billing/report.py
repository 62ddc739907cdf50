"""Finds the charge that a report belongs to, or grants the licence that it lacks."""

from typing import Self

from trytond.model import Index, ModelSQL, fields
from trytond.modules.collecting_society.common.values import Answer, Domain, Values, WebUser
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Bool, Eval
from trytond.transaction import without_check_access

from ...common.errors import RoyaltiesError
from ...licensing.license import ONCE
from ..report import OPEN

IS_CLOSED = ~Eval("state").in_(OPEN)


class Report(metaclass=PoolMeta):
    __name__ = "royalties.usage.report"

    tariff = fields.Many2One(
        "royalties.tariff",
        "Tariff",
        ondelete="RESTRICT",
        states={"readonly": (IS_CLOSED & Bool(Eval("tariff"))) | Bool(Eval("charge"))},
        help="Without one, nothing is charged for it.",
    )
    charge = fields.Many2One(
        "royalties.charge",
        "Charge",
        ondelete="RESTRICT",
        states={"readonly": IS_CLOSED},
        help="If empty, the licence for these days is found, or one is granted.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.charge, Index.Range())))
        cls._free_edits.add("tariff")

    @classmethod
    def default_country(cls) -> int | None:
        return Pool().get("royalties.license").default_country()

    @fields.depends("charge", "_parent_charge.license")
    def on_change_charge(self) -> None:
        if self.charge and self.charge.id >= 0:
            for name, value in self.charge.report_values().items():
                setattr(self, name, value)

    @classmethod
    def check_modification(
        cls, mode: str, reports: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, reports, values=values, external=external)
        if external and mode == "write" and "tariff" in (values or {}):
            for report in reports:
                if report.tariff or report.state not in ("ready", *OPEN):
                    report.check_open()

    @classmethod
    def on_modification(
        cls, mode: str, reports: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, reports, field_names=field_names)
        if mode == "write" and "tariff" in (field_names or ()):
            late = [x for x in reports if x.state == "ready" and x.tariff and not x.charge]
            for report in late:
                if report._check_terms() != report.weighing:
                    raise RoyaltiesError("invalid", "tariff", "other_weighing")
            cls._attach(late)

    @classmethod
    @without_check_access
    def hand_in(cls, reports: list[Self], at_once: bool = False) -> None:
        for report in cls.browse(reports):
            report.check_open()
            if charge := report.charge or (report.replaces and report.replaces.charge):
                cls.write([report], {"charge": charge.id, "tariff": charge.version.tariff.id})
            if (report := cls(report.id)).tariff:
                cls.write([report], {"weighing": report._check_terms()})
        super().hand_in(reports, at_once)

    def _check_terms(self) -> str:
        """Return how its lines must weigh."""
        charge = self.charge or self._standing_charge()
        if not charge:
            return self.tariff.version_on(self.start_date).weighing
        is_within = charge.start_date <= self.start_date <= self.end_date <= charge.end_date
        is_moved = self.replaces and self.replaces.charge not in (None, charge)
        if not is_within or charge.licensee != self.licensee or charge.is_void or is_moved:
            raise RoyaltiesError("invalid", "charge", "other_charge", charge=charge.rec_name)
        return charge.version.weighing

    def _charges(self, *domain: object) -> list[ModelSQL]:
        theirs = [("licensee", "=", self.licensee.id), ("version.tariff", "=", self.tariff.id)]
        meanwhile = [("start_date", "<=", self.end_date), ("end_date", ">=", self.start_date)]
        found = Pool().get("royalties.charge").search([*theirs, *meanwhile, *domain])
        return [each for each in found if not each.is_void]

    def _standing_charge(self) -> ModelSQL | None:
        License = Pool().get("royalties.license")
        standing = [("licensee", "=", self.licensee.id), ("tariff", "=", self.tariff.id)]
        License.open_periods(License.search([*standing, ("period", "!=", ONCE)]))
        charges = self._charges(("license.period", "!=", ONCE))
        if len(charges) > 1:
            codes = ", ".join(each.code for each in charges)
            raise RoyaltiesError("invalid", "charge", "several_charges", codes=codes)
        return next(iter(charges), None)

    def _registered_event(self) -> ModelSQL | None:
        days = [("start_date", "=", self.start_date), ("end_date", "=", self.end_date)]
        charges = self._charges(*days, ("license.country", "=", self.country.id))
        return next((each for each in reversed(charges) if not each.standing_reports), None)

    def _granted(self) -> ModelSQL:
        terms = {name: getattr(self, name) for name in ("start_date", "end_date", "country")}
        license = Pool().get("royalties.license").grant(self.licensee, self.tariff, {}, **terms)
        return license.charges[0]

    def predecessor_domain(self) -> Domain:
        same = ("charge", "=", self.charge) if self.charge else ("tariff", "=", self.tariff)
        return [*super().predecessor_domain(), same]

    @classmethod
    @without_check_access
    def _attach(cls, reports: list[Self]) -> None:
        for report in cls.browse(reports):
            if report.state == "ready" and report.tariff and not report.charge:
                charge = report.replaces and report.replaces.charge
                charge = charge or report._standing_charge() or report._registered_event()
                cls.write([report], {"charge": (charge or report._granted()).id})
        Charge = Pool().get("royalties.charge")
        if charges := sorted({x.charge for x in cls.browse(reports) if x.charge}, key=int):
            Charge.__queue__.measure(charges)

    @classmethod
    def on_settled(cls, reports: list[Self]) -> None:
        super().on_settled(reports)
        cls._attach(reports)

    def outcome(self) -> Answer:
        """Return its errors and notes as sentences."""

        def said(kind: str) -> list[str]:
            return [_placed(each) for each in self.remarks if each.kind == kind]

        return {"code": self.code, "state": self.state, "lines": self.line_count} | {
            "replaces": self.replaces and self.replaces.code,
            "errors": said("error"),
            "notes": said("note"),
        }

    def describe(self, web_user: WebUser) -> Answer:
        def remarks(kind: str) -> list[Values]:
            return [each.describe() for each in self.remarks if each.kind == kind]

        days = {"start_date": str(self.start_date), "end_date": str(self.end_date)}
        return (
            self.outcome()
            | days
            | {
                "licensee": self.licensee.code,
                "charge": self.charge and self.charge.code,
                "license": self.charge and self.charge.license.code,
                "format": self.format,
                "uses": self.uses,
                "files": [each.name for each in self.files],
                "errors": remarks("error"),
                "notes": remarks("note"),
            }
        )


def _placed(remark: ModelSQL) -> str:
    place = remark.file, remark.sheet, remark.row and f"row {remark.row}", remark.column
    return ": ".join(filter(None, (", ".join(filter(None, place)), remark.message)))
