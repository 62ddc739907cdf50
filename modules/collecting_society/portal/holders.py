"""The calls of a holder: shares, consents, mandates, publishers and heirs."""

from trytond.model import ModelSQL
from trytond.pool import Pool

from ..common.values import Answer, Entered, Page, WebUser
from ..distribution.own import own_lines
from ..workflow.holders import own_shares
from .facade import PAGE, Facade, reads, writes


class Share(Facade):
    __name__ = "portal.share"

    @classmethod
    @reads
    def find(
        cls,
        user: WebUser,
        text: str = "",
        offset: int = 0,
        limit: int = PAGE,
        artist: str | None = None,
    ) -> Page:
        return own_shares.find(user, text, offset, limit, artist)

    @classmethod
    @reads
    def get(cls, user: WebUser, code: str, use: Entered | None = None) -> list[Answer]:
        return own_lines(user, code, {} if use is None else use)


class Listed(Facade):
    @classmethod
    def _model(cls) -> type[ModelSQL]:
        return Pool().get(cls.__name__.replace("portal", "repertoire"))

    @classmethod
    @reads
    def find(
        cls, user: WebUser, offset: int = 0, limit: int = PAGE, only_open: bool = False
    ) -> Page:
        return cls._model().web_find(user, offset, limit, only_open)


class Consent(Listed):
    __name__ = "portal.consent"

    @classmethod
    @writes
    def accept(cls, user: WebUser, code: str) -> Answer:
        return cls._model().web_answer(user, code, True)

    @classmethod
    @writes
    def decline(cls, user: WebUser, code: str) -> Answer:
        return cls._model().web_answer(user, code, False)


class Declared(Listed):
    @classmethod
    @reads
    def get(cls, user: WebUser, code: str) -> Answer:
        return cls._model().web_get(user, code)

    @classmethod
    @writes
    def decline(cls, user: WebUser, code: str) -> Answer:
        return cls._model().web_decline(user, code)


class Mandate(Declared):
    __name__ = "portal.mandate"

    @classmethod
    @writes
    def request(cls, user: WebUser, artist: str, values: Entered | None = None) -> Answer:
        return cls._model().web_request(user, artist, {} if values is None else values)

    @classmethod
    @writes
    def end(cls, user: WebUser, code: str, day: str | None = None) -> Answer:
        return cls._model().web_end(user, code, day)


class Agreement(Declared):
    __name__ = "portal.agreement"

    @classmethod
    @writes
    def add(cls, user: WebUser, values: Entered) -> Answer:
        return cls._model().web_add(user, values)

    @classmethod
    @writes
    def accept(cls, user: WebUser, code: str) -> Answer:
        return cls._model().web_accept(user, code)

    @classmethod
    @writes
    def end(cls, user: WebUser, code: str, day: str | None = None) -> Answer:
        return cls._model().web_end(user, code, day)


class Succession(Declared):
    __name__ = "portal.succession"

    @classmethod
    @writes
    def request(cls, user: WebUser, artist: str, values: Entered) -> Answer:
        return cls._model().web_request(user, artist, values)
