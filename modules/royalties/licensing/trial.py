"""Lets staff try a version with any values, without using it."""

from trytond.model import ModelView, fields
from trytond.modules.collecting_society.common.values import Values
from trytond.wizard import Button, StateView, Wizard

from ..common.errors import RoyaltiesError
from .tariff import as_text
from .values import as_dict, asked_for


class TrialValue(ModelView):
    __name__ = "royalties.tariff.trial.value"

    name = fields.Char("Name", readonly=True)
    label = fields.Char("Parameter", readonly=True)
    value = fields.Char("Value")


class TrialStart(ModelView):
    __name__ = "royalties.tariff.trial.start"

    version = fields.Many2One("royalties.tariff.version", "Version", readonly=True)
    values = fields.One2Many("royalties.tariff.trial.value", None, "Values")
    calculation = fields.Text("Calculation", readonly=True)

    @fields.depends("version", "values")
    def on_change_with_calculation(self) -> str:
        if not self.version:
            return ""
        try:
            values = self.version.complete(as_dict(self.values or ()), {})
            return as_text(self.version.explained(values, self.version.price(values)))
        except RoyaltiesError as error:
            return error.message


class Trial(Wizard):
    __name__ = "royalties.tariff.trial"

    start = StateView(
        "royalties.tariff.trial.start",
        "royalties.tariff_trial_start_view_form",
        [Button("Close", "end", "tryton-close")],
    )

    def default_start(self, names: list[str]) -> Values:
        return {"version": self.record.id, "values": asked_for(self.record, {})}
