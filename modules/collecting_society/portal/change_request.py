from trytond.pool import Pool

from ..common.values import Answer, Page, WebUser
from .facade import PAGE, Facade, reads, writes


class ChangeRequest(Facade):
    __name__ = "portal.change_request"

    @classmethod
    @reads
    def find(
        cls, user: WebUser, offset: int = 0, limit: int = PAGE, only_waiting: bool = False
    ) -> Page:
        Request = Pool().get("repertoire.change_request")
        return Request.web_find(user, offset, limit, bool(only_waiting))

    @classmethod
    @reads
    def get(cls, user: WebUser, code: str) -> Answer:
        return Pool().get("repertoire.change_request").web_get(user, code)

    @classmethod
    @writes
    def accept(cls, user: WebUser, code: str, motivation: str | None = None) -> Answer:
        return Pool().get("repertoire.change_request").web_accept(user, code, motivation)

    @classmethod
    @writes
    def decline(cls, user: WebUser, code: str) -> Answer:
        return Pool().get("repertoire.change_request").web_decline(user, code)
