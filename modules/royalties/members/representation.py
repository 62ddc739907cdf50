from collections import defaultdict

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.workflow.holders.scope import Scope


class Representation(ModelSQL, ModelView):
    """An agreement under which we collect for another society's holders, and pay that society."""

    __name__ = "royalties.representation"

    society = fields.Many2One("repertoire.society", "Society", required=True, ondelete="RESTRICT")
    payee = fields.Many2One("royalties.payee", "Payee", required=True, ondelete="RESTRICT")

    @classmethod
    def in_force(cls) -> dict[str, list[tuple[Scope, int]]]:
        """Return by society's code for which uses we collect, and the payee's id."""
        found = defaultdict(list)
        for each in cls.search([], order=[("id", "ASC")]):
            found[each.society.code].append((Scope(), each.payee.id))
        return found
