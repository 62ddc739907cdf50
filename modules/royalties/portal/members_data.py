"""What is held on a member, and what the books keep when they are erased."""

from typing import Any

from trytond.i18n import gettext
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.values import Page, WebUser
from trytond.modules.collecting_society.common.write_once import internally
from trytond.modules.collecting_society.portal.facade import PAGE
from trytond.modules.collecting_society.portal.personal_data import Section, as_in_portal
from trytond.modules.collecting_society.workflow.party import ERASED, overwrite
from trytond.modules.party.exceptions import EraseError
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

from ..common.errors import RoyaltiesError
from ..members.application import STATED

SECTIONS = {
    "applications": ("royalties.application", "web_user"),
    "payees": ("royalties.payee", "web_user party"),
    "splits": ("royalties.split", "requested_by parts.payee.web_user"),
    "statements": ("royalties.statement", "payee.web_user"),
    "payouts": ("account.invoice", "payee.web_user"),
}


class Account(metaclass=PoolMeta):
    __name__ = "portal.account"

    @classmethod
    def sections(cls) -> dict[str, Section]:
        own = {name: Section(*where, "", as_in_portal) for name, where in SECTIONS.items()}
        accounts = Section(
            "royalties.payee.account", "payee.web_user", "iban start_date is_stopped"
        )
        return super().sections() | own | {"bank_accounts": accounts}


def _unpayable(user: WebUser) -> Page:
    """Return their payees whose money cannot be paid out today."""
    payees = [x for x in Pool().get("portal.member").find(user)["items"] if x["obstacle"]]
    return {"total": len(payees), "items": payees}


class Dashboard(metaclass=PoolMeta):
    __name__ = "portal.dashboard"

    @classmethod
    def pages(cls, user: WebUser) -> dict[str, Page]:
        splits = Pool().get("portal.split").find(user, 0, PAGE, True)
        return super().pages(user) | {
            "splits": splits,
            "unpayable": _unpayable(user),
            "held": Pool().get("portal.statement").held(user),
        }


class Erase(metaclass=PoolMeta):
    __name__ = "party.erase"
    ask: Any

    def _payees(self) -> list[ModelSQL]:
        party = self.ask.party.id
        theirs = ["OR", ("party", "=", party), ("web_user.party", "=", party)]
        return Pool().get("royalties.payee").search(theirs)

    def transition_erase(self) -> str:
        with without_check_access():
            payees = self._payees()
            for payee in payees:
                if payee.balance or any(each.state == "posted" for each in payee.invoices):
                    raise EraseError(gettext("royalties.msg_erase_balance", payee=payee.code))
            kept = [payee for payee in payees if payee.invoices]
            for payee in payees:
                self._erase_payee(payee, is_kept=payee in kept)
        state = super().transition_erase()
        if kept:
            text = gettext("royalties.msg_erase_kept", payees=", ".join(x.code for x in kept))
            notice = {"user": Transaction().user, "label": text}
            with without_check_access():
                Pool().get("res.notification").create([notice])
        return state

    @internally()
    def _erase_payee(self, payee: ModelSQL, is_kept: bool) -> None:
        """The invoices that we wrote in their name keep name, address and account."""
        pool = Pool()
        for invoice in payee.invoices:
            invoice.print_invoice()
        pool.get("royalties.payee.account").delete(list(payee.accounts))
        self._blank(pool.get("royalties.application").search([("payee", "=", payee.id)]))
        payee.write([payee], {"web_user": None})
        if not is_kept:
            party, every = payee.party, ("active", "in", [True, False])
            overwrite([payee], is_vat_liable=False)
            overwrite([party], name=ERASED)
            addresses = pool.get("party.address").search([("party", "=", party.id), every])
            overwrite(addresses, street_unstructured=None, postal_code=None, city=None)
            numbers = pool.get("party.identifier").search([("party", "=", party.id), every])
            overwrite(numbers, type=None, code=ERASED, code_compact=ERASED)

    @staticmethod
    def _blank(applications: list[ModelSQL]) -> None:
        overwrite(applications, web_user=None, **dict.fromkeys(STATED, ERASED))

    def erase_web_user(self, user: WebUser) -> None:
        Application = Pool().get("royalties.application")
        theirs = Application.search([("web_user", "=", user.id)])
        Application.decline([each for each in theirs if each.state == "requested"])
        self._blank(theirs)
        super().erase_web_user(user)


class Replace(metaclass=PoolMeta):
    __name__ = "party.replace"
    ask: Any

    @classmethod
    def fields_to_replace(cls) -> list[tuple[str, str]]:
        return [*super().fields_to_replace(), ("royalties.payee", "party")]

    def transition_replace(self) -> str:
        """Tryton moves the party's lines in the ledger, so two balances would become one."""
        both = [("party", "in", [self.ask.source.id, self.ask.destination.id])]
        with without_check_access():
            if len(payees := Pool().get("royalties.payee").search(both)) > 1:
                raise RoyaltiesError("two_payees", codes=", ".join(each.code for each in payees))
        return super().transition_replace()
