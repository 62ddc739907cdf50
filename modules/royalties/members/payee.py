"""A party that runs credit money to: a member, a group as a whole, or another society."""

from typing import Self

from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ..common.addresses import ADDRESS as ADDRESS
from ..common.addresses import described, replace_address
from ..common.errors import RoyaltiesError


class Configuration(metaclass=PoolMeta):
    __name__ = "royalties.configuration"

    account_days = fields.Integer(
        "Wait for a New Account (Days)",
        required=True,
        domain=[("account_days", ">=", 0)],
        help="So that a member can object before anything is paid to it.",
    )
    notice_months = fields.Integer(
        "Notice (Months)",
        required=True,
        domain=[("notice_months", ">=", 0), ("notice_months", "<=", 6)],
        help="For a member's withdrawal.",
    )
    notice_ends_year = fields.Boolean(
        "Withdrawal at the Year's End",
        help="It takes effect when the year of the notice's end ends.",
    )

    @classmethod
    def default_account_days(cls) -> int:
        return 7

    @classmethod
    def default_notice_months(cls) -> int:
        return 6


class Notification(metaclass=PoolMeta):
    __name__ = "repertoire.notification"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.kind.selection += [("member", "Membership"), ("money", "Money")]


class Payee(Numbered, ModelView):
    __name__ = "royalties.payee"
    _letter = "P"

    party = fields.Many2One(
        "party.party", "Party", required=True, ondelete="RESTRICT", help="With name and address."
    )
    web_user = fields.Many2One(
        "web.user",
        "Web User",
        ondelete="SET NULL",
        help="Who sees its money, and changes its account.",
    )
    is_vat_liable = fields.Boolean("Liable to VAT", help="Its party then needs a VAT number.")
    exempt_until = fields.Date(
        "No Withholding Until", help="For a payee abroad: the last day of their certificate."
    )
    accounts = fields.One2Many("royalties.payee.account", "payee", "Bank Accounts")
    parts = fields.One2Many("royalties.split.part", "payee", "Paid For", readonly=True)
    search_rec_name = searching("code", "party.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("party_unique", Unique(table, table.party), "royalties.msg_payee_twice")
        ]
        cls._order = [("party.name", "ASC"), ("id", "ASC")]

    @without_check_access
    def get_rec_name(self, name: str) -> str:
        return self.party.name or self.code

    @classmethod
    def check_modification(
        cls, mode: str, payees: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, payees, values=values, external=external)
        # Its balance lies under its party.
        if mode == "write" and "party" in (values or {}):
            raise RoyaltiesError("read_only", "party", "payee_party")

    @classmethod
    def validate(cls, payees: list[Self]) -> None:
        super().validate(payees)
        for payee in payees:
            if payee.is_vat_liable and not payee.party.tax_identifier:
                raise RoyaltiesError("required", "vat_number", "vat_number_needed")

    @property
    def address(self) -> ModelSQL | None:
        return self.party.address_get("invoice")

    @property
    def account(self) -> ModelSQL | None:
        """The latest. While it waits nothing is paid, as the former may have been closed."""
        return max((each for each in self.accounts if not each.is_stopped), key=int, default=None)

    def tell(
        self, wording: str, kind: str = "member", about: str | None = None, **values: object
    ) -> None:
        Pool().get("repertoire.notification").tell(
            [self.web_user], kind, about or self.code, f"royalties.msg_notice_{wording}", **values
        )

    def move_to(self, address: Values) -> None:
        replace_address(self.party, address)

    def artists(self) -> list[ModelSQL]:
        """Return those that it is, or was, paid for."""
        splits = (part.split for part in self.parts)
        return sorted({split.artist for split in splits if split.state == "in_force"}, key=int)

    def describe(self, web_user: WebUser) -> Answer:
        account = self.account
        return described(self.party) | {
            "code": self.code,
            "vat_liable": bool(self.is_vat_liable),
            "iban": account and account.iban,
            "paid_from": account and str(account.start_date),
            "is_returned": bool(account and account.is_returned),
            "artists": [each.code for each in self.artists()],
        }
