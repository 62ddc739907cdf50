"""Where a payee's money goes. Whoever takes over a login must not be paid at once."""

from datetime import timedelta
from typing import Self

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.common.write_once import immutable, is_internal
from trytond.pool import Pool

from ..books.founding import read_iban


class BankAccount(ModelSQL, ModelView):
    __name__ = "royalties.payee.account"
    _rec_name = "iban"

    payee = fields.Many2One("royalties.payee", "Payee", required=True, ondelete="CASCADE")
    iban = fields.Char("IBAN", required=True)
    start_date = fields.Date("Paid From", readonly=True)
    is_stopped = fields.Boolean(
        "Stopped", help="It was a mistake or a fraud. The one before counts."
    )
    is_returned = fields.Boolean(
        "Returned", help="A transfer to it came back. Nothing is paid until you clear this."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__access__.add("payee")
        cls._order = [("id", "DESC")]

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        """Only a payee's first is paid to at once, unless it is marked `waits`."""
        pool, accounts = Pool(), []
        today, days = (
            pool.get("ir.date").today(),
            pool.get("royalties.configuration")(1).account_days,
        )
        for values in vlist:
            payee = pool.get("royalties.payee")(values["payee"])
            waits = bool(payee.accounts or values.get("waits"))
            iban, first = read_iban(values.get("iban")), today + timedelta(days * waits)
            accounts += super().create([{"payee": payee.id, "iban": iban, "start_date": first}])
            if waits:
                payee.tell("account", ending=iban[-4:], day=first)
        return accounts

    @classmethod
    def check_modification(
        cls, mode: str, accounts: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, accounts, values=values, external=external)
        is_marking = mode == "write" and (values or {}).keys() <= {"is_stopped", "is_returned"}
        if mode != "create" and not is_marking and not is_internal():
            raise immutable(cls)

    @property
    def is_payable(self) -> bool:
        return not self.is_returned and self.start_date <= Pool().get("ir.date").today()
