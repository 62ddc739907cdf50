from trytond.pool import Pool

from ..common.values import Page, WebUser
from .facade import PAGE, Facade, reads, writes


class Notification(Facade):
    __name__ = "portal.notification"

    @classmethod
    @reads
    def find(
        cls, user: WebUser, offset: int = 0, limit: int = PAGE, only_unread: bool = False
    ) -> Page:
        return (
            Pool().get("repertoire.notification").web_find(user, offset, limit, bool(only_unread))
        )

    @classmethod
    @writes
    def mark_read(cls, user: WebUser, codes: list[str]) -> None:
        Pool().get("repertoire.notification").web_mark_read(user, codes)
