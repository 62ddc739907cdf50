from typing import Self

from trytond.exceptions import UserWarning
from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, Unique, Workflow, fields
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Bool, Eval
from trytond.transaction import Transaction

from ..common.clock import now
from ..common.errors import WorkflowError
from ..common.savepoints import savepoint
from ..common.values import Values
from ..common.write_once import WrittenOnce, immutable, internally, is_internal
from ..repertoire.right import CONTRIBUTIONS
from ..repertoire.shares import PLACES
from ..repertoire.territory import area_code, places_in
from ..workflow.holders.creation import CONFLICTS
from .allocation import EXCEEDED, HELD, LEFT_OUT, PAYABLE, UNALLOCATED, Terms
from .freezing import Freezing

FROZEN = Eval("state") == "frozen"
SETTLED = {"readonly": FROZEN | Bool(Eval("supplements"))}
TERMS = ("start_date", "end_date", "category", "country", "region")
STATUSES = [
    (PAYABLE, "Payable"),
    (HELD, "Held"),
    (UNALLOCATED, "Unallocated"),
    (LEFT_OUT, "Left Out"),
]
REASONS = [
    (None, ""),
    ("unclaimed", "Unclaimed Holder"),
    ("newly_claimed", "Newly Claimed Holder"),
    ("holder_uncommitted", "Uncommitted Holder"),
    ("disputed", "Disputed"),
    (EXCEEDED, "Shares Over 100%"),
    ("no_holder", "No Holder"),
    ("uncommitted", "Uncommitted"),
    ("rejected", "Rejected"),
    ("not_represented", "Not Represented in This Category"),
    ("represented_elsewhere", "Represented Elsewhere"),
    ("territory_differs", "Holders Differ Within the Region"),
    ("public_domain", "Public Domain"),
    ("forfeited", "Lost in a Dispute"),
    *CONFLICTS,
]
ROLES = [
    (None, ""),
    ("arranger", "Arranger"),
    ("publisher", "Publisher"),
    ("sub_publisher", "Sub-Publisher"),
]


