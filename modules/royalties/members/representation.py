"""An agreement under which we collect for another society's holders, and pay that society."""

from collections import defaultdict
from datetime import date
from typing import Self

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.workflow.holders.scope import Scope
from trytond.pool import Pool, PoolMeta

from ..common.errors import RoyaltiesError


class Representation(ModelSQL, ModelView):
    __name__ = "royalties.representation"

    society = fields.Many2One("repertoire.society", "Society", required=True, ondelete="RESTRICT")
    payee = fields.Many2One("royalties.payee", "Payee", required=True, ondelete="RESTRICT")
    start_date = fields.Date("Uses From", required=True)
    end_date = fields.Date("Uses To")
    category = fields.Many2One(
        "repertoire.tariff_category", "Category", ondelete="RESTRICT", help="If empty, all."
    )
    country = fields.Many2One(
        "country.country", "Country", ondelete="RESTRICT", help="If empty, all."
    )

    @classmethod
    def default_country(cls) -> int | None:
        return Pool().get("royalties.license").default_country()

    def get_rec_name(self, name: str) -> str:
        return self.society.name

    @property
    def scope(self) -> Scope:
        named = (frozenset([each.code] if each else ()) for each in (self.category, self.country))
        return Scope(self.start_date, self.end_date or date.max, *named)

    @classmethod
    def validate(cls, records: list[Self]) -> None:
        super().validate(records)
        for each in records:
            others = cls.search([("society", "=", each.society.id), ("id", "!=", each.id)])
            if each.scope.end < each.start_date:
                raise RoyaltiesError("invalid", "end_date", "ends_early")
            if each.society == each.society.own() or any(
                each.scope.overlaps(x.scope) for x in others
            ):
                raise RoyaltiesError("invalid", "society", "representation_twice")

    @classmethod
    def in_force(cls) -> dict[str, list[tuple[Scope, int]]]:
        """Return by society's code for which uses we collect, and the payee's id."""
        found = defaultdict(list)
        for each in cls.search([], order=[("id", "ASC")]):
            found[each.society.code].append((each.scope, each.payee.id))
        return dict(found)


class Charge(metaclass=PoolMeta):
    __name__ = "royalties.charge"

    def collected_for(self) -> dict[str, list[tuple[Scope, int]]]:
        """What another society sends is for our members alone."""
        is_from_abroad = self.licensee.kind == "society"
        return {} if is_from_abroad else Pool().get("royalties.representation").in_force()
