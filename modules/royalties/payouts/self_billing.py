"""The invoice that the society writes in a payee's name."""

from datetime import date
from decimal import Decimal
from typing import Self

from lxml import etree
from trytond.model import Index, ModelSQL, fields
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction

from ..books.configuration import Configuration
from ..books.documents import HUGE_TEXTS, word
from ..books.invoice import post_move
from ..common import pdf
from ..common.errors import RoyaltiesError
from ..runs.accounts import JOURNAL

AGGREGATE = "{urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2}"
BASIC = "{urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2}"
IF_SELF_BILLED = {"invisible": ~Eval("payee")}


def drafted(books: Configuration, payee: ModelSQL, amount: Decimal, day: date) -> Values:
    """Return the values of one. Call it in the payee's language."""
    party, withheld = payee.party, books.withheld_from(payee, amount)
    shared = {"company": books.company.id, "currency": books.company.currency.id}
    shared["description"] = word("royalties", day=pdf.day(day))
    line = {"account": books.credited_account.id, "quantity": 1, "unit_price": amount}
    line["taxes"] = [("add", [books.tax_of(payee).id])]
    said = [word("paid_to", iban=payee.account.iban)]
    if withheld:
        rate = pdf.money(books.withholding_rate, 3)
        said.append(word("withheld", amount=pdf.money(withheld), rate=rate))
    return shared | {
        "type": "in",
        "party": party.id,
        "invoice_address": payee.address.id,
        "account": party.account_payable_used.id,
        "journal": Pool().get("account.journal").find({"type": "expense"}).id,
        "invoice_date": day,
        "lines": [("create", [shared | line])],
        "comment": " ".join(said),
        "annex": {"tables": []},
        "payee": payee.id,
        "withheld": withheld,
    }


class Invoice(metaclass=PoolMeta):
    __name__ = "account.invoice"

    payout = fields.Many2One(
        "royalties.payout", "Payout", readonly=True, ondelete="RESTRICT", states=IF_SELF_BILLED
    )
    payee = fields.Many2One(
        "royalties.payee", "Payee", readonly=True, ondelete="RESTRICT", states=IF_SELF_BILLED
    )
    withheld = fields.Numeric("Withheld", readonly=True, states=IF_SELF_BILLED)
    is_returned = fields.Boolean("Returned", readonly=True, states=IF_SELF_BILLED)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.payout, table.payee):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._check_modify_exclude.add("is_returned")

    @classmethod
    def copy(cls, invoices: list[Self], default: Values | None = None) -> list[Self]:
        blank = dict.fromkeys(("payout", "payee", "withheld", "is_returned"))
        return super().copy(invoices, blank | (default or {}))

    @property
    def invoice_report_versioned(self) -> bool:
        return super().invoice_report_versioned or bool(self.payee and self.move)

    def get_allow_cancel(self, name: str) -> bool:
        return not self.payee and super().get_allow_cancel(name)

    @classmethod
    def cancel(cls, invoices: list[Self]) -> None:
        """Its transfer may be under way, and the balance would be paid a second time."""
        for invoice in invoices:
            if invoice.payee and invoice.move:
                raise RoyaltiesError("self_billed_final", invoice=invoice.number)
        super().cancel(invoices)

    def withhold(self, books: Configuration, amount: Decimal) -> None:
        """The tax office is owed it instead of the payee."""
        if amount:
            own = {"account": self.account.id, "party": self.party.id, "amount": amount}
            lines = [own, {"account": books.withholding_account.id, "amount": -amount}]
            self.add_payment_lines(
                {self: [self._line_in(post_move(JOURNAL, self.number, lines, self))]}
            )

    def settle_with(self, *further: ModelSQL) -> None:
        """Close it with these lines, which come to what is open."""
        invoice = type(self)(self.id)
        lines = (*invoice.lines_to_pay, *invoice.payment_lines, *further)
        Line = Pool().get("account.move.line")
        Line.reconcile([each for each in Line.browse(lines) if not each.reconciliation])
        self.process(self.browse([self]))

    def take_back(self, books: Configuration, returned: ModelSQL | None) -> None:
        """Put the amount back on the balance. Without the bank's line, it was never sent."""
        cls = type(self)
        with Transaction().set_context(language=self.party_lang):
            values = {"invoice_date": Pool().get("ir.date").today(), "payee": self.payee}
            credit = cls(self.id)._credit(**values, withheld=-self.withheld)
            credit.comment = word("returned")
            credit.save()
        cls.post([credit])
        cls(credit.id).withhold(books, -self.withheld)
        cls.write([self], {"is_returned": True})
        own = cls(self.id)
        unpaid = () if own.reconciled else (*own.lines_to_pay, *own.payment_lines)
        cls(credit.id).settle_with(*([returned] if returned else unpaid))
        cls.process(cls.browse([self]))
        cls(credit.id).print_invoice()

    def describe(self, web_user: WebUser) -> Answer:
        answer = super().describe(web_user)
        if self.payee:
            answer |= {"kind": f"self_billed_{answer['kind']}", "withheld": str(self.withheld)}
            answer |= {"state": "returned"} if self.is_returned else {}
        return answer


class Edocument(metaclass=PoolMeta):
    __name__ = "edocument.ubl.invoice"

    @property
    def prepaid_amount(self) -> Decimal:
        return self.invoice.withheld or super().prepaid_amount

    @property
    def type_code(self) -> str:
        """Tryton gives a self-billed credit note the code of an invoice."""
        is_correction = self.invoice.type == "in" and self.invoice.sequence_type == "credit_note"
        return "261" if is_correction else super().type_code

    @property
    def needs_vat_number(self) -> bool:
        return not any(each.tax.unece_category_code == "O" for each in self.invoice.taxes)

    def render(self, template: str, specification: str | None = None) -> bytes:
        """Outside of VAT, EN 16931 allows no rate and no VAT number, and wants another id."""
        document = super().render(template, specification)
        if self.needs_vat_number:
            return document
        root = etree.fromstring(document, HUGE_TEXTS)
        for element in (*root.iter("{*}Percent"), *root.iter("{*}PartyTaxScheme")):
            element.getparent().remove(element)
        seller = root.find("{*}AccountingSupplierParty/{*}Party")
        identification = etree.Element(f"{AGGREGATE}PartyIdentification")
        etree.SubElement(identification, f"{BASIC}ID").text = self.accounting_supplier_party.code
        seller.find("{*}PostalAddress").addprevious(identification)
        return etree.tostring(root, xml_declaration=True, encoding="UTF-8")
