"""Erases a person. docs/personal-data.rst says what goes, and what stays as evidence."""

import re
from contextlib import suppress
from typing import Any

from trytond.exceptions import UserError
from trytond.model import ModelSQL
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.party.party import Party
from trytond.pool import Pool, PoolMeta
from trytond.tools import escape_wildcard
from trytond.transaction import Transaction, inactive_records, without_check_access

from ..common.batching import batches
from ..common.values import WebUser
from ..common.write_once import internally

ERASED = "****"


def overwrite(records: list[ModelSQL], **values: object) -> None:
    """Write past the rules that keep a record as it is."""
    for batch in batches(records):
        table = batch[0].__table__()
        columns = [getattr(table, name) for name in values]
        where = table.id.in_([record.id for record in batch])
        Transaction().connection.cursor().execute(
            *table.update(columns, list(values.values()), where=where)
        )
    forget_cached()


@inactive_records
def with_replaced(party: Party) -> list[Party]:
    """Return a party, and the duplicates that it has replaced."""
    found = level = [party]
    while level := party.search([("replaced_by", "in", level)]):
        found = found + level
    return found


def naming(model: str, field: str, email: str) -> list[ModelSQL]:
    """Return the records whose text has this address, and not just a longer one."""
    found = Pool().get(model).search([(field, "ilike", f"%{escape_wildcard(email)}%")])
    return [record for record in found if _address(email).search(getattr(record, field))]


def _address(email: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![\w.+-]){re.escape(email)}(?![\w-]|\.\w)", re.IGNORECASE)


class Erase(metaclass=PoolMeta):
    __name__ = "party.erase"
    ask: Any

    def transition_erase(self) -> str:
        pool = Pool()
        with without_check_access(), inactive_records():
            parties = with_replaced(self.ask.party)
            for party in parties:
                self.check_erase(party)
            for user in pool.get("web.user").search([("party", "in", parties)]):
                self.erase_web_user(user)
                if user.email:
                    self.erase_email(user.email)
        return super().transition_erase()

    def to_erase(self, party_id: int) -> list[tuple[object, ...]]:
        """Tryton forgets the copies that it keeps for searching."""
        pool, theirs = Pool(), [("party", "=", party_id)]
        return [
            *super().to_erase(party_id),
            (pool.get("party.identifier"), theirs, False, ["code_compact"], [ERASED]),
            (pool.get("party.contact_mechanism"), theirs, False, ["value_compact"], [ERASED]),
        ]

    def erase_web_user(self, user: WebUser) -> None:
        """Extend this for a model that refers to a web user."""
        pool = Pool()
        self._erase_drafts(user)
        Revision, Dispute = pool.get("repertoire.revision"), pool.get("repertoire.dispute")
        Revision.erase_private_texts(Revision.search([("web_user", "=", user.id)]))
        for name, field in (
            ("repertoire.offer", "invited_by"),
            ("repertoire.notification", "web_user"),
            ("repertoire.request", "web_user"),
            ("web.user.session", "user"),
        ):
            pool.get(name).delete(pool.get(name).search([(field, "=", user.id)]))
        theirs = Dispute.search([("requester", "=", user.id)])
        others = Dispute.search([("respondents", "=", user.id)])
        with internally():
            Dispute.write(theirs, {"request_text": None})
            Dispute.write(list({*theirs, *others}), {"text_before": None, "text_after": None})
        said = pool.get("repertoire.dispute.statement").search([("author", "=", user.id)])
        overwrite(said, **dict.fromkeys(("text", "file", "file_name", "size", "sha256")))
        asked = pool.get("repertoire.succession").search([("requested_by", "=", user.id)])
        overwrite(asked, reason=ERASED)
        overwrite([user], password_hash=None, email_token=None, reset_password_token=None)

    @staticmethod
    def _erase_drafts(user: WebUser) -> None:
        """Delete what was never public and is theirs alone, unless something else needs it."""
        for name in ("release", "creation", "artist"):
            Model = Pool().get(f"repertoire.{name}")
            drafts = [("id", "in", Model.administered(user)), ("revision_entry", "=", None)]
            for draft in map(Model, Model.search_ids(drafts)):
                if all(other == user or not other.email for other in draft.administrators):
                    with suppress(UserError):
                        Model.delete([draft])

    def texts_with_emails(self) -> list[tuple[str, str, str]]:
        """Return each model and field that may name somebody, and what is to stand instead."""
        texts = ("request_text", "resolution", "text_before", "text_after")
        return [
            *(("repertoire.dispute", field, ERASED) for field in texts),
            # Upholding the change then names the artist without an address.
            ("repertoire.dispute", "changes", ""),
            ("repertoire.dispute.comment", "text", ERASED),
            ("repertoire.dispute.statement", "text", ERASED),
            ("repertoire.dispute.statement", "file_name", ERASED),
            ("repertoire.succession", "reason", ERASED),
            ("repertoire.notification", "text", ERASED),
        ]

    def erase_email(self, email: str) -> None:
        pool = Pool()
        Artist, Offer = pool.get("repertoire.artist"), pool.get("repertoire.offer")
        Artist.write(Artist.search([("email", "=", email)]), {"email": None})
        Offer.delete(Offer.search([("email", "=", email)]))
        Attempt = pool.get("web.user.authenticate.attempt")
        Attempt.delete(naming(Attempt.__name__, "login", email))
        Revision = pool.get("repertoire.revision")
        Revision.erase_private_texts(naming(Revision.__name__, "private_text", email))
        for model, field, replacement in self.texts_with_emails():
            for record in naming(model, field, email):
                text = _address(email).sub(replacement, getattr(record, field))
                overwrite([record], **{field: text})
