"""A member's set list of their own gig. It counts once staff have put it with a charge."""

from typing import Self

from trytond.model import Index, ModelView, fields
from trytond.modules.collecting_society.common.entered import require_validated
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.text import UNSTORABLE
from trytond.modules.collecting_society.common.values import Answer, Entered, Page, Values, WebUser
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.modules.collecting_society.portal.facade import PAGE, Facade, reads, writes
from trytond.modules.collecting_society.portal.personal_data import Section, as_in_portal
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ..common.errors import RoyaltiesError
from ..common.transitions import Staged
from . import reading
from .licensing import by_code
from .members import represented

GIG = "royalties.gig"
REPORTED, TAKEN, DECLINED = "reported", "taken", "declined"
WHILE_REPORTED = {"readonly": Eval("state") != REPORTED}
STATED = ("venue", "city", "organiser", "set_list")
LONGEST_SET_LIST = 20_000


class Gig(Staged, Numbered, ModelView):
    __name__ = "royalties.gig"
    _letter = "V"

    web_user = fields.Many2One(
        "web.user", "Web User", required=True, readonly=True, ondelete="CASCADE"
    )
    artist = fields.Many2One(
        "repertoire.artist", "Artist", required=True, readonly=True, ondelete="CASCADE"
    )
    day = fields.Date("Day", required=True, readonly=True)
    venue = fields.Char("Venue", required=True, readonly=True)
    city = fields.Char("City", required=True, readonly=True)
    organiser = fields.Char("Organiser", readonly=True)
    set_list = fields.Text("Set List", required=True, readonly=True)
    charge = fields.Many2One(
        "royalties.charge",
        "Charge",
        ondelete="SET NULL",
        states=WHILE_REPORTED,
        help="That of the event. If it had no licence, enter one as an unlicensed use.",
    )
    is_further = fields.Boolean(
        "Beside Its Other Reports",
        states=WHILE_REPORTED,
        help="The charge has a report already, and this set is not in it.",
    )
    answer = fields.Text("Answer", states=WHILE_REPORTED, help="The member reads it.")
    report = fields.Many2One("royalties.usage.report", "Report", readonly=True, ondelete="SET NULL")
    state = fields.Selection(
        [(REPORTED, "Reported"), (TAKEN, "Handed In"), (DECLINED, "Declined")],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._transitions |= {(REPORTED, TAKEN), (REPORTED, DECLINED)}
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.web_user, Index.Range())))
        cls._order = [("id", "DESC")]
        while_reported = {"invisible": Eval("state") != REPORTED, "depends": ["state"]}
        cls._buttons.update(hand_in=while_reported, decline=while_reported)

    @classmethod
    def default_state(cls) -> str:
        return REPORTED

    @classmethod
    def check_modification(
        cls, mode: str, gigs: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, gigs, values=values, external=external)
        if external and mode == "write":
            if set(values or ()) - {"charge", "is_further", "answer"}:
                raise RoyaltiesError("gig_fixed")
            cls.still_reported(gigs)

    @classmethod
    def still_reported(cls, gigs: list[Self]) -> list[Self]:
        Pool().get("archiving.turnstile").enter("royalties.gigs")
        for gig in (gigs := cls.browse(list(map(int, gigs)))):
            if gig.state != REPORTED:
                raise RoyaltiesError("forbidden", None, "gig_closed", gig=gig.code)
        return gigs

    @classmethod
    @ModelView.button
    @without_check_access
    def hand_in(cls, gigs: list[Self]) -> None:
        for gig in cls.still_reported(gigs):
            if not (charge := gig.charge):
                raise RoyaltiesError("required", "charge", "gig_needs_charge", gig=gig.code)
            others = [x for x in charge.reports if x.state not in ("draft", "failed", "replaced")]
            if others and not gig.is_further:
                raise RoyaltiesError("invalid", "charge", "gig_has_report", report=others[0].code)
            terms = charge.report_values() | {"charge": charge.id, "artist": gig.artist.id}
            terms |= {"start_date": gig.day, "end_date": gig.day, "is_separate": True}
            files = [("set list.txt", gig.set_list.encode())]
            report = Pool().get("royalties.usage.report").receive(terms, files)
            cls.write([gig], {"state": TAKEN, "report": report.id})

    @classmethod
    @ModelView.button
    @without_check_access
    def decline(cls, gigs: list[Self]) -> None:
        cls.write(cls.still_reported(gigs), {"state": DECLINED})

    def describe(self, web_user: WebUser) -> Answer:
        """The charge and the report are the organiser's."""
        return {name: getattr(self, name) for name in ("code", "state", *STATED)} | {
            "artist": self.artist.code,
            "artist_name": self.artist.public_name,
            "day": str(self.day),
            "answer": None if self.state == REPORTED else self.answer,
        }


class Calls(Facade):
    __name__ = "portal.gig"

    @classmethod
    @writes
    def add(cls, user: WebUser, artist: str, values: Entered) -> Answer:
        pool, player = Pool(), represented(user, artist)
        if not player.is_committed:
            raise RoyaltiesError("forbidden", "artist", "gig_needs_artist")
        values = reading.keys(values, ("day", *STATED))
        stated: Values = {x: reading.line(values, x, x != "organiser") for x in STATED[:3]}
        day, text = reading.day(values, "day"), values.get("set_list")
        if not day or day > pool.get("ir.date").today():
            raise RoyaltiesError("invalid", "day", "gig_day")
        is_text = isinstance(text, str) and not UNSTORABLE.search("".join(text.split()))
        if not (is_text and 0 < len(str(text).strip()) <= LONGEST_SET_LIST):
            raise RoyaltiesError("invalid", "set_list", "gig_set_list", limit=LONGEST_SET_LIST)
        pool.get("repertoire.request").count(user)
        stated |= {"day": day, "set_list": "\n".join(str(text).strip().splitlines())}
        stated |= {"web_user": user.id, "artist": player.id, "state": REPORTED}
        (gig,) = pool.get(GIG).create([stated])
        return type(gig)(gig.id).describe(user)

    @classmethod
    @reads
    def find(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        require_validated(user)
        return Pool().get(GIG).page(user, [("web_user", "=", user.id)], offset, limit)

    @classmethod
    @writes
    def withdraw(cls, user: WebUser, code: str) -> None:
        gig = by_code(GIG, code, [("web_user", "=", user.id)])
        gig.delete(gig.still_reported([gig]))


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        duty = Duty("Members' gigs", "royalties.group_licensing", "royalties.act_gig", "reported")
        cls.add_duty("gigs", duty)


class Account(metaclass=PoolMeta):
    __name__ = "portal.account"

    @classmethod
    def sections(cls) -> dict[str, Section]:
        return super().sections() | {"gigs": Section(GIG, "web_user", describe=as_in_portal)}


class Erase(metaclass=PoolMeta):
    __name__ = "party.erase"

    def erase_web_user(self, user: WebUser) -> None:
        """A report that was made of one stays."""
        Gig = Pool().get(GIG)
        Gig.delete(Gig.search([("web_user", "=", user.id)]))
        super().erase_web_user(user)
