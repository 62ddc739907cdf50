"""The board that staff start on: what waits for them."""

from typing import NamedTuple

from sql import Literal, Select, Union
from trytond.ir.action import ActionActWindow
from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.language import option_text
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval, If, PYSONDecoder, PYSONEncoder
from trytond.transaction import Transaction
from trytond.wizard import StateAction, Wizard

from ..common.values import Domain, Values, ViewAttribute

REPERTOIRE = "collecting_society.group_repertoire_admin"
ASSIGNEE = "collecting_society.group_dispute_assignee"
STOREHOUSE = "archiving.group_storehouse"


class Duty(NamedTuple):
    """The records of a list, or of one of its tabs."""

    string: str
    group: str
    action: str
    tab: str | None = None


def _ours(string: str, action: str, tab: str, group: str = REPERTOIRE) -> Duty:
    return Duty(string, group, f"collecting_society.act_{action}", tab)


DUTIES = {
    "artists": _ours("Committed artists to review", "artist", "committed"),
    "releases": _ours("Committed releases to review", "release", "committed"),
    "creations": _ours("Committed creations to review", "creation", "committed"),
    "claims": _ours("Claimed artists to check", "artist", "new_claims"),
    "mandates": _ours("Mandates to admit", "mandate", "requested"),
    "agreements": _ours("Requested agreements", "agreement", "requested"),
    "successions": _ours("Successions to confirm", "succession", "requested"),
    "disputes": _ours("Unassigned disputes", "dispute", "unassigned", ASSIGNEE),
    "own_disputes": _ours("My disputes", "dispute", "mine", ASSIGNEE),
    "consents": _ours("Missing consents", "consent", "open", ASSIGNEE),
    "matches": _ours("Matches to review", "fingerprint_match", "open"),
    "jobs": _ours("Held jobs", "job", "held"),
    "unknown": _ours("Files set aside as unknown", "ingest_content", "unknown"),
    "disks": Duty("Harddisks due for a test", STOREHOUSE, "archiving.act_harddisk", "due"),
    "faulty_disks": Duty("Faulty harddisks", STOREHOUSE, "archiving.act_harddisk", "faulty"),
    "copies": Duty("Contents short of copies", STOREHOUSE, "archiving.act_content_lacking_copies"),
    "deliveries": Duty(
        "Files waiting for a storehouse", STOREHOUSE, "collecting_society.act_content_undelivered"
    ),
    "fills": Duty("Unfinished fills", STOREHOUSE, "archiving.act_harddisk", "unfinished"),
    "failing_jobs": _ours("Jobs waiting after a fault", "job", "failing"),
}


def _id_of(xml_id: str) -> int:
    return Pool().get("ir.model.data").get_id(xml_id)


def _own(duties: dict[str, Duty]) -> list[str]:
    groups = Pool().get("res.user").get_groups()
    return [name for name, duty in duties.items() if _id_of(duty.group) in groups]


class Waiting(ModelSQL, ModelView):
    __name__ = "repertoire.waiting"

    duty = fields.Selection([(name, x.string) for name, x in DUTIES.items()], "Waiting for Me")
    count = fields.Function(fields.Integer("Count"), "get_count")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "ASC")]
        cls._duties = dict(DUTIES)

    @classmethod
    def add_duty(cls, name: str, duty: Duty) -> None:
        """Another module calls this in `__setup__`."""
        cls._duties[name] = duty
        cls.duty.selection.append((name, duty.string))

    @classmethod
    def table_query(cls) -> Select:
        rows = Union(
            *(
                Select([Literal(id_).as_("id"), Literal(name).as_("duty")])
                for id_, name in enumerate(cls._duties, 1)
            )
        )
        return rows.select(rows.id, rows.duty, where=rows.duty.in_(_own(cls._duties) or [""]))

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        colour = If(Eval("count", 0) > 0, "warning", "muted")
        return [*super().view_attributes(), ("/tree", "visual", colour, ["count"])]

    @property
    def action(self) -> ActionActWindow:
        return Pool().get("ir.action.act_window")(_id_of(self._duties[self.duty].action))

    @property
    def domain(self) -> Domain:
        duty, sources = self._duties[self.duty], [self.action]
        if duty.tab:
            tab = _id_of(f"{duty.action}_domain_{duty.tab}")
            sources.append(Pool().get("ir.action.act_window.domain")(tab))
        decoder = PYSONDecoder({"_user": Transaction().user})
        return [decoder.decode(source.domain or "[]") for source in sources]

    def get_count(self, name: str) -> int:
        return Pool().get(self.action.res_model).search_count(self.domain)


class OpenWaiting(Wizard):
    __name__ = "repertoire.waiting.open"
    _readonly = True

    start = StateAction("collecting_society.act_overview")

    def do_start(self, _: object) -> tuple[Values, Values]:
        action = self.record.action.action.get_action_value()
        name = option_text(self.model, "duty", self.record.duty)
        domain = PYSONEncoder().encode(self.record.domain)
        return action | {"name": name, "pyson_domain": domain, "domains": []}, {}


class User(metaclass=PoolMeta):
    __name__ = "res.user"

    @classmethod
    def _get_preferences(cls, user: ModelSQL, context_only: bool = False) -> Values:
        preferences = super()._get_preferences(user, context_only=context_only)
        if (
            not context_only
            and not preferences["actions"]
            and _own(Pool().get("repertoire.waiting")._duties)
        ):
            board = Pool().get("ir.action.act_window")(_id_of("collecting_society.act_overview"))
            preferences["actions"] = [board.action.id]
        return preferences
