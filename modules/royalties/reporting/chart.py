from sql import Cast, Select
from sql.aggregate import Min, Sum
from sql.conditionals import Case
from trytond.model import ModelSQL, ModelView, fields
from trytond.pool import Pool

from ..common.amounts import UNITS
from ..runs.allocation import CREDITED, HELD, KINDS, UNIDENTIFIED
from .sums import allocations

COLUMNS = {name: [name] for name in (CREDITED, HELD, UNIDENTIFIED)}
COLUMNS["deducted"] = [kind for kind, _ in KINDS if kind not in COLUMNS]


class Figure(ModelSQL, ModelView):
    """Where the money of a year and a category is by now. It is only for charts."""

    __name__ = "royalties.figure"

    year = fields.Char("Year of Collection")
    category = fields.Many2One("repertoire.tariff_category", "Category")
    credited = fields.Float("Credited", (16, 2))
    deducted = fields.Float("Deducted", (16, 2))
    held = fields.Float("Held", (16, 2))
    unidentified = fields.Float("Unidentified", (16, 2))

    @classmethod
    def table_query(cls) -> Select:
        names = ("receipt", "charge", "tariff.version", "tariff")
        receipt, charge, version, tariff = (Pool().get(f"royalties.{x}").__table__() for x in names)
        table = allocations()
        tables = table.join(receipt, condition=table.receipt == receipt.id)
        tables = tables.join(charge, condition=receipt.charge == charge.id)
        tables = tables.join(version, condition=charge.version == version.id)
        tables = tables.join(tariff, condition=version.tariff == tariff.id)
        sums = [
            (Cast(Sum(Case((table.kind.in_(kinds), table.units), else_=0)), "FLOAT") / UNITS).as_(
                name
            )
            for name, kinds in COLUMNS.items()
        ]
        return tables.select(
            Min(receipt.id).as_("id"),
            Cast(receipt.year, "VARCHAR").as_("year"),
            tariff.category.as_("category"),
            *sums,
            where=Pool().get("royalties.allocation").posted(table),
            group_by=[receipt.year, tariff.category],
        )
