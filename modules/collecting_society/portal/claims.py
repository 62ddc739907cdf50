from trytond.pool import Pool, PoolMeta

from ..common.values import Answer, Page, WebUser
from ..workflow.claims.web import Administered
from .facade import PAGE, Facade, reads, writes


class Claims(Facade):
    """The calls that settle who administers an artist, a release or a creation."""

    @classmethod
    def _model(cls) -> type[Administered]:
        return Pool().get(cls.__name__.replace("portal", "repertoire"))

    @classmethod
    @writes
    def claim(cls, user: WebUser, code: str, motivation: str, artist: str | None = None) -> Answer:
        return cls._model().web_claim(user, code, motivation, artist)

    @classmethod
    @writes
    def invite(cls, user: WebUser, code: str, email: str) -> None:
        cls._model().web_invite(user, code, email)

    @classmethod
    @reads
    def invitations(cls, user: WebUser, code: str) -> list[str]:
        return cls._model().web_invitations(user, code)

    @classmethod
    @writes
    def accept(cls, user: WebUser, code: str, artist: str | None = None) -> Answer:
        return cls._model().web_accept(user, code, artist)

    @classmethod
    @writes
    def decline(cls, user: WebUser, code: str) -> None:
        cls._model().web_decline(user, code)

    @classmethod
    @reads
    def offers(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        return Pool().get("repertoire.offer").web_find(user, offset, limit, cls._model()._letter)

    @classmethod
    @writes
    def leave(cls, user: WebUser, code: str) -> None:
        cls._model().web_leave(user, code)

    @classmethod
    @writes
    def remove_administrator(cls, user: WebUser, code: str, email: str) -> None:
        cls._model().web_remove_administrator(user, code, email)


class Joining(metaclass=PoolMeta):
    __name__ = "portal.artist"

    @classmethod
    @writes
    def join(cls, user: WebUser, code: str, artist: str | None) -> Answer:
        return Pool().get("repertoire.artist").web_join(user, code, artist)
