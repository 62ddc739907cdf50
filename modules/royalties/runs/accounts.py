"""The accounts that a run books on, and what each payee has on them."""

from collections import defaultdict
from decimal import Decimal
from typing import Self

from trytond.i18n import gettext
from trytond.model import ModelView, fields
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from ..books.chart import Account, add_accounts
from ..books.configuration import OF_COMPANY, account_field, booking
from ..books.invoice import post_move
from ..common.errors import RoyaltiesError
from ..licensing.monetary import DIGITS, InCurrency

JOURNAL = "royalties.journal_run"
THEIRS = "Holders' Money"
ACCOUNTS = {
    "1380": Account("Advances to Payees", "Other Assets", "advance_account", False, True),
    "3510": Account("Credited to Payees", THEIRS, "credited_account", False, True),
    "3520": Account("Held Royalties", THEIRS, "held_account"),
    "3530": Account("Unidentified Royalties", THEIRS, "unidentified_account"),
    "3540": Account("Undistributable Royalties", THEIRS, "undistributable_account"),
    "3550": Account("Cultural Fund", THEIRS, "cultural_account"),
    "3560": Account("Social Fund", THEIRS, "social_account"),
    "4000": Account("Administration Deductions", "Income", "administration_account"),
    "6930": Account("Advances Written Off", "Expenses", "loss_account"),
}


def _by_party(string: str, help: str, *domain: tuple) -> fields.Many2One:
    domain = OF_COMPANY, ("party_required", "=", True), *domain
    return fields.Many2One(
        "account.account", string, ondelete="RESTRICT", domain=list(domain), help=help
    )


class Configuration(metaclass=PoolMeta):
    __name__ = "royalties.configuration"

    credited_account = _by_party("Credited to Payees", "Their balances.", ("type.debt", "=", True))
    advance_account = _by_party("Advances", "What payees were paid too much, and owe back.")
    held_account = account_field("Held", "What is in conflict, or lacks a mandate or a payee.")
    unidentified_account = account_field("Unidentified", "What is for lines that are open.")
    undistributable_account = account_field("Undistributable", "The holders' claims survive.")
    administration_account = account_field("Administration", "The society's income.")
    cultural_account = account_field("Cultural Fund", "A liability.")
    social_account = account_field("Social Fund", "A liability.")
    loss_account = account_field("Advances Written Off", "An expense of the society's.")
    needs_second_person = fields.Boolean(
        "Second Person", help="Whoever has calculated a run cannot post it."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._needed += [str(each.setting) for each in ACCOUNTS.values()]

    def complete_chart(self) -> None:
        super().complete_chart()
        add_accounts(self, ACCOUNTS)


def party_balances(setting: str, parties: set[int]) -> dict[int, Decimal]:
    """Return what each has to its credit on that account of the configuration."""
    pool = Pool()
    balances: dict[int, Decimal] = defaultdict(Decimal)
    account = getattr(pool.get("royalties.configuration")(1), setting)
    line, cursor = pool.get("account.move.line").__table__(), Transaction().connection.cursor()
    for batch in batches(parties if account else (), 5000):
        where = (line.account == account.id) & fields.SQL_OPERATORS["in"](line.party, batch)
        # SQLite would add them up as floats.
        cursor.execute(*line.select(line.party, line.credit, line.debit, where=where))
        for party, credit, debit in cursor.fetchall():
            balances[party] += credit - debit
    return balances


def lines_for(books: Configuration, credits: dict[int, Decimal]) -> list[Values]:
    """A credit first pays an advance back, and what a balance does not cover is advanced."""
    standing, advanced = (
        party_balances(x, set(credits)) for x in ("credited_account", "advance_account")
    )
    lines = []
    for party, credit in sorted(credits.items()):
        after = standing[party] + advanced[party] + credit
        for account, before, wanted in (
            (books.credited_account, standing[party], max(after, Decimal(0))),
            (books.advance_account, advanced[party], min(after, Decimal(0))),
        ):
            lines.append({"account": account.id, "party": party, "amount": before - wanted})
    return lines


class Payee(InCurrency, metaclass=PoolMeta):
    __name__ = "royalties.payee"

    balance = fields.Function(
        fields.Numeric(
            "Balance", DIGITS, help="What is credited and not yet paid out, or is owed back."
        ),
        "get_balance",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._buttons["write_off"] = {"invisible": Eval("balance", 0) >= 0, "depends": ["balance"]}

    @classmethod
    @without_check_access
    def get_balance(cls, payees: list[Self], name: str) -> dict[int, Decimal]:
        parties = {each.party.id for each in payees}
        both = [party_balances(x, parties) for x in ("credited_account", "advance_account")]
        return {each.id: sum(x[each.party.id] for x in both) + Decimal(0) for each in payees}

    @classmethod
    @ModelView.button
    def write_off(cls, payees: list[Self]) -> None:
        """The society bears what it has advanced, and later credits are the payee's again."""
        with booking() as books:
            for payee in cls.browse(payees):
                if payee.balance >= 0:
                    raise RoyaltiesError("no_advance", payee=payee.rec_name)
                lines = lines_for(books, {payee.party.id: -payee.balance})
                lines.append({"account": books.loss_account.id, "amount": -payee.balance})
                post_move(JOURNAL, gettext("royalties.msg_advance_lost", payee=payee.code), lines)
