from typing import Any

from trytond.pool import Pool

from .catalogue import PAGE, Answer
from .facade import Facade, reads, writes


class Dispute(Facade):
    __name__ = "portal.dispute"

    @classmethod
    @writes
    def request(cls, user: Any, values: dict[str, Any]) -> Answer:
        return Pool().get("repertoire.dispute").web_request(user, values)

    @classmethod
    @reads
    def find(cls, user: Any, offset: int = 0, limit: int = PAGE) -> Answer:
        return Pool().get("repertoire.dispute").web_find(user, offset, limit)

    @classmethod
    @reads
    def get(cls, user: Any, code: str) -> Answer:
        return Pool().get("repertoire.dispute").web_get(user, code)
