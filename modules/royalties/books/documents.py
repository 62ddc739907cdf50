"""An invoice of ours as PDF, and as an e-invoice by EN 16931."""

from base64 import b64encode
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from lxml import etree
from reportlab.platypus import Flowable, Spacer
from trytond.i18n import gettext
from trytond.ir.action import ActionReport
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool, PoolMeta
from trytond.report import Report
from trytond.transaction import Transaction, without_check_access

from ..common import pdf
from ..common.errors import RoyaltiesError

PDF_START = b"%PDF"
# The embedded table of works can pass the 10 MB that lxml takes for a text.
HUGE_TEXTS = etree.XMLParser(huge_tree=True, resolve_entities=False)


def word(name: str, **values: object) -> str:
    return gettext(f"royalties.msg_word_{name}", **values)


def invoice_pdf(invoice: ModelSQL) -> bytes:
    currency, is_own = invoice.currency, invoice.type == "out"

    def money(amount: Decimal) -> str:
        return pdf.money(amount, currency.digits)

    kind = invoice.sequence_type if is_own else f"self_billed_{invoice.sequence_type}"
    title = f"{word(kind)} {invoice.number or word('draft')}"
    rows = [(line.description, money(line.amount)) for line in invoice.line_lines]
    rows.append((word("net"), money(invoice.untaxed_amount)))
    rows += [(tax.description, money(tax.amount)) for tax in invoice.taxes]
    rows.append((word("total"), money(invoice.total_amount)))
    body = [pdf.table([word("item"), currency.code], rows, [4, 1], totals=1), Spacer(0, 10)]
    body += [pdf.text(tax.legal_notice) for tax in invoice.taxes if tax.legal_notice]
    iban = Pool().get("royalties.configuration")(1).iban
    due = min((x.maturity_date for x in invoice.lines_to_pay if x.maturity_date), default=None)
    if is_own and due and invoice.total_amount > 0:
        request = "pay_to" if iban else "pay_by"
        body.append(pdf.text(word(request, day=pdf.day(due), iban=iban, number=invoice.number)))
    body += [pdf.text(invoice.comment), *_annex(invoice.annex)]
    theirs, ours = invoice.party_tax_identifier, invoice.tax_identifier
    facts = [
        (word("date"), pdf.day(invoice.invoice_date)),
        (word("reference"), invoice.reference),
        (word("corrects"), ", ".join(each.number or "" for each in invoice.origin_invoices)),
        (word("your_vat"), theirs and theirs.code),
        (word("our_vat"), ours and ours.code),
    ]
    to = invoice.party, invoice.invoice_address
    return pdf.letter(invoice.company, title, body, *to, facts, iban and f"IBAN {iban}")


def _annex(annex: Values) -> Iterator[Flowable]:
    """Its tables were worded when the invoice was made, and stay as they were."""
    for table in annex.get("tables", ()):
        yield pdf.text(table["title"], pdf.HEADING)
        yield pdf.table(table["head"], table["rows"], table["widths"], 1, table.get("totals", 0))
        yield pdf.text(table.get("note"), pdf.SMALL)


class InvoiceReport(metaclass=PoolMeta):
    """Other invoices keep Tryton's template. Tryton stores either once the invoice is posted."""

    __name__ = "account.invoice"

    @classmethod
    def render(cls, report: ActionReport, context: Values) -> bytes:
        Invoice = Pool().get("account.invoice")
        invoice = Invoice(context["invoice"].id)
        if invoice.annex is None:
            return super().render(report, context)
        with Transaction().set_context(language=invoice.party_lang, address_with_party=False):
            return invoice_pdf(Invoice(invoice.id))

    @classmethod
    def convert(cls, report: ActionReport, data: bytes, **options: Any) -> tuple[str, bytes]:
        if isinstance(data, bytes) and data.startswith(PDF_START):
            return "pdf", data
        return super().convert(report, data, **options)


def einvoice(invoice: ModelSQL) -> bytes:
    if invoice.state not in ("posted", "paid"):
        raise RoyaltiesError("not_posted", invoice=invoice.rec_name)
    document = Pool().get("edocument.ubl.invoice")(invoice)
    seller, buyer = document.accounting_supplier_party, document.accounting_customer_party
    if document.needs_vat_number and not document.accounting_supplier_tax_identifier:
        raise RoyaltiesError("einvoice_lacks", None, "einvoice_vat", party=seller.name)
    addresses = document.accounting_supplier_address, document.accounting_customer_address
    for party, address in zip((seller, buyer), addresses, strict=True):
        if not (address and address.country):
            raise RoyaltiesError("einvoice_lacks", None, "einvoice_country", party=party.name)
    return document.render("2", "peppol-bis-3")


class Edocument(metaclass=PoolMeta):
    __name__ = "edocument.ubl.invoice"

    def render(self, template: str, specification: str | None = None) -> bytes:
        """EN 16931 wants the reason for an exemption only in the totals, not on each line."""
        root = etree.fromstring(super().render(template, specification), HUGE_TEXTS)
        for reason in root.findall(".//{*}ClassifiedTaxCategory/{*}TaxExemptionReason"):
            reason.getparent().remove(reason)
        return etree.tostring(root, xml_declaration=True, encoding="UTF-8")

    @property
    def needs_vat_number(self) -> bool:
        return True

    @property
    def prepaid_amount(self) -> Decimal:
        """Tryton states the whole amount as paid in advance, so that nothing would be due."""
        return Decimal(0)

    @property
    def accounting_supplier_tax_identifier(self) -> ModelSQL | None:
        """A number that was entered after the invoice counts too."""
        stated = super().accounting_supplier_tax_identifier
        return stated or self.accounting_supplier_party.tax_identifier

    @property
    def additional_documents(self) -> Iterator[Values]:
        yield from super().additional_documents
        if self.invoice.table:
            data, name = b64encode(self.invoice.table).decode(), self.invoice.table_name
            file = {"binary": data, "mimetype": "text/csv", "filename": name}
            yield {"id": name, "type": "binary"} | file


class EinvoiceReport(Report):
    __name__ = "royalties.einvoice"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__["execute"].readonly = False  # It may store the PDF that it embeds.

    @classmethod
    def _execute(
        cls, invoices: list[ModelSQL], header: object, data: object, action: ActionReport
    ) -> tuple[str, bytes]:
        with without_check_access():
            return "xml", einvoice(Pool().get("account.invoice")(invoices[0].id))
