from typing import Any

from trytond.model import Model, fields
from trytond.modules.archiving.searchers import true_for
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ..common.errors import WorkflowError
from ..repertoire.change import changing
from .commits.free_edits import upheld_reason
from .disputes.dispute import OPEN


class Disputable(Model):
    """An artist, release or creation as the object of disputes."""

    disputes = fields.Function(
        fields.Many2Many("repertoire.dispute", None, None, "Disputes"), "get_disputes"
    )
    disputed = fields.Function(
        fields.Boolean("Disputed", help="An open dispute is about it."),
        "get_disputed",
        searcher="search_disputed",
    )

    def get_disputes(self, name: str) -> list[int]:
        Dispute = Pool().get("repertoire.dispute")
        return [dispute.id for dispute in Dispute.search([("object", "=", str(self))])]

    @classmethod
    @without_check_access
    def disputed_ids(cls, records: list[Any] | None = None) -> set[int]:
        """Return which of these, or else of all, an open dispute is about."""
        about = ("object", "like", f"{cls.__name__},%")
        chosen = [] if records is None else [("object", "in", list(map(str, records)))]
        disputes = Pool().get("repertoire.dispute").search([OPEN, about, *chosen], order=[])
        return {dispute.object.id for dispute in disputes}

    @classmethod
    def get_disputed(cls, records: list[Any], name: str) -> dict[int, bool]:
        ids = cls.disputed_ids(records)
        return {record.id: record.id in ids for record in records}

    @classmethod
    def search_disputed(cls, name: str, clause: list[Any]) -> list[Any]:
        return true_for(sorted(cls.disputed_ids()), clause)

    def may_be_disputed_by(self, web_user: Any) -> bool:
        """Whether this web user may ask for a change or the deletion. Others claim it first."""
        return self.is_administered_by(web_user)

    def check_undisputed(self) -> None:
        if self.disputed_ids([self]):
            raise WorkflowError("disputed", record=self.display_name)

    @classmethod
    def delete(cls, records: list[Any]) -> None:
        with changing():
            Pool().get("ir.model.access").check(cls.__name__, "delete")
            cls.touch([int(record) for record in records])
            for record in cls.browse(records):
                if upheld_reason() is None and record.revision_entry and not record.is_committed:
                    record.check_undisputed()
            Pool().get("repertoire.dispute").forget_objects(records)
            super().delete(records)
