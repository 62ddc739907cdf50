"""A committed share falls only with its holder's consent, or by a dispute."""

from contextlib import nullcontext
from typing import Self

from trytond.model import fields
from trytond.transaction import without_check_access

from ...common.errors import WorkflowError
from ...common.values import Answer, WebUser
from ...repertoire.change import Change, changing
from ...repertoire.facts import Facts
from ...repertoire.registered import Registered
from ...repertoire.shares import holder_codes
from ..claims.claim import Claimable
from ..commits.committable import Before
from ..commits.free_edits import upheld, upheld_reason
from ..commits.protection import artists, losses, published_facts
from ..commits.revision import Revision
from . import own_shares, telling, warnings


class Protected(Claimable):
    """A creation or a release, whose shares belong to their holders."""

    ousted_holders = fields.Char(
        "Ousted Holders",
        readonly=True,
        help="They have lost it in a dispute, so the next commit may leave them out.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._status_fields |= {"ousted_holders"}
        cls._answer_only |= {"held_rights"}

    @property
    def protected_facts(self) -> Facts:
        """What the holders can rely on."""
        return published_facts(self)

    def require_consent(self, before: Facts, after: Facts, actor: WebUser | None) -> None:
        """Staff, for whom `actor` is None, decide for the holders who cannot consent."""
        ousted = (self.ousted_holders or "").split()
        for field, codes in losses(self, before, after).items():
            others = [
                holder
                for holder in artists(codes)
                if holder.code not in ousted and not holder.is_spoken_for_by(actor)
            ]
            if others:
                names = ", ".join(x.public_name or x.code for x in others[:10])
                name = self.public_name or self.display_name
                raise WorkflowError("consent_needed", field, record=name, holders=names)

    def settle_edit(self, before: Before, web_user: WebUser | None) -> None:
        """The block that allowed an edit may have ended before the edit is published."""
        with nullcontext() if before.upheld is None else upheld(before.upheld):
            super().settle_edit(before, web_user)

    @classmethod
    def before_publishing(cls, records: list[Self]) -> None:
        super().before_publishing(records)
        if upheld_reason() is None:
            with changing() as change, without_check_access():
                for record in cls.browse(records):
                    record._guard(change)

    def _guard(self, change: Change) -> None:
        # A release's first commit, too, may put a new licence on a committed song.
        if (before := self.protected_facts) or hasattr(type(self), "tracks"):
            self.require_consent(before, self.facts(), change.web_user)

    @classmethod
    def mark_committed(cls, records: list[Self]) -> None:
        super().mark_committed(records)
        cls.set_status([each for each in records if each.ousted_holders], ousted_holders=None)

    @classmethod
    def on_published(cls, records: list[Self], revision: Revision) -> None:
        super().on_published(records, revision)
        telling.tell_holders(records, revision.web_user)
        if hasattr(cls, "tracks"):
            telling.tell_track_owners(records, revision.web_user)

    @classmethod
    def delete(cls, records: list[Self]) -> None:
        with changing() as change:
            if upheld_reason() is None:
                with without_check_access():
                    for record in cls.browse(records):
                        if not record.is_committed and (before := record.protected_facts):
                            record.require_consent(before, {}, change.web_user)
            super().delete(records)

    @classmethod
    def oust(cls, records: list[Self], web_users: list[WebUser]) -> None:
        super().oust(records, web_users)
        for record in cls.browse(records) if upheld_reason() is not None else ():
            holders = artists(holder_codes(record.protected_facts.get("rights", ())))
            theirs = {x.code for x in holders if _is_only_theirs(x, web_users)}
            theirs.update((record.ousted_holders or "").split())
            cls.set_status([record], ousted_holders=" ".join(sorted(theirs)) or None)

    def commit_warnings(self) -> list[dict[str, str]]:
        if self.claim_veils:
            return super().commit_warnings()  # They would tell the claimant of private values.
        return super().commit_warnings() + warnings.of(self)

    def describe(self, web_user: WebUser | None) -> Answer:
        """A holder sees their own rights in full."""
        held = own_shares.held_rights(self, web_user) if web_user else []
        return super().describe(web_user) | {"held_rights": held}


def _is_only_theirs(holder: Registered, web_users: list[WebUser]) -> bool:
    return bool(holder.administrators) and set(holder.administrators) <= set(web_users)
