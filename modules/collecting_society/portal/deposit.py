import base64
from typing import Any

from trytond.pool import Pool

from ..ingest.deposits.export import export
from .catalogue import PAGE, Answer
from .facade import Facade, reads


class Deposit(Facade):
    __name__ = "portal.deposit"

    @classmethod
    @reads
    def find(cls, user: Any, offset: int = 0, limit: int = PAGE) -> Answer:
        theirs = [("client", "=", user.id)]
        return Pool().get("repertoire.deposit").page(user, theirs, offset, limit)

    @classmethod
    @reads
    def get(cls, user: Any, code: str) -> Answer:
        return Pool().get("repertoire.deposit").owned(user, code).describe(user)

    @classmethod
    @reads
    def export(cls, user: Any, format: str = "csv") -> Answer:
        table = export(user, format)
        return table._asdict() | {"data": base64.b64encode(table.data).decode()}
