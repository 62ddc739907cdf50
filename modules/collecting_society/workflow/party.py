from typing import Any

from trytond.pool import Pool, PoolMeta
from trytond.tools import escape_wildcard
from trytond.transaction import inactive_records, without_check_access

from ..repertoire.change import internally


class Erase(metaclass=PoolMeta):
    __name__ = "party.erase"
    ask: Any

    def transition_erase(self) -> str:
        """Also erase the private texts that the person committed, or that name their email."""
        pool = Pool()
        Revision = pool.get("repertoire.revision")
        with without_check_access(), inactive_records():
            parties = level = [self.ask.party]
            while level := pool.get("party.party").search([("replaced_by", "in", level)]):
                parties = parties + level
            users = pool.get("web.user").search([("party", "in", parties)])
            emails = [escape_wildcard(user.email) for user in users if user.email]
            naming = [("private_text", "like", f"% {e}{end}%") for e in emails for end in ",\n"]
            revisions = Revision.search(["OR", ("web_user", "in", users), *naming])
            self._erase_correspondence(users)
        state = super().transition_erase()
        Revision.erase_private_texts(revisions)
        return state

    @staticmethod
    def _erase_correspondence(users: list[Any]) -> None:
        """Erase their notifications and offers, and the texts of their disputes."""
        pool = Pool()
        Artist, Dispute = pool.get("repertoire.artist"), pool.get("repertoire.dispute")
        Notification, Offer = pool.get("repertoire.notification"), pool.get("repertoire.offer")
        emails = [user.email for user in users if user.email]
        Artist.write(Artist.search([("email", "in", emails)]), {"email": None})
        Offer.delete(Offer.search(["OR", ("email", "in", emails), ("invited_by", "in", users)]))
        naming = [("text", "like", f"{escape_wildcard(email)} %") for email in emails]
        Notification.delete(Notification.search(["OR", ("web_user", "in", users), *naming]))
        theirs = Dispute.search([("requester", "in", users)])
        others = Dispute.search([("respondents", "in", [user.id for user in users])])
        with internally():
            Dispute.write(theirs, {"request_text": None})
            Dispute.write(list({*theirs, *others}), {"text_before": None, "text_after": None})
