from collections.abc import Iterable
from decimal import Decimal

from trytond.i18n import lazy_gettext
from trytond.model import Index, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.pyson import Bool, Eval, If

from ..common.errors import RepertoireError
from ..common.values import Values
from .change import changing
from .facts import RightFacts
from .part import Part
from .registered import Reference
from .territory import area_code
from .vocabulary import code_of, codes_of

MATRIX = {
    ("creation", "copyright"): ("composition", "lyrics"),
    ("creation", "ancillary"): ("instrument", "production", "mixing", "mastering"),
    ("release", "copyright"): ("artwork", "text", "layout"),
    ("release", "ancillary"): ("production", "mixing", "mastering"),
}
SHARE_PLACES = 4
FITTING_SUCCESSOR = [
    *((name, "=", Eval(name, None)) for name in ("creation", "release", "contribution")),
    ("id", "!=", Eval("id", -1)),
]
Option = tuple[str | None, object]


def _labelled(names: Iterable[str]) -> list[tuple[str, object]]:
    """Tryton does not translate the options that a method returns, so these are messages."""
    return [(x, lazy_gettext(f"collecting_society.msg_right_{x}")) for x in dict.fromkeys(names)]


CONTRIBUTIONS = _labelled(name for row in MATRIX.values() for name in row)
RIGHT_TYPES = _labelled(right_type for _, right_type in MATRIX)


def contribution_name(contribution: str) -> str:
    return str(dict(CONTRIBUTIONS).get(contribution, contribution))


def _chosen_first(options: Iterable[Option], chosen: str | None) -> list[tuple[str | None, str]]:
    """While the web client redraws a form, a click on a button takes each list's first option."""
    return sorted(((key, str(text)) for key, text in options), key=lambda x: x[0] != chosen)


