"""What a kind of use costs, in dated versions."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Self

from trytond.i18n import gettext
from trytond.model import DeactivableMixin, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.errors import quoted
from trytond.modules.collecting_society.common.values import Answer, Values
from trytond.pool import Pool
from trytond.pyson import Bool, Eval
from trytond.transaction import without_check_access

from ..common.amounts import plain
from ..common.errors import RoyaltiesError
from .calculator import ADJUSTMENT, Given, NoBand, Row, Step, calculate, rounded
from .formula import Parameter, key_of, stored

BLANKET, PRO_RATA = "blanket", "pro_rata"
WEIGHINGS = [("count", "By Count"), ("seconds", "By Seconds"), ("revenue", "By Revenue")]
FROM_REPORTS = ("uses", "minutes", "revenue")
ONCE_USED = {"readonly": Bool(Eval("is_used"))}


class Tariff(DeactivableMixin, ModelSQL, ModelView):
    __name__ = "royalties.tariff"

    code = fields.Char("Code", required=True)
    name = fields.Char("Name", required=True, translate=True)
    category = fields.Many2One(
        "repertoire.tariff_category", "Category", required=True, ondelete="RESTRICT"
    )
    description = fields.Text("Description", translate=True, help="The portal shows it to all.")
    tax = fields.Many2One(
        "account.tax", "VAT", ondelete="RESTRICT", help="If empty, the one that the books name."
    )
    staff_only = fields.Boolean(
        "Staff Only", help="The portal does not list it, and no licensee can choose it."
    )
    versions = fields.One2Many("royalties.tariff.version", "tariff", "Versions")
    search_rec_name = searching("code", "name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("code_unique", Unique(table, table.code), "royalties.msg_tariff_code")
        ]
        cls._order = [("code", "ASC"), ("id", "ASC")]

    def get_rec_name(self, name: str) -> str:
        return f"{self.code} {self.name}"

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        return values | ({"code": values["code"].strip().upper()} if values.get("code") else {})

    @classmethod
    def check_modification(
        cls, mode: str, tariffs: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, tariffs, values=values, external=external)
        if mode == "write" and (values or {}).keys() & {"code", "category"}:
            for version in (each for tariff in tariffs for each in tariff.versions):
                version.check_unused()

    @classmethod
    def copy(cls, tariffs: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(tariffs, {"code": lambda x: f"{x['code']}-2"} | (default or {}))

    @classmethod
    def named(cls, code: object) -> Self:
        for tariff in cls.search([("code", "=", quoted(code).strip().upper())]):
            return tariff
        codes = ", ".join(each.code for each in cls.search([], limit=30)) or "–"
        raise RoyaltiesError("not_found", "tariff", "no_tariff", value=quoted(code), codes=codes)

    def version_on(self, day: date) -> "Version":
        if begun := [each for each in self.versions if each.start_date and each.start_date <= day]:
            return max(begun, key=lambda version: version.start_date)
        raise RoyaltiesError("invalid", "start_date", "no_version", tariff=self.code, day=day)

    def describe(self) -> Answer:
        values = {name: getattr(self, name) for name in ("code", "name", "description")}
        versions = [each.describe() for each in self.versions if each.start_date]
        return values | {"category": self.category.code, "versions": versions}


class Version(ModelSQL, ModelView):
    __name__ = "royalties.tariff.version"

    tariff = fields.Many2One(
        "royalties.tariff", "Tariff", required=True, ondelete="CASCADE", states=ONCE_USED
    )
    start_date = fields.Date("From", states=ONCE_USED, help="Without a day it is a draft.")
    sharing = fields.Selection(
        [(BLANKET, "Blanket"), (PRO_RATA, "Pro Rata")],
        "Charged",
        required=True,
        states=ONCE_USED,
        help="Blanket: the whole price. Pro rata: only the part of the reports that is ours.",
    )
    weighing = fields.Selection(
        WEIGHINGS, "Lines Weigh", required=True, sort=False, states=ONCE_USED
    )
    is_commercial = fields.Boolean(
        "Commercial", states=ONCE_USED, help="A licence for non-commercial uses does not free it."
    )
    is_statutory = fields.Boolean("Statutory", states=ONCE_USED, help="No licence frees it.")
    surcharge = fields.Numeric(
        "Unlicensed Use (+%)",
        required=True,
        domain=[("surcharge", ">=", 0)],
        states=ONCE_USED,
        help="On top of the price, where the use took place without a licence.",
    )
    parameters = fields.One2Many(
        "royalties.tariff.parameter", "version", "Parameters", states=ONCE_USED
    )
    steps = fields.One2Many("royalties.tariff.step", "version", "Steps", states=ONCE_USED)
    key = fields.One2Many(
        "royalties.tariff.key",
        "version",
        "Key",
        states=ONCE_USED,
        help="The contributions that it licenses. If empty: composition 64, lyrics 36.",
    )
    is_used = fields.Function(fields.Boolean("Used"), "get_is_used")
    search_rec_name = searching("tariff.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        one_a_day = Unique(table, table.tariff, table.start_date)
        cls._sql_constraints += [("start_unique", one_a_day, "royalties.msg_version_day")]
        cls.__access__.add("tariff")
        cls._order = [("start_date", "DESC NULLS FIRST"), ("id", "DESC")]
        cls._buttons["try_out"] = {}

    @classmethod
    def default_start_date(cls) -> date:
        return Pool().get("ir.date").today().replace(month=1, day=1)

    @classmethod
    def default_sharing(cls) -> str:
        return BLANKET

    @classmethod
    def default_weighing(cls) -> str:
        return "count"

    @classmethod
    def default_is_commercial(cls) -> bool:
        return True

    @classmethod
    def default_surcharge(cls) -> Decimal:
        return Decimal(100)

    def get_rec_name(self, name: str) -> str:
        return f"{self.tariff.code} ({self.start_date or '–'})"

    @without_check_access
    def get_is_used(self, name: str | None = None) -> bool:
        return bool(Pool().get("royalties.charge").search([("version", "=", self.id)], limit=1))

    def hold(self) -> None:
        """Whoever uses it and whoever changes it pass here one at a time."""
        Pool().get("archiving.turnstile").enter(f"royalties.tariff {self.tariff.id}")

    def check_unused(self) -> None:
        self.hold()
        if self.get_is_used():
            raise RoyaltiesError("immutable", None, "version_used", version=self.rec_name)

    @classmethod
    def check_modification(
        cls, mode: str, versions: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, versions, values=values, external=external)
        for version in versions if mode != "create" else ():
            version.check_unused()

    @classmethod
    def copy(cls, versions: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(versions, {"start_date": None} | (default or {}))

    @classmethod
    def validate(cls, versions: list[Self]) -> None:
        super().validate(versions)
        for version in versions:
            version.check_formula()

    def check_formula(self) -> None:
        types = {parameter.name: parameter.type for parameter in self.parameters}
        if len(types) < len(self.parameters):
            raise RoyaltiesError("invalid", "parameters", "parameter_twice")
        for step in self.steps:
            step.check_against(types)
        key_of(self.key)

    @classmethod
    @ModelView.button_action("royalties.wizard_tariff_trial")
    def try_out(cls, versions: list[Self]) -> None:
        pass

    @property
    def needs_report(self) -> bool:
        return self.sharing == PRO_RATA or any(x.source in FROM_REPORTS for x in self.parameters)

    def parameter(self, name: object) -> Parameter:
        for parameter in self.parameters:
            if parameter.name == name:
                return parameter
        names = ", ".join(each.name for each in self.parameters) or "–"
        values = {"tariff": self.tariff.code, "value": quoted(name), "names": names}
        raise RoyaltiesError("unknown_field", f"values.{quoted(name)}", "no_parameter", **values)

    def complete(
        self, given: Mapping[str, object], measured: Mapping[str, Decimal]
    ) -> dict[str, Given]:
        """What was entered goes first, then what was measured, then the default."""
        values: dict[str, Given] = {}
        for each in self.parameters:
            if given.get(each.name) not in (None, ""):
                values[each.name] = each.read_value(given[each.name])
            elif each.source in measured:
                values[each.name] = measured[each.source]
            elif each.default or each.type == "boolean":
                values[each.name] = each.read_value(each.default or "no")
            else:
                text = "value_from_report" if each.source else "value_missing"
                names = {"label": each.label, "name": each.name}
                raise RoyaltiesError("required", f"values.{each.name}", text, **names)
        return values

    def price(
        self, values: Mapping[str, Given], is_unlicensed: bool = False, ours: Fraction | None = None
    ) -> list[Row]:
        """`ours` is the part that is charged pro rata."""
        self.check_formula()
        steps = [step.as_plain() for step in self.steps]
        if is_unlicensed:
            steps.append(Step(gettext("royalties.msg_word_unlicensed"), ADJUSTMENT, self.surcharge))
        digits = currency_digits()
        try:
            rows = calculate(steps, values, digits, show)
        except NoBand as error:
            name, value = error.args
            names = {"label": self.parameter(name).label, "value": stored(value)}
            raise RoyaltiesError("invalid", f"values.{name}", "no_band", **names) from None
        if ours is not None and ours != 1:
            total = total_of(rows)
            working = f"{show(rounded((1 - ours) * 100, 4).normalize())}% × {show(total)}"
            less = rounded(Fraction(total) * ours, digits) - total
            rows.append(Row(gettext("royalties.msg_word_not_ours"), working, less))
        return rows

    def explained(self, values: Mapping[str, Given], rows: list[Row]) -> list[tuple[str, str, str]]:
        """Return the values, the rows and the price, as a table of texts."""

        def worded(value: Given) -> str:
            if isinstance(value, bool):
                return gettext(f"royalties.msg_word_{stored(value)}")
            return value if isinstance(value, str) else show(value.normalize())

        return [
            *((self.parameter(name).label, worded(value), "") for name, value in values.items()),
            *((row.label, row.working, show(row.amount)) for row in rows),
            (gettext("royalties.msg_word_price"), "", show(total_of(rows))),
        ]

    def describe(self) -> Answer:
        return {
            "sharing": self.sharing,
            "weighing": self.weighing,
            "is_commercial": bool(self.is_commercial),
            "is_statutory": bool(self.is_statutory),
            "start_date": str(self.start_date),
            "surcharge": plain(self.surcharge),
            "parameters": [each.describe() for each in self.parameters],
            "steps": [each.describe() for each in self.steps],
            "key": {name: plain(share) for name, share in key_of(self.key).items()},
        }


@without_check_access
def currency_digits() -> int:
    company = Pool().get("royalties.configuration")(1).company
    return company.currency.digits if company else 2


def total_of(rows: list[Row]) -> Decimal:
    return sum((row.amount for row in rows), rounded(Fraction(), currency_digits()))


def show(number: Decimal) -> str:
    places = max(0, -int(number.as_tuple().exponent))
    return Pool().get("ir.lang").get().format_number(number, digits=places, grouping=True)


def as_text(table: list[tuple[str, str, str]]) -> str:
    return "\n".join(f"{label}: {' = '.join(filter(None, rest))}" for label, *rest in table)


def as_answer(rows: list[Row]) -> Answer:
    lines = [row._asdict() | {"amount": str(row.amount)} for row in rows]
    return {"price": str(total_of(rows)), "calculation": lines}
