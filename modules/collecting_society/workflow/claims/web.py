"""A web user claims an object, answers an offer, invites or removes others, or leaves."""

from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...common.entered import read_email, read_motivation, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.values import Answer, Entered, WebUser
from ...repertoire.change import changing
from . import invitations
from .claim import Claimable
from .offer import PENDING, UNACCEPTED, Offer


class Administered(Claimable):
    @classmethod
    @without_check_access
    def web_claim(
        cls, web_user: WebUser, code: str, motivation: str | None = None, artist: str | None = None
    ) -> Answer:
        with changing(web_user):
            record = cls.claimable(web_user, code)
            offered = [("object_code", "=", record.code), ("invited_by", "=", None)]
            if artist and Pool().get("repertoire.offer").open_to(web_user, *offered):
                read_motivation(motivation)
                return cls.web_accept(web_user, code, artist)
            dispute = record.claim_as(web_user, motivation, artist)
        record = cls(record.id)
        if record.is_public or record.may_be_edited_by(web_user):
            answer = record.describe(web_user)
        else:
            answer = {name: getattr(record, name) for name in ("code", "commit_state")}
            answer |= {cls._name_field: record.public_name}
            answer |= {"claim_state": record.claim_state_for(web_user)}
        return answer | ({"dispute": dispute.code} if dispute else {})

    @classmethod
    @without_check_access
    def web_invite(cls, web_user: WebUser, code: str, email: str) -> None:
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
                offers = pool.get("repertoire.offer")
                gone = [("invited_by", "not in", [user.id for user in record.administrators])]
                offers.withdraw([record], PENDING, gone)
                offers.make(record, email, web_user)

    @classmethod
    @without_check_access
    def web_invitations(cls, web_user: WebUser, code: str) -> list[str]:
        """A declined one stays listed, as its going would show that the email has an account."""
        sent = [UNACCEPTED, ("invited_by", "=", web_user.id)]
        about = ("object_code", "=", cls.owned(web_user, code).code)
        return sorted({each.email for each in Pool().get("repertoire.offer").search([about, sent])})

    @classmethod
    @without_check_access
    def web_offers(cls, web_user: WebUser) -> list[Answer]:
        require_validated(web_user)
        ours = ("object_code", "like", f"{cls._letter}%")
        return [
            x.describe(web_user) for x in Pool().get("repertoire.offer").open_to(web_user, ours)
        ]

    @classmethod
    def _open_offers(cls, web_user: WebUser, code: object) -> list[Offer]:
        require_validated(web_user)
        if record := cls.by_code(code):
            cls.touch([record.id])
            about = ("object_code", "=", record.code)
            if offers := Pool().get("repertoire.offer").open_to(web_user, about):
                return offers
        raise WorkflowError("not_found", "code", "no_offer", value=quoted(code))

    @classmethod
    @without_check_access
    def web_accept(cls, web_user: WebUser, code: str, artist: str | None = None) -> Answer:
        """An invitation adds an administrator. Any other offer is a claim, maybe for an artist."""
        with changing(web_user):
            offer, *others = cls._open_offers(web_user, code)
            offer.accept([offer, *others])
            record = offer.object
            if not offer.invited_by:
                record.check_claimable()
                record.take_offered(web_user, artist)
            elif artist and not invitations.is_split(record):
                raise WorkflowError("invalid", "artist", "not_split", record=record.display_name)
            else:
                invitations.admit(offer, record.claiming_artist(web_user, artist))
        return cls(record.id).describe(web_user)

    @classmethod
    @without_check_access
    def web_decline(cls, web_user: WebUser, code: str) -> None:
        with changing(web_user):
            offer, *others = cls._open_offers(web_user, code)
            offer.decline([offer, *others])
            offer.object.follow_offers()

    @classmethod
    @without_check_access
    def web_leave(cls, web_user: WebUser, code: str) -> None:
        cls.web_remove_administrator(web_user, code, web_user and web_user.email)

    @classmethod
    @without_check_access
    def web_remove_administrator(cls, web_user: WebUser, code: str, email: str) -> None:
        """This also withdraws the web user's invitation to that address, if it is still unused."""
        with changing(web_user):
            record = cls.owned(web_user, code)
            cls.touch([record.id])
            email = read_email(email, "email")
            Offer = Pool().get("repertoire.offer")
            sent = [UNACCEPTED, ("email", "=", email), ("invited_by", "=", web_user.id)]
            if email in {user.email for user in record.administrators}:
                record._take_off(web_user, {email})
            elif Offer.search([("object_code", "=", record.code), *sent[1:]]):
                Offer.withdraw([record], *sent)
            else:
                raise WorkflowError(
                    "not_found", "email", "no_administrator", record=record.rec_name, email=email
                )

    def _take_off(self, actor: WebUser, emails: set[str]) -> None:
        users = [user for user in self.administrators if (user.email or "") in emails]
        for user in sorted(users, key=lambda each: each == actor):
            self.dismiss(actor, user)

    def dismiss(self, actor: WebUser, user: WebUser) -> None:
        if user == actor:
            invitations.leave(type(self)(self.id), user)
        else:
            invitations.remove(type(self)(self.id), actor, user)

    def apply(self, web_user: WebUser, values: Entered) -> None:
        """A shorter list of `administrators` removes some. Only an invitation adds one."""
        with changing(web_user):
            super().apply(web_user, values)
            if (given := values.get("administrators")) is None:
                return
            if self.is_veiled_from(web_user):
                raise self.refuse_unchecked("administrators")
            present = {user.email or "" for user in self.administrators}
            is_list = isinstance(given, list | tuple) and all(isinstance(x, str) for x in given)
            if not is_list or (wanted := {each.strip().lower() for each in given}) - present:
                raise WorkflowError("invalid", "administrators", "invite", record=self.rec_name)
            self._take_off(web_user, present - wanted)
