"""The client's dialogues for revising, rejecting and comparing."""

from typing import Any

from trytond.model import ModelView, fields
from trytond.transaction import check_access
from trytond.wizard import Button, StateTransition, StateView, Wizard

from ...common.errors import WorkflowError


class ReviewStart(ModelView):
    __name__ = "repertoire.review.start"

    reason = fields.Text("Reason", help="The owner sees it. A rejection needs one.")


class Review(Wizard):
    __name__ = "repertoire.review"

    start = StateView(
        "repertoire.review.start",
        "collecting_society.review_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Reject", "reject", "tryton-error"),
            Button("Revise", "revise", "tryton-ok", default=True),
        ],
    )
    reject = StateTransition()
    revise = StateTransition()

    def transition_reject(self) -> str:
        with check_access():
            self.model.reject(self.records, self.start.reason)
        return "end"

    def transition_revise(self) -> str:
        with check_access():
            self.model.revise(self.records, self.start.reason)
        return "end"


class Comparison(ModelView):
    __name__ = "repertoire.revision.compare.start"

    older = fields.Many2One("repertoire.revision", "From", readonly=True)
    newer = fields.Many2One("repertoire.revision", "To", readonly=True)
    changes = fields.Text("Changes", readonly=True)


class Compare(Wizard):
    __name__ = "repertoire.revision.compare"

    start = StateView(
        "repertoire.revision.compare.start",
        "collecting_society.revision_compare_start_view_form",
        [Button("Close", "end", "tryton-close", default=True)],
    )

    def default_start(self, names: list[str]) -> dict[str, Any]:
        chosen = sorted(self.records, key=int)
        if len(chosen) != 2 or not chosen[0].sections().keys() & chosen[1].sections().keys():
            raise WorkflowError("invalid", None, "compare_two")
        older, newer = chosen
        return {"older": older.id, "newer": newer.id, "changes": newer.changes_since(older)}
