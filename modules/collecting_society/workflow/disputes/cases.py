"""What a dispute can be about. Each case reads its request, shows itself and applies itself."""

import json
from typing import TYPE_CHECKING, ClassVar, TypeAlias

from trytond.model import ModelSQL
from trytond.pool import Pool

from ...common.errors import WorkflowError, quoted
from ...common.values import Answer, Entered, Values, WebUser
from ...common.write_once import internally
from ...repertoire.change import changing
from ...repertoire.registered import MODELS, Registered, by_model
from ..claims.claim import Claimable
from ..commits import evidence
from ..commits.free_edits import upheld
from ..commits.protection import holders_of
from . import outlook, petition

if TYPE_CHECKING:
    from .dispute import Dispute

MAX_CHANGES = 1_000_000
# By an object's code, the codes of the holders whose shares in it are held, or None for all.
# All of an artist is all of its income.
Held: TypeAlias = dict[str, set[str] | None]


class Case:
    """As it stands here, a case is about an artist, a release or a creation."""

    name: ClassVar[str]
    label: ClassVar[str]
    # What a request may hold beside the case, the object and the motivation.
    keys: ClassVar[tuple[str, ...]] = ()
    is_for_web_users: ClassVar[bool] = True
    # Whether the parties' consent settles it. Then `look` returns an outlook; see outlook.py.
    may_be_agreed: ClassVar[bool] = False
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

    def holders(self) -> list[Registered]:
        """Return the artists whose shares it would affect. Who represents one is a party."""
        return holders_of(self.object) if isinstance(self.object, Registered) else []

    def shares_at_stake(self) -> Held:
        """Return the most that a mediator can hold."""
        return {self.dispute.object_code: None}

    def held_shares(self) -> Held:
        """Return what is contested, and so is held unless a mediator says otherwise."""
        return self.shares_at_stake()

    def repeats(self, earlier: "Dispute") -> bool:
        """Whether it contests no more than this one of the same requester, case and object."""
        return True

    def taken_along_by(self) -> list[str]:
        """Return the codes of other objects, a like dispute about which includes this one."""
        return []

    def told_to_all(self) -> Answer:
        """Return what each party's answer has in place of the usual values."""
        return {}

    def is_settled(self) -> bool:
        """Whether those who have accepted are enough, in a case that has no outlook to agree on."""
        return False

    def has_won(self, web_user: WebUser) -> bool | None:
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

    def holders(self) -> list[Registered]:
        return _holders_of_all(self.object.claim_scope(self.dispute.artist))

    def taken_along_by(self) -> list[str]:
        artist = getattr(self.object, "artist", None)
        return [artist.code] if artist else []

    def held_shares(self) -> Held:
        """A claim to join a group contests no income, and what staff have checked stands."""
        artist = self.object
        if artist.__name__ != "repertoire.artist":
            return super().held_shares()
        is_entered = artist.party and not artist.administrators
        is_member = any(each.is_in_force and each.is_ours for each in artist.mandates)
        is_checked = artist.claim_state == "revised" or is_entered or is_member
        return {} if is_checked or self.dispute.artist else super().held_shares()

    def outcome_notice(self, web_user: WebUser) -> str:
        if self.dispute.outcome != "upheld":
            return super().outcome_notice(web_user)
        if web_user == self.dispute.requester:
            return "ownership_gained"
        if web_user not in self.other_parties():
            return "ownership_changed"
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
    may_be_agreed = True

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[Claimable, Values]:
        record = _model_of(values["object"]).visible(web_user, values["object"], "object")
        petition.check_standing(record, web_user)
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
        tried = outlook.try_out(self.object, self.dispute.requester, self._changes())
        is_drafted = not self.object.is_committed and tried.outlook["after"]
        if not (is_drafted or evidence.difference(tried.before, tried.after)):
            raise WorkflowError("invalid", "changes", "no_change", record=self.object.rec_name)
        return {
            "text_before": tried.before + self._state(),
            "text_after": tried.after + self._state(),
            "outlook": json.dumps(tried.outlook, sort_keys=True),
        }

    def _changes(self) -> Entered:
        return json.loads(self.dispute.changes)

    def other_parties(self) -> list[WebUser]:
        """A derivative or a release that gains or loses this creation may be somebody else's."""
        reached = outlook.records(self.dispute.foreseen.get("reached", ()))
        return super().other_parties() + [user for x in reached for user in x.administrators]

    def holders(self) -> list[Registered]:
        if not (foreseen := self.dispute.foreseen):
            return super().holders()
        moved = (row["holder"] for row in foreseen["shares"])
        return outlook.records([*foreseen["affected"], *moved]) + self._later_holders()

    def _later_holders(self) -> list[Registered]:
        """Whoever has got a share since the last look is not in the rights that were asked for."""
        foreseen = self.dispute.foreseen
        if not (foreseen["affected"] or "rights" in foreseen["after"]):
            return []
        return [each for each in holders_of(self.object) if each.code not in foreseen["holders"]]

    def held_shares(self) -> Held:
        """A request from release 8.0.0 has no outlook until somebody looks again."""
        if not (foreseen := self.dispute.foreseen):
            return super().held_shares()
        held = {code: set(holders) for code, holders in foreseen["contested"].items()}
        for holder in self._later_holders() if "rights" in foreseen["after"] else ():
            held.setdefault(self.object.code, set()).add(holder.code)
        return {**held}

    def repeats(self, earlier: "Dispute") -> bool:
        if not earlier.foreseen:
            return earlier.changes == self.dispute.changes
        former, contested = earlier.foreseen["contested"], self.dispute.foreseen["contested"]
        return all(x in former and set(contested[x]) <= set(former[x]) for x in contested)

    def uphold(self) -> None:
        record, dispute = self.object, self.dispute
        outlook.apply(record, dispute.requester, self._changes(), dispute.reason)


