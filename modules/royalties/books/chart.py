"""Makes the books of a site that has none: accounts, journals, taxes and fiscal years."""

from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool

BALANCE = {"statement": "balance"}
TYPES: dict[str, Values] = {
    "Bank": BALANCE | {"assets": True},
    "Receivables": BALANCE | {"assets": True, "receivable": True},
    "Other Assets": BALANCE | {"assets": True},
    "Payables": BALANCE | {"payable": True},
    "Holders' Money": BALANCE | {"debt": True},
    "Other Liabilities": BALANCE,
    "Equity": BALANCE,
    "Income": {"statement": "income", "revenue": True},
    "Expenses": {"statement": "income", "expense": True},
}


class Account(NamedTuple):
    """`setting` is the field of the configuration that names it."""

    name: str
    type: str
    setting: str | None = None
    reconcile: bool = False
    party_required: bool = False


BANK, RECEIVABLE, INPUT_VAT, PAYABLE, OUTPUT_VAT = "1810", "1200", "1400", "3300", "3800"
ACCOUNTS = {
    RECEIVABLE: Account("Licensees", "Receivables", None, True, True),
    "1370": Account("Unassigned Transfers", "Other Assets", "suspense_account", True),
    INPUT_VAT: Account("Input VAT", "Other Assets"),
    "1800": Account("Bank, Own Money", "Bank"),
    BANK: Account("Bank, Holders' Money", "Bank"),
    "2000": Account("Equity", "Equity"),
    PAYABLE: Account("Payees and Suppliers", "Payables", None, True, True),
    "3500": Account("Royalties to Distribute", "Holders' Money", "collected_account"),
    OUTPUT_VAT: Account("Output VAT", "Other Liabilities"),
    "4800": Account("Other Income", "Income"),
    "6300": Account("Administration Costs", "Expenses"),
}
# By setting: the name, the rate, the category in EN 16931, and the reason that an invoice states.
TAXES = {
    "tax": ("VAT 7%", "0.07", "S", None),
    "statutory_tax": ("No VAT, statutory", "0", "E", "Statutory remuneration, not subject to VAT"),
    "reverse_tax": ("No VAT, reverse charge", "0", "AE", "Reverse charge"),
    "abroad_tax": ("No VAT, outside the EU", "0", "G", "Place of supply outside the EU"),
}
DAYS_TO_PAY = 14
REMINDER_DAYS = (7, 21, 35)


def _create(model: str, **values: object) -> ModelSQL:
    return Pool().get(model).create([values])[0]


def _own(company: ModelSQL, model: str, key: str, **values: object) -> ModelSQL:
    """Return the company's record that agrees in this key, or else a new one."""
    found = Pool().get(model).search([("company", "=", company.id), (key, "=", values[key])])
    return found[0] if found else _create(model, company=company.id, **values)


def account(company: ModelSQL, code: str, planned: Account | None = None) -> ModelSQL:
    name, kind, _, reconcile, party_required = planned or ACCOUNTS[code]
    root = _own(company, "account.account.type", "name", name="Chart of Account Types")
    values = {"name": kind, "parent": root.id, **TYPES[kind]}
    return _own(
        company,
        "account.account",
        "code",
        code=code,
        name=name,
        type=_own(company, "account.account.type", "name", **values).id,
        parent=_own(company, "account.account", "name", name="Chart of Accounts").id,
        reconcile=reconcile,
        party_required=party_required,
    )


def add_accounts(books: ModelSQL, accounts: dict[str, Account]) -> None:
    for code, planned in accounts.items():
        if planned.setting and not getattr(books, planned.setting):
            setattr(books, planned.setting, account(books.company, code, planned))


def add_tax(
    company: ModelSQL, to: ModelSQL, name: str, rate: str, category: str, notice: str | None
) -> ModelSQL:
    return _own(
        company,
        "account.tax",
        "name",
        name=name,
        description=name,
        type="percentage",
        rate=Decimal(rate),
        unece_code="VAT",
        unece_category_code=category,
        legal_notice=notice,
        invoice_account=to.id,
        credit_note_account=to.id,
    )


def make_chart(books: ModelSQL) -> None:
    company = books.company
    made = {code: account(company, code) for code in ACCOUNTS}
    add_accounts(books, ACCOUNTS)
    for setting, tax in TAXES.items():
        setattr(books, setting, add_tax(company, made[OUTPUT_VAT], *tax))
    line = {"type": "remainder", "relativedeltas": [("create", [{"days": DAYS_TO_PAY}])]}
    term = f"{DAYS_TO_PAY} days"
    levels = [{"overdue": timedelta(days), "print_on_letter": True} for days in REMINDER_DAYS]
    Settings = Pool().get("account.configuration")
    Settings.write(
        [Settings(1)],
        {
            "default_account_receivable": made[RECEIVABLE].id,
            "default_account_payable": made[PAYABLE].id,
            "default_customer_payment_term": _create(
                "account.invoice.payment_term", name=term, lines=[("create", [line])]
            ).id,
            "default_dunning_procedure": _create(
                "account.dunning.procedure", name="Three reminders", levels=[("create", levels)]
            ).id,
        },
    )
    _create(
        "account.statement.journal",
        name=ACCOUNTS[BANK].name,
        journal=Pool().get("ir.model.data").get_id("account_statement", "journal_statement"),
        currency=company.currency.id,
        company=company.id,
        # A bank's balances may have a gap, which must not keep a payment from being booked.
        validation="amount",
        account=made[BANK].id,
    )


def open_year(company: ModelSQL, year: int) -> None:
    """Add the calendar year, unless the company has a fiscal year in it."""
    pool = Pool()
    Year, first, last = pool.get("account.fiscalyear"), date(year, 1, 1), date(year, 12, 31)
    within = [("company", "=", company.id), ("start_date", "<=", last), ("end_date", ">=", first)]
    if Year.search(within, limit=1):
        return

    def sequence(name: str, prefix: str, *kind: str) -> int:
        return _create(
            "ir.sequence.strict",
            name=f"{name} {year}",
            sequence_type=pool.get("ir.model.data").get_id(*kind),
            company=company.id,
            prefix=f"{prefix}-{year}-",
            padding=5,
        ).id

    numbers: Values = {"company": company.id}
    kind = "account_invoice", "sequence_type_account_invoice"
    # Credit notes count on with the invoices, so that a payer's bare digits mean one document.
    for side, name, prefix in (("out", "Invoices", "INV"), ("in", "Supplier Invoices", "SB")):
        fields = f"{side}_invoice_sequence", f"{side}_credit_note_sequence"
        numbers |= dict.fromkeys(fields, sequence(name, prefix, *kind))
    new = _create(
        "account.fiscalyear",
        name=str(year),
        start_date=first,
        end_date=last,
        company=company.id,
        move_sequence=sequence("Moves", "M", "account", "sequence_type_account_move"),
        invoice_sequences=[("create", [numbers])],
    )
    Year.create_period([new])
