"""Where each of our works stands with each society."""

from typing import Self

from trytond.model import Index, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.values import ViewAttribute
from trytond.modules.collecting_society.ingest.overview import REPERTOIRE, Duty
from trytond.pool import PoolMeta
from trytond.pyson import Eval, If
from trytond.transaction import without_check_access

from ...log.file import ANSWERS, SENT, Remarked, status_colour
from ...log.remarks import restored


class Registration(Remarked, ModelView):
    __name__ = "exchange.registration"
    __string__ = "Registration Abroad"
    _rec_name = "title"

    society = fields.Many2One(
        "repertoire.society", "Society", required=True, readonly=True, ondelete="RESTRICT"
    )
    creation = fields.Many2One(
        "repertoire.creation", "Creation", readonly=True, ondelete="SET NULL"
    )
    code = fields.Char("Code", required=True, readonly=True)
    title = fields.Char("Title", required=True, readonly=True)
    status = fields.Selection(
        [(None, "Not Sent"), *SENT, *ANSWERS], "Status", readonly=True, sort=False
    )
    is_withheld = fields.Boolean(
        "Withheld",
        readonly=True,
        help="It cannot be sent as it is now. The remarks name the remedy.",
    )
    is_accepted = fields.Boolean("Ever Accepted", readonly=True)
    number = fields.Char("Their Work Number", readonly=True)
    file = fields.Many2One("exchange.file", "Last Sent In", readonly=True, ondelete="RESTRICT")
    digest = fields.Char("Digest", readonly=True)
    iswc = fields.Char("ISWC", readonly=True, help="The one that they know.")
    messages = fields.Text("Stored Messages", readonly=True)
    messages_text = fields.Function(fields.Text("Their Messages"), "get_messages_text")

    search_rec_name = searching("title", "code", "number")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        unique = Unique(table, table.code, table.society)
        cls._sql_constraints += [("unique", unique, "collecting_society.msg_repertoire_twice")]
        cls._sql_indexes.add(Index(table, (table.creation, Index.Range())))
        cls._order = [("id", "DESC")]
        cls._buttons["send_again"] = {"invisible": ~Eval("digest"), "depends": ["digest"]}

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        colour = If(Eval("is_withheld", False), "warning", status_colour())
        return [*super().view_attributes(), ("/tree", "visual", colour, ["status", "is_withheld"])]

    def get_messages_text(self, name: str) -> str:
        return "\n".join(remark.text for remark in restored(self.messages))

    @classmethod
    @ModelView.button
    @without_check_access
    def send_again(cls, registrations: list[Self]) -> None:
        """Put these into the next file, although they have not changed."""
        cls.write(registrations, {"digest": None})


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        action = "exchange.act_registration"
        cls.add_duty(
            "withheld_works",
            Duty("Works withheld from other societies", REPERTOIRE, action, "withheld"),
        )
        cls.add_duty(
            "refused_works",
            Duty("Works that other societies refuse", REPERTOIRE, action, "refused"),
        )
