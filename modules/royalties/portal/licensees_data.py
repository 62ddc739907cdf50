"""What is held on a licensee's web users, and what is kept when somebody is erased or replaced."""

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.values import Page, WebUser
from trytond.modules.collecting_society.portal.facade import PAGE
from trytond.modules.collecting_society.portal.personal_data import Section, as_in_portal
from trytond.modules.party.exceptions import EraseError
from trytond.pool import Pool, PoolMeta

from ..common.errors import RoyaltiesError
from .licensing import OWNERS

SECTIONS = {
    "licensees": "royalties.licensee",
    "licenses": "royalties.license",
    "usage_reports": "royalties.usage.report",
    "invoices": "account.invoice",
}


class Account(metaclass=PoolMeta):
    __name__ = "portal.account"

    @classmethod
    def sections(cls) -> dict[str, Section]:
        own = {
            name: Section(model, OWNERS[model], "", as_in_portal)
            for name, model in SECTIONS.items()
        }
        return super().sections() | own


class Dashboard(metaclass=PoolMeta):
    __name__ = "portal.dashboard"

    @classmethod
    def pages(cls, user: WebUser) -> dict[str, Page]:
        invoices = Pool().get("portal.invoice").find(user, 0, PAGE, True)
        return super().pages(user) | {"invoices": invoices}


class Erase(metaclass=PoolMeta):
    __name__ = "party.erase"

    def check_erase(self, party: ModelSQL) -> None:
        """Tryton refuses while an invoice is open. Posted ones keep their PDF, as the law wants."""
        super().check_erase(party)
        pending = [("license.licensee.party", "=", party.id), ("state", "=", "due")]
        for charge in Pool().get("royalties.charge").search(pending, limit=1):
            raise EraseError(RoyaltiesError("erase_charge", charge=charge.code).message)

    def erase_web_user(self, user: WebUser) -> None:
        super().erase_web_user(user)
        Link = Pool().get("royalties.licensee-web.user")
        Link.delete(Link.search([("web_user", "=", user.id)]))


class Replace(metaclass=PoolMeta):
    __name__ = "party.replace"

    @classmethod
    def fields_to_replace(cls) -> list[tuple[str, str]]:
        return [*super().fields_to_replace(), ("royalties.licensee", "party")]
