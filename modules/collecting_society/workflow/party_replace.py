"""When Tryton replaces a party with another, our records go along."""

from typing import Any

from trytond.i18n import gettext
from trytond.pool import Pool, PoolMeta
from trytond.transaction import inactive_records, without_check_access

from .commits.free_edits import upheld


class Replace(metaclass=PoolMeta):
    __name__ = "party.replace"
    ask: Any

    @classmethod
    def fields_to_replace(cls) -> list[tuple[str, str]]:
        ours = [("repertoire.society", "party"), ("repertoire.dispute", "request_party")]
        return [*super().fields_to_replace(), *ours]

    def transition_replace(self) -> str:
        """An artist's party is one of its facts, so the change needs a revision."""
        state = super().transition_replace()
        Artist = Pool().get("repertoire.artist")
        with without_check_access(), inactive_records():
            if artists := Artist.search([("party", "=", self.ask.source.id)]):
                with upheld(gettext("collecting_society.msg_reason_party_replaced")):
                    Artist.write(artists, {"party": self.ask.destination.id})
        return state
