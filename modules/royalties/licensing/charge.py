"""What one period of a licence costs."""

from collections.abc import Mapping
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Self

from dateutil.relativedelta import relativedelta
from trytond.model import Index, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.values import Answer, Clause, Domain, Values, WebUser
from trytond.modules.collecting_society.common.write_once import immutable, internally, is_internal
from trytond.pool import Pool

from ..common.errors import RoyaltiesError
from .calculator import Given, Row
from .license import ONCE, checked
from .monetary import DIGITS, InCurrency
from .tariff import PRO_RATA, Version, as_answer, as_text, total_of
from .values import as_dict, asked_for

WAITING, DUE, INVOICED = "waiting", "due", "invoiced"


def measures_of(first: date, last: date) -> dict[str, Decimal]:
    """A month that has begun counts.

    A licence from 31 January has a period from 28 February to 30 March, which is one month too.
    """
    day = 31 if (first + timedelta(1)).day == 1 else first.day
    months = (last.year - first.year) * 12 + last.month - first.month
    months += first + relativedelta(months=months, day=day) <= last
    return {"days": Decimal((last - first).days + 1), "months": Decimal(months)}


class Charge(InCurrency, Numbered, ModelView):
    __name__ = "royalties.charge"
    _letter = "G"

    license = fields.Many2One(
        "royalties.license", "Licence", required=True, readonly=True, ondelete="CASCADE"
    )
    licensee = fields.Function(
        fields.Many2One("royalties.licensee", "Licensee"),
        "get_licensee",
        searcher="search_licensee",
    )
    version = fields.Many2One(
        "royalties.tariff.version", "Tariff", required=True, readonly=True, ondelete="RESTRICT"
    )
    start_date = fields.Date("From", required=True, readonly=True)
    end_date = fields.Date("To", required=True, readonly=True)
    values = fields.One2Many(
        "royalties.license.value", "charge", "Values", help="Those that differ from the licence's."
    )
    state = fields.Selection(
        [(WAITING, "Waiting"), (DUE, "To Invoice"), (INVOICED, "Invoiced")],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )
    price = fields.Numeric("Price", DIGITS, readonly=True, help="Net of VAT.")
    billed = fields.Numeric("Invoiced", DIGITS, readonly=True)
    calculation = fields.Function(fields.Text("Calculation"), "get_calculation")
    search_rec_name = searching("code", "license.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        once = Unique(table, table.license, table.start_date)
        cls._sql_constraints += [("period_unique", once, "royalties.msg_period_twice")]
        cls._sql_indexes.add(Index(table, (table.version, Index.Range())))
        # What staff set. All else is worked out.
        cls._entered = {"values"}
        cls._order = [("start_date", "DESC"), ("id", "DESC")]

    @classmethod
    def default_state(cls) -> str:
        return WAITING

    def get_rec_name(self, name: str) -> str:
        days = " – ".join(map(str, dict.fromkeys((self.start_date, self.end_date))))
        return f"{self.license.rec_name}, {days}"

    def get_licensee(self, name: str) -> int:
        return self.license.licensee.id

    @classmethod
    def search_licensee(cls, name: str, clause: Clause) -> Domain:
        return [(f"license.{clause[0]}", *clause[1:])]

    @classmethod
    def check_modification(
        cls, mode: str, charges: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, charges, values=values, external=external)
        if mode != "delete" and not is_internal() and (values or {"code": 0}).keys() - cls._entered:
            raise immutable(cls)

    def latest_version(self) -> Version:
        return self.version

    def state_values(self, values: Mapping[str, object]) -> None:
        """An event has them on its licence, and a standing licence on each period."""
        owner = self.license if self.license.period == ONCE else self
        Value, new = Pool().get("royalties.license.value"), checked(self.version, values)
        Value.delete([each for each in (*owner.values, *self.values) if each.name in values])
        rows = [row for row in asked_for(self.version, new) if row["name"] in values]
        Value.create([row | {owner.__name__.split(".")[1]: owner.id} for row in rows])
        self.reprice([self])

    @property
    def is_void(self) -> bool:
        return self.license.is_cancelled or self.start_date > (self.license.end_date or date.max)

    def measured(self) -> dict[str, Decimal]:
        """Return by source what the parameters can be taken from."""
        return measures_of(self.start_date, self.end_date)

    def our_part(self) -> Fraction:
        raise RoyaltiesError("required", "report", "report_missing")

    def stated(self) -> dict[str, Given]:
        given = as_dict(self.license.values) | as_dict(self.values)
        return self.version.complete(given, self.measured())

    def rows(self) -> list[Row]:
        """It raises an error that says what is still missing."""
        if self.is_void:
            return []
        ours = self.our_part() if self.version.sharing == PRO_RATA else None
        return self.version.price(self.stated(), self.license.is_unlicensed, ours)

    def explained(self) -> list[tuple[str, str, str]]:
        rows = self.rows()
        return self.version.explained({} if self.is_void else self.stated(), rows)

    def get_calculation(self, name: str) -> str:
        try:
            return as_text(self.explained())
        except RoyaltiesError as error:
            return error.message

    def billed_so_far(self) -> Decimal | None:
        return None

    @classmethod
    def measure(cls, charges: list[Self]) -> None:
        """A queue task: look at what the price depends on again."""
        cls.reprice(cls.search([("id", "in", list(map(int, charges)))]))

    @classmethod
    @internally()
    def reprice(cls, charges: list[Self]) -> None:
        for charge in cls.browse(charges):
            billed = charge.billed_so_far()
            try:
                price = total_of(charge.rows())
                state = INVOICED if price == (billed or 0) else DUE
            except RoyaltiesError:
                price, state = None, WAITING
            if (price, billed, state) != (charge.price, charge.billed, charge.state):
                cls.write([charge], {"price": price, "billed": billed, "state": state})

    def describe(self, web_user: WebUser) -> Answer:
        try:
            priced = as_answer(self.rows()) | {"missing": None}
        except RoyaltiesError as error:
            priced = {"price": None, "calculation": [], "missing": error.message}
        days = {"start_date": str(self.start_date), "end_date": str(self.end_date)}
        named = {"code": self.code, "license": self.license.code, "state": self.state}
        return named | days | priced | {"values": as_dict(self.values)}
