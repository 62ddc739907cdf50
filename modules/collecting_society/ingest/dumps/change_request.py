"""A machine's request to change one value. It is never a dispute, and holds no shares."""

from sql.conditionals import Coalesce
from trytond.i18n import gettext
from trytond.model import Index, ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction

from ...common.clock import now
from ...common.numbering import Numbered
from ...common.transitions import StrictWorkflow
from ...common.values import Domain, ViewAttribute
from ..exceptions import IngestError
from .dump import Dump, take_turn
from .proposals import Proposal, Target, proposals, text_of

STATES = [
    ("pending", "Pending"),
    ("waiting", "Waiting for the Owner"),
    ("halted", "Halted"),
    ("granted", "Granted"),
    ("accepted", "Accepted"),
    ("referred", "Referred to a Dispute"),
    ("declined", "Declined"),
    ("obsolete", "Obsolete"),
    ("reverted", "Reverted"),
]
FIELDS = [
    ("isrc", "ISRC"),
    ("iswc", "ISWC"),
    ("title", "Title"),
    ("artist", "Artist"),
    ("length", "Length"),
    ("channels", "Channels"),
    ("sample_rate", "Sample Rate"),
    ("sample_width", "Sample Width"),
]
OPEN = ["pending", "waiting"]
# A person has had their say on this value, or can have it by editing.
SETTLED = ["granted", "accepted", "referred", "declined"]
REACHED_FROM = {
    **dict.fromkeys(("waiting", "granted"), ["pending"]),
    **dict.fromkeys(("halted", "accepted", "referred", "declined"), OPEN),
    "pending": ["halted"],
    "obsolete": [*OPEN, "halted"],
    "reverted": ["granted"],
}
BUTTONS = {
    "halt": REACHED_FROM["halted"],
    "resume": REACHED_FROM["pending"],
    "revert": REACHED_FROM["reverted"],
}


def explain(cause: str, **values: object) -> str:
    return gettext(f"collecting_society.msg_change_request_{cause}", **values)


