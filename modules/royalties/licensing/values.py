from collections.abc import Iterable
from typing import Self

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.errors import RoyaltiesError


class Value(ModelSQL, ModelView):
    """What a licence, or one of its periods, states for a parameter of its tariff."""

    __name__ = "royalties.license.value"

    license = fields.Many2One("royalties.license", "Licence", ondelete="CASCADE")
    charge = fields.Many2One("royalties.charge", "Charge", ondelete="CASCADE")
    name = fields.Char("Name", required=True)
    label = fields.Char("Parameter", readonly=True)
    value = fields.Char("Value", help="A number, a choice, or yes or no. If empty, the default.")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "ASC")]

    @classmethod
    def validate(cls, values: list[Self]) -> None:
        super().validate(values)
        for each in values:
            if not (owner := each.charge or each.license):
                raise RoyaltiesError("required", "license", "value_required")
            if each.value:
                owner.latest_version().parameter(each.name).read_value(each.value)

    @classmethod
    def on_modification(
        cls, mode: str, values: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, values, field_names=field_names)
        charges = {x for each in values for x in (each.license.charges if each.license else ())}
        charges.update(each.charge for each in values if each.charge)
        if charges := {
            each
            for each in charges
            if each.id not in Transaction().delete_records["royalties.charge"]
        }:
            Pool().get("royalties.charge").__queue__.measure(sorted(charges, key=int))


def as_dict(values: Iterable[Value]) -> dict[str, str]:
    return {each.name: each.value for each in values if each.value}


def asked_for(version: ModelSQL, given: dict[str, str]) -> list[Values]:
    """Return a row for each parameter, so that staff see what can be stated."""
    return [
        {"name": each.name, "label": each.label, "value": given.get(each.name)}
        for each in version.parameters
    ]
