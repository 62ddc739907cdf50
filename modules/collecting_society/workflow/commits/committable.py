"""The commit of an artist, release or creation, what guards it afterwards, and staff's review."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from typing import Self

from trytond.i18n import gettext
from trytond.model import Index, ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...common.errors import WorkflowError
from ...common.refusals import Refusals
from ...common.text import one_line
from ...common.values import ViewAttribute, WebUser
from ...repertoire.change import Change, changing
from ...repertoire.facts import Facts
from ...repertoire.registered import Registered, by_model
from ..notification import MAX_LISTED, listing
from . import evidence, free_edits, preview, publishing
from .review import decide
from .revision import Revision
from .viewer import Viewer, references

COMMITTED = ("committed", "revised")
COMMIT_STATES = [(s, s.capitalize()) for s in ("uncommitted", *COMMITTED, "rejected")]
CLAIM_STATES = [(s, s.capitalize()) for s in ("unclaimed", "offered", "claimed", "revised")]
REVIEWED = {"invisible": ~Eval("reviewed_at")}
REVIEW_FIELDS = ("review_reason", "reviewed_by", "reviewed_at")


@dataclass
class Before:
    """A committed object as a change found it."""

    facts: Facts
    upheld: str | None = None


class Committable(Registered):
    commit_state = fields.Selection(
        COMMIT_STATES,
        "State",
        readonly=True,
        sort=False,
        help="Committed is public. Revised is also checked by an administrator.",
    )
    claim_state = fields.Selection(
        CLAIM_STATES,
        "Claim State",
        readonly=True,
        sort=False,
        help="Whether a web user owns it. Revised: an administrator has confirmed that.",
    )
    revision_entry = fields.Many2One(
        "repertoire.revision.entry", "Revision Entry", readonly=True, ondelete="RESTRICT"
    )
    revision = fields.Function(fields.Many2One("repertoire.revision", "Revision"), "get_revision")
    revisions = fields.Function(
        fields.Many2Many("repertoire.revision", None, None, "Revisions"), "get_revisions"
    )
    public_name = fields.Char("Last Public Name", readonly=True)
    distributed = fields.Boolean(
        "Distributed", readonly=True, help="It has been part of a distribution basis."
    )

    hidden = fields.Boolean(
        "Hidden", readonly=True, help="It was named by somebody, but nothing public refers to it."
    )
    commit_scope = fields.Function(
        fields.Text("To Be Committed", help="What a commit of this object would include."),
        "get_commit_scope",
    )
    commit_advice = fields.Function(
        fields.Text("Warnings", states={"invisible": ~Eval("commit_advice")}), "get_commit_advice"
    )
    review_reason = fields.Text(
        "Reason", readonly=True, states=REVIEWED, help="Why it was revised or rejected."
    )
    reviewed_by = fields.Many2One(
        "res.user", "Reviewed By", readonly=True, ondelete="RESTRICT", states=REVIEWED
    )
    reviewed_at = fields.DateTime("Reviewed At", readonly=True, states=REVIEWED)

    is_foreign: bool = False

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.commit_state, Index.Equality(cardinality="low"))))
        cls._status_fields |= {"commit_state", "claim_state", "revision_entry"}
        cls._status_fields |= {"public_name", "distributed", "hidden", *REVIEW_FIELDS}
        cls._free_edits = set(free_edits.FREE[cls.__name__])
        cls._add_only = set(free_edits.ADD_ONLY[cls.__name__])
        cls._fill_only = set(free_edits.FILL_ONLY[cls.__name__])
        reviewable = {
            "invisible": ~Eval("commit_state").in_(list(COMMITTED)),
            "depends": ["commit_state"],
        }
        cls._buttons.update(commit={}, revise={}, reject={}, review=reviewable)

    @classmethod
    def default_commit_state(cls) -> str:
        return "uncommitted"

    @classmethod
    def default_claim_state(cls) -> str:
        return "unclaimed"

    @classmethod
    def default_distributed(cls) -> bool:
        return False

    @classmethod
    def default_hidden(cls) -> bool:
        return False

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        state = Eval("commit_state")
        colour = If(state == "revised", "success", If(state == "rejected", "danger", ""))
        return [
            *super().view_attributes(),
            ("/tree", "visual", If(state == "uncommitted", "muted", colour), ["commit_state"]),
            # Not the button's own state, which would turn a second commit into an error.
            (
                "//group[@id='commit']",
                "states",
                {"invisible": ~Eval("commit_scope")},
                ["commit_scope"],
            ),
        ]

    @property
    def is_committed(self) -> bool:
        return self.commit_state in COMMITTED

    @property
    def is_public(self) -> bool:
        return self.is_committed and not self.hidden

    def get_revision(self, name: str) -> int | None:
        return self.revision_entry.revision.id if self.revision_entry else None

    def get_revisions(self, name: str) -> list[int]:
        entries = Pool().get("repertoire.revision.entry").search([("code", "=", self.code)])
        return [entry.revision.id for entry in reversed(entries)]

    def may_be_edited_by(self, web_user: WebUser | None) -> bool:
        """Whether this web user sees its private fields, and may edit and commit it."""
        return self.is_administered_by(web_user)

    def shown_values(self, viewer: Viewer) -> Facts:
        """Return the facts, and what else people see of the object."""
        return self.facts() | {"administrators": sorted(u.email or "" for u in self.administrators)}

    def render(self, viewer: Viewer, private: bool, reason: str | None = None) -> str:
        return self.section(viewer.show(self, self.shown_values(viewer), private), reason)

    def render_for_dispute(self) -> str:
        """Add the emails of foreign artists: no revision holds them, but they say who is paid."""
        named = {self, *(each.record for each in references(self.facts()))}
        emails = {r.code: r.email for r in named if r.is_foreign and getattr(r, "email", None)}
        lines = [f"  email of {code}: {email}\n" for code, email in sorted(emails.items())]
        return self.render(Viewer(staff=True), True) + "".join(lines)

    def section(self, values: Facts, reason: str | None = None) -> str:
        previous = self.revision_entry and self.revision_entry.revision.hash
        heading = f"{self.__name__.split('.')[1].capitalize()} {self.code}"
        return evidence.section(heading, {"previous_revision": previous, "reason": reason} | values)

    def as_evidence(
        self, web_user: WebUser | None, reason: str | None
    ) -> tuple[str, str, str, str]:
        """Return the name, the public and the private text, and the facts for a revision."""
        if not self.is_committed:
            # It is being deleted, and what was drafted since its last revision stays unpublished.
            values = {self._name_field: self.public_name, "deleted_while": self.commit_state}
            texts = self.section(values), self.section(values, reason)
            return self.public_name, *texts, self.revision_entry.facts
        private = self.render(Viewer(web_user, staff=not web_user), True, reason)
        facts = evidence.canonical(self.facts())
        return self.display_name, self.render(Viewer(), False), private, facts

    def companions(self, web_user: WebUser | None) -> "list[Committable]":
        """Return other committed objects that a new revision of this one also says more about."""
        return []

    @classmethod
    def remember(cls, records: list[Self]) -> dict[int, object]:
        committed = cls.browse([record for record in records if record.is_committed])
        return super().remember(records) | {each.id: Before(each.facts()) for each in committed}

    @classmethod
    def touch(cls, ids: list[int]) -> None:
        with changing() as change:
            super().touch(ids)
            if (reason := free_edits.upheld_reason()) is not None:
                for before in filter(None, map(change.touched[cls.__name__].get, ids)):
                    before.upheld = reason

    @classmethod
    def settle(cls, change: Change, remembered: dict[int, object]) -> None:
        super().settle(change, remembered)
        for batch in batches(remembered):
            records = cls.existing(batch)
            cls._follow_administrators(records)
            for record in records:
                if isinstance(before := remembered[record.id], Before) and record.is_committed:
                    record.settle_edit(before, change.web_user)

    @classmethod
    def _follow_administrators(cls, records: list[Self]) -> None:
        """An object is claimed exactly as long as somebody administers it."""
        owned = ("claimed", "revised")
        gained = [r for r in records if r.administrators and r.claim_state not in owned]
        lost = [r for r in records if not r.administrators and r.claim_state in owned]
        cls.set_status(gained, claim_state="claimed")
        cls.set_status(lost, claim_state="unclaimed")
        if gained or lost:
            cls.on_ownership_changed(gained, lost)

    @classmethod
    def on_ownership_changed(cls, gained: list[Self], lost: list[Self]) -> None:
        """Called with the objects that were claimed, and those that lost their last owner."""

    @classmethod
    def oust(cls, records: list[Self], web_users: list[WebUser]) -> None:
        """Called when these web users lose these objects. What they did then binds nobody."""

    def commit_warnings(self) -> list[dict[str, str]]:
        """Return the code and message of each thing that a committer should look at first."""
        return []

    def forbidden_edits(self, before: Facts, web_user: WebUser | None) -> list[str]:
        free = self._free_edits | {name for name in self._fill_only if not before.get(name)}
        return free_edits.forbidden(self.__name__, before, self.facts(), free, self._add_only)

    def check_edit(self, before: Before, web_user: WebUser | None) -> None:
        if before.upheld is not None:
            return
        refusals = Refusals()
        for name in self.forbidden_edits(before.facts, web_user):
            refusals.add(self.needs_dispute(name, before.facts[self._name_field]))
        refusals.raise_first()
        known = set(references(before.facts))
        for name, value in self.facts().items():
            for added in references(value):
                if not (added in known or added.record.is_committed or self.is_foreign):
                    refusals.add(
                        WorkflowError("uncommitted", name, record=self.display_name, other=added)
                    )
        refusals.raise_first()

    def settle_edit(self, before: Before, web_user: WebUser | None) -> None:
        """Refuse what happened to this committed object, or make it a revision."""
        if self.facts() == before.facts:
            return
        self.check_edit(before, web_user)
        if not self.may_be_edited_by(web_user):
            web_user = None  # A committer may read the private text.
        kind = "edit" if before.upheld is None else "upheld"
        self.publish([self], kind, web_user, before.upheld)

    @classmethod
    def publish_edits(cls, ids: list[int]) -> None:
        """Settle now the society's own free edits of the present change.

        Those of one owner share a revision, and staff's reviews stay.
        """
        with changing() as change, without_check_access():
            remembered, by_owners = change.touched[cls.__name__], defaultdict(list)
            for record in cls.browse(ids):
                before = remembered.get(record.id)
                if isinstance(before, Before) and record.facts() != before.facts:
                    record.check_whole()
                    record.check_edit(before, None)
                    by_owners[frozenset(record.administrators)].append(record)
            reviews = {
                record: {name: getattr(record, name) for name in ("commit_state", *REVIEW_FIELDS)}
                for own in by_owners.values()
                for record in own
                if record.commit_state == "revised"
            }
            if by_owners:
                cls.publish_each({own[0]: own for own in by_owners.values()}, "edit", None)
            for record, review in reviews.items():
                cls.set_status([cls(record.id)], **review)

    def has_rights_as_published(self) -> bool:
        entry = self.revision_entry
        return bool(entry) and entry.read_facts()["rights"] == self.rights_facts()

    def needs_dispute(self, field: str, name: str | None = None) -> Exception:
        label = self.__names__(field)["field"] if field in self._fields else field
        return WorkflowError("dispute_needed", field, record=name or self.display_name, field=label)

    @classmethod
    def children(cls, records: list[Self]) -> "list[Committable]":
        """Return the objects one step down the hierarchy, whoever owns them."""
        return []

    def shares_owner(self, other: "Committable", web_user: WebUser | None) -> bool:
        """Whether a cascade from this object, by this web user or else by staff, reaches it."""
        if web_user:
            return other.is_administered_by(web_user)
        mine, theirs = set(self.administrators), set(other.administrators)
        return bool(mine & theirs) or not (mine or theirs)

    def hierarchy(self, web_user: WebUser | None = None) -> "list[Committable]":
        """Return this object, then all below it that the same owner administers."""
        found, level = {self: None}, [self]
        while level:
            below = [c for group in by_model(level) for c in type(group[0]).children(group)]
            candidates = (each for group in by_model(set(below) - set(found)) for each in group)
            level = [each for each in candidates if self.shares_owner(each, web_user)]
            found.update(dict.fromkeys(level))
        return list(found)

    def to_commit(
        self, web_user: WebUser | None = None, leaving_out: "Collection[Committable]" = ()
    ) -> "list[Committable]":
        """Return what a commit would publish. A rejected object needs a commit of its own."""
        below = [e for e in self.hierarchy(web_user)[1:] if e.commit_state == "uncommitted"]
        below = [each for each in below if each not in leaving_out]
        return below if self.is_committed else [self, *below]

    def get_commit_scope(self, name: str) -> str:
        return preview.scope_text(self.to_commit(), self.left_out())

    def get_commit_advice(self, name: str) -> str:
        return preview.warnings_text(self.to_commit())

    def left_out(self) -> "list[Committable]":
        """Return the drafts that staff's commit passes by: members, and other owners' objects."""
        reached = self.hierarchy()
        below = {each for group in by_model(reached) for each in type(group[0]).children(group)}
        beside = (below | set(getattr(self, "members", ()))) - set(reached)
        return [x for group in by_model(beside) for x in group if x.commit_state == "uncommitted"]

    @classmethod
    @ModelView.button
    def commit(cls, records: list[Self]) -> None:
        for record in records:
            # The form and the preview have all warnings. A large commit does not wait for them.
            advice = preview.warnings_text(record.to_commit()[:MAX_LISTED])
            record.commit_as(None)
            if advice:
                label = gettext("collecting_society.msg_commit_warnings")
                cls.notify_user([record], "tryton-warning", label, one_line(advice))
            if left := record.left_out():
                label = gettext("collecting_society.msg_commit_leaves_out")
                cls.notify_user([record], "tryton-info", label, one_line(listing(left)))

    def commit_as(
        self, web_user: WebUser | None = None, leaving_out: "Collection[Committable]" = ()
    ) -> Revision:
        """Commit with the cascade, and return the revision; the last one, if nothing is new."""
        with changing(web_user) as change:
            written = {(model, each) for model, ids in change.touched.items() for each in ids}
            self.touch([self.id])
            pending = self.to_commit(web_user, leaving_out)
            for records in by_model(pending):
                type(records[0]).touch([record.id for record in records])
            # What the same change has written so far is judged before it is published.
            for records in by_model(x for x in pending if (x.__name__, x.id) in written):
                type(records[0]).settle(change, dict.fromkeys(map(int, records)))
            return self.publish(pending, "commit", web_user) if pending else self.revision

    def publish(
        self,
        changed: list["Committable"],
        kind: str,
        web_user: WebUser | None,
        reason: str | None = None,
    ) -> Revision:
        """Make the changed objects committed, in one revision whose subject is this object."""
        return self.publish_each({self: changed}, kind, web_user, reason)[0]

    @classmethod
    def publish_each(
        cls,
        changes: "dict[Self, list[Committable]]",
        kind: str,
        web_user: WebUser | None,
        reason: str | None = None,
    ) -> list[Revision]:
        """Make one revision for each subject and its changed objects. No object is in two."""
        return publishing.publish_each(changes, kind, web_user, reason)

    @classmethod
    def before_publishing(cls, records: list[Self]) -> None:
        """Check what must hold in each revision, and fill in what follows from it."""

    @classmethod
    def mark_committed(cls, records: list[Self]) -> None:
        cls.set_status(records, commit_state="committed")
        reviewed = [record for record in records if record.reviewed_at]
        cls.set_status(reviewed, **dict.fromkeys(REVIEW_FIELDS))

    @classmethod
    def on_published(cls, records: list[Self], revision: Revision) -> None:
        """Called after each revision. `record.revision_entry.previous` has the former facts."""

    @classmethod
    def delete(cls, records: list[Self]) -> None:
        with changing() as change:
            cls.touch([int(record) for record in records])
            reason = free_edits.upheld_reason()
            for record in cls.browse(records):
                if record.is_committed and reason is None:
                    raise WorkflowError("dispute_needed", None, "delete", record=record.rec_name)
                if record.is_referred_to():
                    raise WorkflowError("in_use", record=record.rec_name)
                if record.revision_entry:
                    Revision = Pool().get("repertoire.revision")
                    Revision.record([record], "deletion", change.web_user, reason)
            super().delete(records)

    def is_referred_to(self) -> bool:
        """A draft that was never public simply leaves the lists of its owner's other drafts."""
        references_to = self._required_by + (self._listed_by if self.revision_entry else ())
        return any(
            Pool().get(model).search([(field, "=", self.id)], limit=1, order=[])
            for model, field in references_to
        )

    @classmethod
    @ModelView.button_action("collecting_society.wizard_review")
    def review(cls, records: list[Self]) -> None:
        pass

    @classmethod
    @ModelView.button
    def revise(cls, records: list[Self], reason: str | None = None) -> None:
        """Mark as checked by an administrator, until the next change."""
        cls._decide(records, "revised", reason)

    @classmethod
    @ModelView.button
    def reject(cls, records: list[Self], reason: str | None = None) -> None:
        """Unpublish, and let the owner edit and commit again."""
        if not (reason or "").strip():
            raise WorkflowError("required", "reason", "reason_needed")
        cls._decide(records, "rejected", reason)

    @classmethod
    def _decide(cls, records: list[Self], state: str, reason: str | None) -> None:
        decide(cls, records, state, reason)
