"""The distribution plan: what is deducted, and the key between contributions."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Self

from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool
from trytond.pyson import Bool, Eval
from trytond.transaction import without_check_access

from ..common.errors import RoyaltiesError
from ..licensing.formula import CONTRIBUTIONS, Frozen, key_of

DEDUCTIONS = ("administration", "cultural", "social")
ONCE_USED = {"readonly": Bool(Eval("is_used"))}


class Plan(ModelSQL, ModelView):
    __name__ = "royalties.plan"

    name = fields.Char("Name", required=True, help="Such as the assembly that decided it.")
    start_date = fields.Date(
        "From", states=ONCE_USED, help="For runs from this day on. Without a day it is a draft."
    )
    rules = fields.One2Many("royalties.plan.rule", "version", "Rules", states=ONCE_USED)
    is_used = fields.Function(fields.Boolean("Used"), "get_is_used")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("start_unique", Unique(table, table.start_date), "royalties.msg_plan_day")
        ]
        cls._order = [("start_date", "DESC NULLS FIRST"), ("id", "DESC")]

    @classmethod
    def default_start_date(cls) -> date:
        return Pool().get("ir.date").today().replace(month=1, day=1)

    @without_check_access
    def get_is_used(self, name: str | None = None) -> bool:
        used = [("plan", "=", self.id), ("is_posted", "=", True)]
        return bool(Pool().get("royalties.receipt").search(used, limit=1))

    def check_unused(self) -> None:
        Pool().get("archiving.turnstile").enter("royalties.books")
        if self.get_is_used():
            raise RoyaltiesError("immutable", None, "version_used", version=self.name)

    @classmethod
    def check_modification(
        cls, mode: str, plans: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, plans, values=values, external=external)
        if mode == "delete" or (mode == "write" and (values or {}).keys() - {"name"}):
            for plan in plans:
                plan.check_unused()

    @classmethod
    def copy(cls, plans: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(plans, {"start_date": None} | (default or {}))

    @classmethod
    def validate(cls, plans: list[Self]) -> None:
        super().validate(plans)
        for plan in plans:
            if len({rule.category for rule in plan.rules}) < len(plan.rules):
                raise RoyaltiesError("invalid", "rules", "category_twice")
            for rule in plan.rules:
                key_of(rule.key)

    @classmethod
    def on(cls, day: date) -> Self:
        for plan in cls.search([("start_date", "<=", day)], limit=1):
            return plan
        raise RoyaltiesError("no_plan", day=day)

    def rule_for(self, category: ModelSQL) -> "Rule":
        rules = {rule.category: rule for rule in self.rules}
        if rule := rules.get(category) or rules.get(None):
            return rule
        raise RoyaltiesError("no_rule", plan=self.name, category=category.name)


def _rate(string: str) -> fields.Numeric:
    return fields.Numeric(
        f"{string} (%)", (3, 4), required=True, domain=[(string.lower(), ">=", 0)]
    )


class Rule(Frozen, ModelView):
    __name__ = "royalties.plan.rule"

    version = fields.Many2One("royalties.plan", "Plan", required=True, ondelete="CASCADE")
    category = fields.Many2One(
        "repertoire.tariff_category", "Category", ondelete="RESTRICT", help="If empty, all others."
    )
    administration = _rate("Administration")
    cultural = _rate("Cultural")
    social = _rate("Social")
    key = fields.One2Many(
        "royalties.plan.key",
        "rule",
        "Key",
        help="Of these, only what a tariff licenses is paid. If empty, the tariff's key counts.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__access__.add("version")

    @classmethod
    def default_administration(cls) -> Decimal:
        return Decimal(0)

    default_cultural = default_social = default_administration

    def get_rec_name(self, name: str) -> str:
        return ", ".join(filter(None, (self.version.name, self.category and self.category.name)))

    @classmethod
    def validate(cls, rules: list[Self]) -> None:
        super().validate(rules)
        if any(sum(getattr(rule, name) for name in DEDUCTIONS) >= 100 for rule in rules):
            raise RoyaltiesError("invalid", "administration", "deductions")

    def rates(self, charge: ModelSQL) -> dict[str, Fraction]:
        """The funds take nothing from what another society sends."""
        taken = DEDUCTIONS[:1] if charge.licensee.kind == "society" else DEDUCTIONS
        return {name: Fraction(getattr(self, name)) / 100 for name in taken}

    def key_for(self, charge: ModelSQL) -> dict[str, Decimal]:
        licensed = key_of(charge.version.key)
        planned = key_of(self.key) if self.key else {}
        return {name: share for name, share in planned.items() if name in licensed} or licensed


class Key(Frozen, ModelView):
    __name__ = "royalties.plan.key"

    rule = fields.Many2One("royalties.plan.rule", "Rule", required=True, ondelete="CASCADE")
    contribution = fields.Selection(CONTRIBUTIONS, "Contribution", required=True, sort=False)
    share = fields.Numeric("Share (%)", (3, 4), required=True, domain=[("share", ">", 0)])

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__access__.add("rule")

    @property
    def version(self) -> Plan:
        return self.rule.version
