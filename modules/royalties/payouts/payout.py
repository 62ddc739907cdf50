"""Self-bills all balances that are due, and puts their transfers into one file."""

from datetime import date
from decimal import Decimal
from typing import Self

from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.modules.collecting_society.common.write_once import immutable, internally, is_internal
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from ..books.configuration import ACCOUNTANT, Configuration, booking
from ..common.errors import RoyaltiesError
from ..common.transitions import Staged
from ..licensing.monetary import DIGITS, InCurrency
from .self_billing import drafted
from .sepa import COUNTRIES, account_number

DRAFT, WRITTEN, SENT, CANCELLED = "draft", "written", "sent", "cancelled"


class Payee(metaclass=PoolMeta):
    __name__ = "royalties.payee"

    invoices = fields.One2Many("account.invoice", "payee", "Payouts", readonly=True)

    def obstacle(self) -> str | None:
        """Say why its balance cannot be paid out today."""
        address, account = self.address, self.account
        if not (address and address.city and address.country):
            return "no_address"
        if not account:
            return "no_account"
        if not account.is_payable:
            return "account_returned" if account.is_returned else "account_waits"
        return None if account.iban[:2] in COUNTRIES else "not_sepa"

    def describe(self, web_user: WebUser) -> Answer:
        balance = self.balance.quantize(Decimal("0.01"))
        return super().describe(web_user) | {"balance": str(balance), "obstacle": self.obstacle()}


