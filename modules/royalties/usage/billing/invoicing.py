"""Invoices a charge. If its price changes later, the difference is invoiced or credited."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Self

from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.modules.collecting_society.common.write_once import internally
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction

from ...books.configuration import Configuration, booking
from ...books.documents import word
from ...books.invoice import post_move, taxes_for
from ...common import pdf
from ...common.errors import RoyaltiesError
from ...licensing.calculator import rounded
from ...licensing.charge import DUE
from ...licensing.tariff import currency_digits, show, total_of
from .works import listed

STANDING = ("posted", "paid")


class Charge(metaclass=PoolMeta):
    __name__ = "royalties.charge"

    invoices = fields.One2Many("account.invoice", "charge", "Invoices", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._buttons["invoice"] = {"invisible": Eval("state") != DUE, "depends": ["state"]}
        cls._buttons["price_again"] = {}

    def billed_so_far(self) -> Decimal | None:
        """A credit note that staff have written is a gift, which is not invoiced again."""
        amounts = [x.billed for x in self.invoices if x.state in STANDING and x.billed is not None]
        return sum(amounts, Decimal(0)) if amounts else None

    def arrived_by(self, day: date) -> Decimal:
        """Return the money, net of VAT and in whole cents, that there is to share out."""
        exact = sum((each.arrived_by(day) for each in self.invoices), Fraction())
        return rounded(max(exact, Fraction()), currency_digits())

    @property
    def arrived(self) -> Decimal:
        return self.arrived_by(Pool().get("ir.date").today())

    @classmethod
    @ModelView.button
    def price_again(cls, charges: list[Self]) -> None:
        cls.measure(charges)

    @classmethod
    @ModelView.button
    def invoice(cls, charges: list[Self]) -> None:
        cls.bill(charges)

    @classmethod
    def bill(cls, charges: list[Self], least: Decimal | None = None) -> list[ModelSQL]:
        """Post an invoice for each that has something to bill, and at least `least`."""
        invoices = []
        with booking() as books, internally():
            cls.measure(charges)
            for charge in cls.browse(charges):
                if any(each.state in ("reading", "matching") for each in charge.reports):
                    raise RoyaltiesError("report_unfinished", charge=charge.rec_name)
                due = total_of(charge.rows()) - (charge.billed or 0)
                if due and (least is None or due >= least):
                    language = charge.licensee.party.lang
                    with Transaction().set_context(language=language and language.code):
                        invoices.append(cls(charge.id)._post_invoice(books, due))
        return invoices

    def _post_invoice(self, books: Configuration, due: Decimal) -> ModelSQL:
        Invoice = Pool().get("account.invoice")
        party, tariff = self.licensee.party, self.version.tariff
        invoice = Invoice(type="out", company=books.company, currency=books.company.currency)
        invoice.party, invoice.reference = party, self.code
        invoice.on_change_type()
        if due > 0 and not invoice.payment_term:
            # A party that a script or the portal has made got no default: they have no company.
            invoice.payment_term = party.default_customer_payment_term()
        invoice.invoice_address = self.licensee.invoice_address()
        invoice.charge, invoice.billed = self, due
        days = " – ".join(map(pdf.day, dict.fromkeys((self.start_date, self.end_date))))
        invoice.description = ", ".join(filter(None, (tariff.name, self.license.name, days)))
        usual = tariff.tax or (self.version.is_statutory and books.statutory_tax) or books.tax
        line = {
            "company": books.company,
            "currency": invoice.currency,
            "description": invoice.description,
            "account": books.collected_account,
            "quantity": 1 if due > 0 else -1,
            "unit_price": abs(due),
            "taxes": taxes_for(books, party, usual),
        }
        if due < 0:
            # It takes back the VAT that was invoiced, whatever the rate is by now.
            first = min((x for x in self.invoices if x.state in STANDING), key=int).line_lines[0]
            line |= {"origin": first, "taxes": first.taxes, "taxes_date": first.tax_date}
        invoice.lines = [line]
        self._annex(invoice, due)
        invoice.save()
        Invoice.post([invoice])
        invoice = Invoice(invoice.id)
        invoice.print_invoice()
        return Invoice(invoice.id)

    def _annex(self, invoice: ModelSQL, due: Decimal) -> None:
        rows = list(map(list, self.explained()))
        if self.billed is not None:
            rows += [[word("billed"), "", show(-self.billed)], [word("difference"), "", show(due)]]
        head = [self.version.rec_name, "", invoice.currency.code]
        calculation = {"title": word("calculation"), "head": head, "widths": [5, 4, 2], "totals": 1}
        tables = [calculation | {"rows": rows}]
        if reports := self.standing_reports:
            works, invoice.table = listed(reports)
            invoice.table_name = f"{self.code}.csv"
            tables.append(works)
        invoice.annex = {"tables": tables}

    def describe(self, web_user: WebUser) -> Answer:
        numbers = [each.number for each in self.invoices if each.number]
        return super().describe(web_user) | {"invoices": numbers}


class Invoice(metaclass=PoolMeta):
    __name__ = "account.invoice"

    charge = fields.Many2One(
        "royalties.charge",
        "Charge",
        readonly=True,
        ondelete="RESTRICT",
        states={"invisible": ~Eval("charge")},
    )
    billed = fields.Numeric("Part of the Price", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.charge, Index.Range())))

    @classmethod
    def copy(cls, invoices: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(invoices, {"charge": None, "billed": None} | (default or {}))

    def _credit(self, **values: object) -> Self:
        credit = super()._credit(**values)
        credit.charge = self.charge
        return credit

    @classmethod
    def _post(cls, invoices: list[Self]) -> None:
        """Tryton also comes here for an invoice that is no longer paid."""
        new = [each for each in invoices if not each.move or each.move.state != "posted"]
        super()._post(invoices)
        collected = Pool().get("royalties.configuration")(1).collected_account
        for invoice in cls.browse(new):
            if not invoice.charge and any(x.account == collected for x in invoice.line_lines):
                raise RoyaltiesError("invoice_without_charge", account=collected.rec_name)
            if invoice.charge:
                with booking():
                    invoice._announce()

    def _announce(self) -> None:
        if not Transaction().context.get("_is_refund"):
            self._set_off()
        self.charge.reprice([self.charge])
        Pool().get("repertoire.notification").tell(
            self.charge.licensee.web_users,
            "invoice",
            self.number,
            f"royalties.msg_notice_{self.sequence_type}",
            number=self.number,
            description=self.description,
            total=f"{abs(self.total_amount)} {self.currency.code}",
        )

    @classmethod
    def credit(cls, invoices: list[Self], refund: bool = False, **values: object) -> list[Self]:
        """With a refund, Tryton itself sets the credit note off against the invoice."""
        with Transaction().set_context(_is_refund=refund):
            return super().credit(invoices, refund=refund, **values)

    @classmethod
    def on_modification(
        cls, mode: str, invoices: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, invoices, field_names=field_names)
        if mode == "write" and "state" in (field_names or ()):
            charges = {x.charge for x in invoices if x.charge and x.state == "cancelled"}
            Pool().get("royalties.charge").reprice(sorted(charges, key=int))

    def _set_off(self) -> None:
        """What is open on a charge's invoices and on its credit notes cancels out."""
        for other in sorted(self.charge.invoices, key=int):
            own, theirs = (
                Decimal(type(self)(each.id).amount_to_pay or 0) for each in (self, other)
            )
            if own * theirs < 0 and (other.account, other.party) == (self.account, self.party):
                amount = min(abs(own), abs(theirs)).copy_sign(own)
                here = {"account": self.account.id, "party": self.party.id}
                lines = [here | {"amount": -amount}, here | {"amount": amount}]
                text = f"{self.number} / {other.number}"
                move = post_move("account.journal_miscellaneous", text, lines, self)
                for invoice, line in zip((self, other), sorted(move.lines, key=int), strict=True):
                    type(self)(invoice.id).take_payment(line)

    def describe(self, web_user: WebUser) -> Answer:
        due = [line.maturity_date for line in self.lines_to_pay if line.maturity_date]
        amounts = {"untaxed": self.untaxed_amount, "tax": self.tax_amount}
        amounts |= {
            "total": self.total_amount,
            "open": self.currency.round(self.amount_to_pay or Decimal(0)),
        }
        return {name: str(amount) for name, amount in amounts.items()} | {
            "number": self.number,
            "kind": self.sequence_type,
            "date": str(self.invoice_date),
            "due": str(min(due)) if due else None,
            "description": self.description,
            "charge": self.charge and self.charge.code,
            "state": "written_off" if self.bad_debt_move else self.state,
            "currency": self.currency.code,
        }
