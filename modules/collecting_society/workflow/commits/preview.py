"""What a commit would make evidence, and the commit of exactly that."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from trytond.exceptions import UserError
from trytond.i18n import gettext

from ...common.errors import WorkflowError
from ...common.savepoints import savepoint
from ...common.values import Answer, WebUser
from ...repertoire.change import changing
from ...repertoire.registered import Registered, by_model
from ..notification import listing
from . import evidence
from .revision import Revision

MAX_WARNINGS_LISTED = 100


class Preview(NamedTuple):
    version: str
    public_text: str | None = None
    private_text: str | None = None
    refusal: UserError | None = None


class _Rehearsed(Exception):
    """Leaves a savepoint, so that it is taken back."""


def rehearse(
    record: Registered, web_user: WebUser | None, leaving_out: Collection[Registered] = ()
) -> Preview:
    """Commit, and take it back: nothing else gives the very text. Call it outside of a change."""
    former = record.revision
    try:
        with suppress(_Rehearsed), savepoint():
            revision = record.commit_as(web_user, leaving_out)
            texts = () if revision == former else (revision.public_text, revision.private_text)
            preview = Preview(_version_of(revision), *texts)
            raise _Rehearsed
    except UserError as error:
        # No commit has this version, so nobody publishes unseen what another has mended.
        return Preview(evidence.sha256(error.description or ""), refusal=error)
    return preview


def commit_as_seen(
    record: Registered,
    web_user: WebUser | None,
    version: object,
    leaving_out: Collection[Registered] = (),
) -> None:
    with changing(web_user):
        name = record.display_name
        if _version_of(record.commit_as(web_user, leaving_out)) != version:
            raise WorkflowError("stale", "version", "stale_commit", record=name)


def _version_of(revision: Revision) -> str:
    return evidence.sha256(f"{revision.public_hash} {revision.private_hash}")


def warnings_about(records: Iterable[Registered]) -> Iterator[Answer]:
    """The records are those of one commit."""
    records = list(records)
    seen = set(records)
    for same in by_model(records):
        for record in same:
            about = {"object": record.code, "object_name": record.display_name}
            yield from (about | warning for warning in record.commit_warnings())
            for holder in (right.holder for right in getattr(record, "rights", ())):
                if holder and holder not in seen and not holder.revision_entry:
                    seen.add(holder)
                    message = gettext(
                        "collecting_society.msg_warning_holder_uncommitted", holder=holder.code
                    )
                    yield about | {"code": "holder_uncommitted", "message": message}


def warnings_text(records: list[Registered]) -> str:
    lines: list[str] = []
    for warning in warnings_about(records):
        if len(lines) == MAX_WARNINGS_LISTED:
            return "\n".join([*lines, "…"])
        lines.append(f"{warning['object']}  {warning['message']}")
    return "\n".join(lines)


def scope_text(pending: list[Registered], left_out: list[Registered]) -> str:
    lines = []
    for record in pending:
        lines.append(f"{record.code}  {record.display_name}")
        lines += [f"    {content.rec_name}" for content in getattr(record, "contents", ())]
    if left_out:
        lines += ["", gettext("collecting_society.msg_commit_leaves_out"), listing(left_out)]
    return "\n".join(lines).strip()
