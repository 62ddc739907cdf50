"""Finds payouts in the bank's statement: those that went out, and those that came back."""

from trytond.model import ModelSQL, fields
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.common.write_once import internally
from trytond.pool import Pool, PoolMeta

from ..books.camt import Transfer
from ..books.configuration import Configuration
from ..books.remittance import mentions
from ..books.settling import Settling


class Line(metaclass=PoolMeta):
    __name__ = "account.statement.line"

    payout_payment = fields.Many2One(
        "account.payment", "Payout", readonly=True, ondelete="RESTRICT"
    )


def _named(transfer: Transfer) -> list[ModelSQL]:
    keys = {x.key for x in mentions(f"{transfer.end_to_end} ; {transfer.text}") if x.is_sure}
    named = [("number_alnum", "in", sorted(keys)[:900]), ("payout", "!=", None)]
    invoices = Pool().get("account.invoice").search(named)
    return Pool().get("account.payment").search([("origin", "in", list(map(str, invoices)))])


def _batch(transfer: Transfer) -> list[ModelSQL]:
    """A bank may book a whole file as one debit, with or without its id."""
    under_way = [("state", "=", "processing"), ("origin.payout", "!=", None, "account.invoice")]
    files: dict[str, list[ModelSQL]] = {}
    for payment in Pool().get("account.payment").search(under_way):
        files.setdefault(payment.sepa_info_id, []).append(payment)
    fitting = {
        id_: x for id_, x in files.items() if sum(each.amount for each in x) == -transfer.amount
    }
    if transfer.batch in fitting:
        return fitting[transfer.batch]
    return next(iter(fitting.values())) if len(fitting) == 1 and not transfer.end_to_end else []


class Statement(metaclass=PoolMeta):
    __name__ = "account.statement"

    def lines_for(self, transfer: Transfer, settling: Settling) -> list[Values]:
        named, states = _named(transfer), settling.payment_states

        def are(payments: list[ModelSQL], state: str) -> bool:
            return bool(payments) and all(states.get(x, x.state) == state for x in payments)

        payments = named or (_batch(transfer) if transfer.amount < 0 else [])
        total, sign = sum(each.amount for each in payments), 1 if transfer.amount > 0 else -1
        is_sent = sign < 0 and are(payments, "processing") and total == -transfer.amount
        # A bank may keep a fee of what it sends back.
        is_back = sign > 0 and len(payments) == 1 and are(payments, "succeeded")
        if not (is_sent or (is_back and total / 2 < transfer.amount <= total)):
            unassigned = {"amount": transfer.amount, "account": settling.books.suspense_account.id}
            return [unassigned] if named else super().lines_for(transfer, settling)
        states |= dict.fromkeys(payments, "succeeded" if is_sent else "failed")
        lines = [
            {"amount": sign * x.amount, "account": x.line.account.id, "party": x.party.id}
            | {"payout_payment": x.id}
            for x in payments
        ]
        fee = {
            "amount": transfer.amount - sign * total,
            "account": settling.books.suspense_account.id,
        }
        return [*lines, *[fee] * bool(fee["amount"])]

    def on_booked(self, books: Configuration) -> None:
        super().on_booked(books)
        used: set[ModelSQL] = set()
        for line in sorted((each for each in self.lines if each.payout_payment), key=int):
            payment = line.payout_payment
            invoice = payment.self_billed
            booked = next(
                each
                for each in line.move.lines
                if (each.party, each.credit - each.debit) == (line.party, line.amount)
                and each not in used
            )
            used.add(booked)
            if line.amount < 0:
                payment.succeed([payment])
                invoice.settle_with(booked)
                if type(invoice.payout)(invoice.payout.id).state == "written":
                    invoice.payout.mark_sent([invoice.payout])
            else:
                payment.fail([payment])
                _return(
                    books, invoice, booked, payment.sepa_payable_bank_account_number.number_compact
                )


def _return(books: Configuration, invoice: ModelSQL, booked: ModelSQL, iban: str) -> None:
    invoice.take_back(books, booked)
    payee = invoice.payee
    with internally():
        accounts = [each for each in payee.accounts if each.iban == iban]
        Pool().get("royalties.payee.account").write(accounts, {"is_returned": True})
    payee.tell("returned", "money", invoice.number, ending=iban[-4:])
