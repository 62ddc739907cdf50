from trytond.model import ModelView, fields
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.numbering import Numbered

WEIGHINGS = [("count", "By Count"), ("seconds", "By Seconds"), ("revenue", "By Revenue")]


class Report(Numbered, ModelView):
    """What a licensee has told us about the music of one period."""

    __name__ = "royalties.usage.report"
    _letter = "U"

    licensee = fields.Many2One("royalties.licensee", "Licensee", required=True, ondelete="RESTRICT")
    start_date = fields.Date("From", required=True)
    end_date = fields.Date("To", required=True)
    country = fields.Many2One("country.country", "Country", required=True, ondelete="RESTRICT")
    artist = fields.Many2One(
        "repertoire.artist", "Performer", help="Who played the lines that name no artist."
    )
    weighing = fields.Selection(WEIGHINGS, "Weighing", required=True, readonly=True)
    arrived = fields.DateTime("Arrived", required=True, readonly=True)
    state = fields.Selection(
        [
            ("draft", "Draft"),
            ("reading", "Being Read"),
            ("failed", "Failed"),
            ("matching", "Being Matched"),
            ("ready", "Ready"),
            ("replaced", "Replaced"),
        ],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )
    replaces = fields.Many2One("royalties.usage.report", "Corrects", ondelete="RESTRICT")
    revenue = fields.Numeric("Revenue", readonly=True, help="As stated, in our currency.")
    rate = fields.Numeric(
        "Rate", readonly=True, help="About what one unit of weight earns. It only sorts the desk."
    )

    @classmethod
    def default_state(cls) -> str:
        return "draft"

    @classmethod
    def default_weighing(cls) -> str:
        return "count"

    @classmethod
    def default_arrived(cls) -> object:
        return now()

    @classmethod
    def on_settled(cls, reports: list["Report"]) -> None:
        """These have become ready or replaced, or some of their items have a new state."""
