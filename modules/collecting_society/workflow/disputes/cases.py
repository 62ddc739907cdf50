"""What a dispute can be about. Each case reads its request, shows itself and applies itself."""

import json
from typing import TYPE_CHECKING, ClassVar

from trytond.model import ModelSQL
from trytond.pool import Pool

from ...common.errors import WorkflowError, quoted
from ...common.values import Entered, Values, WebUser
from ...repertoire.change import changing
from ...repertoire.registered import MODELS
from ..claims.claim import Claimable
from ..commits import evidence
from ..commits.free_edits import upheld

if TYPE_CHECKING:
    from .dispute import Dispute

MAX_CHANGES = 1_000_000


class Case:
    """As it stands here, a case is about an artist, a release or a creation."""

    name: ClassVar[str]
    label: ClassVar[str]
    # What a request may hold beside the case, the object and the motivation.
    keys: ClassVar[tuple[str, ...]] = ()
    is_for_web_users: ClassVar[bool] = True
    # The XML id of the message that tells the parties, if that is not msg_notice_opened_NAME.
    notice: ClassVar[str | None] = None

    def __init__(self, dispute: "Dispute") -> None:
        self.dispute = dispute
        self.object = dispute.object

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[ModelSQL, Values]:
        """Check a web user's request. Return its object, and the further values of the dispute."""
        raise NotImplementedError

    def uphold(self) -> None:
        raise NotImplementedError

    def lock(self) -> None:
        self.object.touch([self.object.id])

    def names(self) -> dict[str, str]:
        return {"object_code": self.object.code, "object_name": self.object.public_name}

    def object_for(self, web_user: WebUser) -> tuple[str | None, str]:
        """Return the code and name under which this party knows the object."""
        return self.dispute.object_code, self.dispute.object_name or self.dispute.object_code

    def other_parties(self) -> list[WebUser]:
        return self.object.interested()

    def has_won(self, web_user: WebUser) -> bool:
        """Whether the outcome is in this party's favour."""
        return (web_user == self.dispute.requester) == (self.dispute.outcome == "upheld")

    def outcome_notice(self, web_user: WebUser) -> str:
        """Return the wording that tells this party what has happened to them."""
        if web_user == self.dispute.requester:
            return self.dispute.outcome
        return "upheld_for_another" if self.dispute.outcome == "upheld" else "dismissed_for_another"

    def look(self) -> Values:
        """Return the texts that the assignee decides on. Call it outside of `changing()`."""
        return {"text_before": self.standing()}

    def standing(self) -> str:
        """Describe all that the decision rests on, as it is now."""
        return self.show() if self.object else f"{self.dispute.object_code}\n  deleted\n"

    def show(self) -> str:
        return self.object.render_for_dispute() + self._state()

    def _state(self) -> str:
        return f"  state: {'committed' if self.object.is_committed else self.object.commit_state}\n"


class Ownership(Case):
    name, label, keys = "ownership", "Ownership", ("artist",)

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[Claimable, Values]:
        with changing():
            record = _model_of(values["object"]).claimable(web_user, values["object"], "object")
        if record.is_administered_by(web_user) or not record.is_contested_by(web_user):
            raise WorkflowError("invalid", "case", "uncontested", record=record.code)
        return record, {"artist": record.claiming_artist(web_user, values.get("artist"))}

    def other_parties(self) -> list[WebUser]:
        scope = self.object.claim_scope(self.dispute.artist)
        return super().other_parties() + [user for each in scope for user in each.administrators]

    def outcome_notice(self, web_user: WebUser) -> str:
        if self.dispute.outcome != "upheld":
            return super().outcome_notice(web_user)
        if web_user == self.dispute.requester:
            return "ownership_gained"
        return "ownership_lost" if self.dispute.replacing else "ownership_shared"

    def show(self) -> str:
        lines = []
        for each in self.object.claim_scope(self.dispute.artist)[1:]:
            lines.append(f"  claimed with it: {each.code} {each.display_name}\n")
            others = set(each.administrators) - set(self.object.administrators)
            lines += sorted(f"    also administered by: {user.email}\n" for user in others)
        return super().show() + "".join(lines)

    def uphold(self) -> None:
        requester, artist = self.dispute.requester, self.dispute.artist
        is_theirs = artist and artist.is_administered_by(requester)
        self.object.hand_over(requester, artist if is_theirs else None, self.dispute.replacing)


class Change(Case):
    name, label, keys = "change", "Change", ("changes",)

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[Claimable, Values]:
        record = _disputable(web_user, values["object"])
        changes = values.get("changes")
        if not changes or not isinstance(changes, dict):
            code = "invalid" if changes else "required"
            raise WorkflowError(code, "changes", "changes", limit=MAX_CHANGES)
        changes = {n: value for n, value in changes.items() if n not in record._answer_only}
        try:
            # Dates and decimals become the texts that an edit takes too.
            text = json.dumps(changes, sort_keys=True, default=str)
        except (TypeError, ValueError, RecursionError):
            raise WorkflowError("invalid", "changes", "changes", limit=MAX_CHANGES) from None
        if len(text) > MAX_CHANGES:
            raise WorkflowError("too_long", "changes", "changes", limit=MAX_CHANGES)
        return record, {"changes": text}

    def look(self) -> Values:
        requester, changes = self.dispute.requester, json.loads(self.dispute.changes)
        _check_standing(self.object, requester)
        before, after, reached = self.object.trial(requester, changes)
        if not evidence.difference(before, after):
            raise WorkflowError("invalid", "changes", "no_change", record=self.object.rec_name)
        texts = {"text_before": before + self._state(), "text_after": after + self._state()}
        # A derivative or a release that gains or loses this creation may be somebody else's.
        return texts | self.dispute.with_respondents(u for x in reached for u in x.administrators)

    def uphold(self) -> None:
        dispute = self.dispute
        _check_standing(self.object, dispute.requester)
        self.object.uphold_edit(dispute.requester, json.loads(dispute.changes), dispute.reason)


class Deletion(Case):
    name, label = "deletion", "Deletion"

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[Claimable, Values]:
        return _disputable(web_user, values["object"]), {}

    def outcome_notice(self, web_user: WebUser) -> str:
        return "deleted" if self.dispute.outcome == "upheld" else super().outcome_notice(web_user)

    def uphold(self) -> None:
        _check_standing(self.object, self.dispute.requester)
        with upheld(self.dispute.reason):
            self.object.delete([self.object])


def _model_of(code: object) -> type[Claimable]:
    if model := MODELS.get(str(code).strip()[:1].upper()):
        return Pool().get(model)
    raise WorkflowError("not_found", "object", value=quoted(code))


def _disputable(web_user: WebUser, code: object) -> Claimable:
    record = _model_of(code).visible(web_user, code, "object")
    _check_standing(record, web_user)
    return record


def _check_standing(record: Claimable, web_user: WebUser) -> None:
    if not record.may_be_disputed_by(web_user):
        raise WorkflowError("forbidden", "object", "no_standing", record=record.display_name)
    if not record.is_committed:
        raise WorkflowError("not_committed", "object", "no_commit", record=record.display_name)
