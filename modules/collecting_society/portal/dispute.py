from trytond.pool import Pool

from ..common.values import Answer, Entered, Page, WebUser
from .facade import PAGE, Facade, reads, writes


class Dispute(Facade):
    __name__ = "portal.dispute"

    @classmethod
    @writes
    def request(cls, user: WebUser, values: Entered) -> Answer:
        return Pool().get("repertoire.dispute").web_request(user, values)

    @classmethod
    @reads
    def find(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        return Pool().get("repertoire.dispute").web_find(user, offset, limit)

    @classmethod
    @reads
    def get(cls, user: WebUser, code: str) -> Answer:
        return Pool().get("repertoire.dispute").web_get(user, code)
