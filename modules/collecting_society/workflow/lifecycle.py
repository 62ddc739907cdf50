"""The acts that concern several topics, in the order of their steps: publishing and deleting."""

from contextlib import nullcontext
from typing import Self

from trytond.i18n import gettext
from trytond.model import fields
from trytond.modules.archiving.searchers import true_for
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ..common.batching import batches
from ..common.errors import WorkflowError
from ..common.numbering import Numbered
from ..common.values import Clause, Domain, WebUser
from ..repertoire.change import Change, changing
from ..repertoire.facts import Facts
from ..repertoire.registered import Registered
from . import notices
from .claims.web import Administered
from .commits.committable import Before, Committable
from .commits.free_edits import upheld, upheld_reason
from .commits.revision import Revision
from .disputes.dispute import OPEN
from .disputes.removals import check_none_returns
from .unclaimed.exposure import expose, foreign_near
from .unclaimed.referrers import move_references


class Lifecycle(Administered):
    """An artist, a release or a creation, with all that may happen to it."""

    disputes = fields.Function(
        fields.Many2Many("repertoire.dispute", None, None, "Disputes"), "get_disputes"
    )
    disputed = fields.Function(
        fields.Boolean("Disputed", help="An open dispute is about it."),
        "get_disputed",
        searcher="search_disputed",
    )

    @classmethod
    def before_publishing(cls, records: list[Self]) -> None:
        super().before_publishing(records)
        for record in records if upheld_reason() is None else ():
            if record.revision_entry:
                check_none_returns(record)

    @classmethod
    def on_published(cls, records: list[Self], revision: Revision) -> None:
        super().on_published(records, revision)
        cls.set_status([r for r in records if r.hidden and not r.is_foreign], hidden=False)
        expose(foreign_near(records))
        for record in records:
            notices.tell_of_revision(record, revision.web_user)
        # A new foreign object brings nobody, and a deposit publishes each by itself.
        known = [r for r in records if not r.is_foreign or r.revision_entry.previous]
        Pool().get("repertoire.dispute").admit_to(known)

    def dismiss(self, actor: WebUser, user: WebUser) -> None:
        with Pool().get("repertoire.dispute").dismissing(user):
            super().dismiss(actor, user)

    def settle_edit(self, before: Before, web_user: WebUser | None) -> None:
        """Staff may make the correction that a dispute of theirs has upheld."""
        if web_user is None and before.upheld is None:
            before.upheld = Pool().get("repertoire.dispute").reason_to_correct([self])
        with nullcontext() if before.upheld is None else upheld(before.upheld):
            super().settle_edit(before, web_user)

    def publish(
        self,
        changed: list[Committable],
        kind: str,
        web_user: WebUser | None,
        reason: str | None = None,
    ) -> Revision:
        """That holds too for what was rejected, which staff correct and then commit."""
        Dispute = Pool().get("repertoire.dispute")
        if web_user is None and kind == "commit" and (why := Dispute.reason_to_correct(changed)):
            with upheld(why):
                return super().publish(changed, kind, web_user, why)
        return super().publish(changed, kind, web_user, reason)

    @classmethod
    @without_check_access
    def set_status(cls, records: list[Self], **values: object) -> None:
        """What leaves the public may take along the foreign objects that it names."""
        super().set_status(records, **values)
        if records and values.get("commit_state") in ("uncommitted", "rejected"):
            expose(foreign_near(cls.browse(records)))
        if records and "claimed_at" in values and not values["claimed_at"]:
            # A claim that has been checked lets the claimant speak for the holder.
            Pool().get("repertoire.dispute").admit_to(cls.browse(records))

    @classmethod
    def settle(cls, change: Change, remembered: dict[int, object]) -> None:
        super().settle(change, remembered)
        for batch in batches(each for each in remembered if (cls.__name__, each) in change.joined):
            Pool().get("repertoire.dispute").admit_to(cls.existing(batch))

    @classmethod
    def delete(cls, records: list[Self]) -> None:
        pool, is_upheld = Pool(), upheld_reason() is not None
        with changing() as change:
            pool.get("ir.model.access").check(cls.__name__, "delete")
            cls.touch([int(record) for record in records])
            for record in cls.browse(records):
                if not is_upheld and record.revision_entry and not record.is_committed:
                    record.check_undisputed()
            pool.get("repertoire.dispute").forget_objects(records)
            with without_check_access():
                for record in cls.browse(records):
                    if record.revision_entry and (is_upheld or not record.is_committed):
                        record._take_leave(change.web_user)
                near = foreign_near(cls.browse(records))
            super().delete(records)
            with without_check_access():
                expose(each for each in near if each.existing([each.id]))

    def _take_leave(self, actor: WebUser | None) -> None:
        """Tell the holders, and leave a foreign object to those who refer to this one."""
        facts = self.revision_entry.read_facts()
        notices.tell_holders(self, facts.get("rights", []), [], actor)
        if self.is_referred_to():
            users = notices.referring_users(self, actor)
            heir = self.make_heir(facts)
            reason = gettext("collecting_society.msg_reason_replaced", old=self.code, new=heir.code)
            move_references(self, heir, reason)
            expose([heir])
            notices.tell_referrers(heir, users, "replacement", self.code)

    def make_heir(self, facts: Facts) -> Self:
        """Return a foreign object with the public values of these last committed facts."""
        raise NotImplementedError

    def contest(self, web_user: WebUser, motivation: str, artist: Registered | None) -> Numbered:
        Dispute = Pool().get("repertoire.dispute")
        return Dispute.open(web_user, "ownership", self, motivation, artist=artist)

    def get_disputes(self, name: str) -> list[int]:
        Dispute = Pool().get("repertoire.dispute")
        return [dispute.id for dispute in Dispute.search([("object", "=", str(self))])]

    @classmethod
    @without_check_access
    def disputed_ids(cls, records: list[Self] | None = None) -> set[int]:
        """Return which of these, or else of all, an open dispute is about."""
        about = ("object", "like", f"{cls.__name__},%")
        chosen = [] if records is None else [("object", "in", list(map(str, records)))]
        disputes = Pool().get("repertoire.dispute").search([OPEN, about, *chosen], order=[])
        return {dispute.object.id for dispute in disputes}

    @classmethod
    def get_disputed(cls, records: list[Self], name: str) -> dict[int, bool]:
        ids = cls.disputed_ids(records)
        return {record.id: record.id in ids for record in records}

    @classmethod
    def search_disputed(cls, name: str, clause: Clause) -> Domain:
        return true_for(sorted(cls.disputed_ids()), clause)

    def check_undisputed(self) -> None:
        if self.disputed_ids([self]):
            raise WorkflowError("disputed", record=self.display_name)
