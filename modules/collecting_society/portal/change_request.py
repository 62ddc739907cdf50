from typing import Any

from trytond.pool import Pool

from .catalogue import PAGE, Answer
from .facade import Facade, reads, writes


class ChangeRequest(Facade):
    __name__ = "portal.change_request"

    @classmethod
    @reads
    def find(
        cls, user: Any, offset: int = 0, limit: int = PAGE, only_waiting: bool = False
    ) -> Answer:
        Request = Pool().get("repertoire.change_request")
        return Request.web_find(user, offset, limit, bool(only_waiting))

    @classmethod
    @reads
    def get(cls, user: Any, code: str) -> Answer:
        return Pool().get("repertoire.change_request").web_get(user, code)

    @classmethod
    @writes
    def accept(cls, user: Any, code: str, motivation: str | None = None) -> Answer:
        return Pool().get("repertoire.change_request").web_accept(user, code, motivation)

    @classmethod
    @writes
    def decline(cls, user: Any, code: str) -> Answer:
        return Pool().get("repertoire.change_request").web_decline(user, code)
