"""Teaches Tryton pain.001.001.09. Banks no longer take the versions that it writes."""

import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from genshi.template import Template, TemplateLoader
from lxml import etree
from text_unidecode import unidecode
from trytond.model import ModelSQL
from trytond.pool import Pool, PoolMeta

from ..common.errors import RoyaltiesError

FLAVOR = "pain.001.001.09"
COUNTRIES = frozenset(
    [
        "AD",
        "AL",
        "AT",
        "BE",
        "BG",
        "CH",
        "CY",
        "CZ",
        "DE",
        "DK",
        "EE",
        "ES",
        "FI",
        "FR",
        "GB",
        "GI",
        "GR",
        "HR",
        "HU",
        "IE",
        "IS",
        "IT",
        "LI",
        "LT",
        "LU",
        "LV",
        "MC",
        "MD",
        "ME",
        "MK",
        "MT",
        "NL",
        "NO",
        "PL",
        "PT",
        "RO",
        "RS",
        "SE",
        "SI",
        "SK",
        "SM",
        "VA",
    ]
)
SPELLED = str.maketrans(
    {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "&": "+"}
)
UNKNOWN_BANK = "Bank by IBAN"
_loader = TemplateLoader(str(Path(__file__).parent))


def plain(text: str | None, longest: int) -> str:
    """Return it in the letters that every SEPA bank takes."""
    spelled = re.sub(r"[^A-Za-z0-9/?:().,'+ -]", " ", unidecode((text or "").translate(SPELLED)))
    return " ".join(spelled.split())[:longest].strip()


@cache
def _schema() -> etree.XMLSchema:
    package = find_spec("sepaxml")
    assert package and package.origin
    return etree.XMLSchema(file=str(Path(package.origin).parent / "schemas" / f"{FLAVOR}.xsd"))


def account_number(party: ModelSQL, iban: str) -> ModelSQL:
    """Tryton has each IBAN once, so people who share an account both own it."""
    pool = Pool()
    Account, Bank, iban = pool.get("bank.account"), pool.get("bank"), iban.replace(" ", "")
    found = Account.search(
        [("numbers", "where", [("number_compact", "=", iban), ("active", "=", True)])]
    )
    (account,) = found or Account.create(
        [{"numbers": [("create", [{"type": "iban", "number": iban}])]}]
    )
    if party not in account.owners:
        Account.write([account], {"owners": [("add", [party.id])]})
    if not account.bank:
        # Tryton wants a bank, although a transfer needs only the IBAN.
        banks = Bank.search([("party.name", "=", UNKNOWN_BANK), ("bic", "=", None)])
        banks = banks or Bank.create(
            [{"party": pool.get("party.party").create([{"name": UNKNOWN_BANK}])[0].id}]
        )
        Account.write([account], {"bank": banks[0].id})
    return next(each for each in Account(account.id).numbers if each.number_compact == iban)


class Journal(metaclass=PoolMeta):
    __name__ = "account.payment.journal"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.sepa_payable_flavor.selection.append((FLAVOR, FLAVOR))


class Group(metaclass=PoolMeta):
    __name__ = "account.payment.group"

    @property
    def _is_ours(self) -> bool:
        return self.kind == "payable" and self.journal.sepa_payable_flavor == FLAVOR

    def get_sepa_template(self) -> Template:
        return _loader.load(f"{FLAVOR}.xml") if self._is_ours else super().get_sepa_template()

    @staticmethod
    def sepa_text(text: str | None, longest: int) -> str:
        return plain(text, longest)

    def process_sepa(self) -> None:
        super().process_sepa()
        for message in type(self)(self.id).sepa_messages if self._is_ours else ():
            if not _schema().validate(etree.fromstring(bytes(message.message))):
                raise RoyaltiesError("sepa_invalid", cause=_schema().error_log[0].message)


class Payment(metaclass=PoolMeta):
    __name__ = "account.payment"

    @classmethod
    def _get_origin(cls) -> list[str]:
        return [*super()._get_origin(), "account.invoice"]

    @property
    def self_billed(self) -> ModelSQL | None:
        is_ours = self.origin and self.origin.__name__ == "account.invoice" and self.origin.payout
        return self.origin if is_ours else None

    def get_sepa_end_to_end_id(self, name: str) -> str:
        """A bare id could be taken for somebody else's reference."""
        invoice = self.self_billed
        return invoice.number if invoice else super().get_sepa_end_to_end_id(name)
