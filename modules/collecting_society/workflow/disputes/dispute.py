"""A dispute's way from its opening to its outcome. cases.py has what it is about."""

import json
from typing import Any, Self

from trytond.exceptions import UserError
from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, Workflow, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.party.party import Party
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction, without_check_access

from ...common.clock import now
from ...common.entered import MAX_STATEMENT, read_motivation
from ...common.errors import WorkflowError
from ...common.numbering import Numbered
from ...common.savepoints import savepoint
from ...common.values import Values, ViewAttribute, WebUser
from ...common.write_once import Permanent, internally, is_internal
from ...repertoire.change import changing
from ...repertoire.registered import MODELS
from ..commits import evidence
from .cases import Case, Change, Correction, Deletion, Ownership

STATES = [(state, state.capitalize()) for state in ("requested", "assigned", "resolved")]
_CASES = (Ownership, Change, Deletion, Correction)
CASES = [(case.name, case.label) for case in _CASES]
KEYS = ("case", "object", "motivation")
OUTCOMES = [(None, ""), ("upheld", "Upheld"), ("dismissed", "Dismissed")]
OUTCOMES += [("withdrawn", "Withdrawn")]
OBJECTS = [(None, ""), *((name, name.split(".")[1].capitalize()) for name in MODELS.values())]
ASSIGNEES = ("collecting_society", "group_dispute_assignee")
OPEN = ("state", "!=", "resolved")
RESOLVED = Eval("state") == "resolved"
NO_CLAIM = Eval("case") != "ownership"
NO_CHANGE = {"invisible": Eval("case") != "change"}