class ChangeRequest(StrictWorkflow, Numbered, ModelView):
    __name__ = "repertoire.change_request"
    _letter = "Q"

    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    reason = fields.Char("Reason", readonly=True, help="Why it has this state.")
    content = fields.Many2One(
        "archiving.content", "Content", required=True, readonly=True, ondelete="CASCADE"
    )
    creation = fields.Many2One("repertoire.creation", "Creation", readonly=True, ondelete="CASCADE")
    release = fields.Many2One("repertoire.release", "Release", readonly=True, ondelete="CASCADE")
    object_name = fields.Function(fields.Char("Object"), "get_object_name")
    field = fields.Selection(FIELDS, "Field", required=True, readonly=True, sort=False)
    old_value = fields.Char("Old Value", readonly=True)
    new_value = fields.Char("New Value", required=True, readonly=True)
    dump = fields.Many2One("repertoire.dump", "Dump", readonly=True, ondelete="SET NULL")
    client = fields.Many2One(
        "repertoire.client", "Client", required=True, readonly=True, ondelete="RESTRICT"
    )
    raised = fields.DateTime("Raised", required=True, readonly=True)
    decided = fields.DateTime("Decided", readonly=True)
    decided_by = fields.Many2One("web.user", "Answered By", readonly=True, ondelete="SET NULL")
    dispute = fields.Many2One("repertoire.dispute", "Dispute", readonly=True, ondelete="SET NULL")
    owners_told = fields.Boolean("Owners Told", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.content, table.creation, table.release, table.dump, table.client):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._sql_indexes.add(Index(table, (table.state, Index.Equality(cardinality="low"))))
        cls._order = [("id", "DESC")]
        cls._transitions |= {(old, new) for new, olds in REACHED_FROM.items() for old in olds}
        for button, states in BUTTONS.items():
            cls._buttons[button] = {"invisible": ~Eval("state").in_(states), "depends": ["state"]}

    @classmethod
    def default_state(cls) -> str:
        return "pending"

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        state = Eval("state")
        colour = If(state.in_(["granted", "accepted"]), "success", If(state.in_(OPEN), "", "muted"))
        path = "/tree/field[@name='state']"
        return [
            *super().view_attributes(),
            (path, "visual", If(state == "halted", "warning", colour)),
        ]

    @property
    def target(self) -> Target:
        return self.release or self.creation or self.content

    @property
    def is_measurement(self) -> bool:
        return not (self.creation or self.release)

    @property
    def proposal(self) -> Proposal:
        return Proposal(self.target, self.field, self.new_value)

    @property
    def present_value(self) -> str | None:
        return text_of(getattr(self.target, self.field))

    def get_object_name(self, name: str) -> str:
        return self.target.rec_name

    @classmethod
    def put(
        cls, requests: list["ChangeRequest"], state: str, cause: str | None = None, **values: object
    ) -> None:
        if requests:
            cls.check_transition(requests, state)
            decided = None if state in (*OPEN, "halted") else now()
            reason = cause and explain(cause)
            cls.write(requests, {"state": state, "reason": reason, "decided": decided, **values})

    def wrong_state(self) -> Exception:
        return IngestError("change_request_wrong_state", code=self.code, state=self.state)

    @classmethod
    def about(cls, target: Target, field: str) -> Domain:
        """Return the domain of all requests to change this field."""
        return [(target.__name__.rpartition(".")[2], "=", target.id), ("field", "=", field)]

    @classmethod
    def still_to_ask(cls, dump: Dump) -> list[Proposal]:
        """Nothing is asked twice. What an administrator has stopped, another client may ask."""
        return [
            proposal
            for proposal in proposals(dump)
            if not any(
                request._forestalls(dump)
                for request in cls.search(
                    [cls.about(proposal.target, proposal.field), ("new_value", "=", proposal.value)]
                )
            )
        ]

    def _forestalls(self, dump: Dump) -> bool:
        if self.state in ("halted", "reverted"):
            return self.client == dump.client
        return self.state in OPEN or (self.state in SETTLED and not self.is_measurement)

    @classmethod
    def raise_for(cls, dump: Dump) -> None:
        """Call this for a dump that is used."""
        cls.follow(cls.search([("dump", "=", dump.id), ("state", "in", OPEN)]))
        for target, field, value in cls.still_to_ask(dump):
            values = {"content": dump.content.id, "dump": dump.id, "client": dump.client.id}
            values |= {target.__name__.rpartition(".")[2]: target.id, "field": field}
            values |= {"old_value": text_of(getattr(target, field)), "new_value": value}
            cls.create([values | {"state": "pending", "raised": now()}])
            cls.follow(cls.search([cls.about(target, field), ("state", "in", OPEN)]))

    @classmethod
    def follow(cls, requests: list["ChangeRequest"]) -> None:
        """Bring open requests up to date with their objects."""
        for request in cls.browse(requests):
            old_value = request.present_value
            if cause := request._outdated():
                cls.put([request], "obsolete", cause)
            elif request.state == "pending" and (cause := request._owners_business()):
                cls.put([request], "waiting", cause, old_value=old_value, owners_told=False)

    @classmethod
    def edited_meanwhile(cls) -> list[int]:
        """Return the open requests whose objects have been written since they were looked at."""
        table, cursor, ids = cls.__table__(), Transaction().connection.cursor(), []
        for name in ("creation", "release"):
            other = Pool().get(f"repertoire.{name}").__table__()
            is_newer = other.write_date >= Coalesce(table.write_date, table.create_date)
            joined = table.join(other, condition=getattr(table, name) == other.id)
            cursor.execute(*joined.select(table.id, where=table.state.in_(OPEN) & is_newer))
            ids += [each for (each,) in cursor]
        return ids

    @classmethod
    def look_again(cls, requests: list["ChangeRequest"]) -> None:
        take_turn()
        still_open = [request for request in cls.browse(requests) if request.state in OPEN]
        cls.write(still_open, {})
        cls.follow(still_open)

    def _outdated(self) -> str | None:
        dump = self.dump
        if not dump or dump.state != "used" or dump.content != self.content:
            return "dump_gone"
        if self.present_value == self.new_value:
            return "fulfilled"
        if self.is_measurement and self.present_value != self.old_value:
            return "changed"
        return None if self.proposal in proposals(dump) else "changed"

    def _owners_business(self) -> str | None:
        """Say why this is not for a machine to grant."""
        if self.is_measurement:
            return None
        target = self.target
        # A rejected object, or one that a claim has uncommitted, still has a public past.
        if target.revision_entry:
            return "committed"
        if self.present_value is not None:
            return "typed"
        others = [("state", "in", OPEN), ("new_value", "!=", self.new_value)]
        if self.search([self.about(target, self.field), *others], limit=1):
            return "files_disagree"
        return "isrc_taken" if self.field == "isrc" and self._is_isrc_taken() else None

    def _is_isrc_taken(self) -> bool:
        """Tags get copied from track to track. A stranger's ISRC blocks nobody."""
        owners = [user.id for user in self.creation.administrators]
        taken = [("isrc", "=", self.new_value), ("administrators", "in", owners)]
        asked = [("field", "=", "isrc"), ("new_value", "=", self.new_value), ("state", "in", OPEN)]
        asked += [("creation", "!=", self.creation.id), ("creation.administrators", "in", owners)]
        return bool(self.creation.search(taken, limit=1) or self.search(asked, limit=1))

    @classmethod
    def drop_with(cls, dumps: list[Dump]) -> None:
        theirs = [("dump", "in", list(map(int, dumps))), ("state", "in", OPEN)]
        cls.put(cls.search(theirs), "obsolete", "dump_gone")

    @classmethod
    def hand_over(cls, former: Dump, dump: Dump) -> None:
        """Let a dump that replaces another keep the open requests that it agrees with."""
        wanted = proposals(dump)
        requests = cls.search([("dump", "=", former.id), ("state", "in", OPEN)])
        kept = [request for request in requests if request.proposal in wanted]
        cls.write(kept, {"dump": dump.id, "client": dump.client.id})

    def lock_target(self) -> "ChangeRequest":
        """Return the request anew, once nobody else can change its object. Call in `changing()`."""
        if self.is_measurement:
            Pool().get("repertoire.job").take_turn(self.content)
        else:
            self.target.touch([self.target.id])
        return type(self)(self.id)
