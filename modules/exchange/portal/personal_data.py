"""What is held on a sender, and what goes when they are erased."""

from trytond.modules.collecting_society.common.values import WebUser
from trytond.modules.collecting_society.portal.personal_data import Section
from trytond.modules.collecting_society.workflow.party import ERASED
from trytond.pool import Pool, PoolMeta

from ..log import rows

SECTIONS = {
    "exchanged_files": Section(
        "exchange.file", "deposit.client", "name direction kind time partner deposit sha256"
    ),
    "submitted_works": Section("exchange.submission", "client", "sender number title state shares"),
    "party_numbers": Section("exchange.party_number", "client", "number"),
    "societies": Section("repertoire.society", "exchange_user", "name"),
}


class Account(metaclass=PoolMeta):
    __name__ = "portal.account"

    @classmethod
    def sections(cls) -> dict[str, Section]:
        return super().sections() | SECTIONS


class Erase(metaclass=PoolMeta):
    """As with their deposits, only dates and states stay."""

    __name__ = "party.erase"

    def erase_web_user(self, user: WebUser) -> None:
        super().erase_web_user(user)
        pool = Pool()
        for name in ("submission", "party_number"):
            table = pool.get(f"exchange.{name}").__table__()
            rows.delete_where(table, table.client == user.id)
        for file in pool.get("exchange.file").search([("deposit.client", "=", user.id)]):
            for name in ("piece", "entry"):
                table = pool.get(f"exchange.{name}").__table__()
                rows.delete_where(table, table.file == file.id)
            file.note(name=ERASED, partner=None, sender=None, remarks=None, sha256=None)
        table = pool.get("repertoire.society").__table__()
        rows.update_where(table, table.exchange_user == user.id, exchange_user=None)
