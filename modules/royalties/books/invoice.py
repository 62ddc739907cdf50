"""What the society adds to an invoice: its calculation, what has arrived, and a bad debt."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Self

from stdnum.eu.vat import MEMBER_STATES
from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.common.values import Domain, Values
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval

from ..common.errors import RoyaltiesError
from .configuration import Configuration, booking

UNION = {code.upper() for code in MEMBER_STATES} - {"XI", "EL"} | {"GR"}


def taxes_for(books: Configuration, party: ModelSQL, usual: ModelSQL) -> list[int]:
    """A rule on the party goes first. Else its address decides."""
    if party.customer_tax_rule:
        return party.customer_tax_rule.apply(usual, {}) or []
    address, home = party.address_get("invoice"), books.home_country
    country = address and address.country
    if country and home and country != home:
        if country.code not in UNION:
            usual = books.abroad_tax or usual
        elif party.tax_identifier:
            usual = books.reverse_tax or usual
    return [usual.id]


def post_move(
    journal: str,
    text: str,
    lines: list[Values],
    origin: ModelSQL | None = None,
    day: date | None = None,
) -> ModelSQL:
    """Each line has an `amount`, which is a debit if it is positive. Call it while `booking`."""
    pool = Pool()
    company, day = pool.get("royalties.configuration")(1).company, day or _today()
    sides = [
        {name: value for name, value in line.items() if name != "amount"}
        | {"debit": max(line["amount"], 0), "credit": max(-line["amount"], 0)}
        for line in lines
        if line["amount"]
    ]
    values = {
        "company": company.id,
        "journal": pool.get("ir.model.data").get_id(journal),
        "period": pool.get("account.period").find(company, date=day).id,
        "date": day,
        "description": text,
        "origin": origin and str(origin),
    }
    Move = pool.get("account.move")
    moves = Move.create([values | {"lines": [("create", sides)]}])
    Move.post(moves)
    return Move(moves[0].id)


def _today() -> date:
    return Pool().get("ir.date").today()


class Invoice(metaclass=PoolMeta):
    __name__ = "account.invoice"

    annex = fields.Dict(None, "Calculation", readonly=True)
    table = fields.Binary(
        "Works", filename="table_name", readonly=True, states={"invisible": ~Eval("table_name")}
    )
    table_name = fields.Char("File Name", readonly=True)
    bad_debt_move = fields.Many2One(
        "account.move",
        "Written Off By",
        readonly=True,
        ondelete="RESTRICT",
        domain=[("company", "=", Eval("company", -1))],
        states={"invisible": ~Eval("bad_debt_move")},
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._check_modify_exclude.add("bad_debt_move")
        cls._buttons["write_off"] = {
            "invisible": (Eval("state") != "posted")
            | (Eval("type") != "out")
            | (Eval("amount_to_pay", 0) <= 0),
            "depends": ["state", "type", "amount_to_pay"],
        }

    @classmethod
    def copy(cls, invoices: list[Self], default: Values | None = None) -> list[Self]:
        blank = dict.fromkeys(("annex", "table", "table_name", "bad_debt_move"))
        return super().copy(invoices, blank | (default or {}))

    def _credit(self, **values: object) -> Self:
        credit = super()._credit(**values)
        credit.annex = None if self.annex is None else {"tables": []}
        return credit

    @property
    def open_part(self) -> Fraction:
        """The part of an invoice that is still to come in."""
        is_open = self.state == "posted" and self.total_amount > 0
        return Fraction(self.amount_to_pay) / Fraction(self.total_amount) if is_open else Fraction()

    def arrived_by(self, day: date) -> Fraction:
        """What has come in for the holders, net of VAT. A credit note takes its amount at once."""
        if not self.move or self.move.state != "posted":
            return Fraction()
        account = Pool().get("royalties.configuration")(1).collected_account

        def credited(move: ModelSQL | None) -> Fraction:
            lines = move.lines if move and (move == self.move or move.date <= day) else ()
            return Fraction(sum(x.credit - x.debit for x in lines if x.account == account))

        if self.total_amount <= 0:
            return credited(self.move) if self.move.date <= day else Fraction()
        paid = sum(x.credit - x.debit for x in self.payment_lines if x.date <= day)
        is_settled = self.reconciled and self.reconciled <= day
        part = 1 if is_settled else Fraction(paid) / Fraction(self.total_amount)
        # A credit note that has cancelled it is counted by itself.
        is_credited = self.cancel_move and self.search([("move", "=", self.cancel_move.id)])
        undone = credited(self.bad_debt_move) + credited(None if is_credited else self.cancel_move)
        return credited(self.move) * part + undone

    def take_payment(self, line: ModelSQL) -> None:
        """The line lies on this invoice's account, and is for no more than is open."""
        self.add_payment_lines({self: [line]})
        invoice = type(self)(self.id)
        if not invoice.amount_to_pay:
            lines = (*invoice.lines_to_pay, *invoice.payment_lines)
            line.reconcile([each for each in lines if not each.reconciliation])
            self.process(self.browse([self]))

    def reopen(self, payment: ModelSQL, undoing: ModelSQL) -> None:
        """Take a payment off this invoice, and match it with the line that undoes it."""
        if payment.reconciliation:
            payment.reconciliation.delete([payment.reconciliation])
            self.process(self.browse([self]))
        self.remove_payment_lines([payment])
        payment.reconcile(payment.browse([payment, undoing]))

    @classmethod
    @ModelView.button
    def write_off(cls, invoices: list[Self]) -> None:
        """What is open will not come: the holders' liability and the VAT go down with it."""
        with booking():
            for invoice in cls.browse(invoices):
                if not invoice.open_part or invoice.type != "out":
                    raise RoyaltiesError("nothing_open", invoice=invoice.rec_name)
                text = gettext("royalties.msg_bad_debt", invoice=invoice.number)
                move = post_move("royalties.journal_bad_debt", text, invoice._lost(), invoice)
                cls.write([invoice], {"bad_debt_move": move.id})
                invoice.take_payment(invoice._line_in(move))

    def _lost(self) -> list[Values]:
        part = self.open_part

        def scaled(amount: Decimal) -> Decimal:
            return self.currency.round(amount * part.numerator / part.denominator)

        lines = [
            {
                "account": line.account.id,
                "party": line.party and line.party.id,
                "amount": scaled(line.credit - line.debit),
                "tax_lines": [
                    (
                        "create",
                        [
                            {"tax": x.tax.id, "type": x.type, "amount": -scaled(x.amount)}
                            for x in line.tax_lines
                        ],
                    )
                ],
            }
            for line in self.move.lines
            if line.account != self.account
        ]
        largest = max(lines, key=lambda line: line["amount"])
        largest["amount"] += self.amount_to_pay - sum(line["amount"] for line in lines)
        owed = {"account": self.account.id, "party": self.party.id, "amount": -self.amount_to_pay}
        return [*lines, owed]

    def _line_in(self, move: ModelSQL) -> ModelSQL:
        return next(line for line in move.lines if line.account == self.account)

    def revive(self) -> None:
        """Money has come after all, so the write-off is taken back."""
        if move := self.bad_debt_move:
            period = Pool().get("account.period").find(self.company, date=_today())
            undoing = move.cancel({"date": _today(), "period": period.id}, reversal=True)
            undoing.post()
            self.reopen(self._line_in(move), self._line_in(undoing))
            self.write([self], {"bad_debt_move": None})


class InvoiceLine(metaclass=PoolMeta):
    __name__ = "account.invoice.line"

    @classmethod
    def _account_domain(cls, type_: str) -> Domain:
        """What we invoice is owed to the holders, and no revenue of ours."""
        domain = super()._account_domain(type_)
        return [*domain, ("type.debt", "=", True)] if type_ == "out" else domain
