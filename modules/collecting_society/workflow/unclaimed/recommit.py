"""Tells those whom a new revision or a deletion concerns, and keeps their references whole."""

from collections import defaultdict
from typing import Any

from trytond.i18n import gettext
from trytond.model import Model
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...repertoire.change import changing
from ..commits.free_edits import upheld_reason
from ..commits.holdings import changed_holders
from ..notification import listing
from .exposure import expose
from .referrers import move_references, referrers


class Recommit(Model):
    @classmethod
    def on_published(cls, records: list[Any], revision: Any) -> None:
        super().on_published(records, revision)
        for record in cls.browse(records):
            if previous := record.revision_entry.previous:
                old, new = previous.read_facts(), record.revision_entry.read_facts()
                former = old[cls._name_field]
                if former != record.display_name:
                    users = record._referring_users(revision.web_user)
                    record._tell_referrers(users, "rename", former=former)
                record._tell_holders(old.get("rights"), new.get("rights"), revision.web_user)

    def _referring_users(self, actor: Any) -> dict[Any, list[Any]]:
        theirs = defaultdict(list)
        for referrer in referrers(self):
            for user in set(referrer.administrators) - {actor}:
                theirs[user].append(referrer)
        return theirs

    def _tell_referrers(self, users: dict[Any, list[Any]], kind: str, **values: Any) -> None:
        for user, records in users.items():
            Pool().get("repertoire.notification").tell(
                [user], kind, self.code, details=listing(records), **self.summary(), **values
            )

    def _tell_holders(self, old: Any, new: Any, actor: Any) -> None:
        pool = Pool()
        codes = changed_holders(old or [], new or [])
        for holder in (
            pool.get("repertoire.artist").search([("code", "in", codes)]) if codes else ()
        ):
            pool.get("repertoire.notification").tell(
                set(holder.administrators) - {actor},
                "right",
                self.code,
                name=self.public_name,
                code=self.code,
                holder=holder.display_name,
            )

    @classmethod
    def delete(cls, records: list[Any]) -> None:
        with changing() as change:
            cls.touch([int(record) for record in records])
            with without_check_access():
                for record in cls.browse(records):
                    may_go = not record.is_committed or upheld_reason() is not None
                    if record.revision_entry and may_go:
                        facts = record.revision_entry.read_facts()
                        record._tell_holders(facts.get("rights"), None, change.web_user)
                        if record.is_referred_to():
                            record._leave_duplicate(facts, change.web_user)
            super().delete(records)

    def _leave_duplicate(self, facts: dict[str, Any], actor: Any) -> None:
        users = self._referring_users(actor)
        heir = self.make_heir(facts)
        reason = gettext("collecting_society.msg_reason_replaced", old=self.code, new=heir.code)
        move_references(self, heir, reason)
        expose([heir])
        heir._tell_referrers(users, "replacement", former=self.code)

    def make_heir(self, facts: dict[str, Any]) -> Any:
        """Return a foreign object with the public values of these last committed facts."""
        raise NotImplementedError
