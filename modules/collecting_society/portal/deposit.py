import base64

from trytond.pool import Pool

from ..common.values import Answer, Page, WebUser
from ..ingest.deposits.export import export
from .facade import PAGE, Facade, reads


class Deposit(Facade):
    __name__ = "portal.deposit"

    @classmethod
    @reads
    def find(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        theirs = [("client", "=", user.id)]
        return Pool().get("repertoire.deposit").page(user, theirs, offset, limit)

    @classmethod
    @reads
    def get(cls, user: WebUser, code: str) -> Answer:
        return Pool().get("repertoire.deposit").owned(user, code).describe(user)

    @classmethod
    @reads
    def export(cls, user: WebUser, format: str = "csv") -> Answer:
        table = export(user, format)
        return table._asdict() | {"data": base64.b64encode(table.data).decode()}
