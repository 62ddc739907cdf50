from trytond.model import fields
from trytond.pool import PoolMeta

from ..common.values import Clause, Domain, WebUser


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    uploader = fields.Many2One("web.user", "Uploader", readonly=True, ondelete="RESTRICT")
    creation = fields.Function(
        fields.Many2One("repertoire.creation", "Creation"),
        "get_creation",
        searcher="search_creation",
    )
    # The relation's other side. It holds one creation at most.
    creations = fields.Many2Many(
        "repertoire.creation-archiving.content", "content", "creation", "Creations", readonly=True
    )

    def get_creation(self, name: str) -> int | None:
        return self.creations[0].id if self.creations else None

    @classmethod
    def search_creation(cls, name: str, clause: Clause) -> Domain:
        return [("creations" + clause[0][len(name) :], *clause[1:])]

    @property
    def is_usable(self) -> bool:
        """Whether it can be the content of a creation."""
        return True

    def may_be_linked_by(self, web_user: WebUser) -> bool:
        """Whether this web user may make it the content of a creation."""
        return self.is_usable and self.uploader == web_user