class Distribution(Workflow, ModelSQL, ModelView):
    """Who holds which share of each creation, for a period, a tariff category and a territory."""

    __name__ = "repertoire.distribution"

    start_date = fields.Date("Start Date", required=True, states=SETTLED)
    end_date = fields.Date("End Date", required=True, states=SETTLED)
    category = fields.Many2One(
        "repertoire.tariff_category",
        "Tariff Category",
        required=True,
        ondelete="RESTRICT",
        states=SETTLED,
    )
    country = fields.Many2One("country.country", "Country", ondelete="RESTRICT", states=SETTLED)
    region = fields.Many2One(
        "country.region", "Region", ondelete="RESTRICT", states=SETTLED, help="Or a country."
    )
    supplements = fields.Many2One(
        "repertoire.distribution",
        "Supplements",
        readonly=True,
        ondelete="RESTRICT",
        states={"invisible": ~Eval("supplements")},
        help="The basis whose held shares this one releases.",
    )
    state = fields.Selection([("draft", "Draft"), ("frozen", "Frozen")], "State", readonly=True)
    frozen_at = fields.DateTime("Frozen At", readonly=True)
    frozen_by = fields.Many2One("res.user", "Frozen By", readonly=True, ondelete="RESTRICT")
    creation_count = fields.Integer("Creations", readonly=True)
    held_count = fields.Integer(
        "Held Shares",
        readonly=True,
        help="A supplement releases them once their holders are clear.",
    )
    left_out_count = fields.Integer("Left Out", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        message = "collecting_society.msg_workflow_supplemented"
        cls._sql_constraints += [("supplements_unique", Unique(table, table.supplements), message)]
        cls._order = [("id", "DESC")]
        cls._transitions.add(("draft", "frozen"))
        cls._buttons.update(
            freeze={"invisible": FROZEN, "depends": ["state"]},
            supplement={"invisible": ~Eval("held_count"), "depends": ["held_count"]},
        )

    @classmethod
    def default_state(cls) -> str:
        return "draft"

    def get_rec_name(self, name: str) -> str:
        area = (self.country or self.region).name
        return f"{self.id}: {self.category.name}, {area}, {self.start_date} – {self.end_date}"

    search_rec_name = searching("category.name")

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        """Only freezing writes the results, and a copy starts without them."""
        values = super().preprocess_values(mode, values)
        if is_internal():
            return values
        results = ("frozen_at", "frozen_by", "creation_count", "held_count", "left_out_count")
        return values | dict.fromkeys(results) | {"state": "draft"}

    @classmethod
    def copy(cls, bases: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(bases, default={"supplements": None} | (default or {}))

    @classmethod
    def check_modification(
        cls,
        mode: str,
        bases: list[Self],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, bases, values=values, external=external)
        if mode != "create":
            Pool().get("archiving.turnstile").enter(cls.__name__)
            if any(basis.state == "frozen" for basis in bases):
                raise immutable(cls)

    @classmethod
    def validate_fields(cls, bases: list[Self], field_names: set[str]) -> None:
        super().validate_fields(bases, field_names)
        for basis in bases:
            if bool(basis.country) == bool(basis.region):
                raise WorkflowError("invalid", "country", "basis_territory")
            if basis.end_date < basis.start_date:
                raise WorkflowError("invalid", "end_date", "basis_period", record=basis.rec_name)
            if (earlier := basis.supplements) and (
                not earlier.held_count
                or any(getattr(basis, n) != getattr(earlier, n) for n in TERMS)
            ):
                raise WorkflowError("invalid", "supplements", "basis_supplement")

    def terms(self) -> Terms:
        society = Pool().get("repertoire.society").own().code
        places = tuple(places_in(self.country or self.region))
        return Terms(self.start_date, self.end_date, self.category.code, society, places)

    @classmethod
    @ModelView.button
    def freeze(cls, bases: list[Self]) -> None:
        with savepoint():
            Pool().get("archiving.turnstile").enter(cls.__name__)
            for basis in bases:
                if basis.state == "frozen":
                    raise immutable(cls)
                basis._warn_of_overlap()
                cls._freeze([basis], Freezing(basis).run())
                forget_cached()

    @classmethod
    @internally()
    @Workflow.transition("frozen")
    def _freeze(cls, bases: list[Self], counts: dict[str, int]) -> None:
        cls.write(bases, counts | {"frozen_at": now(), "frozen_by": Transaction().user})

    def _reaches_into(self, other: "Distribution") -> bool:
        code = area_code(other.country or other.region)
        return any(code in place for place in places_in(self.country or self.region))

    def _warn_of_overlap(self) -> None:
        """Two bases for the same days and place could have the same use paid twice."""
        if self.supplements:
            return
        domain = [("state", "=", "frozen"), ("supplements", "=", None)]
        domain += [("start_date", "<=", self.end_date), ("end_date", ">=", self.start_date)]
        others = [
            other
            for other in self.search([*domain, ("category", "=", self.category.id)])
            if self._reaches_into(other) or other._reaches_into(self)
        ]
        Warning_ = Pool().get("res.user.warning")
        if others and Warning_.check(key := Warning_.format("basis_overlap", [self, *others])):
            names = {"record": self.rec_name, "other": others[0].rec_name}
            raise UserWarning(key, gettext("collecting_society.msg_basis_overlap", **names))

    @classmethod
    @ModelView.button_action("collecting_society.act_distribution_supplement")
    def supplement(cls, bases: list[Self]) -> dict[str, list[int]]:
        """Open the draft that will release what these bases hold."""
        return {"res_id": [basis.draft_supplement().id for basis in bases]}

    def draft_supplement(self) -> "Distribution":
        """Return this basis' one supplement, made now if it has none."""
        found = self.search([("supplements", "=", self.id)])
        return (found or self.copy([self], {"supplements": self.id}))[0]


class Line(WrittenOnce, ModelView):
    """A share, or a creation that was left out. Codes and names are as they were that day."""

    __name__ = "repertoire.distribution.line"
    _rec_name = "title"

    distribution = fields.Many2One(
        "repertoire.distribution", "Basis", required=True, readonly=True, ondelete="RESTRICT"
    )
    creation = fields.Char("Creation", required=True, readonly=True)
    title = fields.Char("Title", readonly=True)
    isrc = fields.Char("ISRC", readonly=True)
    iswc = fields.Char("ISWC", readonly=True)
    revision = fields.Many2One(
        "repertoire.revision", "Revision", readonly=True, ondelete="RESTRICT"
    )
    contribution = fields.Selection([(None, ""), *CONTRIBUTIONS], "Contribution", readonly=True)
    holder = fields.Char("Holder", readonly=True)
    holder_name = fields.Char("Holder's Name", readonly=True)
    holder_revision = fields.Many2One(
        "repertoire.revision", "Holder's Revision", readonly=True, ondelete="RESTRICT"
    )
    share = fields.Numeric("Share (%)", digits=(None, PLACES), readonly=True)
    status = fields.Selection(STATUSES, "Status", required=True, readonly=True, sort=False)
    reason = fields.Selection(REASONS, "Reason", readonly=True, sort=False)
    society = fields.Char("Society", readonly=True)
    ipi = fields.Char("IPI Name Number", readonly=True)
    role = fields.Selection(ROLES, "Role", readonly=True, sort=False)
    work = fields.Char("Work", readonly=True, help="The original that this share is held in.")
    countries = fields.Char(
        "Countries", readonly=True, help="If empty, all countries of the basis' territory."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(
            Index(table, (table.distribution, Index.Range()), (table.creation, Index.Range()))
        )
        cls._order = [("id", "ASC")]
