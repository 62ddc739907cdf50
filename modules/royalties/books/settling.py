"""Decides which invoices a transfer pays."""

from decimal import Decimal

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool

from .camt import Transfer
from .configuration import Configuration
from .remittance import mentions

LONGEST_NUMBER = 18


def named_invoices(books: Configuration, text: str) -> dict[ModelSQL, bool]:
    """Return them in the order of the text, and whether each is surely meant."""
    Invoice, found = Pool().get("account.invoice"), list(mentions(text))
    ours = [("company", "=", books.company.id), ("type", "=", "out")]
    ours += [("currency", "=", books.company.currency.id), ("number", "!=", None)]
    by_key: dict[str, list[ModelSQL]] = {}
    for keys in batches({each.key for each in found}, 300):
        digits = [int(key) for key in keys if key.isdigit() and len(key) <= LONGEST_NUMBER]
        named = ["OR", ("number_alnum", "in", keys), ("number_digit", "in", digits)]
        for invoice in Invoice.search([*ours, named]):
            for key in {invoice.number_alnum, str(invoice.number_digit)} & set(keys):
                by_key.setdefault(key, []).append(invoice)
    invoices: dict[ModelSQL, bool] = {}
    for key, is_sure in found:
        if not is_sure and key not in by_key and len(key) <= 5:
            by_key[key] = Invoice.search(
                [*ours, ("state", "=", "posted"), ("number", "like", f"%-{key}")]
            )
        if len(meant := set(by_key.get(key, ()))) == 1:
            (invoice,) = meant
            invoices[invoice] = is_sure or invoices.get(invoice, False)
    return invoices


class Settling:
    """Goes through the transfers of one statement, and remembers what each leaves open."""

    def __init__(self, books: Configuration) -> None:
        self.books = books
        self.payment_states: dict[ModelSQL, str] = {}
        self.open: dict[ModelSQL, Decimal] = {}

    def _open(self, invoice: ModelSQL) -> Decimal:
        if invoice not in self.open:
            move = invoice.bad_debt_move
            lost = sum(x.credit for x in move.lines if x.account == invoice.account) if move else 0
            self.open[invoice] = (invoice.amount_to_pay or Decimal(0)) + lost
        return self.open[invoice]

    def _meant(self, transfer: Transfer) -> list[ModelSQL]:
        """A doubtful number counts only where the amount bears it out."""
        named = named_invoices(self.books, f"{transfer.text} ; {transfer.end_to_end}")
        sure = [invoice for invoice, is_sure in named.items() if is_sure]
        if sum(map(self._open, sure)) == transfer.amount:
            return sure
        payers = {invoice.party for invoice in sure}
        for party in payers or dict.fromkeys(invoice.party for invoice in named):
            theirs = [x for x in named if named[x] or x.party == party]
            if sum(map(self._open, theirs)) == transfer.amount:
                return theirs
        return sure

    def lines(self, transfer: Transfer) -> list[Values]:
        """Return the statement's lines for it. Their amounts add up to the transfer's."""
        left = transfer.amount
        lines: list[Values] = []
        invoices = self._meant(transfer) if left > 0 and not transfer.is_return else []
        # A credit note that the payer names is taken off what they owe.
        owing = {invoice.party for invoice in invoices if self._open(invoice) > 0}
        for invoice in sorted(invoices, key=lambda invoice: self._open(invoice) >= 0):
            part = min(left, self._open(invoice))
            is_deducted = sum(map(self._open, invoices)) + sum(x["amount"] for x in lines)
            if part > 0 or (part and invoice.party in owing and is_deducted == transfer.amount):
                invoice.revive()
                lines.append(_on(invoice, part) | {"related_to": str(invoice)})
                self.open[invoice] -= part
                left -= part
        if left and len({invoice.party for invoice in invoices}) == 1:
            lines.append(_on(invoices[0], left))
        elif left:
            lines.append({"amount": left, "account": self.books.suspense_account.id})
        return lines


def _on(invoice: ModelSQL, amount: Decimal) -> Values:
    return {"amount": amount, "account": invoice.account.id, "party": invoice.party.id}
