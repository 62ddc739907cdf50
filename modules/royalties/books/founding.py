"""What `society init` does for the books. Each step adds only what is missing."""

from typing import NamedTuple

import pycountry
from stdnum import iban, vatin
from stdnum.eu import vat as eu_vat
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.errors import quoted
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.errors import RoyaltiesError
from . import chart
from .configuration import booking

# The currencies whose smallest coin is not a hundredth.
DIGITS = dict.fromkeys(
    [
        "BIF",
        "CLP",
        "DJF",
        "GNF",
        "ISK",
        "JPY",
        "KMF",
        "KRW",
        "PYG",
        "RWF",
        "UGX",
        "VND",
        "VUV",
        "XAF",
        "XOF",
        "XPF",
    ],
    0,
)
DIGITS |= dict.fromkeys(["BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND"], 3)


class Founding(NamedTuple):
    name: str | None = None
    country: str | None = None
    currency: str | None = None
    vat_number: str | None = None
    iban: str | None = None


def set_up(given: Founding) -> None:
    pool = Pool()
    _add_currencies()
    Books = pool.get("royalties.configuration")
    books, companies = Books(1), pool.get("company.company").search([])
    if not books.company:
        # With several companies, staff choose in the configuration.
        books.company = companies[0] if len(companies) == 1 else None
        if given.name and not companies:
            books.company = _add_company(given)
    elif given.name not in (None, books.company.party.name):
        raise RoyaltiesError("has_company", name=books.company.party.name)
    books.save()
    if not (company := books.company):
        if given.iban or given.vat_number:
            raise RoyaltiesError("no_company")
        return
    with Transaction().set_context(company=company.id):
        books = Books(1)
        if given.name and not pool.get("account.account").search([("company", "=", company.id)]):
            chart.make_chart(books)
            books.has_own_chart = True
        if books.has_own_chart:
            books.complete_chart()
        books.save()
        if given.vat_number:
            add_vat_number(company.party, given.vat_number)
        if given.iban:
            _add_bank_account(company, given.iban)
        books.complete_journals()
        if books.has_own_chart:
            today = pool.get("ir.date").today()
            with booking(today.replace(today.year - 1, 1, 1), today.replace(today.year + 1, 1, 1)):
                _employ_staff(company)


def _add_currencies() -> None:
    Currency = Pool().get("currency.currency")
    if not Currency.search([("active", "in", [True, False])], limit=1):
        Currency.create(
            [
                {"name": x.name, "code": x.alpha_3, "numeric_code": x.numeric, "digits": digits}
                | {"rounding": f"{10**-digits:.{digits}f}", "symbol": x.alpha_3}
                for x in pycountry.currencies
                for digits in [DIGITS.get(x.alpha_3, 2)]
            ]
        )


def country_named(code: object, field: str = "country") -> ModelSQL:
    Country = Pool().get("country.country")
    for country in Country.search([("code", "=", str(code).strip().upper())]):
        return country
    raise RoyaltiesError("invalid", field, "unknown_country", value=quoted(code))


def _add_company(given: Founding) -> ModelSQL:
    pool = Pool()
    code = (given.currency or "EUR").upper()
    if not (currencies := pool.get("currency.currency").search([("code", "=", code)])):
        raise RoyaltiesError("invalid", "currency", "unknown_currency", value=quoted(code))
    address = {"country": country_named(given.country).id}
    values = {"name": given.name, "addresses": [("create", [address])]}
    (party,) = pool.get("party.party").create([values])
    if not currencies[0].rates:
        # Other currencies' rates are then stated for one unit of ours.
        rate = {"currency": currencies[0].id, "rate": 1, "date": "1970-01-01"}
        pool.get("currency.currency.rate").create([rate])
    return pool.get("company.company").create([{"party": party.id, "currency": currencies[0].id}])[
        0
    ]


def _employ_staff(company: ModelSQL) -> None:
    """Tryton shows a user the books of their companies. It gives a new user the only one."""
    User = Pool().get("res.user")
    if users := User.search([("companies", "=", None)]):
        User.write(users, {"companies": [("add", [company.id])], "company": company.id})


def read_vat_number(number: object) -> str:
    if not (isinstance(number, str) and (eu_vat.is_valid(number) or vatin.is_valid(number))):
        raise RoyaltiesError("invalid", "vat_number", "bad_vat_number", value=quoted(number))
    return vatin.compact(number)


def add_vat_number(party: ModelSQL, number: str) -> None:
    """It takes the place of a former one, which stays on the invoices that state it."""
    code, Identifier = read_vat_number(number), Pool().get("party.identifier")
    kind = "eu_vat" if eu_vat.is_valid(number) else f"{code[:2].lower()}_vat"
    former = party.tax_identifier
    if former and former.code_compact in code:
        return
    if former:
        Identifier.write([former], {"active": False})
    is_known = kind in dict(Identifier.get_types())
    Identifier.create([{"party": party.id, "type": kind if is_known else None, "code": code}])


def read_iban(number: object) -> str:
    if not (isinstance(number, str) and iban.is_valid(number, check_country=False)):
        raise RoyaltiesError("invalid", "iban", "bad_iban", value=quoted(number))
    return iban.compact(number)


def _add_bank_account(company: ModelSQL, number: str) -> None:
    pool, number = Pool(), read_iban(number)
    Journal = pool.get("account.statement.journal")
    if Journal.get_by_bank_account(company, number):
        return
    free = [("company", "=", company.id), ("bank_account", "=", None)]
    if not (journals := Journal.search([*free, ("account.code", "=", chart.BANK)])):
        raise RoyaltiesError("has_bank_account")
    numbers = [("create", [{"type": "iban", "number": number}])]
    values = {"currency": company.currency.id, "owners": [("add", [company.party.id])]}
    (account,) = pool.get("bank.account").create([values | {"numbers": numbers}])
    Journal.write(journals, {"bank_account": account.id})
    rule = {"company": company.id, "instrument": str(account)}
    pool.get("account.invoice.payment.mean.rule").create([rule])
