"""A commit that first commits the draft artists whom it names, so that its evidence names them."""

from contextlib import suppress

from ...common.errors import WorkflowError
from ...common.savepoints import savepoint
from ...common.values import Answer, WebUser
from ...repertoire.registered import by_model
from ..commits.evidence import sha256
from ..commits.viewer import Viewer, references
from .committing import drafts_named
from .web import ForWebUsers


class _Planned(Exception):
    """Leaves a savepoint, so that it is taken back."""


def plan(subject: ForWebUsers, web_user: WebUser, leaving_out: object) -> Answer:
    """Return the commit's preview, with those `artists` and with what happens to each field."""
    artists, codes = _parts(subject, web_user, leaving_out)
    pending = subject.to_commit(web_user, drafts_named(subject, web_user, codes))
    kinds = {type(each) for each in (*artists, *pending)}
    own = {
        "uninvited": [each.summary() for each in _uninvited(pending, web_user)],
        "artists": [each.summary() for each in artists],
        "fields": {Model.__name__.split(".")[1]: _fields(Model) for Model in kinds},
    }
    terms = {each.code: _terms(each, web_user) for same in by_model(pending) for each in same}
    with suppress(_Planned), savepoint():
        seen = _commit_alone(artists, web_user)
        preview = subject.web_commit_preview(web_user, subject.code, codes)
        raise _Planned
    for summary in preview["objects"]:
        summary |= terms.get(summary["code"], {})
    return preview | own | {"version": f"{seen}{preview['version']}"}


def carry_out(
    subject: ForWebUsers, web_user: WebUser, version: object, leaving_out: object
) -> Answer:
    """Publish what the plan of this version showed, or nothing."""
    artists, codes = _parts(subject, web_user, leaving_out)
    with savepoint():
        seen = _commit_alone(artists, web_user)
        if not isinstance(version, str) or not version.startswith(seen):
            raise WorkflowError("stale", "version", "stale_commit", record=subject.display_name)
        return subject.web_commit(web_user, subject.code, version.removeprefix(seen), codes)


def _parts(
    subject: ForWebUsers, web_user: WebUser, leaving_out: object
) -> tuple[list[ForWebUsers], list[str]]:
    """Return the artists to commit first, and the drafts below the subject that stay behind."""
    if not isinstance(leaving_out, list | None):
        raise WorkflowError("invalid", "leaving_out", "not_a_list", record=subject.display_name)
    left = leaving_out or []
    named = {each.code for each in _draft_artists(subject.to_commit(web_user), web_user, [])}
    codes = [code for code in left if not (isinstance(code, str) and code in named)]
    pending = subject.to_commit(web_user, drafts_named(subject, web_user, codes))
    return _draft_artists(pending, web_user, left), codes


def _draft_artists(
    pending: list[ForWebUsers], web_user: WebUser, left: list[object]
) -> list[ForWebUsers]:
    """A group's members come before it."""
    found: list[ForWebUsers] = []
    seen = set(pending)

    def visit(record: ForWebUsers) -> None:
        for other in (each.record for each in references(record.facts())):
            if other.__name__ != "repertoire.artist" or other in seen:
                continue
            seen.add(other)
            is_draft = other.commit_state == "uncommitted" and other.code not in left
            if is_draft and other.may_be_edited_by(web_user):
                visit(other)
                found.append(other)

    for record in pending:
        visit(record)
    return found


def _commit_alone(artists: list[ForWebUsers], web_user: WebUser) -> str:
    """Return a hash of what they were."""
    versions = " ".join(str(each.version_for(web_user)) for each in artists)
    for artist in (type(each)(each.id) for each in artists):
        artist.commit_as(web_user, set(artist.to_commit(web_user)) - {artist})
    return sha256(versions)


def _uninvited(pending: list[ForWebUsers], web_user: WebUser) -> list[ForWebUsers]:
    """Return the holders whom this web user has named without an email."""
    rights = (x for same in by_model(pending) for each in same for x in getattr(each, "rights", ()))
    holders = sorted({right.holder for right in rights if right.holder}, key=int)
    return [x for x in holders if x.is_foreign and x.named_by == web_user and not x.email]


def _terms(record: ForWebUsers, web_user: WebUser) -> Answer:
    """Return what cannot be taken back: its rights, and its licence."""
    viewer, facts = Viewer(web_user), record.facts()
    chosen: Answer = {name: facts[name] for name in ("rights", "license") if name in facts}
    return viewer.show(
        record, chosen, viewer.sees_all_of(record) and not record.is_veiled_from(web_user)
    )


def _fields(Model: type[ForWebUsers]) -> Answer:
    names = [*Model._web_values, *Model._web_lists]
    return {
        "public": [name for name in names if Model._publicity.get(name)],
        "private": [name for name in names if not Model._publicity.get(name)],
        "free": [name for name in names if name in Model._free_edits],
        "add_only": [name for name in names if name in Model._add_only],
        "locked": [name for name in names if name not in Model._free_edits | Model._add_only],
    }
