"""What web users do with offers: invite, accept and decline."""

from typing import Any

from trytond.model import Model
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...common.entered import read_email, require_validated
from ...common.errors import WorkflowError, quoted
from ...repertoire.change import changing
from ..commits.committable import by_model
from ..editing.reader import adding
from .offer import PENDING


class Offering(Model):
    @without_check_access
    def follow_offers(self) -> None:
        """An object without an owner is offered exactly as long as an offer is open."""
        record = type(self)(self.id)
        if record.claim_state in ("unclaimed", "offered"):
            domain = [("object_code", "=", self.code), ("state", "=", "open")]
            state = "offered" if Pool().get("repertoire.offer").search(domain) else "unclaimed"
            if state != record.claim_state:
                self.set_status([record], claim_state=state)

    @classmethod
    def on_ownership_changed(cls, gained: list[Any], lost: list[Any]) -> None:
        super().on_ownership_changed(gained, lost)
        Pool().get("repertoire.offer").withdraw(gained + lost, PENDING)

    @classmethod
    def on_modification(
        cls, mode: str, records: list[Any], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, records, field_names=field_names)
        if mode == "delete":
            Pool().get("repertoire.offer").withdraw(records)

    @classmethod
    @without_check_access
    def web_invite(cls, web_user: Any, code: str, email: str) -> None:
        """The answer does not say whether the email has an account."""
        pool = Pool()
        with changing(web_user):
            record = cls.owned(web_user, code)
            cls.touch([record.id])
            if not record.is_administered_by(web_user):
                raise WorkflowError("forbidden", record=record.display_name)
            email = read_email(email, "email")
            if email not in {user.email for user in record.administrators}:
                pool.get("repertoire.request").count(web_user)
                Offer = pool.get("repertoire.offer")
                gone = [("invited_by", "not in", [user.id for user in record.administrators])]
                Offer.withdraw([record], PENDING, gone)
                Offer.make(record, email, web_user)

    @classmethod
    @without_check_access
    def web_offers(cls, web_user: Any) -> list[dict[str, Any]]:
        require_validated(web_user)
        ours = ("object_code", "like", f"{cls._letter}%")
        return [
            offer.object.summary() | {"invited_by": offer.invited_by and offer.invited_by.email}
            for offer in Pool().get("repertoire.offer").open_to(web_user, ours)
        ]

    @classmethod
    def _answer_offer(cls, web_user: Any, code: Any, state: str) -> Any:
        require_validated(web_user)
        Offer = Pool().get("repertoire.offer")
        if record := cls.by_code(code):
            cls.touch([record.id])
            if offers := Offer.open_to(web_user, ("object_code", "=", record.code)):
                Offer.write(offers, {"state": state})
                return offers[0]
        raise WorkflowError("not_found", "code", "no_offer", value=quoted(code))

    @classmethod
    @without_check_access
    def web_accept(cls, web_user: Any, code: str) -> dict[str, Any]:
        """An invitation adds an administrator and nothing else. Any other offer is a claim."""
        with changing(web_user):
            offer = cls._answer_offer(web_user, code, "accepted")
            record = offer.object
            if offer.invited_by:
                for records in by_model(record.hierarchy(offer.invited_by)):
                    type(records[0]).write(records, {"administrators": adding([web_user])})
            else:
                record.take_unclaimed(web_user, None)
        return cls(record.id).describe(web_user)

    @classmethod
    @without_check_access
    def web_decline(cls, web_user: Any, code: str) -> None:
        with changing(web_user):
            cls._answer_offer(web_user, code, "declined").object.follow_offers()
