"""A dispute's way from a web user's request to its outcome. cases.py has what it is about."""

import json
from collections.abc import Iterable
from typing import Any, Self

from trytond.exceptions import UserError
from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, Workflow, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.party.party import Party
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction, without_check_access

from ...common.clock import iso_time, now
from ...common.entered import MAX_STATEMENT, read_motivation, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.numbering import Numbered
from ...common.savepoints import savepoint
from ...common.values import Answer, Domain, Entered, Page, Values, ViewAttribute, WebUser
from ...common.write_once import Permanent, internally, is_internal
from ...repertoire.change import changing
from ...repertoire.registered import MODELS
from ..commits import evidence
from .cases import Case, Change, Deletion, Ownership

STATES = [(state, state.capitalize()) for state in ("requested", "assigned", "resolved")]
_CASES = (Ownership, Change, Deletion)
CASES = [(case.name, case.label) for case in _CASES]
KEYS = ("case", "object", "motivation")
OUTCOMES = [(None, ""), ("upheld", "Upheld"), ("dismissed", "Dismissed")]
OBJECTS = [(None, ""), *((name, name.split(".")[1].capitalize()) for name in MODELS.values())]
ASSIGNEES = ("collecting_society", "group_dispute_assignee")
OPEN = ("state", "!=", "resolved")
RESOLVED = Eval("state") == "resolved"
NO_CLAIM = Eval("case") != "ownership"
NO_CHANGE = {"invisible": Eval("case") != "change"}


