"""The commit, and what administrators then decide."""

from datetime import datetime
from typing import Any

from trytond.model import Model, ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Eval

from ...common.errors import WorkflowError
from ...common.text import many_lines
from ...repertoire.change import changing
from .committable import COMMITTED, by_model

REVIEWED = {"invisible": ~Eval("reviewed_at")}
REVIEW_FIELDS = ("review_reason", "reviewed_by", "reviewed_at")


class Commit(Model):
    commit_scope = fields.Function(
        fields.Text("To Be Committed", help="What a commit of this object would include."),
        "get_commit_scope",
    )
    review_reason = fields.Text(
        "Reason", readonly=True, states=REVIEWED, help="Why it was revised or rejected."
    )
    reviewed_by = fields.Many2One(
        "res.user", "Reviewed By", readonly=True, ondelete="RESTRICT", states=REVIEWED
    )
    reviewed_at = fields.DateTime("Reviewed At", readonly=True, states=REVIEWED)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._status_fields |= set(REVIEW_FIELDS)
        reviewable = {
            "invisible": ~Eval("commit_state").in_(list(COMMITTED)),
            "depends": ["commit_state"],
        }
        cls._buttons.update(commit={}, revise={}, reject={}, review=reviewable)

    @classmethod
    def view_attributes(cls) -> list[tuple[Any, ...]]:
        # Not the button's own state, which would turn a second commit into an error.
        nothing = {"invisible": ~Eval("commit_scope")}
        return [
            *super().view_attributes(),
            ("//group[@id='commit']", "states", nothing, ["commit_scope"]),
        ]

    @classmethod
    def children(cls, records: list[Any]) -> list[Any]:
        """Return the objects one step down the hierarchy, whoever owns them."""
        return []

    def shares_owner(self, other: Any, web_user: Any) -> bool:
        """Whether a cascade from this object, by this web user or else by staff, reaches it."""
        if web_user:
            return other.is_administered_by(web_user)
        mine, theirs = set(self.administrators), set(other.administrators)
        return bool(mine & theirs) or not (mine or theirs)

    def hierarchy(self, web_user: Any = None) -> list[Any]:
        """Return this object, then all below it that the same owner administers."""
        found, level = {self: None}, [self]
        while level:
            below = [c for group in by_model(level) for c in type(group[0]).children(group)]
            candidates = (each for group in by_model(set(below) - set(found)) for each in group)
            level = [each for each in candidates if self.shares_owner(each, web_user)]
            found.update(dict.fromkeys(level))
        return list(found)

    def to_commit(self, web_user: Any = None) -> list[Any]:
        """Return what a commit would publish. A rejected object needs a commit of its own."""
        below = [e for e in self.hierarchy(web_user)[1:] if e.commit_state == "uncommitted"]
        return below if self.is_committed else [self, *below]

    def get_commit_scope(self, name: str) -> str:
        lines = []
        for record in self.to_commit():
            lines.append(f"{record.code}  {record.display_name}")
            lines += [f"    {content.rec_name}" for content in getattr(record, "contents", ())]
        return "\n".join(lines)

    def commit_as(self, web_user: Any = None) -> Any:
        """Commit with the cascade, and return the revision; the last one, if nothing is new."""
        with changing(web_user) as change:
            self.touch([self.id])
            pending = self.to_commit(web_user)
            for records in by_model(pending):
                type(records[0]).touch([record.id for record in records])
            # What the same change has written so far is judged before it is published.
            for records in by_model(pending):
                type(records[0]).settle(change, dict.fromkeys(map(int, records)))
            return self.publish(pending, "commit", web_user) if pending else self.revision

    @classmethod
    def mark_committed(cls, records: list[Any]) -> None:
        super().mark_committed(records)
        reviewed = [record for record in records if record.reviewed_at]
        cls.set_status(reviewed, **dict.fromkeys(REVIEW_FIELDS))

    @classmethod
    @ModelView.button
    def commit(cls, records: list[Any]) -> None:
        for record in records:
            record.commit_as(None)

    @classmethod
    @ModelView.button_action("collecting_society.wizard_review")
    def review(cls, records: list[Any]) -> None:
        pass

    @classmethod
    @ModelView.button
    def revise(cls, records: list[Any], reason: str | None = None) -> None:
        """Mark as checked by an administrator, until the next change."""
        cls._decide(records, "revised", reason)

    @classmethod
    @ModelView.button
    def reject(cls, records: list[Any], reason: str | None = None) -> None:
        """Unpublish, and let the owner edit and commit again."""
        if not (reason or "").strip():
            raise WorkflowError("required", "reason", "reason_needed")
        cls._decide(records, "rejected", reason)

    @classmethod
    def _decide(cls, records: list[Any], state: str, reason: str | None) -> None:
        with changing() as change:
            cls.touch([record.id for record in records])
            for record in cls.browse(records):
                if not record.is_committed:
                    raise WorkflowError("not_committed", record=record.rec_name)
            cls.set_status(
                records,
                commit_state=state,
                review_reason=many_lines(reason or "") or None,
                reviewed_by=change.transaction.user,
                reviewed_at=datetime.now(),
            )
            cls.log(records, "transition", f"commit_state:{state}")
            for record in cls.browse(records) if state == "rejected" else ():
                Pool().get("repertoire.notification").tell(
                    record.administrators or record.interested(),
                    "rejection",
                    record.code,
                    details=record.review_reason,
                    **record.summary(),
                )
