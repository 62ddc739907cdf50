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
    def find(
        cls, user: WebUser, offset: int = 0, limit: int = PAGE, only_open: bool = False
    ) -> Page:
        return Pool().get("repertoire.dispute").web_find(user, offset, limit, bool(only_open))

    @classmethod
    @reads
    def get(cls, user: WebUser, code: str) -> Answer:
        return Pool().get("repertoire.dispute").web_get(user, code)

    @classmethod
    @reads
    def statements(cls, user: WebUser, code: str, offset: int = 0, limit: int = PAGE) -> Page:
        return Pool().get("repertoire.dispute").web_statements(user, code, offset, limit)

    @classmethod
    @writes
    def reply(cls, user: WebUser, code: str, text: str) -> Answer:
        return Pool().get("repertoire.dispute").web_reply(user, code, text)

    @classmethod
    @writes
    def attach(
        cls, user: WebUser, code: str, name: str, data: str, text: str | None = None
    ) -> Answer:
        return Pool().get("repertoire.dispute").web_attach(user, code, name, data, text)

    @classmethod
    @reads
    def evidence(cls, user: WebUser, code: str, statement: str) -> Answer:
        return Pool().get("repertoire.dispute").web_evidence(user, code, statement)

    @classmethod
    @writes
    def withdraw(cls, user: WebUser, code: str, text: str | None = None) -> Answer:
        return Pool().get("repertoire.dispute").web_withdraw(user, code, text)

    @classmethod
    @writes
    def refresh(cls, user: WebUser, code: str) -> Answer:
        return Pool().get("repertoire.dispute").web_refresh(user, code)

    @classmethod
    @writes
    def accept(cls, user: WebUser, code: str, version: int, text: str | None = None) -> Answer:
        return Pool().get("repertoire.dispute").web_accept(user, code, version, text)

    @classmethod
    @writes
    def refuse(cls, user: WebUser, code: str, text: str | None = None) -> Answer:
        return Pool().get("repertoire.dispute").web_refuse(user, code, text)
