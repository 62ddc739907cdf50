from trytond.pool import Pool, PoolMeta

from ...common.batching import batches
from ...common.values import WebUser
from ...workflow.party import ERASED, overwrite
from .deposit import UNDER_WAY
from .exceptions import DepositError


class Erase(metaclass=PoolMeta):
    """Of an erased person's deposits only dates, states and hashes stay."""

    __name__ = "party.erase"

    def erase_web_user(self, user: WebUser) -> None:
        pool = Pool()
        Deposit, Item = pool.get("repertoire.deposit"), pool.get("repertoire.deposit.item")
        deposits = Deposit.search([("client", "=", user.id)])
        for deposit in deposits:
            if deposit.state in UNDER_WAY:
                raise DepositError("under_way", code=deposit.code)
            if deposit.state == "partial":
                deposit.move_to("expired")
        super().erase_web_user(user)
        overwrite(deposits, erased=True, external_id=ERASED, errors=None, notes=None, fault=None)
        theirs = [("deposit.client", "=", user.id)]
        overwrite(pool.get("repertoire.deposit.request").search(theirs), name=ERASED)
        overwrite(pool.get("repertoire.deposit.metadata").search(theirs), name=ERASED, data=None)
        for origin in pool.get("repertoire.deposit.origin").search([("client", "=", user.id)]):
            overwrite([origin], external_id=f"{ERASED}{origin.id}")
        for items in batches(Item.search([("origin.client", "=", user.id)])):
            Item.delete(items)
        for deposit in Deposit.browse(deposits):
            deposit.remove_leftovers()
