"""Who uses the repertoire, and pays for it."""

from typing import Self

from trytond.model import DeactivableMixin, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.errors import quoted
from trytond.modules.collecting_society.common.numbering import Numbered, typed_code
from trytond.modules.collecting_society.common.text import fold, one_line
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ..common.addresses import described
from ..common.errors import RoyaltiesError

KINDS = [
    ("organiser", "Organiser"),
    ("venue", "Venue"),
    ("station", "Station"),
    ("label", "Label"),
    ("service", "Service"),
    ("society", "Other Society"),
]


class Licensee(DeactivableMixin, Numbered, ModelView):
    __name__ = "royalties.licensee"
    _letter = "L"

    party = fields.Many2One(
        "party.party", "Party", required=True, ondelete="RESTRICT", help="Whom the invoices name."
    )
    kind = fields.Selection(KINDS, "Kind", required=True, sort=False)
    web_users = fields.Many2Many(
        "royalties.licensee-web.user",
        "licensee",
        "web_user",
        "Web Users",
        help="They register its events, hand in its reports and see its invoices.",
    )
    is_self_registered = fields.Boolean(
        "Self-Registered",
        help="A web user has given this name, and nobody has checked it. Until you clear this,"
        " commands find it only by its code.",
    )
    licenses = fields.One2Many("royalties.license", "licensee", "Licences", readonly=True)
    search_rec_name = searching("code", "party.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("party.name", "ASC"), ("id", "ASC")]

    @classmethod
    def default_kind(cls) -> str:
        return "organiser"

    @without_check_access
    def get_rec_name(self, name: str) -> str:
        return self.party.name or self.code

    @classmethod
    def copy(cls, licensees: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(licensees, {"licenses": None, "code": None} | (default or {}))

    @classmethod
    def named(cls, name: str) -> Self:
        """Return the one with this code or name, or else a new, domestic one."""
        if code := typed_code(name, cls._letter):
            for licensee in cls.with_codes([code], []):
                return licensee
            raise RoyaltiesError("not_found", "licensee", "unknown_code", value=code)
        if not (name := one_line(name)):
            raise RoyaltiesError("required", "licensee", "value_required")
        Pool().get("archiving.turnstile").enter(cls.__name__)
        checked = cls.search([("is_self_registered", "=", False)])
        found = [each for each in checked if fold(each.party.name or "") == fold(name)]
        if len(found) > 1:
            codes = ", ".join(each.code for each in found)
            raise RoyaltiesError(
                "invalid", "licensee", "namesakes", value=quoted(name), codes=codes
            )
        if found:
            return found[0]
        home = Pool().get("royalties.configuration")(1).home_country
        address = {"country": home and home.id}
        values = {"name": name, "addresses": [("create", [address])]}
        return cls.create([{"party": Pool().get("party.party").create([values])[0].id}])[0]

    def invoice_address(self) -> ModelSQL:
        """Tryton wants one on each invoice, even if it is empty."""
        home = Pool().get("royalties.configuration")(1).home_country
        empty = {"party": self.party.id, "country": home and home.id}
        return self.party.address_get("invoice") or Pool().get("party.address").create([empty])[0]

    def describe(self, web_user: WebUser) -> Answer:
        return {"code": self.code, "kind": self.kind} | described(self.party)


class LicenseeUser(ModelSQL):
    __name__ = "royalties.licensee-web.user"

    licensee = fields.Many2One("royalties.licensee", "Licensee", required=True, ondelete="CASCADE")
    web_user = fields.Many2One("web.user", "Web User", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        once = Unique(table, table.licensee, table.web_user)
        cls._sql_constraints += [("once", once, "royalties.msg_web_user_twice")]
        cls.__access__.add("licensee")
