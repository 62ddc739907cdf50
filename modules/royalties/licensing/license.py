"""The permission for one event, or a standing one. Each period of it is a charge."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import date, timedelta
from itertools import count
from typing import Self

from dateutil.relativedelta import relativedelta
from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.modules.collecting_society.common.write_once import internally, is_internal
from trytond.pool import Pool
from trytond.pyson import Bool, Eval, If

from ..common.errors import RoyaltiesError
from .formula import stored
from .tariff import Tariff, Version
from .values import as_dict, asked_for

ONCE = "once"
MONTHS = {"month": 1, "quarter": 3, "year": 12}
ONCE_SAVED = {"readonly": Eval("id", -1) >= 0}
TERMS = {"licensee", "tariff", "period", "start_date", "country"}


class License(Numbered, ModelView):
    __name__ = "royalties.license"
    _letter = "Z"

    licensee = fields.Many2One(
        "royalties.licensee", "Licensee", required=True, ondelete="RESTRICT", states=ONCE_SAVED
    )
    tariff = fields.Many2One(
        "royalties.tariff", "Tariff", required=True, ondelete="RESTRICT", states=ONCE_SAVED
    )
    name = fields.Char("For", help="The event, the place or the programme.")
    period = fields.Selection(
        [(ONCE, "Once"), ("month", "Monthly"), ("quarter", "Quarterly"), ("year", "Yearly")],
        "Invoiced",
        required=True,
        sort=False,
        states=ONCE_SAVED,
    )
    start_date = fields.Date("From", required=True, states=ONCE_SAVED)
    end_date = fields.Date(
        "To",
        domain=[If(Bool(Eval("end_date")), ("end_date", ">=", Eval("start_date", None)), ())],
        help="If empty, an event has one day, and a standing licence no end.",
    )
    country = fields.Many2One(
        "country.country", "Country", required=True, ondelete="RESTRICT", states=ONCE_SAVED
    )
    is_unlicensed = fields.Boolean(
        "Unlicensed Use", help="It is billed afterwards, with the tariff's surcharge."
    )
    is_cancelled = fields.Boolean("Cancelled", help="Nothing more is charged for it.")
    values = fields.One2Many("royalties.license.value", "license", "Values")
    charges = fields.One2Many("royalties.charge", "license", "Charges", readonly=True)
    search_rec_name = searching("code", "name", "licensee.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "DESC")]

    @classmethod
    def default_period(cls) -> str:
        return ONCE

    @classmethod
    def default_start_date(cls) -> date:
        return Pool().get("ir.date").today()

    @classmethod
    def default_country(cls) -> int | None:
        home = Pool().get("royalties.configuration")(1).home_country
        return home and home.id

    def get_rec_name(self, name: str) -> str:
        return ", ".join(filter(None, (self.licensee.rec_name, self.name or self.tariff.code)))

    @fields.depends("tariff", "start_date", "values")
    def on_change_tariff(self) -> None:
        given, self.values = as_dict(self.values or ()), []
        with suppress(RoyaltiesError):
            if self.tariff and self.start_date:
                self.values = asked_for(self.tariff.version_on(self.start_date), given)

    @fields.depends(methods=["on_change_tariff"])
    def on_change_start_date(self) -> None:
        self.on_change_tariff()

    def latest_version(self) -> Version:
        today = Pool().get("ir.date").today()
        is_over = self.period == ONCE or today < self.start_date
        if self.charges and self.period == ONCE:
            return self.charges[0].version
        return self.tariff.version_on(self.start_date if is_over else today)

    @classmethod
    def copy(cls, licenses: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(licenses, {"charges": None, "code": None} | (default or {}))

    @classmethod
    def check_modification(
        cls, mode: str, licenses: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, licenses, values=values, external=external)
        if mode == "write" and not is_internal():
            for name in sorted(TERMS & (values or {}).keys()):
                raise RoyaltiesError("read_only", name, "license_terms")

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        licenses = super().create(vlist)
        cls.open_periods(licenses)
        return cls.browse(licenses)

    @classmethod
    def write(cls, *args: list[Self] | Values) -> None:
        super().write(*args)
        cls.open_periods(cls.browse({each.id for some in args[::2] for each in some}))  # type: ignore[union-attr]

    def periods(self) -> Iterator[tuple[date, date]]:
        if self.period == ONCE:
            yield self.start_date, self.end_date or self.start_date
            return
        step = relativedelta(months=MONTHS[self.period])
        for number in count():
            if (first := self.start_date + step * number) > (self.end_date or date.max):
                return
            last = self.start_date + step * (number + 1) - timedelta(1)
            yield first, min(last, self.end_date or date.max)

    @classmethod
    @internally()
    def open_periods(cls, licenses: list[Self]) -> None:
        """Give each period that has begun, and the first, its charge. Then price them anew."""
        pool = Pool()
        Charge, today = pool.get("royalties.charge"), pool.get("ir.date").today()
        for license in licenses:
            pool.get("archiving.turnstile").enter(f"royalties.tariff {license.tariff.id}")
            known = {each.start_date: each for each in cls(license.id).charges}
            for first, last in license.periods():
                if first in known:
                    if known[first].end_date != last:
                        Charge.write([known[first]], {"end_date": last})
                elif license.is_cancelled or first > max(today, license.start_date):
                    break
                else:
                    version = license.tariff.version_on(first)
                    days = {"start_date": first, "end_date": last}
                    Charge.create([{"license": license.id, "version": version.id} | days])
            Charge.reprice(cls(license.id).charges)

    @classmethod
    def grant(
        cls, licensee: ModelSQL, tariff: Tariff, values: Mapping[str, object], **terms: object
    ) -> Self:
        """The terms are further fields, with a `start_date`."""
        version = tariff.version_on(terms["start_date"])  # type: ignore[arg-type]
        if terms.get("end_date") and terms["end_date"] < terms["start_date"]:  # type: ignore[operator]
            raise RoyaltiesError("invalid", "end_date", "ends_early")
        rows = asked_for(version, checked(version, values))
        named = {"licensee": licensee.id, "tariff": tariff.id, "values": [("create", rows)]}
        return cls.create([named | terms])[0]

    def describe(self, web_user: WebUser) -> Answer:
        return {name: getattr(self, name) for name in ("code", "name", "period")} | {
            "is_unlicensed": bool(self.is_unlicensed),
            "is_cancelled": bool(self.is_cancelled),
            "licensee": self.licensee.code,
            "tariff": self.tariff.code,
            "tariff_name": self.tariff.name,
            "start_date": str(self.start_date),
            "end_date": self.end_date and str(self.end_date),
            "country": self.country.code,
            "values": as_dict(self.values),
            "charges": [each.describe(web_user) for each in self.charges[:24]],
        }


def checked(version: Version, values: Mapping[str, object]) -> dict[str, str]:
    parameters = {name: version.parameter(name) for name in values}
    given = {name: value for name, value in values.items() if value not in (None, "")}
    return {name: stored(parameters[name].read_value(value)) for name, value in given.items()}
