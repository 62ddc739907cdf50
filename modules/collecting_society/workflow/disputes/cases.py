"""What a dispute about ownership, a change or a deletion needs, shows and does."""

import json
from typing import Any

from trytond.i18n import gettext
from trytond.pool import Pool, PoolMeta

from ...common.errors import WorkflowError, quoted
from ...repertoire.change import changing
from ...repertoire.registered import MODELS
from ..commits import evidence
from ..commits.free_edits import upheld
from ..editing.web import ANSWER_ONLY

MAX_CHANGES = 1_000_000


class Dispute(metaclass=PoolMeta):
    """`read_CASE` checks a request and returns its object and values; `uphold_CASE` acts."""

    __name__ = "repertoire.dispute"

    def lock_object(self) -> None:
        self.object.touch([self.object.id])

    def names(self) -> dict[str, str]:
        return {"object_code": self.object.code, "object_name": self.object.public_name}

    def object_for(self, web_user: Any) -> tuple[str | None, str]:
        """Return the code and name under which this party knows the object."""
        return self.object_code, self.object_name or self.object_code

    def other_parties(self) -> list[Any]:
        scope = self.object.claim_scope(self.artist) if self.case == "ownership" else ()
        return self.object.interested() + [user for each in scope for user in each.administrators]

    def standing(self) -> str:
        """Describe all that the decision rests on, as it is now."""
        if not self.object:
            return f"{self.object_code}\n  deleted\n"
        return self.object.render_for_dispute() + self._circumstances()

    def _circumstances(self) -> str:
        record = self.object
        lines = [f"  state: {'committed' if record.is_committed else record.commit_state}"]
        if self.case == "ownership":
            scope = record.claim_scope(self.artist)[1:]
            for each in scope:
                lines.append(f"  claimed with it: {each.code} {each.display_name}")
                others = set(each.administrators) - set(record.administrators)
                lines += sorted(f"    also administered by: {user.email}" for user in others)
        return "".join(f"{line}\n" for line in lines)

    def look(self) -> dict[str, Any]:
        """Return the texts that the assignee decides on. Call it outside of `changing()`."""
        if self.case != "change":
            return {"text_before": self.standing()}
        self._check_standing()
        changes = json.loads(self.changes)
        before, after = self.object.try_edit(self.requester, changes)
        if not evidence.difference(before, after):
            raise WorkflowError("invalid", "changes", "no_change", record=self.object.rec_name)
        rest = self._circumstances()
        # A derivative or a release that gains or loses this creation may be somebody else's.
        reached = self.object.changed_by_edit(self.requester, changes)
        parties = self.with_respondents([user for each in reached for user in each.administrators])
        return {"text_before": before + rest, "text_after": after + rest} | parties

    def _check_standing(self) -> None:
        _check_disputable(self.object, self.requester)

    @property
    def reason(self) -> str:
        return gettext("collecting_society.msg_reason_dispute", code=self.code)

    @classmethod
    def read_ownership(cls, web_user: Any, values: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
        with changing():
            record = _model_of(values["object"]).claimable(web_user, values["object"], "object")
        if record.is_administered_by(web_user) or not record.is_contested_by(web_user):
            raise WorkflowError("invalid", "case", "uncontested", record=record.code)
        return record, {"artist": record.claiming_artist(web_user, values.get("artist"))}

    def uphold_ownership(self) -> None:
        is_theirs = self.artist and self.artist.is_administered_by(self.requester)
        self.object.hand_over(self.requester, self.artist if is_theirs else None, self.replacing)

    @classmethod
    def read_deletion(cls, web_user: Any, values: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
        record = _model_of(values["object"]).visible(web_user, values["object"], "object")
        _check_disputable(record, web_user)
        return record, {}

    def uphold_deletion(self) -> None:
        self._check_standing()
        with upheld(self.reason):
            self.object.delete([self.object])

    @classmethod
    def read_change(cls, web_user: Any, values: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
        record, _ = cls.read_deletion(web_user, values)
        changes = values.get("changes")
        if not changes or not isinstance(changes, dict):
            code = "invalid" if changes else "required"
            raise WorkflowError(code, "changes", "changes", limit=MAX_CHANGES)
        changes = {name: value for name, value in changes.items() if name not in ANSWER_ONLY}
        try:
            # Dates and decimals become the texts that an edit takes too.
            text = json.dumps(changes, sort_keys=True, default=str)
        except (TypeError, ValueError, RecursionError):
            raise WorkflowError("invalid", "changes", "changes", limit=MAX_CHANGES) from None
        if len(text) > MAX_CHANGES:
            raise WorkflowError("too_long", "changes", "changes", limit=MAX_CHANGES)
        return record, {"changes": text}

    def uphold_change(self) -> None:
        self._check_standing()
        self.object.uphold_edit(self.requester, json.loads(self.changes), self.reason)


def _model_of(code: Any) -> Any:
    if model := MODELS.get(str(code).strip()[:1].upper()):
        return Pool().get(model)
    raise WorkflowError("not_found", "object", value=quoted(code))


def _check_disputable(record: Any, web_user: Any) -> None:
    if not record.may_be_disputed_by(web_user):
        raise WorkflowError("forbidden", "object", "no_standing", record=record.display_name)
    if not record.is_committed:
        raise WorkflowError("not_committed", "object", "no_commit", record=record.display_name)
