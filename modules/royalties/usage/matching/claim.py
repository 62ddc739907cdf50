"""A member says that an open line is their creation. Only staff's decision makes it so."""

from typing import Any, Self

from trytond.model import Index, ModelView, fields
from trytond.modules.collecting_society.common.clock import iso_time, now
from trytond.modules.collecting_society.common.entered import (
    read_motivation,
    read_search_text,
    require_validated,
)
from trytond.modules.collecting_society.common.numbering import Numbered, typed_code
from trytond.modules.collecting_society.common.paging import page_of
from trytond.modules.collecting_society.common.values import Answer, Page, WebUser
from trytond.modules.collecting_society.workflow.commits.committable import COMMITTED
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from ...common.errors import RoyaltiesError
from ...common.transitions import Staged
from .catalogue import Catalogue
from .items import OPEN

CONFIRMED, DECLINED, WITHDRAWN = "confirmed", "declined", "withdrawn"
MOST_OPEN = 500


def _artists_of(user: WebUser) -> list[str]:
    """Open lines are for those who have committed an artist."""
    require_validated(user)
    mine = [("administrators", "=", user.id), ("commit_state", "in", COMMITTED)]
    if not (artists := Pool().get("repertoire.artist").search(mine, order=[])):
        raise RoyaltiesError("forbidden", None, "lines_need_artist")
    return [artist.code for artist in artists]


def _open_line(code: object) -> Any:
    number = int((typed_code(code, "O") or "O0")[1:])
    is_it = [("id", "=", number if number < 2**31 else 0), ("is_open", "=", True)]
    for case in Pool().get("royalties.usage.case").search(is_it):
        return case
    raise RoyaltiesError("not_found", "line", "line_not_open")


def _describe_line(case: Any) -> Answer:
    """Neither who played it, nor when, nor for how much; and nothing to copy into a creation."""
    shown = {name: getattr(case, name) for name in ("code", "title", "artist", "writers")}
    return shown | {"is_release": bool(case.is_release)}


