"""A dispute and its way from requested to resolved.

What differs between the cases is in methods that end in the case's name; see dispute_cases.py.
"""

from collections.abc import Iterable
from typing import Any

from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction, without_check_access

from ...common.clock import now
from ...common.errors import WorkflowError
from ...common.numbering import Numbered
from ...common.write_once import internally, is_internal
from ...repertoire.change import changing
from ...repertoire.registered import MODELS
from ..commits import evidence

STATES = [(state, state.capitalize()) for state in ("requested", "assigned", "resolved")]
CASES = [(case, case.capitalize()) for case in ("ownership", "change", "deletion")]
OUTCOMES = [(None, ""), ("upheld", "Upheld"), ("dismissed", "Dismissed")]
OBJECTS = [(None, ""), *((name, name.split(".")[1].capitalize()) for name in MODELS.values())]
OPEN = ("state", "!=", "resolved")
RESOLVED = Eval("state") == "resolved"
NO_CLAIM = Eval("case") != "ownership"
NO_CHANGE = {"invisible": Eval("case") != "change"}


class Dispute(Numbered, ModelView):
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

    @classmethod
    def view_attributes(cls) -> list[tuple[Any, ...]]:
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
        return evidence.difference(dispute.text_before or "", dispute.standing())

    def evidence_codes(self) -> list[str]:
        return [self.object_code]

    def get_revisions(self, name: str) -> list[int]:
        with_object = [("entries.code", "in", self.evidence_codes())]
        return [each.id for each in Pool().get("repertoire.revision").search(with_object)]

    @classmethod
    def preprocess_values(cls, mode: str, values: dict[str, Any]) -> dict[str, Any]:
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
                if values.keys() - {"comments"}:
                    cls._take_open(disputes)
        super().write(*args)

    @classmethod
    def create(cls, vlist: list[dict[str, Any]]) -> list[Any]:
        if not is_internal():
            raise WorkflowError("immutable", **cls.__names__())
        return super().create(vlist)

    @classmethod
    def delete(cls, disputes: list[Any]) -> None:
        raise WorkflowError("immutable", **cls.__names__())

    @classmethod
    def forget_objects(cls, records: list[Any]) -> None:
        """A dispute outlives its object, with its code and name."""
        with internally():
            if disputes := cls.search([("object", "in", list(map(str, records)))]):
                cls.write(disputes, {"object": None})

    @classmethod
    def _take_open(cls, disputes: list[Any]) -> list[Any]:
        Pool().get("archiving.turnstile").enter(cls.__name__)
        disputes = cls.browse(disputes)
        for dispute in disputes:
            if dispute.state == "resolved":
                raise WorkflowError("resolved", record=dispute.code)
        return disputes

    @classmethod
    def _take_own(cls, disputes: list[Any]) -> list[Any]:
        disputes = cls._take_open(disputes)
        for dispute in disputes:
            if not dispute.assignee:
                raise WorkflowError("not_assigned", record=dispute.code)
            if dispute.assignee.id != Transaction().user:
                raise WorkflowError("not_assignee", record=dispute.code, user=dispute.assignee.name)
        return disputes

    @classmethod
    @ModelView.button
    def assign(cls, disputes: list[Any]) -> None:
        cls.write(disputes, {"assignee": Transaction().user})

    @classmethod
    @ModelView.button
    def look_again(cls, disputes: list[Any]) -> None:
        """Take the object as it is now for the basis of the decision."""
        for dispute in cls._take_own(disputes):
            dispute.require_object()
            values = dispute.look()
            with internally():
                cls.write([dispute], values)

    @classmethod
    @ModelView.button
    def uphold(cls, disputes: list[Any]) -> None:
        for dispute in disputes:
            with changing():
                (dispute,) = cls._take_own([dispute])
                dispute.require_object()
                dispute.lock_object()
                if difference := dispute.get_changed_meanwhile():
                    raise WorkflowError("changed", record=dispute.code, difference=difference)
                dispute._resolve("upheld")
                getattr(cls(dispute.id), f"uphold_{dispute.case}")()

    @classmethod
    @ModelView.button
    def dismiss(cls, disputes: list[Any]) -> None:
        with changing():
            for dispute in cls._take_own(disputes):
                dispute._resolve("dismissed")

    def require_object(self) -> None:
        if not self.object:
            raise WorkflowError("object_gone", record=self.code)

    def _resolve(self, outcome: str) -> None:
        values = {"state": "resolved", "outcome": outcome, "resolved_time": now()}
        with internally():
            self.write([self], values | self.with_respondents())
        self.log("transition", "state:resolved")
        type(self)(self.id).tell_parties("dispute_resolved", outcome, self.resolution)

    def with_respondents(self, further: Iterable[Any] = ()) -> dict[str, Any]:
        others = {*further, *(self.other_parties() if self.object else ())} - {self.requester}
        return {"respondents": [("add", [user.id for user in others])]}

    def tell_parties(self, kind: str, wording: str, details: str | None = None) -> None:
        for user in (self.requester, *self.respondents):
            _, name = self.object_for(user)
            Pool().get("repertoire.notification").tell(
                [user], kind, self.code, wording, details, code=self.code, name=name
            )


class Respondent(ModelSQL):
    __name__ = "repertoire.dispute-web.user"

    dispute = fields.Many2One("repertoire.dispute", "Dispute", required=True, ondelete="CASCADE")
    user = fields.Many2One("web.user", "Web User", required=True, ondelete="CASCADE")


class Comment(ModelSQL, ModelView):
    """An administrator's note. No web user sees it."""

    __name__ = "repertoire.dispute.comment"
    _rec_name = "text"

    dispute = fields.Many2One("repertoire.dispute", "Dispute", required=True, ondelete="CASCADE")
    text = fields.Text("Text", required=True, states={"readonly": Eval("id", -1) >= 0})
    time = fields.DateTime("Time", readonly=True)
    author = fields.Many2One("res.user", "Author", readonly=True, ondelete="RESTRICT")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.dispute, Index.Range())))
        cls._order = [("id", "ASC")]

    @classmethod
    def preprocess_values(cls, mode: str, values: dict[str, Any]) -> dict[str, Any]:
        values = super().preprocess_values(mode, values)
        return values | {"time": now(), "author": Transaction().user}
