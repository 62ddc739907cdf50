from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager

from trytond.exceptions import UserError
from trytond.pool import Pool

from ..common.errors import WorkflowError, quoted
from ..common.numbering import typed_code
from ..common.refusals import Refusals, problems_of
from ..common.savepoints import savepoint
from ..common.values import Answer, Domain, Entered, Page, WebUser
from ..workflow.commits.revision_report import as_pdf
from ..workflow.commits.viewer import Viewer
from ..workflow.editing import commit_plan
from ..workflow.editing.web import ForWebUsers
from ..workflow.holders.declaration import COUNTS
from .claims import Claims
from .facade import PAGE, read_list, reads, writes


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
        return cls._model().web_mine(user, text, offset, limit, filters, order)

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
    @writes  # As the preview does.
    def commit_plan(cls, user: WebUser, code: str, leaving_out: list[str] | None = None) -> Answer:
        return commit_plan.plan(cls._model().owned(user, code), user, leaving_out)

    @classmethod
    @writes
    def commit_as_planned(
        cls, user: WebUser, code: str, version: str, leaving_out: list[str] | None = None
    ) -> Answer:
        return commit_plan.carry_out(cls._model().owned(user, code), user, version, leaving_out)

    @classmethod
    @reads
    def evidence(cls, user: WebUser, code: str, revision: str | None = None) -> Answer:
        """Return a revision as a PDF: the last, or the one with this id."""
        record = cls._model().owned(user, code)
        for each in (x for x in record.revisions if revision in (None, x.hash)):
            data = as_pdf(each, each.describe(user)["private_text"])
            return {"name": f"{record.code}-{each.hash[:12]}.pdf", "data": b64encode(data).decode()}
        raise WorkflowError("not_found", "revision", value=quoted(revision))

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
    def societies(cls, visitor: WebUser | None, codes: list[str]) -> list[Answer]:
        """Say which societies represent these artists today, as far as those are public."""
        pool, today = Pool(), Pool().get("ir.date").today()
        Artist = pool.get("repertoire.artist")
        named = [x for x in map(typed_code, read_list(codes, "codes")) if x]
        holders = Artist.search([("code", "in", named), Artist.public_domain()])
        return [
            {"artist": x.holder.code, "artist_name": x.holder.name, "right_type": x.right_type}
            | {"society": x.society.name, "is_ours": x.is_ours}
            | x.shown_scope()
            for x in pool.get("repertoire.mandate").search([("holder", "in", holders), COUNTS])
            if x.scope.start <= today <= x.scope.end
        ]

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

    @classmethod
    @writes
    def add_with_songs(cls, user: WebUser, values: Entered, songs: list[Entered]) -> Answer:
        """Add creations and their release, or nothing. A song may have its track's `disc`."""
        Creation, refusals, tracks = Pool().get("repertoire.creation"), Refusals(), []
        with savepoint():
            for number, song in enumerate(read_list(songs, "songs"), 1):
                disc = song.pop("disc", None) if isinstance(song, dict) else None
                with refusals.noting(), _about(f"songs.{number}"), savepoint():
                    tracks.append({"creation": Creation.add_as(user, song).code, "disc": disc})
            with refusals.noting():
                whole = values | {"tracks": tracks} if isinstance(values, dict) else values
                release = cls.add(user, whole)
            refusals.raise_first()
        return release


class Creation(Catalogue):
    __name__ = "portal.creation"

    @classmethod
    @reads
    def several(cls, visitor: WebUser | None, codes: list[str]) -> list[Answer]:
        """Return what a track list shows of those that the caller may see, in this order."""
        Model = Pool().get("repertoire.creation")
        wanted = ("code", "in", [x for x in map(typed_code, read_list(codes, "codes")) if x])
        ids = Model.search_ids([wanted, Model.public_domain()])
        ids += Model.search_ids([wanted, Model.own_domain(visitor)]) if visitor else []
        found = {x.code: _as_track(x, Viewer(visitor)) for x in Model.browse(sorted(set(ids)))}
        return [found[code] for code in wanted[2] if code in found]

    @classmethod
    @writes
    def edit_many(cls, user: WebUser, codes: list[str], values: Entered) -> None:
        """Make the same edit to all of these, or to none."""
        with savepoint():
            read_list(codes, "codes")
            for code in codes:
                cls.edit(user, code, values)


def _as_track(song: ForWebUsers, viewer: Viewer) -> Answer:
    return {
        "code": song.code,
        "title": song.title,
        "artist_name": viewer.name_of(song.artist),
        "duration": song.playing_time,
        "is_draft": not song.is_committed,
        "holders": [x.holder.code for x in song.rights if x.holder and viewer.name_of(x.holder)],
        "contents": [{"uuid": uuid} for uuid in sorted(each.uuid for each in song.contents)],
    }


@contextmanager
def _about(prefix: str) -> Iterator[None]:
    """Say in the list of a refusal's errors which of a call's objects they belong to."""
    try:
        yield
    except UserError as error:
        error.problems = [
            each | {"field": ".".join(filter(None, (prefix, each["field"])))}
            for each in problems_of(error)
        ]
        raise
