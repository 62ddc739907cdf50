"""Which company and accounts the society books on."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from typing import Self

from trytond.model import ModelSingleton, ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import wants_true
from trytond.modules.collecting_society.common.values import Clause, Domain
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from ..common.errors import RoyaltiesError
from .chart import open_year

ACCOUNTANT, LICENSING = "royalties.group_accountant", "royalties.group_licensing"
OF_COMPANY = ("company", "=", Eval("company", -1))


def account_field(string: str, help: str, *domain: tuple[str, str, object]) -> fields.Many2One:
    return fields.Many2One(
        "account.account",
        string,
        ondelete="RESTRICT",
        domain=[OF_COMPANY, ("party_required", "=", False), *domain],
        help=help,
    )


def tax_field(string: str, help: str) -> fields.Many2One:
    return fields.Many2One(
        "account.tax", string, ondelete="RESTRICT", domain=[OF_COMPANY], help=help
    )


class Configuration(ModelSingleton, ModelSQL, ModelView):
    __name__ = "royalties.configuration"

    company = fields.Many2One("company.company", "Company", ondelete="RESTRICT")
    has_own_chart = fields.Boolean(
        "Our Chart", readonly=True, help="The set-up made the accounts, and opens each new year."
    )
    collected_account = account_field(
        "Royalties to Distribute", "The liability that invoices credit.", ("type.debt", "=", True)
    )
    suspense_account = account_field(
        "Unassigned Transfers", "For what names no invoice.", ("reconcile", "=", True)
    )
    tax = tax_field("VAT on Licences", "Unless a tariff has its own.")
    statutory_tax = tax_field("VAT on Statutory Remuneration", "Usually an exemption.")
    reverse_tax = tax_field("VAT in Another EU Country", "For a business with a VAT number.")
    abroad_tax = tax_field("VAT outside the EU", "Usually an exemption.")
    least_supplement = fields.Numeric(
        "Least Later Invoice",
        digits=(12, 2),
        domain=[("least_supplement", ">=", 0)],
        required=True,
        help="What is identified later is invoiced by itself once it comes to this much.",
    )
    is_incomplete = fields.Function(
        fields.Boolean("Incomplete"), "get_is_incomplete", searcher="search_is_incomplete"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._needed = ["company", "collected_account", "suspense_account", "tax"]

    @classmethod
    def default_least_supplement(cls) -> Decimal:
        return Decimal(5)

    def get_is_incomplete(self, name: str | None = None) -> bool:
        return not all(getattr(self, each) for each in self._needed)

    @classmethod
    def search_is_incomplete(cls, name: str, clause: Clause) -> Domain:
        return [("id", "!=" if cls(1).is_incomplete == wants_true(clause) else "=", None)]

    @classmethod
    def ready(cls) -> Self:
        books = cls(1)
        if not books.company:
            raise RoyaltiesError("no_company")
        for name in cls._needed:
            if not getattr(books, name):
                raise RoyaltiesError("not_configured", None, what=cls.__names__(name)["field"])
        return books

    def complete_chart(self) -> None:
        """Extend this to give our own chart the accounts and taxes that it still lacks."""

    def complete_journals(self) -> None:
        """Extend this for what needs the bank account."""

    @property
    def home_country(self) -> ModelSQL | None:
        address = self.company and self.company.party.address_get("invoice")
        return address and address.country

    @property
    def iban(self) -> str | None:
        """That of the account for the holders' money."""
        accounts = self.company.party.bank_accounts if self.company else ()
        return next((each.iban for each in accounts if each.iban), None)


@contextmanager
def booking(*days: date) -> Iterator[Configuration]:
    """Book alone, and for the society's company. Accounting's own locks do nothing on SQLite."""
    pool = Pool()
    pool.get("archiving.turnstile").enter("royalties.books")
    with without_check_access():
        books = pool.get("royalties.configuration").ready()
        with Transaction().set_context(company=books.company.id, _skip_warnings=True):
            if books.has_own_chart:
                for year in sorted({day.year for day in (pool.get("ir.date").today(), *days)}):
                    open_year(books.company, year)
            yield books


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for name, string in (
            ("books_incomplete", "Nothing can be posted until the books are set up"),
            ("unassigned", "Bank transfers to assign"),
            ("overdue", "Overdue invoices"),
        ):
            cls.add_duty(name, Duty(string, ACCOUNTANT, f"royalties.act_{name}"))
