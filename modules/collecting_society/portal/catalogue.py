from trytond.pool import Pool

from ..common.values import Answer, Domain, Entered, Page, WebUser
from ..workflow.editing.web import ForWebUsers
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
        cls,
        visitor: WebUser | None,
        text: str = "",
        offset: int = 0,
        limit: int = PAGE,
        filters: Entered | None = None,
        order: str | None = None,
    ) -> Page:
        return cls._model().web_find(visitor, text, offset, limit, None, filters, order)

    @classmethod
    @reads
    def mine(
        cls,
        user: WebUser,
        text: str = "",
        offset: int = 0,
        limit: int = PAGE,
        filters: Entered | None = None,
        order: str | None = None,
    ) -> Page:
        model = cls._model()
        return model.web_find(user, text, offset, limit, model.own_domain(user), filters, order)

    @classmethod
    @writes
    def edit(cls, user: WebUser, code: str, values: Entered, version: str | None = None) -> Answer:
        return cls._model().web_edit(user, code, values, version)

    @classmethod
    @writes
    def remove(cls, user: WebUser, code: str) -> None:
        cls._model().web_remove(user, code)

    @classmethod
    @writes  # It commits, and takes that back.
    def commit_preview(
        cls, user: WebUser, code: str, leaving_out: list[str] | None = None
    ) -> Answer:
        return cls._model().web_commit_preview(user, code, leaving_out)

    @classmethod
    @writes
    def commit(
        cls,
        user: WebUser,
        code: str,
        version: str | None = None,
        leaving_out: list[str] | None = None,
    ) -> Answer:
        return cls._model().web_commit(user, code, version, leaving_out)

    @classmethod
    @reads
    def revisions(cls, user: WebUser, code: str) -> list[Answer]:
        return cls._model().web_revisions(user, code)

    @classmethod
    @reads
    def history(cls, user: WebUser, code: str, offset: int = 0, limit: int = PAGE) -> Page:
        return cls._model().web_history(user, code, offset, limit)


def _of_artist(
    visitor: WebUser | None, code: str, kind: str, role: str
) -> tuple[type[ForWebUsers], Domain]:
    Model = Pool().get(f"repertoire.{kind}")
    artist = Pool().get("repertoire.artist").visible(visitor, code)
    return Model, Model.filtered(visitor, {role: artist.code})


class Artist(Catalogue):
    __name__ = "portal.artist"

    @classmethod
    @reads
    def picture(cls, visitor: WebUser | None, code: str) -> Answer | None:
        return cls._model().web_picture(visitor, code)

    @classmethod
    @reads
    def releases(
        cls,
        visitor: WebUser | None,
        code: str,
        text: str = "",
        offset: int = 0,
        limit: int = PAGE,
        filters: Entered | None = None,
        order: str | None = None,
    ) -> Page:
        Model, theirs = _of_artist(visitor, code, "release", "artist")
        return Model.web_find(visitor, text, offset, limit, theirs, filters, order)

    @classmethod
    @reads
    def creations(
        cls,
        visitor: WebUser | None,
        code: str,
        text: str = "",
        offset: int = 0,
        limit: int = PAGE,
        filters: Entered | None = None,
        order: str | None = None,
    ) -> Page:
        Model, theirs = _of_artist(visitor, code, "creation", "artist")
        return Model.web_find(visitor, text, offset, limit, theirs, filters, order)

    @classmethod
    @reads
    def groups(
        cls,
        visitor: WebUser | None,
        code: str,
        text: str = "",
        offset: int = 0,
        limit: int = PAGE,
        filters: Entered | None = None,
        order: str | None = None,
    ) -> Page:
        Model, theirs = _of_artist(visitor, code, "artist", "member")
        return Model.web_find(visitor, text, offset, limit, theirs, filters, order)


class Release(Catalogue):
    __name__ = "portal.release"


class Creation(Catalogue):
    __name__ = "portal.creation"
