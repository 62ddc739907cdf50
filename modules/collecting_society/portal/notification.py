from typing import Any

from trytond.pool import Pool

from .catalogue import PAGE, Answer
from .facade import Facade, reads, writes


class Notification(Facade):
    __name__ = "portal.notification"

    @classmethod
    @reads
    def find(
        cls, user: Any, offset: int = 0, limit: int = PAGE, only_unread: bool = False
    ) -> Answer:
        return (
            Pool().get("repertoire.notification").web_find(user, offset, limit, bool(only_unread))
        )

    @classmethod
    @writes
    def mark_read(cls, user: Any, codes: list[str]) -> None:
        Pool().get("repertoire.notification").web_mark_read(user, codes)
