from trytond.model import fields
from trytond.modules.archiving.searchers import wants_true
from trytond.pool import PoolMeta

from ...common.values import Clause, Domain
from .committable import COMMITTED


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    committed = fields.Function(
        fields.Boolean("Committed", help="A content is committed with its creation."),
        "get_committed",
        searcher="search_committed",
    )

    def get_committed(self, name: str) -> bool:
        return any(creation.is_committed for creation in self.creations)

    @classmethod
    def search_committed(cls, name: str, clause: Clause) -> Domain:
        wanted = wants_true(clause)
        return [
            ("creations", "where" if wanted else "not where", [("commit_state", "in", COMMITTED)])
        ]
