"""An administrator revises or rejects what is committed, and compares its revisions."""

from datetime import datetime

from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.transaction import check_access
from trytond.wizard import Button, StateTransition, StateView, Wizard

from ...common.errors import WorkflowError
from ...common.text import many_lines
from ...common.values import Values
from ...repertoire.change import changing
from ...repertoire.registered import Registered


def decide(
    Model: type[Registered], records: list[Registered], state: str, reason: str | None
) -> None:
    with changing() as change:
        Model.touch([record.id for record in records])
        for record in Model.browse(records):
            if not record.is_committed:
                raise WorkflowError("not_committed", record=record.rec_name)
        Model.set_status(
            records,
            commit_state=state,
            review_reason=many_lines(reason or "") or None,
            reviewed_by=change.transaction.user,
            reviewed_at=datetime.now(),
        )
        Model.log(records, "transition", f"commit_state:{state}")
        for record in Model.browse(records) if state == "rejected" else ():
            Pool().get("repertoire.notification").tell(
                record.administrators or record.interested(),
                "rejection",
                record.code,
                details=record.review_reason,
                **record.summary(),
            )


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

    def default_start(self, names: list[str]) -> Values:
        chosen = sorted(self.records, key=int)
        if len(chosen) != 2 or not chosen[0].sections().keys() & chosen[1].sections().keys():
            raise WorkflowError("invalid", None, "compare_two")
        older, newer = chosen
        return {"older": older.id, "newer": newer.id, "changes": newer.changes_since(older)}
