from ..common.values import Answer, Entered, Page, WebUser
from .claims import Claims
from .facade import PAGE, reads, writes


class Catalogue(Claims):
    """The calls that artists, releases and creations share."""

    @classmethod
    @writes
    def add(cls, user: WebUser, values: Entered) -> Answer:
        return cls._model().web_add(user, values)

    @classmethod
    @reads
    def get(cls, visitor: WebUser | None, code: str) -> Answer:
        return cls._model().web_get(visitor, code)

    @classmethod
    @reads
    def find(
        cls, visitor: WebUser | None, text: str = "", offset: int = 0, limit: int = PAGE
    ) -> Page:
        return cls._model().web_find(visitor, text, offset, limit)

    @classmethod
    @reads
    def mine(cls, user: WebUser, text: str = "", offset: int = 0, limit: int = PAGE) -> Page:
        model = cls._model()
        return model.web_find(user, text, offset, limit, model.own_domain(user))

    @classmethod
    @writes
    def edit(cls, user: WebUser, code: str, values: Entered) -> Answer:
        return cls._model().web_edit(user, code, values)

    @classmethod
    @writes
    def remove(cls, user: WebUser, code: str) -> None:
        cls._model().web_remove(user, code)

    @classmethod
    @reads
    def commit_preview(cls, user: WebUser, code: str) -> Answer:
        return cls._model().web_commit_preview(user, code)

    @classmethod
    @writes
    def commit(cls, user: WebUser, code: str) -> Answer:
        return cls._model().web_commit(user, code)

    @classmethod
    @reads
    def revisions(cls, user: WebUser, code: str) -> list[Answer]:
        return cls._model().web_revisions(user, code)

    @classmethod
    @reads
    def history(cls, user: WebUser, code: str, offset: int = 0, limit: int = PAGE) -> Page:
        return cls._model().web_history(user, code, offset, limit)


class Artist(Catalogue):
    __name__ = "portal.artist"

    @classmethod
    @reads
    def picture(cls, visitor: WebUser | None, code: str) -> Answer | None:
        return cls._model().web_picture(visitor, code)


class Release(Catalogue):
    __name__ = "portal.release"


class Creation(Catalogue):
    __name__ = "portal.creation"
