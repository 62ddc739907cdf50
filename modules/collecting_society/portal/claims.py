from trytond.pool import Pool

from ..common.values import Answer, WebUser
from ..workflow.claims.claim import Claimable
from .facade import Facade, writes


class Claims(Facade):
    """The calls that settle who administers an artist, a release or a creation."""

    @classmethod
    def _model(cls) -> type[Claimable]:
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
    @writes
    def accept(cls, user: WebUser, code: str) -> Answer:
        return cls._model().web_accept(user, code)

    @classmethod
    @writes
    def decline(cls, user: WebUser, code: str) -> None:
        cls._model().web_decline(user, code)
