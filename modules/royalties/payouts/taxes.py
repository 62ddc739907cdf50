"""The settings of payouts, and which taxes a payee's payout bears."""

from decimal import Decimal

from trytond.model import ModelSQL, fields
from trytond.pool import Pool, PoolMeta

from ..books.chart import INPUT_VAT, Account, account, add_accounts, add_tax
from ..books.configuration import OF_COMPANY, account_field, tax_field
from .sepa import FLAVOR, account_number

ACCOUNTS = {"3740": Account("Withholding Tax", "Other Liabilities", "withholding_account")}
TAXES = {
    "payee_tax": ("Input VAT 7%", "0.07", "S", None),
    "private_tax": ("No VAT, payee not liable", "0", "O", "Not subject to VAT"),
    "payee_abroad_tax": ("No VAT, payee abroad", "0", "AE", "Reverse charge"),
}


class Configuration(metaclass=PoolMeta):
    __name__ = "royalties.configuration"

    payee_tax = tax_field("VAT for Liable Payees", "It is paid on top of their balance.")
    private_tax = tax_field("VAT for Other Payees", "Usually none.")
    payee_abroad_tax = tax_field("VAT for Liable Payees Abroad", "Usually the reverse charge.")
    withholding_account = account_field("Withholding Tax", "What is owed to the tax office.")
    withholding_rate = fields.Numeric(
        "Withholding (%)",
        (2, 4),
        required=True,
        domain=[("withholding_rate", ">=", 0)],
        help="For payees abroad who have no exemption.",
    )
    least_payout = fields.Numeric(
        "Least Payout",
        (12, 2),
        required=True,
        domain=[("least_payout", ">=", 0)],
        help="A smaller balance is carried on.",
    )
    payment_journal = fields.Many2One(
        "account.payment.journal",
        "Payment Journal",
        ondelete="RESTRICT",
        domain=[OF_COMPANY, ("process_method", "=", "sepa")],
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._needed += [*TAXES, "withholding_account"]

    @classmethod
    def default_withholding_rate(cls) -> Decimal:
        return Decimal("15.825")

    @classmethod
    def default_least_payout(cls) -> Decimal:
        return Decimal(0)

    def complete_chart(self) -> None:
        super().complete_chart()
        add_accounts(self, ACCOUNTS)
        for setting, tax in TAXES.items():
            if not getattr(self, setting):
                setattr(
                    self, setting, add_tax(self.company, account(self.company, INPUT_VAT), *tax)
                )

    def complete_journals(self) -> None:
        super().complete_journals()
        books = type(self)(1)
        if books.payment_journal or not books.iban or books.company.currency.code != "EUR":
            return
        values = {
            "name": "Payouts",
            "company": books.company.id,
            "currency": books.company.currency.id,
            "process_method": "sepa",
            "sepa_bank_account_number": account_number(books.company.party, books.iban).id,
            "sepa_payable_flavor": FLAVOR,
            # Tryton wants one, although we collect nothing by direct debit.
            "sepa_receivable_flavor": "pain.008.001.02",
        }
        (journal,) = Pool().get("account.payment.journal").create([values])
        self.write([books], {"payment_journal": journal.id})

    def is_abroad(self, payee: ModelSQL) -> bool:
        return payee.address.country != self.home_country

    def tax_of(self, payee: ModelSQL) -> ModelSQL:
        if not payee.is_vat_liable:
            return self.private_tax
        return self.payee_abroad_tax if self.is_abroad(payee) else self.payee_tax

    def withheld_from(self, payee: ModelSQL, amount: Decimal) -> Decimal:
        today = Pool().get("ir.date").today()
        is_exempt = not self.is_abroad(payee) or (
            payee.exempt_until and today <= payee.exempt_until
        )
        return self.company.currency.round(
            amount * (0 if is_exempt else self.withholding_rate) / 100
        )
