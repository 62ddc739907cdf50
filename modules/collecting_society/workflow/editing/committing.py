"""A web user's preview of a commit, and the drafts that they leave out of it."""

from ...common.numbering import typed_code
from ...common.refusals import problems_of
from ...common.values import Answer, WebUser
from ...repertoire.registered import by_model
from ..commits.committable import Committable
from ..commits.preview import rehearse, warnings_about
from ..commits.viewer import references
from .reader import Reader


def drafts_named(subject: Committable, web_user: WebUser, codes: object) -> set[Committable]:
    """A mistyped code is refused, or the draft that was meant would be published."""
    if codes is None:
        return set()
    reader = Reader(type(subject), web_user, None, subject.display_name)
    drafts = {str(each.code): each for each in subject.to_commit(web_user) if each != subject}

    def read(code: object) -> Committable:
        if draft := drafts.get(typed_code(code) or ""):
            return draft
        raise reader.refuse("invalid", "leaving_out", "leaving_out", value=code)

    return set(reader.rows(codes, "leaving_out", read))


def describe_commit(subject: Committable, web_user: WebUser, skipped: set[Committable]) -> Answer:
    pending = [each for same in by_model(subject.to_commit(web_user, skipped)) for each in same]
    named = {each.record for record in pending for each in references(record.facts())}
    left = [record for record in (named | skipped) - set(pending) if not record.is_committed]
    unveiled = {record for record in pending if not record.is_veiled_from(web_user)}
    answer: Answer = {
        "objects": [record.summary() for record in pending],
        "contents": [
            {"uuid": content.uuid, "name": content.name if record in unveiled else None}
            for record in pending
            for content in getattr(record, "contents", ())
        ],
        "still_uncommitted": [
            record.summary()
            for record in sorted(left, key=lambda each: each.code)
            if record.may_be_edited_by(web_user)
        ],
        "warnings": list(warnings_about(unveiled)),
    }
    preview = rehearse(subject, web_user, skipped)
    refusal = preview.refusal and problems_of(preview.refusal)[0]
    return answer | preview._asdict() | {"refusal": refusal}