class Dispute(Workflow, Numbered, Permanent, ModelView):
    __name__ = "repertoire.dispute"
    _letter = "D"
    _written_by_staff = frozenset({"assignee", "resolution", "replacing", "comments"})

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
    requester = fields.Many2One(
        "web.user", "Requester", required=True, readonly=True, ondelete="RESTRICT"
    )
    respondents = fields.Many2Many(
        "repertoire.dispute-web.user", "dispute", "user", "Other Parties", readonly=True
    )
    request_party = fields.Many2One(
        "party.party", "Requesting Party", readonly=True, ondelete="RESTRICT"
    )
    request_text = fields.Text("Motivation", readonly=True)
    request_time = fields.DateTime("Requested", required=True, readonly=True)
    resolved_time = fields.DateTime("Resolved", readonly=True, states={"invisible": ~RESOLVED})
    outcome = fields.Selection(OUTCOMES, "Outcome", readonly=True, states={"invisible": ~RESOLVED})
    resolution = fields.Text(
        "Resolution", states={"readonly": RESOLVED}, help="All parties are told this."
    )
    comments = fields.One2Many("repertoire.dispute.comment", "dispute", "Comments")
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
        cls._transitions.add(("assigned", "resolved"))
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
    @without_check_access
    def held_shares(cls) -> dict[str, set[str] | None]:
        """Return by an object's code the holders whose shares are contested, or None for all."""
        return dict.fromkeys(each.object_code for each in cls.search([OPEN]) if each.object)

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
            values = dispute._look_or_advise()
            with internally():
                cls.write([dispute], values)

    @classmethod
    @ModelView.button
    def uphold(cls, disputes: list[Self]) -> None:
        for dispute in disputes:
            with changing():
                (dispute,) = cls._take_own([dispute])
                dispute.require_object()
                dispute.matter.lock()
                if not (difference := dispute.get_changed_meanwhile()):
                    cls._resolve([dispute], "upheld")
                    cls(dispute.id).matter.uphold()
            if difference:
                dispute._look_or_advise()  # Or staff would be sent to a button that refuses too.
                raise WorkflowError("changed", record=dispute.code, difference=difference)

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
    def _resolve(cls, disputes: list[Self], outcome: str) -> None:
        for dispute in disputes:
            if not (dispute.resolution or "").strip():
                raise WorkflowError("required", "resolution", "no_resolution", record=dispute.code)
            values = {"outcome": outcome, "resolved_time": now()}
            cls.write([dispute], values | dispute.with_respondents())
            dispute = cls(dispute.id)
            for user in (dispute.requester, *dispute.respondents):
                wording = dispute.matter.outcome_notice(user)
                dispute._tell(user, "dispute_resolved", wording, dispute.resolution)

    def with_respondents(self, further: Iterable[WebUser] = ()) -> Values:
        others = {*further, *(self.matter.other_parties() if self.object else ())} - {
            self.requester
        }
        return {"respondents": [("add", [user.id for user in others])]}

    def tell_parties(self, kind: str, wording: str, details: str | None = None) -> None:
        for user in (self.requester, *self.respondents):
            self._tell(user, kind, wording, details)

    def _tell(self, user: WebUser, kind: str, wording: str, details: str | None = None) -> None:
        _, name = self.matter.object_for(user)
        Pool().get("repertoire.notification").tell(
            [user], kind, self.code, wording, details, code=self.code, name=name
        )

    @property
    def _opening_notice(self) -> str:
        return self.matter.notice or f"opened_{self.case}"

    def admit_parties(self) -> None:
        """Whoever has come to own what is at stake becomes a party, and is told."""
        known = set(self.respondents)
        with internally():
            self.write([self], self.with_respondents())
        for user in set(type(self)(self.id).respondents) - known:
            self._tell(user, "dispute_opened", self._opening_notice)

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
        values = {"requester": web_user.id, "case": case, "object": str(record)}
        values |= {name: getattr(value, "id", value) for name, value in details.items()}
        Request.take_turn(web_user)
        for same in cls.search([OPEN, *((name, "=", value) for name, value in values.items())]):
            return same
        Request.count(web_user)
        return cls.file(web_user, motivation, values)

    @classmethod
    def file(cls, web_user: WebUser, motivation: str, values: Values) -> Self:
        values = values | {"requester": web_user.id}
        draft = cls(**{"artist": None, **values})
        values |= draft.matter.names() | draft.with_respondents() | draft.matter.look()
        values |= {
            "state": "requested",
            "request_party": _party_of(web_user).id,
            "request_text": motivation,
            "request_time": now(),
        }
        with internally():
            (dispute,) = cls.create([values])
        dispute.tell_parties("dispute_opened", dispute._opening_notice)
        return dispute

    @classmethod
    @without_check_access
    def web_request(cls, web_user: WebUser, values: Entered) -> Answer:
        require_validated(web_user)
        if not isinstance(values, dict):
            raise WorkflowError("invalid", "values", "not_a_dict")
        name = values.get("case")
        cases = {name: case for name, case in cls._cases.items() if case.is_for_web_users}
        if not (case := isinstance(name, str) and cases.get(name)):
            code = "invalid" if name else "required"
            raise WorkflowError(code, "case", "case", options=", ".join(cases))
        for key, value in values.items():
            if key not in (*KEYS, *case.keys) and value is not None:
                raise WorkflowError("unknown_field", quoted(key))
        if not values.get("object"):
            raise WorkflowError("required", "object", "object")
        motivation = read_motivation(values.get("motivation"))
        with savepoint():
            record, details = case.read(web_user, values)
            return cls.open(web_user, case.name, record, motivation, **details).describe(web_user)

    def describe(self, web_user: WebUser) -> Answer:
        """The other parties learn neither who asked, nor why, nor for which change."""
        is_requester = web_user == self.requester
        code, name = self.matter.object_for(web_user)
        return {
            "code": self.code,
            "state": self.state,
            "case": self.case,
            "object": code,
            "object_name": name,
            "role": "requester" if is_requester else "respondent",
            "motivation": self.request_text if is_requester else None,
            "changes": json.loads(self.changes) if is_requester and self.changes else None,
            "artist": self.artist.code if is_requester and self.artist else None,
            "request_time": iso_time(self.request_time),
            "resolved_time": iso_time(self.resolved_time),
            "outcome": self.outcome,
            "in_my_favour": self.matter.has_won(web_user) if self.outcome else None,
            "resolution": (self.resolution or None) if self.outcome else None,
        }

    @classmethod
    def party_domain(cls, web_user: WebUser) -> Domain:
        require_validated(web_user)
        return ["OR", ("requester", "=", web_user.id), ("respondents", "=", web_user.id)]

    @classmethod
    @without_check_access
    def web_find(
        cls, web_user: WebUser, offset: int = 0, limit: int = 50, only_open: bool = False
    ) -> Page:
        domain = [cls.party_domain(web_user), *([OPEN] if only_open else [])]
        return cls.page(web_user, domain, offset, limit)

    @classmethod
    @without_check_access
    def web_get(cls, web_user: WebUser, code: str) -> Answer:
        for dispute in cls.with_codes([code], cls.party_domain(web_user)):
            return dispute.describe(web_user)
        raise WorkflowError("not_found", "code", value=quoted(code))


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