class Payout(Staged, InCurrency, Numbered, ModelView):
    __name__ = "royalties.payout"
    _letter = "Y"

    state = fields.Selection(
        [(DRAFT, "Draft"), (WRITTEN, "Written"), (SENT, "Sent"), (CANCELLED, "Cancelled")],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )
    day = fields.Date("Day", readonly=True)
    run = fields.Many2One("royalties.run", "Up to Run", readonly=True, ondelete="RESTRICT")
    total = fields.Numeric("Transferred", DIGITS, readonly=True, help="With VAT, less withholding.")
    invoices = fields.One2Many("account.invoice", "payout", "Invoices", readonly=True)
    left_out = fields.Text("Carried On", readonly=True)
    group = fields.Many2One("account.payment.group", "Payments", readonly=True, ondelete="RESTRICT")
    file = fields.Function(fields.Binary("SEPA File", filename="file_name"), "get_file")
    file_name = fields.Function(fields.Char("File Name"), "get_file_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._transitions |= {(DRAFT, WRITTEN), (WRITTEN, SENT)}
        cls._transitions |= {(WRITTEN, CANCELLED), (SENT, CANCELLED)}
        cls._order = [("id", "DESC")]
        for name, states in (
            ("bill", [DRAFT]),
            ("mark_sent", [WRITTEN]),
            ("cancel", [WRITTEN, SENT]),
        ):
            cls._buttons[name] = {"invisible": ~Eval("state").in_(states), "depends": ["state"]}

    @classmethod
    def default_state(cls) -> str:
        return DRAFT

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        """It begins as an empty draft, whatever a client or a copy says."""
        return super().create([{} for _ in vlist])

    @classmethod
    def check_modification(
        cls, mode: str, payouts: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, payouts, values=values, external=external)
        is_draft = mode == "delete" and all(each.state == DRAFT for each in payouts)
        if mode != "create" and not is_draft and not is_internal():
            raise immutable(cls)

    @without_check_access
    def get_file(self, name: str) -> bytes | int | None:
        is_open = self.group and self.state != CANCELLED
        data = bytes(min(self.group.sepa_messages, key=int).message) if is_open else None
        return (
            len(data or b"")
            if Transaction().context.get(f"{self.__name__}.{name}") == "size"
            else data
        )

    def get_file_name(self, name: str) -> str:
        return f"{self.code}.xml"

    @classmethod
    def due(cls, books: Configuration) -> tuple[dict[ModelSQL, Decimal], list[str]]:
        """Return the balances to pay, and a line for each that an obstacle keeps back."""
        due, left_out = {}, []
        for payee in Pool().get("royalties.payee").search([], order=[("id", "ASC")]):
            if payee.balance <= 0 or payee.balance < books.least_payout:
                continue
            if obstacle := payee.obstacle():
                why = gettext(f"royalties.msg_obstacle_{obstacle}")
                left_out.append(f"{payee.code} {payee.rec_name}, {payee.balance}: {why}")
            else:
                due[payee] = payee.balance
        return due, left_out

    @classmethod
    @ModelView.button
    def bill(cls, payouts: list[Self]) -> None:
        pool = Pool()
        with booking() as books, internally():
            for payout in cls.browse(payouts):
                payout._require(DRAFT)
                if not books.payment_journal:
                    raise RoyaltiesError("no_payment_journal")
                due, left_out = cls.due(books)
                if not due:
                    raise RoyaltiesError("nothing_due", others=" ".join(left_out[:20]))
                today, last = pool.get("ir.date").today(), pool.get("royalties.run").last_posted()
                payments = [
                    x for some in batches(due) for x in payout._bill(books, some, due, today)
                ]
                values = {"company": books.company.id, "journal": books.payment_journal.id}
                (group,) = pool.get("account.payment.group").create([values | {"kind": "payable"}])
                Payment = pool.get("account.payment")
                Payment.process(Payment.browse(payments), lambda group=group: group)
                done = {"state": WRITTEN, "day": today, "run": last and last.id, "group": group.id}
                done |= {"total": sum(x.amount for x in payments), "left_out": "\n".join(left_out)}
                cls.write([payout], done)

    def _bill(
        self, books: Configuration, payees: list[ModelSQL], due: dict[ModelSQL, Decimal], day: date
    ) -> list[ModelSQL]:
        pool, drafts = Pool(), []
        Invoice, Payment = pool.get("account.invoice"), pool.get("account.payment")
        for payee in payees:
            with Transaction().set_context(language=payee.party.lang and payee.party.lang.code):
                drafts.append(drafted(books, payee, due[payee], day) | {"payout": self.id})
        invoices = Invoice.create(drafts)
        Invoice.post(invoices)
        transfers = []
        for invoice in Invoice.browse(invoices):
            invoice.withhold(books, invoice.withheld)
            payee, amount = invoice.payee, invoice.total_amount - invoice.withheld
            transfers.append(
                {
                    "company": books.company.id,
                    "journal": books.payment_journal.id,
                    "kind": "payable",
                    "party": payee.party.id,
                    "date": day,
                    "amount": amount,
                    "line": invoice.lines_to_pay[0].id,
                    "origin": str(invoice),
                    "reference": f"{invoice.number} {books.company.party.name}",
                    "sepa_payable_bank_account_number": account_number(
                        payee.party, payee.account.iban
                    ).id,
                }
            )
            total = f"{amount} {invoice.currency.code}"
            payee.tell(
                "payout", "money", invoice.number, total=total, ending=payee.account.iban[-4:]
            )
        Invoice.__queue__.print_invoice(invoices)
        payments = Payment.create(transfers)
        Payment.submit(payments)
        Payment.approve(payments)
        return payments

    def _require(self, *states: str) -> None:
        if self.state not in states:
            raise RoyaltiesError("invalid", "state", "answered", record=self.code)

    @classmethod
    @ModelView.button
    def mark_sent(cls, payouts: list[Self]) -> None:
        with booking(), internally():
            for payout in cls.browse(payouts):
                payout._require(WRITTEN)
                messages = list(payout.group.sepa_messages)
                messages[0].do(messages)
                cls.write([payout], {"state": SENT})

    @classmethod
    @ModelView.button
    def cancel(cls, payouts: list[Self]) -> None:
        """The bank has refused the file, or some of it. What it has not booked goes back."""
        with booking() as books, internally():
            for payout in cls.browse(payouts):
                payout._require(WRITTEN, SENT)
                unbooked = [each for each in payout.group.payments if each.state == "processing"]
                if not unbooked:
                    raise RoyaltiesError("payout_booked", payout=payout.code)
                unbooked[0].fail(unbooked)
                for payment in unbooked:
                    payment.self_billed.take_back(books, None)
                is_whole = len(unbooked) == len(payout.group.payments)
                cls.write([payout], {"state": CANCELLED if is_whole else SENT})


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        duty = Duty("Payout files to send to the bank", ACCOUNTANT, "royalties.act_payout", WRITTEN)
        cls.add_duty("payouts", duty)
