"""The parts of a tariff's version: what is asked, how it is priced, and the key."""

import re
from decimal import Decimal
from typing import Self

from trytond.model import ModelSQL, ModelView, fields, sequence_ordered
from trytond.modules.collecting_society.common.errors import quoted
from trytond.modules.collecting_society.common.text import fold
from trytond.modules.collecting_society.common.values import Answer, Values
from trytond.pyson import Bool, Eval

from ..common.amounts import plain
from ..common.errors import RoyaltiesError
from . import calculator
from .calculator import ADJUSTMENT, AMOUNT, MAXIMUM, MINIMUM, PERCENTAGE, Factor, Given

NUMBERS = ("integer", "decimal")
LARGEST = Decimal(10) ** 12
YES = {"yes", "y", "true", "1", "ja", "j", "x"}
NO = {"no", "n", "false", "0", "nein"}
CONTRIBUTIONS = [
    ("composition", "Composition"),
    ("lyrics", "Lyrics"),
    ("instrument", "Instrument"),
    ("production", "Production"),
    ("mixing", "Mixing"),
    ("mastering", "Mastering"),
    ("release.artwork", "Release: Artwork"),
    ("release.text", "Release: Text"),
    ("release.layout", "Release: Layout"),
    ("release.production", "Release: Production"),
    ("release.mixing", "Release: Mixing"),
    ("release.mastering", "Release: Mastering"),
]
DEFAULT_KEY = {"composition": Decimal(64), "lyrics": Decimal(36)}


def read_number(text: str) -> Decimal | None:
    """Take a point or a comma. "1.500" and "1,500" may mean two things, so they give None."""
    text = re.sub(r"[\s'’]", "", text)
    if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", text):
        return None
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"([0-9]+|[0-9]{{1,3}}(\{group}[0-9]{{3}})+)(\{point}[0-9]+)?", text):
            is_plain = text.count(group) == 1 and point not in text
            return Decimal(text.replace(group, "." if is_plain else "").replace(point, "."))
    return None


class Frozen(ModelSQL):
    """It belongs to a version, and cannot change once that has been used."""

    @classmethod
    def on_modification(
        cls, mode: str, records: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, records, field_names=field_names)
        for version in {record.version for record in records}:
            version.check_unused()

    @classmethod
    def check_modification(
        cls, mode: str, records: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, records, values=values, external=external)
        for version in {record.version for record in records} if mode != "create" else ():
            version.check_unused()