class Right(Part, ModelView):
    """An artist's right to a creation or a release. Its object checks it, with all its others."""

    __name__ = "repertoire.right"
    _owners = ("creation", "release")

    creation = fields.Many2One(
        "repertoire.creation",
        "Creation",
        ondelete="CASCADE",
        states={"invisible": Bool(Eval("release"))},
    )
    release = fields.Many2One(
        "repertoire.release",
        "Release",
        ondelete="CASCADE",
        states={"invisible": Bool(Eval("creation"))},
    )
    holder = fields.Many2One(
        "repertoire.artist",
        "Holder",
        ondelete="RESTRICT",
        states={"required": ~Eval("public_domain"), "invisible": Eval("public_domain", False)},
    )
    public_domain = fields.Boolean(
        "Public Domain", help="Nobody holds this part, and nobody is paid for it."
    )
    role = fields.Selection(
        [(None, ""), ("arranger", "Arranger")],
        "Role",
        states={"invisible": Eval("contribution") != "composition"},
        help="An arranger takes a stated part of the composition.",
    )
    right_type = fields.Selection("get_right_types", "Right", required=True, sort=False)
    contribution = fields.Selection("get_contributions", "Contribution", required=True, sort=False)
    share = fields.Numeric(
        "Share (%)",
        digits=(None, SHARE_PLACES),
        help="Holders without a share split the rest equally. A successor inherits it.",
    )
    start_date = fields.Date("Start Date")
    end_date = fields.Date("End Date", help="The last day on which the right is held.")
    countries = fields.Many2Many(
        "repertoire.right-country.country",
        "right",
        "country",
        "Countries",
        help="Without countries and regions, the right holds everywhere.",
    )
    regions = fields.Many2Many("repertoire.right-country.region", "right", "region", "Regions")
    successor = fields.Many2One(
        "repertoire.right",
        "Successor",
        ondelete="SET NULL",
        # Only for the clients' choices. The object checks it, with an error that has a code.
        domain=[If(Bool(Eval("context", {}).get("client")), FITTING_SUCCESSOR, ())],
        help="The right that takes over: on its start date, or else after this one's end.",
    )
    society = fields.Many2One(
        "repertoire.society",
        "Society",
        ondelete="RESTRICT",
        help="Represents the holder. If empty, the society of the tariff category does.",
    )
    instruments = fields.Many2Many(
        "repertoire.right-repertoire.instrument",
        "right",
        "instrument",
        "Instruments",
        states={"invisible": Eval("contribution") != "instrument"},
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.creation, table.release, table.holder, table.successor):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._order = [("id", "ASC")]

    @classmethod
    def default_right_type(cls) -> str:
        return "copyright"

    @classmethod
    def default_public_domain(cls) -> bool:
        return False

    @fields.depends("public_domain")
    def on_change_public_domain(self) -> None:
        if self.public_domain:
            self.holder = None

    @fields.depends("right_type")
    def get_right_types(self) -> list[tuple[str | None, str]]:
        return _chosen_first(RIGHT_TYPES, getattr(self, "right_type", None))

    @fields.depends("right_type", "contribution", "release", "_parent_release.id")
    def get_contributions(self) -> list[tuple[str | None, str]]:
        fitting = MATRIX.get(("release" if self.release else "creation", self.right_type), ())
        options = [(None, ""), *(each for each in CONTRIBUTIONS if each[0] in fitting)]
        return _chosen_first(options, getattr(self, "contribution", None))

    @fields.depends("contribution", "instruments")
    def on_change_contribution(self) -> None:
        if self.contribution != "instrument":
            self.instruments = []
        if self.contribution != "composition":
            self.role = None

    def get_rec_name(self, name: str) -> str:
        holder = self.holder.rec_name if self.holder else self.__names__("public_domain")["field"]
        return f"{holder}: {contribution_name(self.contribution)}"

    search_rec_name = searching("holder.rec_name")

    def facts(self) -> RightFacts:
        facts: RightFacts = {
            "holder": Reference.to(self.holder),
            "right_type": self.right_type,
            "contribution": self.contribution,
            "share": None if self.share is None else f"{Decimal(self.share).normalize():f}",
            "start_date": self.start_date and self.start_date.isoformat(),
            "end_date": self.end_date and self.end_date.isoformat(),
            "territory": sorted({area_code(area) for area in self.countries + self.regions}),
            "society": code_of(self.society),
            "instruments": codes_of(self.instruments),
            "successor": self.successor.facts() if self.successor else None,
        }
        if self.role:
            facts["role"] = self.role
        if self.public_domain:
            facts["public_domain"] = True
        return facts

    @classmethod
    def validate_fields(cls, rights: list["Right"], field_names: set[str]) -> None:
        super().validate_fields(rights, field_names)
        for right in rights:
            if bool(right.creation) == bool(right.release):
                raise RepertoireError("invalid", "rights", "right_object", record=right.rec_name)

    @classmethod
    def copy(cls, rights: list["Right"], default: Values | None = None) -> list["Right"]:
        """Rights that are copied together keep their succession."""
        with changing():
            copies = super().copy(rights, default={"successor": None} | (default or {}))
            copy_of = dict(zip(rights, copies, strict=True))
            for right, copy in copy_of.items():
                if right.successor in copy_of:
                    cls.write([copy], {"successor": copy_of[right.successor].id})
            return copies


class OfRight(Part):
    _owners = ("right",)

    right = fields.Many2One("repertoire.right", "Right", required=True, ondelete="CASCADE")


class RightCountry(OfRight):
    __name__ = "repertoire.right-country.country"

    country = fields.Many2One("country.country", "Country", required=True, ondelete="RESTRICT")


class RightRegion(OfRight):
    __name__ = "repertoire.right-country.region"

    region = fields.Many2One("country.region", "Region", required=True, ondelete="RESTRICT")


class RightInstrument(OfRight):
    __name__ = "repertoire.right-repertoire.instrument"

    instrument = fields.Many2One(
        "repertoire.instrument", "Instrument", required=True, ondelete="RESTRICT"
    )
