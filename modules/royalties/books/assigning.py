"""Staff say which invoice a transfer is for, where the payer has not."""

from typing import Any

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import true_for, wants_true
from trytond.modules.collecting_society.common.values import Clause, Domain, Values
from trytond.pool import Pool, PoolMeta
from trytond.wizard import Button, StateTransition, StateView, Wizard

from ..common.errors import RoyaltiesError
from .configuration import booking
from .invoice import post_move


class MoveLine(metaclass=PoolMeta):
    __name__ = "account.move.line"

    is_unassigned = fields.Function(
        fields.Boolean("Unassigned"), "get_is_unassigned", searcher="search_is_unassigned"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._buttons["assign"] = {}

    @classmethod
    def get_is_unassigned(cls, lines: list[ModelSQL], name: str) -> dict[int, bool]:
        found = set(cls.search([("id", "in", lines), ("is_unassigned", "=", True)]))
        return {line.id: line in found for line in lines}

    @classmethod
    def search_is_unassigned(cls, name: str, clause: Clause) -> Domain:
        """It names no invoice, or was more than its invoices."""
        pool = Pool()
        suspense = pool.get("royalties.configuration")(1).suspense_account
        payments = pool.get("account.invoice-account.move.line").__table__()
        excess = [
            ("account.type.receivable", "=", True),
            ("credit", ">", 0),
            ("id", "not in", payments.select(payments.line)),
            ["OR", ("move.origin", "=", None), ("move.origin", "not like", "account.invoice,%")],
        ]
        is_open = [("reconciliation", "=", None), ("move.state", "=", "posted")]
        domain = [*is_open, ["OR", ("account", "=", suspense.id if suspense else -1), excess]]
        return domain if wants_true(clause) else true_for(cls.search(domain, query=True), clause)

    @classmethod
    @ModelView.button_action("royalties.wizard_assign")
    def assign(cls, lines: list[ModelSQL]) -> None:
        pass

    def assign_to(self, invoice: ModelSQL) -> None:
        """Money that went out pays a credit note, or takes back a payment of the same amount."""
        with booking():
            line, invoice = type(self)(self.id), type(invoice)(invoice.id)
            if not line.is_unassigned:
                raise RoyaltiesError("assigned")
            if line.party not in (None, invoice.party):
                raise RoyaltiesError("other_payer", party=line.party.name)
            amount = line.credit - line.debit
            if amount > 0:
                invoice.revive()
                invoice = type(invoice)(invoice.id)
            paid = invoice.payment_lines if amount < 0 < invoice.total_amount else ()
            undone = [x for x in paid if x.credit == -amount and x.move != invoice.bad_debt_move]
            due = invoice.amount_to_pay or 0
            part = amount if undone else min(amount, due, key=abs) if amount * due > 0 else 0
            if not part:
                raise RoyaltiesError("nothing_open", invoice=invoice.rec_name)
            moved = line._move_to(invoice, part)
            if undone:
                invoice.revive()
                invoice.reopen(type(line)(undone[-1].id), moved)
            else:
                invoice.take_payment(moved)

    def _move_to(self, invoice: ModelSQL, part: Any) -> ModelSQL:
        """Return the new line on the invoice's account. What is left stays to be assigned."""
        amount = self.credit - self.debit
        here = {"account": self.account.id, "party": self.party and self.party.id}
        there = {"account": invoice.account.id, "party": invoice.party.id}
        lines = [here | {"amount": amount}, there | {"amount": -part}]
        lines.append(here | {"amount": part - amount})
        move = post_move("account.journal_miscellaneous", self.description_used, lines)
        away, moved, *_ = sorted(move.lines, key=int)
        self.reconcile([self, away])
        return moved


class AssignStart(ModelView):
    __name__ = "royalties.assign.start"

    text = fields.Char("Transfer", readonly=True)
    amount = fields.Numeric("Amount", readonly=True)
    invoice = fields.Many2One(
        "account.invoice",
        "Invoice",
        required=True,
        domain=[("type", "=", "out"), ("state", "in", ["posted", "paid"])],
    )


class Assign(Wizard):
    __name__ = "royalties.assign"

    start = StateView(
        "royalties.assign.start",
        "royalties.assign_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Assign", "assign", "tryton-ok", default=True),
        ],
    )
    assign = StateTransition()

    def default_start(self, names: list[str]) -> Values:
        line = self.record
        return {"text": line.description_used, "amount": line.credit - line.debit}

    def transition_assign(self) -> str:
        self.record.assign_to(self.start.invoice)
        return "end"
