from typing import Any

from trytond.pool import Pool, PoolMeta
from trytond.tools import escape_wildcard
from trytond.transaction import inactive_records, without_check_access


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
        state = super().transition_erase()
        Revision.erase_private_texts(revisions)
        return state
