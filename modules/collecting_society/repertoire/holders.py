"""Asks in the client who held the rights to an object, in one country, on one day."""

from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.transaction import check_access
from trytond.wizard import Button, StateView, Wizard

from ..common.values import Values
from .right import CONTRIBUTIONS


class HoldersQuestion(ModelView):
    __name__ = "repertoire.holders.start"

    object = fields.Reference(
        "Object",
        [("repertoire.creation", "Creation"), ("repertoire.release", "Release")],
        readonly=True,
    )
    country = fields.Many2One("country.country", "Country")
    day = fields.Date("Day")
    answer = fields.Text("Holders", readonly=True)

    @fields.depends("object", "country", "day")
    def on_change_with_answer(self) -> str:
        if not (self.object and self.country and self.day):
            return ""
        # The client names the object, so its right to read it is checked here.
        with check_access():
            Pool().get("ir.model.access").check(self.object.__name__, "read")
        return "\n".join(
            f"{label}: {artist.name} ({artist.code}), {float(share):.6g}%"
            for contribution, label in CONTRIBUTIONS
            for artist, share in self.object.holders(contribution, self.country, self.day).items()
        )


class AskHolders(Wizard):
    __name__ = "repertoire.holders"

    start = StateView(
        "repertoire.holders.start",
        "collecting_society.holders_start_view_form",
        [Button("Close", "end", "tryton-close", default=True)],
    )

    def default_start(self, names: list[str]) -> Values:
        return {"object": str(self.record), "day": Pool().get("ir.date").today()}
