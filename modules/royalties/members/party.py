"""Licensing staff edit parties, but a payee's name, address and VAT number decide on payouts."""

from collections.abc import Iterable

from trytond.model import ModelSQL, fields
from trytond.modules.archiving.searchers import true_for
from trytond.modules.collecting_society.common.values import Clause, Domain, Values
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ..common.errors import RoyaltiesError

TRUSTED = (
    "account.group_account",
    "party.group_party_admin",
    "collecting_society.group_repertoire_admin",
)


@without_check_access
def _require_no_payee(parties: Iterable[ModelSQL | int | None]) -> None:
    groups = set(Pool().get("res.user").get_groups())
    id_of = Pool().get("ir.model.data").get_id
    if id_of("royalties.group_licensing") in groups and groups.isdisjoint(map(id_of, TRUSTED)):
        theirs = [("party", "in", [int(each) for each in parties if each])]
        if Pool().get("royalties.payee").search(theirs, limit=1):
            raise RoyaltiesError("forbidden", None, "members_party")


class Party(metaclass=PoolMeta):
    __name__ = "party.party"

    is_payee = fields.Function(fields.Boolean("Payee"), "get_is_payee", searcher="search_is_payee")

    @classmethod
    @without_check_access
    def get_is_payee(cls, parties: list[ModelSQL], name: str) -> dict[int, bool]:
        found = Pool().get("royalties.payee").search([("party", "in", parties)])
        return dict.fromkeys(map(int, parties), False) | {each.party.id: True for each in found}

    @classmethod
    def search_is_payee(cls, name: str, clause: Clause) -> Domain:
        payee = Pool().get("royalties.payee").__table__()
        return true_for(payee.select(payee.party), clause)

    @classmethod
    def check_modification(
        cls,
        mode: str,
        records: list[ModelSQL],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, records, values=values, external=external)
        if external and mode != "create":
            _require_no_payee(records)


class OfParty:
    __slots__ = ()

    @classmethod
    def check_modification(
        cls,
        mode: str,
        records: list[ModelSQL],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, records, values=values, external=external)  # type: ignore[misc]
        if external:
            _require_no_payee([(values or {}).get("party"), *(each.party for each in records)])


class Address(OfParty, metaclass=PoolMeta):
    __name__ = "party.address"


class Identifier(OfParty, metaclass=PoolMeta):
    __name__ = "party.identifier"
