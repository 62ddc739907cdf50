"""What mandates, agreements and successions share: a holder declares them, and they are final."""

from collections.abc import Iterable
from datetime import date
from typing import Self

from trytond.model import Index, ModelView, Workflow, fields
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction, without_check_access

from ...common.clock import now
from ...common.entered import require_validated
from ...common.errors import WorkflowError, quoted
from ...common.numbering import Numbered
from ...common.values import Answer, Domain, Entered, Page, Values, ViewAttribute, WebUser
from ...common.write_once import internally, is_internal
from ...repertoire.part import Part
from ...repertoire.registered import Registered
from ..commits.protection import artists
from ..editing.reader import Reader

REQUESTED, IN_FORCE, DECLINED, VOID = "requested", "in_force", "declined", "void"
STATES = [(REQUESTED, "Requested"), (IN_FORCE, "In Force"), (DECLINED, "Declined"), (VOID, "Void")]
COUNTS = ("state", "=", IN_FORCE)
WHILE_REQUESTED = {"invisible": Eval("state") != REQUESTED, "depends": ["state"]}


class Declaration(Workflow, Numbered, Part, ModelView):
    """Its first owner is the holder, whose record each change locks."""

    _notice_kind = "consent"
    _may_be_contested = True

    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    requested_by = fields.Many2One("web.user", "Requested By", readonly=True, ondelete="SET NULL")
    granted_by = fields.Many2One(
        "web.user",
        "Granted By",
        readonly=True,
        ondelete="SET NULL",
        help="Who has declared it for the holder. If empty, staff have.",
    )
    decided_at = fields.DateTime("Decided", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (getattr(table, cls._owners[0]), Index.Range())))
        cls._order = [("id", "DESC")]
        cls._transitions |= {(REQUESTED, IN_FORCE), (REQUESTED, DECLINED)}
        cls._transitions |= {(REQUESTED, VOID), (IN_FORCE, VOID)}
        cls._buttons.update(confirm=dict(WHILE_REQUESTED), decline=dict(WHILE_REQUESTED))
        if cls._may_be_contested:
            cls._buttons["contest"] = {"invisible": Eval("state") != IN_FORCE, "depends": ["state"]}

    @classmethod
    def default_state(cls) -> str:
        return REQUESTED

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        is_over = Eval("state").in_([DECLINED, VOID])
        return [
            *super().view_attributes(),
            ("/tree", "visual", If(is_over, "muted", ""), ["state"]),
        ]

    @property
    def grantor(self) -> Registered:
        return getattr(self, self._owners[0])

    @property
    def beneficiaries(self) -> list[Registered]:
        """Those who get a share by it."""
        return []

    def living_on_it(self) -> list[Registered]:
        """Return who would lose by its end: the beneficiaries, their publishers and their heirs."""
        codes = {each.code for each in self.beneficiaries}
        return artists(codes | self.grantor.dependants(codes, None))

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if is_internal():
            return values
        fresh = {"state": REQUESTED, "code": None, "granted_by": None, "decided_at": None}
        if mode == "create":
            return values | fresh | {"requested_by": None}
        for name in sorted(values.keys() & {*fresh, "requested_by"}):
            raise WorkflowError("read_only", name, "declaration_field", **cls.__names__(name))
        return values

    @classmethod
    def check_modification(
        cls, mode: str, records: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, records, values=values, external=external)
        for record in records if mode != "create" and not is_internal() else ():
            if mode == "write" and (values or {}).keys() == {"end_date"} and record.is_in_force:
                record.check_end_by_staff((values or {})["end_date"])
            else:
                record.check_editable(mode)

    @property
    def is_in_force(self) -> bool:
        return self.state == IN_FORCE

    def check_editable(self, mode: str) -> None:
        """Staff edit only their own drafts: a web user has asked for exactly what it says."""
        gone = Transaction().delete_records["repertoire.artist"]
        is_gone = mode == "delete" and self.grantor.id in gone
        if not is_gone and (self.state != REQUESTED or self.requested_by):
            raise WorkflowError("immutable", None, "declaration_final", record=self.code)

    def check_end_by_staff(self, day: date | None) -> None:
        self.check_editable("write")

    @classmethod
    def take(cls, records: Iterable[Self], state: str = REQUESTED) -> list[Self]:
        """Lock them, and return them as they are now."""
        ids = [record.id for record in records]
        cls.touch(ids)
        for record in (fresh := cls.browse(ids)):
            if record.state != state:
                raise WorkflowError("invalid", "state", f"not_{state}", record=record.code)
        return fresh

    @classmethod
    @internally()
    @Workflow.transition(IN_FORCE)
    def _put_in_force(cls, records: list[Self], granted_by: WebUser | None) -> None:
        cls.write(records, {"decided_at": now(), "granted_by": granted_by and granted_by.id})

    def enact(self, granted_by: WebUser | None, by_staff: bool = False) -> None:
        self.check_enactable()
        self._put_in_force([self], granted_by)
        type(self)(self.id).tell(IN_FORCE, None if by_staff else granted_by)

    def check_enactable(self) -> None:
        """Check it against what is in force already."""

    @classmethod
    @ModelView.button
    def decline(cls, records: list[Self]) -> None:
        cls._decline(cls.take(records), None)

    @classmethod
    @internally()
    @Workflow.transition(DECLINED)
    def _decline(cls, records: list[Self], actor: WebUser | None) -> None:
        cls.write(records, {"decided_at": now()})
        for record in records:
            record.tell(DECLINED, actor)

    @classmethod
    @internally()
    @Workflow.transition(VOID)
    def make_void(cls, records: list[Self]) -> None:
        """It counts as if it had never been made."""
        for record in records:
            record.tell(VOID, None)

    @classmethod
    @ModelView.button_action("collecting_society.wizard_declaration_contest")
    def contest(cls, records: list[Self]) -> None:
        pass

    def open_dispute(self, reason: str, **details: object) -> Numbered:
        case = self.__name__.split(".")[1]
        return Pool().get("repertoire.dispute").open_by_staff(case, self, reason, **details)

    @classmethod
    def delete(cls, records: list[Self]) -> None:
        Pool().get("repertoire.dispute").forget_objects(records)
        super().delete(records)

    def tell(self, event: str, actor: WebUser | None) -> None:
        concerned = [self.grantor, *self.beneficiaries]
        users = {user for artist in concerned for user in artist.representatives}
        Pool().get("repertoire.notification").tell(
            (users | {self.requested_by}) - {actor},
            self._notice_kind,
            self.code,
            f"{self.__name__.split('.')[1]}_{event}",
            code=self.code,
            holder=self.grantor.public_name or self.grantor.name,
            others=", ".join(x.public_name or x.name for x in self.beneficiaries),
        )

    @classmethod
    def reader_for(cls, web_user: WebUser, values: Entered, keys: Iterable[str]) -> Reader:
        require_validated(web_user)
        if not isinstance(values, dict):
            raise WorkflowError("invalid", "values", "not_a_dict")
        for key in values.keys() - set(keys):
            raise WorkflowError("unknown_field", quoted(key))
        return Reader(Pool().get("repertoire.artist"), web_user, None, cls.__names__()["model"])

    @classmethod
    def concerning(cls, artist_ids: list[int]) -> Domain:
        return [(cls._owners[0], "in", artist_ids)]

    @classmethod
    def visible_to(cls, web_user: WebUser) -> Domain:
        require_validated(web_user)
        theirs = Pool().get("repertoire.artist").represented_by(web_user)
        own_request = [("requested_by", "=", web_user.id), ("state", "!=", IN_FORCE)]
        return ["OR", cls.concerning([each.id for each in theirs]), own_request]

    @classmethod
    def seen_by(cls, web_user: WebUser, code: object) -> Self:
        for record in cls.with_codes([code], cls.visible_to(web_user)):
            return record
        raise WorkflowError("not_found", "code", value=quoted(code))

    @classmethod
    @without_check_access
    def web_get(cls, web_user: WebUser, code: str) -> Answer:
        return cls.seen_by(web_user, code).describe(web_user)

    @classmethod
    @without_check_access
    def web_find(
        cls, web_user: WebUser, offset: int = 0, limit: int = 50, only_open: bool = False
    ) -> Page:
        chosen = [("state", "=", REQUESTED)] if only_open else []
        return cls.page(web_user, [cls.visible_to(web_user), *chosen], offset, limit)

    @classmethod
    @without_check_access
    def web_decline(cls, web_user: WebUser, code: str) -> Answer:
        """Turn down another's request, or take back one's own."""
        (record,) = cls.take([cls.seen_by(web_user, code)])
        if web_user != record.requested_by:
            record.require_grantor(web_user)
        cls._decline([record], web_user)
        return cls(record.id).describe(web_user)

    def require_grantor(self, web_user: WebUser) -> None:
        if not self.grantor.is_represented_by(web_user):
            raise WorkflowError("forbidden", None, "not_representing", value=self.grantor.code)

    def describe(self, web_user: WebUser) -> Answer:
        return {"code": self.code, "state": self.state} | named(self._owners[0], self.grantor)


def named(key: str, artist: Registered) -> Answer:
    return {key: artist.code, f"{key}_name": artist.public_name or artist.name}