class Dispute(Workflow, Numbered, Permanent, ModelView):
    __name__ = "repertoire.dispute"
    _letter = "D"
    _written_by_staff = frozenset({"assignee", "resolution", "replacing", "comments", "statements"})

    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    case = fields.Selection(CASES, "Case", required=True, readonly=True, sort=False)
    object = fields.Reference("Object", OBJECTS, readonly=True, help="Empty once it is deleted.")
    object_code = fields.Char("Object's Code", required=True, readonly=True)
    object_name = fields.Char("Object's Name", readonly=True)
    assignee = fields.Many2One(
        "res.user",
        "Assignee",
        ondelete="RESTRICT",
        states={"readonly": RESOLVED},
    )
    requester = fields.Many2One("web.user", "Requester", readonly=True, ondelete="RESTRICT")
    opened_by = fields.Many2One(
        "res.user",
        "Opened By",
        readonly=True,
        ondelete="RESTRICT",
        states={"invisible": ~Eval("opened_by")},
    )
    request_party = fields.Many2One(
        "party.party", "Requesting Party", readonly=True, ondelete="RESTRICT"
    )
    request_text = fields.Text("Motivation", readonly=True)
    # It has no default, which an upgrade would give to what was written in confidence.
    is_motivation_shared = fields.Boolean("All Parties Read the Motivation", readonly=True)
    request_time = fields.DateTime("Requested", required=True, readonly=True)
    resolved_time = fields.DateTime("Resolved", readonly=True, states={"invisible": ~RESOLVED})
    outcome = fields.Selection(OUTCOMES, "Outcome", readonly=True, states={"invisible": ~RESOLVED})
    resolution = fields.Text(
        "Resolution", states={"readonly": RESOLVED}, help="All parties are told this."
    )
    comments = fields.One2Many("repertoire.dispute.comment", "dispute", "Comments")
    statements = fields.One2Many(
        "repertoire.dispute.statement", "dispute", "Statements", help="All parties read these."
    )
    artist = fields.Many2One(
        "repertoire.artist",
        "Claimed For",
        readonly=True,
        ondelete="SET NULL",
        states={"invisible": NO_CLAIM},
    )
    replacing = fields.Boolean(
        "Replace the Administrators",
        states={"invisible": NO_CLAIM, "readonly": RESOLVED},
        help="Otherwise an upheld claim puts the claimant beside them.",
    )
    changes = fields.Text("Requested Values", readonly=True, states=NO_CHANGE)
    text_before = fields.Text("Before", readonly=True)
    text_after = fields.Text("After", readonly=True, states=NO_CHANGE)
    outlook = fields.Text("Outlook", readonly=True, help="What upholding would reach, as JSON.")
    version = fields.Integer(
        "Version", readonly=True, help="It rises with the outlook. An acceptance is of one version."
    )
    proposal = fields.Function(fields.Text("Proposed Change", states=NO_CHANGE), "get_proposal")
    changed_meanwhile = fields.Function(
        fields.Text("Changed Meanwhile", states={"invisible": ~Eval("changed_meanwhile")}),
        "get_changed_meanwhile",
    )
    revisions = fields.Function(
        fields.Many2Many("repertoire.revision", None, None, "Revisions"), "get_revisions"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.object, table.object_code):
            cls._sql_indexes.add(Index(table, (column, Index.Equality(cardinality="high"))))
        cls._sql_indexes.add(Index(table, (table.requester, Index.Range())))
        cls._order = [("request_time", "ASC"), ("id", "ASC")]
        # Without states of their own, so that a refusal can say why.
        cls._buttons.update(assign={}, uphold={}, dismiss={}, look_again={})
        # Requested and assigned follow from the assignee; see `preprocess_values`.
        cls._transitions |= {("requested", "resolved"), ("assigned", "resolved")}
        cls._cases = {case.name: case for case in _CASES}

    @classmethod
    def add_case(cls, case: type[Case]) -> None:
        """Call this in `__setup__`."""
        cls._cases[case.name] = case
        cls.case.selection.append((case.name, case.label))

    @classmethod
    def default_state(cls) -> str:
        return "requested"

    @property
    def matter(self) -> Case:
        return self._cases[self.case](self)

    @property
    def foreseen(self) -> Values:
        return json.loads(self.outlook or "{}")

    @property
    def reason(self) -> str:
        return gettext("collecting_society.msg_reason_dispute", code=self.code)

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        hidden = {
            "assign": RESOLVED,
            "resolve": Eval("state") != "assigned",
            "changed": ~Eval("changed_meanwhile"),
        }
        return [
            *super().view_attributes(),
            ("/tree", "visual", If(RESOLVED, "muted", ""), ["state"]),
            *((f"//group[@id='{n}']", "states", {"invisible": v}) for n, v in hidden.items()),
        ]

    def get_rec_name(self, name: str) -> str:
        return f"{self.code} {self.object_name or ''}".strip()

    search_rec_name = searching("code", "object_code", "object_name")

    def get_proposal(self, name: str) -> str:
        return (
            evidence.difference(self.text_before or "", self.text_after) if self.text_after else ""
        )

    @without_check_access
    def get_changed_meanwhile(self, name: str | None = None) -> str:
        """Compare the object with what the assignee has been shown."""
        dispute = type(self)(self.id)
        if dispute.state == "resolved":
            return ""
        return evidence.difference(dispute.text_before or "", dispute.matter.standing())

    def evidence_codes(self) -> list[str]:
        return [self.object_code]

    def get_revisions(self, name: str) -> list[int]:
        with_object = [("entries.code", "in", self.evidence_codes())]
        return [each.id for each in Pool().get("repertoire.revision").search(with_object)]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if mode == "write" and "assignee" in values:
            return values | {"state": "assigned" if values["assignee"] else "requested"}
        return values

    @classmethod
    def write(cls, *args: Any) -> None:
        if not is_internal():
            for disputes, values in zip(args[::2], args[1::2], strict=True):
                for name in sorted(values.keys() - cls._written_by_staff):
                    raise WorkflowError("read_only", name, "dispute_field", **cls.__names__(name))
                if values.get("assignee") is not None:
                    _check_assignee(values["assignee"])
                if values.keys() - {"comments"}:
                    cls._take_open(disputes)
        super().write(*args)

    @classmethod
    def forget_objects(cls, records: list[ModelSQL]) -> None:
        """A dispute outlives its object, with its code and name."""
        with internally():
            if disputes := cls.search([("object", "in", list(map(str, records)))]):
                cls.write(disputes, {"object": None})

    @classmethod
    def _take_open(cls, disputes: list[Self]) -> list[Self]:
        Pool().get("archiving.turnstile").enter(cls.__name__)
        disputes = cls.browse(disputes)
        for dispute in disputes:
            if dispute.state == "resolved":
                raise WorkflowError("resolved", record=dispute.code)
        return disputes

    @classmethod
    def _take_own(cls, disputes: list[Self]) -> list[Self]:
        disputes = cls._take_open(disputes)
        for dispute in disputes:
            if not dispute.assignee:
                raise WorkflowError("not_assigned", record=dispute.code)
            if dispute.assignee.id != Transaction().user:
                raise WorkflowError("not_assignee", record=dispute.code, user=dispute.assignee.name)
        return disputes

    @classmethod
    @ModelView.button
    def assign(cls, disputes: list[Self]) -> None:
        cls.write(disputes, {"assignee": Transaction().user})

    @classmethod
    @ModelView.button
    def look_again(cls, disputes: list[Self]) -> None:
        """Take the object as it is now for the basis of the decision."""
        for dispute in cls._take_own(disputes):
            dispute.require_object()
            dispute._note(dispute._look_or_advise())

    def _note(self, values: Values) -> None:
        """Store a new look at the object, and admit whom it concerns."""
        if values.get("outlook", self.outlook) != self.outlook:
            values = values | {"version": (self.version or 1) + 1}
        with internally():
            self.write([self], values)
        type(self)(self.id).admit_parties()

    def renew_outlook(self) -> None:
        """Leave what the assignee has been shown as it is. Call it outside of `changing()`."""
        if self.matter.may_be_agreed:
            self._note({"outlook": self._look_or_advise()["outlook"]})

    @classmethod
    @ModelView.button
    def uphold(cls, disputes: list[Self]) -> None:
        for dispute in disputes:
            with savepoint():
                (dispute,) = cls._take_own([dispute])
                dispute._lock()
                if difference := dispute.get_changed_meanwhile():
                    dispute._look_or_advise()  # Or staff would be sent to a button that refuses.
                    raise WorkflowError("changed", record=dispute.code, difference=difference)
                dispute.renew_outlook()
                dispute._grant()

    def _lock(self) -> None:
        self.require_object()
        with changing():
            self.matter.lock()

    def _grant(self, wording: str | None = None) -> None:
        with changing(), without_check_access():
            self._resolve(self.browse([self.id]), "upheld", wording)
            type(self)(self.id).matter.uphold()

    def _look_or_advise(self) -> Values:
        try:
            with without_check_access():
                return self.matter.look()
        except UserError as error:
            advice = gettext("collecting_society.msg_dispute_overtaken", record=self.code)
            UserError.__init__(error, f"{error.message}\n{advice}", error.description)
            raise

    @classmethod
    @ModelView.button
    def dismiss(cls, disputes: list[Self]) -> None:
        with changing():
            cls._resolve(cls._take_own(disputes), "dismissed")

    def require_object(self) -> None:
        if not self.object:
            raise WorkflowError("object_gone", record=self.code)

    @classmethod
    @internally()
    @Workflow.transition("resolved")
    def _resolve(cls, disputes: list[Self], outcome: str, wording: str | None = None) -> None:
        """`wording` tells of an end that the parties have made, which needs no resolution."""
        for dispute in disputes:
            if not (wording or (dispute.resolution or "").strip()):
                raise WorkflowError("required", "resolution", "no_resolution", record=dispute.code)
            dispute.admit_parties()
            unsaid = {"resolution": None} if wording else {}
            cls.write([dispute], {"outcome": outcome, "resolved_time": now(), **unsaid})
            dispute = cls(dispute.id)
            for user in dispute.parties:
                own = wording or dispute.matter.outcome_notice(user)
                dispute._tell(user, "dispute_resolved", own, dispute.resolution)

    @classmethod
    def open(
        cls,
        web_user: WebUser,
        case: str,
        record: ModelSQL,
        motivation: str,
        **details: ModelSQL | str | None,
    ) -> Self:
        """Return the new dispute, or the open one that asks for the same."""
        Request = Pool().get("repertoire.request")
        if not motivation:
            raise WorkflowError("required", "motivation", "motivation", limit=MAX_STATEMENT)
        values = _request(case, record, details) | {"requester": web_user.id}
        Request.take_turn(web_user)
        if same := cls._open_with(values):
            return same
        Request.count(web_user)
        return cls.file(web_user, motivation, values)

    @classmethod
    @without_check_access
    def open_by_staff(
        cls, case: str, record: ModelSQL, reason: str, **details: ModelSQL | str | bool | None
    ) -> Self:
        """Return the new dispute, or the open one like it. `details` may name a `requester`."""
        if not (reason := read_motivation(reason)):
            raise WorkflowError("required", "reason", "dispute_reason")
        values = _request(case, record, {"requester": None, **details})
        with savepoint():
            Pool().get("archiving.turnstile").enter(cls.__name__)
            if same := cls._open_with(values):
                return same
            requester = values["requester"] and Pool().get("web.user")(values["requester"])
            return cls.file(requester, reason, values | {"opened_by": Transaction().user})

    @classmethod
    def _open_with(cls, values: Values) -> Self | None:
        same = [(name, "=", value) for name, value in values.items()]
        return next(iter(cls.search([OPEN, *same], limit=1)), None)

    @classmethod
    def file(cls, web_user: WebUser | None, motivation: str, values: Values) -> Self:
        values = values | {"requester": web_user and web_user.id}
        unsaid = dict.fromkeys(("artist", "opened_by", "outlook", "whole_catalogue"))
        draft = cls(**unsaid | values)
        values |= draft.matter.names() | draft.matter.look()
        values |= {
            "state": "requested",
            "version": 1,
            "request_party": web_user and _party_of(web_user).id,
            "request_text": motivation,
            "is_motivation_shared": True,
            "request_time": now(),
        }
        with internally():
            (dispute,) = cls.create([values])
            cls.write([dispute], dispute.with_respondents())
        dispute = cls(dispute.id)
        dispute.tell_parties("dispute_opened", dispute._opening_notice)
        return dispute


def _request(case: str, record: ModelSQL, details: Values) -> Values:
    values = {name: getattr(value, "id", value) for name, value in details.items()}
    return values | {"case": case, "object": str(record)}


@without_check_access
def _check_assignee(user_id: int) -> None:
    pool = Pool()
    user = pool.get("res.user")(user_id)
    with Transaction().set_user(user.id):
        groups = user.get_groups()
    if not user.active or pool.get("ir.model.data").get_id(*ASSIGNEES) not in groups:
        raise WorkflowError("invalid", "assignee", "bad_assignee", user=user.rec_name)


def _party_of(web_user: WebUser) -> Party:
    """A web user who has no party yet gets one, named by their email."""
    if web_user.party:
        return web_user.party
    (party,) = Pool().get("party.party").create([{"name": web_user.email}])
    web_user.write([web_user], {"party": party.id})
    return party


class Respondent(ModelSQL):
    __name__ = "repertoire.dispute-web.user"

    dispute = fields.Many2One("repertoire.dispute", "Dispute", required=True, ondelete="CASCADE")
    user = fields.Many2One("web.user", "Web User", required=True, ondelete="CASCADE")