class Deletion(Case):
    name, label = "deletion", "Deletion"

    @classmethod
    def read(cls, web_user: WebUser, values: Entered) -> tuple[Claimable, Values]:
        record = _model_of(values["object"]).visible(web_user, values["object"], "object")
        petition.check_owner(record, web_user)
        return record, {}

    def outcome_notice(self, web_user: WebUser) -> str:
        return "deleted" if self.dispute.outcome == "upheld" else super().outcome_notice(web_user)

    def uphold(self) -> None:
        if not self.dispute.opened_by:
            petition.check_owner(self.object, self.dispute.requester)
        with upheld(self.dispute.reason):
            self.object.delete([self.object])


class Correction(Case):
    """Staff's own case. Upholding lets them edit what it covers; see corrections.py."""

    name, label = "correction", "Correction"
    is_for_web_users = False

    def covered(self) -> list[Registered]:
        if not self.dispute.whole_catalogue:
            return [self.object]
        rights = Pool().get("repertoire.right").search([("holder", "=", self.object.id)])
        theirs = by_model(right.creation or right.release for right in rights)
        return [self.object, *(x for records in theirs for x in records if x.revision_entry)]

    def other_parties(self) -> list[WebUser]:
        return [user for each in self.covered() for user in each.interested()]

    def holders(self) -> list[Registered]:
        itself = [self.object] if self.dispute.whole_catalogue else []
        return itself + _holders_of_all(self.covered())

    def held_shares(self) -> Held:
        is_only_the_artist = self.object.__name__ == "repertoire.artist"
        is_only_the_artist &= not self.dispute.whole_catalogue
        return {} if is_only_the_artist else super().held_shares()

    def has_won(self, web_user: WebUser) -> None:
        return None

    def outcome_notice(self, web_user: WebUser) -> str:
        return f"correction_{self.dispute.outcome}"

    def show(self) -> str:
        lines = (f"  with it: {each.code} {each.public_name}\n" for each in self.covered()[1:])
        return super().show() + "".join(lines)

    def uphold(self) -> None:
        with internally():
            self.dispute.write([self.dispute], {"is_correcting": True})


def _holders_of_all(records: list[Registered]) -> list[Registered]:
    return [holder for same in by_model(records) for each in same for holder in holders_of(each)]


def _model_of(code: object) -> type[Claimable]:
    if model := MODELS.get(str(code).strip()[:1].upper()):
        return Pool().get(model)
    raise WorkflowError("not_found", "object", value=quoted(code))