class Claim(Staged, Numbered, ModelView):
    __name__ = "royalties.usage.claim"
    _letter = "F"

    usage_case = fields.Many2One(
        "royalties.usage.case", "Line", required=True, readonly=True, ondelete="RESTRICT"
    )
    card = fields.Many2One(
        "royalties.usage.card", "Claimed For", required=True, readonly=True, ondelete="CASCADE"
    )
    web_user = fields.Many2One(
        "web.user", "Web User", required=True, readonly=True, ondelete="CASCADE"
    )
    member = fields.Function(fields.Char("Member"), "get_member")
    time = fields.DateTime("Time", required=True, readonly=True)
    motivation = fields.Text("Motivation", readonly=True)
    answer = fields.Text(
        "Answer",
        states={"readonly": Eval("state") != OPEN},
        help="The member gets it with the decision.",
    )
    state = fields.Selection(
        [
            (OPEN, "Open"),
            (CONFIRMED, "Confirmed"),
            (DECLINED, "Declined"),
            (WITHDRAWN, "Withdrawn"),
        ],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._transitions |= {(OPEN, CONFIRMED), (OPEN, DECLINED), (OPEN, WITHDRAWN)}
        cls._transitions |= {(CONFIRMED, OPEN)}
        table = cls.__table__()
        for column in (table.usage_case, table.web_user):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._order = [("id", "DESC")]
        while_open = {"invisible": Eval("state") != OPEN, "depends": ["state"]}
        cls._buttons.update(confirm=while_open, decline=while_open)

    @classmethod
    def default_state(cls) -> str:
        return OPEN

    @classmethod
    def check_modification(
        cls, mode: str, claims: list[Self], values: Any = None, external: bool = False
    ) -> None:
        super().check_modification(mode, claims, values=values, external=external)
        is_edit = external and mode == "write"
        if is_edit and (set(values) - {"answer"} or any(x.state != OPEN for x in claims)):
            raise RoyaltiesError("claim_fixed")

    @without_check_access
    def get_member(self, name: str) -> str:
        return type(self)(self.id).web_user.email

    def _check_open(self) -> None:
        if self.state != OPEN:
            raise RoyaltiesError("claim_closed", claim=self.code)

    @classmethod
    @ModelView.button
    def confirm(cls, claims: list[Self]) -> None:
        for claim in cls.browse(claims):
            claim._check_open()
            claim.usage_case.decide([claim.usage_case], claim.card)

    @classmethod
    @ModelView.button
    def decline(cls, claims: list[Self]) -> None:
        for claim in claims:
            claim._check_open()
        cls._conclude(claims, DECLINED)

    @classmethod
    @without_check_access
    def _conclude(cls, claims: list[Self], state: str) -> None:
        if claims:
            cls.write(claims, {"state": state})
        for claim in cls.browse(claims):
            Pool().get("repertoire.notification").tell(
                [claim.web_user],
                "usage_claim",
                claim.code,
                f"royalties.msg_notice_usage_claim_{state}",
                details=None if state == OPEN else claim.answer,
                line=claim.usage_case.rec_name,
                name=claim.card.rec_name,
            )

    @classmethod
    def follow_decision(cls, cases: list[Any], card: Any) -> None:
        claims = cls.search([("usage_case", "in", list(map(int, cases))), ("state", "=", OPEN)])
        upheld = [claim for claim in claims if claim.card == card]
        email = (Pool().get("res.user")(Transaction().user).email or "").lower()
        for claim in upheld:
            if claim.web_user.email == email:
                raise RoyaltiesError("claim_own", claim=claim.code)
        cls._conclude(upheld, CONFIRMED)
        cls._conclude([claim for claim in claims if claim not in upheld], DECLINED)

    @classmethod
    def follow_undoing(cls, cases: list[int]) -> None:
        cls._conclude(cls.search([("usage_case", "in", cases), ("state", "=", CONFIRMED)]), OPEN)

    def describe(self, web_user: WebUser) -> Answer:
        return {
            "code": self.code,
            "line": _describe_line(self.usage_case),
            "creation": self.card.code,
            "creation_name": self.card.title,
            "state": self.state,
            "time": iso_time(self.time),
            "motivation": self.motivation,
            "answer": None if self.state in (OPEN, WITHDRAWN) else self.answer,
        }

    @classmethod
    @without_check_access
    def web_line(cls, user: WebUser, code: object) -> Answer:
        _artists_of(user)
        return _describe_line(_open_line(code))

    @classmethod
    @without_check_access
    def web_lines(cls, user: WebUser, text: object, offset: int, limit: int) -> Page:
        """By title, since the desk's order would show where the money is."""
        _artists_of(user)
        Case = Pool().get("royalties.usage.case")
        domain = [("is_open", "=", True), Case.text_domain(read_search_text(text))]
        order = [("search_text", "ASC"), ("id", "ASC")]
        total, found = page_of(Case, domain, offset, limit, order)
        return {"total": total, "items": list(map(_describe_line, found))}

    @classmethod
    @without_check_access
    def web_add(cls, user: WebUser, line: object, creation: object, motivation: object) -> Answer:
        pool, artists = Pool(), _artists_of(user)
        pool.get("archiving.turnstile").enter(f"{cls.__name__} {user.id}")
        case = _open_line(line)
        card = cls._own_card(user, artists, creation)
        case.check_fits(card)
        values = {"usage_case": case.id, "card": card.id, "web_user": user.id}
        same = [(name, "=", value) for name, value in values.items()]
        if made := cls.search([same, ("state", "in", [OPEN, DECLINED])]):
            made[0]._check_open()
            return made[0].describe(user)
        if cls.search_count([("web_user", "=", user.id), ("state", "=", OPEN)]) >= MOST_OPEN:
            raise RoyaltiesError("too_many", None, "claims_too_many", limit=MOST_OPEN)
        values |= {"motivation": read_motivation(motivation) or None, "state": OPEN, "time": now()}
        return cls(cls.create([values])[0].id).describe(user)

    @classmethod
    def _own_card(cls, user: WebUser, artists: list[str], code: object) -> Any:
        """Return what they administer or are credited in. A draft is as good as unknown."""
        catalogue = Catalogue()
        if (found := catalogue.card(typed_code(code, "CR") or "")) and found.is_public:
            card = Pool().get("royalties.usage.card")(found.id)
            credited = found.values("artist", "performer", "writer")
            credited += catalogue.work_of(found).values("writer")
            if (card.creation or card.release).is_administered_by(user) or {*artists} & {*credited}:
                return card
        raise RoyaltiesError("not_found", "creation", "claim_not_yours")

    @classmethod
    @without_check_access
    def web_find(cls, user: WebUser, offset: int, limit: int) -> Page:
        require_validated(user)
        return cls.page(user, [("web_user", "=", user.id)], offset, limit)

    @classmethod
    @without_check_access
    def web_withdraw(cls, user: WebUser, code: object) -> Answer:
        require_validated(user)
        if not (claims := cls.with_codes([code], [("web_user", "=", user.id)])):
            raise RoyaltiesError("not_found", "code", "claim_unknown")
        claims[0]._check_open()
        cls.write(claims, {"state": WITHDRAWN})
        return cls(claims[0].id).describe(user)


class Notification(metaclass=PoolMeta):
    __name__ = "repertoire.notification"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.kind.selection.append(("usage_claim", "Claim of a Line"))
