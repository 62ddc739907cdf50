"""The desk's two dialogues, and its rows in the Overview."""

from trytond.model import ModelView, fields
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.pool import Pool, PoolMeta
from trytond.wizard import Button, StateTransition, StateView, Wizard

CANCEL = Button("Cancel", "end", "tryton-cancel")


class LookUpStart(ModelView):
    __name__ = "royalties.usage.look_up.start"

    card = fields.Many2One(
        "royalties.usage.card",
        "Creation or Release",
        required=True,
        domain=[("is_public", "=", True)],
        help="Search by title, code or identifier.",
    )


class LookUp(Wizard):
    __name__ = "royalties.usage.look_up"

    start = StateView(
        "royalties.usage.look_up.start",
        "royalties.usage_look_up_view_form",
        [CANCEL, Button("Match", "decide", "tryton-ok", default=True)],
    )
    decide = StateTransition()

    def transition_decide(self) -> str:
        Pool().get("royalties.usage.case").decide(self.records, self.start.card)
        return "end"


class Redraw(Wizard):
    """After a button in a list, the web client reloads the form around it only for a wizard."""

    __name__ = "royalties.usage.redraw"

    start = StateTransition()

    def transition_start(self) -> str:
        return "end"


class MarkRestStart(ModelView):
    __name__ = "royalties.usage.mark_rest.start"

    report = fields.Many2One(
        "royalties.usage.report",
        "Report",
        domain=[("state", "=", "ready")],
        help="If it is empty, the lines of all reports are marked.",
    )


class MarkRest(Wizard):
    __name__ = "royalties.usage.mark_rest"

    start = StateView(
        "royalties.usage.mark_rest.start",
        "royalties.usage_mark_rest_view_form",
        [CANCEL, Button("Mark as Not Ours", "mark", "tryton-ok", default=True)],
    )
    mark = StateTransition()

    def transition_mark(self) -> str:
        Pool().get("royalties.usage.case").mark_rest_elsewhere(self.start.report)
        return "end"

    def end(self) -> str:
        return "reload"


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for name, string, action, tab in (
            ("proposed_lines", "Proposed matches of lines", "case", "proposed"),
            ("open_lines", "Open lines", "case", "open"),
            ("lines_with_news", "Lines that may be ours after all", "case", "news"),
            ("line_claims", "Members' claims of lines", "claim", "open"),
        ):
            duty = Duty(string, "royalties.group_licensing", f"royalties.act_usage_{action}", tab)
            cls.add_duty(name, duty)