class OfVersion(Frozen):
    version = fields.Many2One(
        "royalties.tariff.version", "Version", required=True, ondelete="CASCADE"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__access__.add("version")


class Parameter(sequence_ordered(), OfVersion, ModelView):  # type: ignore[misc]
    __name__ = "royalties.tariff.parameter"

    name = fields.Char("Name", required=True, help="What the steps and scripts call it: area.")
    label = fields.Char("Label", required=True, translate=True, help="With its unit: Area (m²).")
    type = fields.Selection(
        [
            ("decimal", "Number"),
            ("integer", "Whole Number"),
            ("boolean", "Yes or No"),
            ("choice", "Choice"),
        ],
        "Type",
        required=True,
        sort=False,
    )
    choices = fields.Char(
        "Choices",
        states={"invisible": Eval("type") != "choice", "required": Eval("type") == "choice"},
        help="With commas between them.",
    )
    default = fields.Char("Default", help="Without one, the value must be given.")
    source = fields.Selection(
        [
            (None, ""),
            ("uses", "Uses in the Reports"),
            ("minutes", "Minutes in the Reports"),
            ("revenue", "Revenue in the Reports"),
            ("months", "Months of the Period"),
            ("days", "Days of the Period"),
        ],
        "Taken From",
        sort=False,
        states={"invisible": ~Eval("type").in_(list(NUMBERS))},
        help="Staff can still enter another value.",
    )
    staff_only = fields.Boolean("Staff Only", help="For a discount that a licensee must prove.")

    @classmethod
    def default_type(cls) -> str:
        return "decimal"

    @property
    def options(self) -> list[str]:
        return [each.strip() for each in (self.choices or "").split(",") if each.strip()]

    @classmethod
    def validate(cls, parameters: list[Self]) -> None:
        super().validate(parameters)
        for parameter in parameters:
            if not re.fullmatch("[a-z][a-z0-9_]*", parameter.name):
                raise RoyaltiesError("invalid", "name", "parameter_name", value=parameter.name)
            if parameter.source and parameter.type not in NUMBERS:
                raise RoyaltiesError("invalid", "source", "not_numeric", value=parameter.name)
            if parameter.default:
                parameter.read_value(parameter.default)

    def read_value(self, value: object) -> Given:
        text = fold(str(value)[:100])
        if self.type == "boolean" and text in YES | NO:
            return text in YES
        if self.type == "choice" and (same := [x for x in self.options if fold(x) == text]):
            return same[0]
        if self.type in NUMBERS and not isinstance(value, bool):
            is_number = isinstance(value, int | float | Decimal)
            number = Decimal(str(value)) if is_number else read_number(text)
            is_whole = number is not None and number == number.to_integral_value()
            if (
                number is not None
                and 0 <= number < LARGEST
                and (is_whole or self.type == "decimal")
            ):
                return number
        names = {"label": self.label, "value": quoted(str(value)), "choices": self.choices}
        raise RoyaltiesError("invalid", f"values.{self.name}", f"not_{self.type}", **names)

    def describe(self) -> Answer:
        shown = ("name", "label", "type", "default", "source")
        more = {"staff_only": bool(self.staff_only), "choices": self.options}
        return {name: getattr(self, name) for name in shown} | more


def stored(value: Given) -> str:
    """Return a text that is read as this value again."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = value if isinstance(value, str) else f"{value.normalize():f}"
    return f"{text}0" if isinstance(value, Decimal) and read_number(text) is None else text


def _unless(name: str) -> Values:
    return {"invisible": ~Bool(Eval(name))}


class Step(sequence_ordered(), OfVersion, ModelView):  # type: ignore[misc]
    __name__ = "royalties.tariff.step"
    _rec_name = "label"

    label = fields.Char("Label", required=True, translate=True, help="The line on the invoice.")
    kind = fields.Selection(
        [
            (AMOUNT, "Add an Amount"),
            (PERCENTAGE, "Add a Percentage of the Quantity"),
            (MINIMUM, "At Least"),
            (MAXIMUM, "At Most"),
            (ADJUSTMENT, "Surcharge or Discount (%)"),
        ],
        "Kind",
        required=True,
        sort=False,
    )
    rate = fields.Numeric(
        "Rate",
        states={"invisible": Bool(Eval("band_parameter")), "required": ~Eval("band_parameter")},
        help="An amount or a percentage, for each unit. A discount is negative.",
    )
    only_if = fields.Char("Only If", help="The name of a parameter that is yes or no.")
    quantity = fields.Char(
        "Quantity",
        states={"required": Eval("kind") == PERCENTAGE},
        help="The name of the parameter whose units are counted.",
    )
    unit = fields.Numeric("Unit", states=_unless("quantity"), help="If empty, 1.")
    is_started = fields.Boolean("Each Started Unit", states=_unless("quantity"))
    above = fields.Numeric("Counted Above", states=_unless("quantity"))
    up_to = fields.Numeric("Counted Up To", states=_unless("quantity"))
    times = fields.Char("Times", help="The name of a second parameter whose units are counted.")
    times_unit = fields.Numeric("Its Unit", states=_unless("times"), help="If empty, 1.")
    times_is_started = fields.Boolean("Each Started One", states=_unless("times"))
    times_above = fields.Numeric("It Counts Above", states=_unless("times"))
    band_parameter = fields.Char("Bands By", help="The name of the parameter that picks the rate.")
    bands = fields.One2Many(
        "royalties.tariff.band",
        "step",
        "Bands",
        states=_unless("band_parameter") | {"required": Bool(Eval("band_parameter"))},
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for name in ("unit", "times_unit"):
            getattr(cls, name).domain = ["OR", (name, "=", None), (name, ">", 0)]

    @classmethod
    def default_kind(cls) -> str:
        return AMOUNT

    def check_against(self, types: dict[str, str]) -> None:
        wanted = {"only_if": ("boolean",), "band_parameter": (*NUMBERS, "choice")}
        for field in ("quantity", "times", *wanted):
            if (name := getattr(self, field)) and types.get(name) not in wanted.get(field, NUMBERS):
                fitting = [x for x, kind in types.items() if kind in wanted.get(field, NUMBERS)]
                names = {"step": self.label, "value": name, "names": ", ".join(fitting) or "–"}
                raise RoyaltiesError("invalid", field, "step_parameter", **names)
        limits = [(band.up_to, band.choice or None) for band in self.bands]
        is_choice = types.get(self.band_parameter) == "choice"
        if len(set(limits)) < len(limits) or any(x[not is_choice] is not None for x in limits):
            raise RoyaltiesError("invalid", "bands", "bands", step=self.label)

    def as_plain(self) -> calculator.Step:
        one, nothing = Decimal(1), Decimal(0)
        first = self.unit or one, self.is_started, self.above or nothing, self.up_to
        second = self.times_unit or one, self.times_is_started, self.times_above or nothing
        factors = Factor(self.quantity, *first), Factor(self.times, *second)
        return calculator.Step(
            self.label,
            self.kind,
            self.rate or nothing,
            [factor for factor in factors if factor.parameter],
            self.band_parameter,
            [calculator.Band(band.rate, band.up_to, band.choice or None) for band in self.bands],
            self.only_if,
        )

    def describe(self) -> Answer:
        def shown(part: tuple) -> Answer:
            values = part._asdict().items()  # type: ignore[attr-defined]
            return {key: plain(x) if isinstance(x, Decimal) else x for key, x in values}

        step = self.as_plain()
        lists = {name: list(map(shown, getattr(step, name))) for name in ("factors", "bands")}
        return shown(step) | lists


class Band(Frozen, ModelView):
    __name__ = "royalties.tariff.band"

    step = fields.Many2One("royalties.tariff.step", "Step", required=True, ondelete="CASCADE")
    up_to = fields.Numeric("Up To", help="Leave it empty in the band that takes the rest.")
    choice = fields.Char("Choice")
    rate = fields.Numeric("Rate", required=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__access__.add("step")
        cls._order = [("up_to", "ASC NULLS LAST"), ("id", "ASC")]

    @property
    def version(self) -> ModelSQL:
        return self.step.version


class Key(OfVersion, ModelView):
    __name__ = "royalties.tariff.key"

    contribution = fields.Selection(CONTRIBUTIONS, "Contribution", required=True, sort=False)
    share = fields.Numeric("Share (%)", (3, 4), required=True, domain=[("share", ">", 0)])


def key_of(rows: list[ModelSQL]) -> dict[str, Decimal]:
    key = {row.contribution: row.share for row in rows}
    if rows and (len(key) < len(rows) or sum(key.values()) != 100):
        raise RoyaltiesError("invalid", "key", "key_total")
    return key or DEFAULT_KEY
