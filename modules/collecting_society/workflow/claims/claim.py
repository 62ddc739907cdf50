"""How a web user comes to administer an object: by a claim, an offer or an invitation.

Claiming, unclaiming and revising a claim each run down the hierarchy.
"""

from typing import Self

from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...common.clock import now
from ...common.entered import read_email, read_motivation, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.numbering import Numbered
from ...common.values import Answer, Domain, ViewAttribute, WebUser
from ...repertoire.change import changing
from ...repertoire.registered import Registered
from ..commits.committable import Committable, by_model
from ..editing.reader import adding
from ..editing.web import ForWebUsers
from ..notification import listing
from .offer import PENDING, Offer


class Claimable(ForWebUsers):
    claimed_at = fields.DateTime(
        "Claimed At",
        readonly=True,
        states={"invisible": ~Eval("claimed_at")},
        help="Nobody has checked this claim, so its shares are held until it is revised.",
    )
    claim_locks = fields.Boolean(
        "Locked for the Claimant",
        readonly=True,
        states={"invisible": ~Eval("claimed_at")},
        help="It stays as it was committed until the claim is revised.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._status_fields |= {"claimed_at", "claim_locks"}
        # Without states of their own, so that a refusal can say why.
        cls._buttons.update(claim={}, unclaim={}, revise_claim={}, offer={})

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        state = Eval("claim_state")
        colour = If(state == "revised", "success", If(state == "offered", "warning", ""))
        hidden = {
            "offer": state.in_(["claimed", "revised"]),
            "unclaim": ~state.in_(["claimed", "revised"]),
            "revise_claim": state != "claimed",
            "claim_revised": state != "revised",
            "commit_revised": Eval("commit_state") != "revised",
        }
        return [
            *super().view_attributes(),
            ("/tree/field[@name='claim_state']", "visual", colour),
            *((f"//group[@id='{n}']", "states", {"invisible": v}) for n, v in hidden.items()),
        ]

    @classmethod
    def claim_state_domain(cls, web_user: WebUser | None, state: str) -> Domain:
        """Match the state that this web user is shown: only its recipient learns of an offer."""
        if state not in ("unclaimed", "offered"):
            return [("claim_state", "=", state)]
        offers = Pool().get("repertoire.offer").open_to(web_user) if web_user else []
        operator = "in" if state == "offered" else "not in"
        return [
            ("claim_state", "in", ["unclaimed", "offered"]),
            ("code", operator, [offer.object_code for offer in offers]),
        ]

    @classmethod
    def claimable(cls, web_user: WebUser, code: object, field: str = "code") -> Self:
        """Return the record. One that a claim has just unpublished can still be claimed."""
        require_validated(web_user)
        if not (record := cls.by_code(code)):
            raise WorkflowError("not_found", field, value=quoted(code))
        cls.touch([record.id])
        offers = Pool().get("repertoire.offer").open_to(web_user, ("object_code", "=", record.code))
        was_public = record.revision_entry and not record.hidden
        if offers or (was_public and record.commit_state == "uncommitted"):
            return record
        return cls.visible(web_user, code, field)

    def claiming_artist(self, web_user: WebUser, code: object) -> Committable | None:
        """Return the web user's artist for whom the object is claimed, if they name one."""
        if code is None or code == "":
            return None
        artist = Pool().get("repertoire.artist").visible(web_user, code, "artist")
        if not artist.is_administered_by(web_user):
            raise WorkflowError("forbidden", "artist", record=artist.display_name)
        if not self.may_be_claimed_for(artist):
            raise WorkflowError("invalid", "artist", "claim_kind", value=artist.code)
        return artist

    def may_be_claimed_for(self, artist: Committable) -> bool:
        return True

    def is_meant_for_another(self, web_user: WebUser) -> bool:
        """Whether a claim needs a dispute although the object has no owner."""
        return False

    def is_contested_by(self, web_user: WebUser) -> bool:
        if self.administrators:
            return True
        offers = Pool().get("repertoire.offer").search([("object_code", "=", self.code), PENDING])
        if offers:
            return web_user.email not in {offer.email for offer in offers}
        return self.is_meant_for_another(web_user)

    def claimed_artists(self, artist: Committable | None) -> set[Committable | None]:
        """Return the artists whose objects a claim takes along, and so nobody else's tracks."""
        return set()

    def claim_scope(self, artist: Committable | None = None) -> list[Committable]:
        artists = self.claimed_artists(artist)
        return [self, *(each for each in self.hierarchy()[1:] if each.artist in artists)]

    def _takes_anothers_offer(self, web_user: WebUser, artist: Committable | None) -> bool:
        """Whether a claim would take along what staff have offered only to others."""
        below = batches(each.code for each in self.claim_scope(artist)[1:])
        search = Pool().get("repertoire.offer").search
        offers = [x for codes in below for x in search([("object_code", "in", codes), PENDING])]
        own = {offer.object_code for offer in offers if offer.email == web_user.email}
        return any(offer.object_code not in own for offer in offers)

    def take_role(
        self, web_user: WebUser, artist: Committable | None, below: list[Committable], is_sole: bool
    ) -> None:
        """Enter the claimant into the uncommitted object: as its person, member or artist."""

    def hand_over(
        self,
        web_user: WebUser,
        artist: Committable | None,
        replacing: bool,
        with_drafts: bool = True,
    ) -> list[Committable]:
        """Make the web user an administrator, and uncommit. Return all that this reached."""
        with changing():
            self.touch([self.id])
            scope, former = self.claim_scope(artist), list(self.administrators)
            if not with_drafts:
                scope = [record for record in scope if record.revision_entry]
            # Also those of a single work, whom a former owner may have invited.
            below = {user for record in scope for user in record.administrators}
            leaving = sorted(user.id for user in below - {web_user}) if replacing else []
            for records in by_model(scope):
                Model = type(records[0])
                Model.write(records, {"administrators": [("remove", leaving), *adding([web_user])]})
                Model.set_status(records, commit_state="uncommitted", claim_state="claimed")
                if replacing:
                    Model.set_status(records, claimed_at=None)
                Model.on_ownership_changed(records, [])
            type(self)(self.id).take_role(web_user, artist, scope[1:], replacing or not former)
        return scope

    def take_unclaimed(self, web_user: WebUser, artist: Committable | None) -> None:
        """Anybody can claim what is public, so that gives away no former owner's drafts."""
        scope = self.hand_over(web_user, artist, False, with_drafts=not self.revision_entry)
        for records in by_model(scope):
            type(records[0]).set_status(records, claimed_at=now())
        Pool().get("repertoire.notification").tell(
            set(self.interested()) - {web_user},
            "claim",
            self.code,
            name=self.display_name,
            code=self.code,
        )

    def interested(self) -> list[WebUser]:
        """Return the web users who are told of claims and disputes."""
        return list(self.administrators)

    def claim_as(
        self, web_user: WebUser, motivation: object, artist_code: object = None
    ) -> Numbered | None:
        """Claim the object, and return the dispute if that takes one."""
        pool = Pool()
        with changing():
            self.touch([self.id])
            motivation = read_motivation(motivation)
            artist = self.claiming_artist(web_user, artist_code)
            if self.is_administered_by(web_user):
                return None
            if self.is_contested_by(web_user) or self._takes_anothers_offer(web_user, artist):
                return self.contest(web_user, motivation, artist)
            pool.get("repertoire.request").count(web_user)
            offers = pool.get("repertoire.offer")
            offers.accept(offers.open_to(web_user, ("object_code", "=", self.code)))
            self.take_unclaimed(web_user, artist)
            return None

    def contest(self, web_user: WebUser, motivation: str, artist: Registered | None) -> Numbered:
        """Return the dispute about who owns the object."""
        raise NotImplementedError

    @classmethod
    @without_check_access
    def web_claim(
        cls, web_user: WebUser, code: str, motivation: str | None = None, artist: str | None = None
    ) -> Answer:
        with changing(web_user):
            record = cls.claimable(web_user, code)
            dispute = record.claim_as(web_user, motivation, artist)
        record = cls(record.id)
        if record.is_public or record.may_be_edited_by(web_user):
            answer = record.describe(web_user)
        else:
            answer = {name: getattr(record, name) for name in ("code", "commit_state")}
            answer |= {"claim_state": record.claim_state, cls._name_field: record.public_name}
        return answer | ({"dispute": dispute.code} if dispute else {})

    @classmethod
    @ModelView.button_action("collecting_society.wizard_claim")
    def claim(cls, records: list[Self]) -> None:
        pass

    @classmethod
    @ModelView.button_action("collecting_society.wizard_offer")
    def offer(cls, records: list[Self]) -> None:
        pass

    def offer_to(self, email: str) -> None:
        """Staff offer an object without an owner to whoever validates this address."""
        with changing():
            self.touch([self.id])
            if self.administrators:
                raise WorkflowError("invalid", "email", "offer_owned", record=self.display_name)
            Pool().get("repertoire.offer").make(self, read_email(email, "email"), by_staff=True)

    @classmethod
    def _claimed_scopes(cls, records: list[Self]) -> list[tuple[list[WebUser], list[Committable]]]:
        """Return the administrators of each object, and what a cascade from it reaches."""
        cls.touch([record.id for record in records])
        for record in records:
            if not record.administrators:
                raise WorkflowError("not_claimed", record=record.display_name)
        return [(list(record.administrators), record.hierarchy()) for record in records]

    @classmethod
    @ModelView.button
    def unclaim(cls, records: list[Self]) -> None:
        """Take the object's administrators off it and off all below it."""
        with changing():
            for users, scope in cls._claimed_scopes(records):
                for each in by_model(scope):
                    leaving = [("remove", [user.id for user in users])]
                    type(each[0]).write(each, {"administrators": leaving})
                Pool().get("repertoire.notification").tell(
                    users, "claim", scope[0].code, "unclaimed", **scope[0].summary()
                )

    @classmethod
    @ModelView.button
    def revise_claim(cls, records: list[Self]) -> None:
        """Confirm the owners. That releases the shares of what they have committed since."""
        with changing():
            for users, scope in cls._claimed_scopes(records):
                for each in by_model(scope):
                    type(each[0]).set_status(each, claim_state="revised", claimed_at=None)
                waiting = [each for each in scope if each.revision_entry and not each.is_committed]
                Pool().get("repertoire.notification").tell(
                    users,
                    "claim",
                    scope[0].code,
                    "claim_revised_uncommitted" if waiting else "claim_revised",
                    listing(waiting),
                    **scope[0].summary(),
                )
            cls.log(records, "transition", "claim_state:revised")

    @classmethod
    def on_ownership_changed(cls, gained: list[Self], lost: list[Self]) -> None:
        super().on_ownership_changed(gained, lost)
        Pool().get("repertoire.offer").withdraw(gained + lost, PENDING)
        # Rights that an unchecked claimant has committed do not become true when they leave.
        cleared = [r for r in lost if not (r.is_committed and hasattr(type(r), "rights"))]
        cls.set_status([record for record in cleared if record.claimed_at], claimed_at=None)

    @classmethod
    def _decide(cls, records: list[Self], state: str, reason: str | None) -> None:
        """Where no claim is left to revise, the decision on the object ends the hold."""
        super()._decide(records, state, reason)
        left = [r for r in cls.browse(records) if r.claimed_at and not r.administrators]
        cls.set_status(left, claimed_at=None)

    @classmethod
    @without_check_access
    def web_remove(cls, web_user: WebUser, code: str) -> None:
        """A deletion would end other holders' rights before anybody has checked the claim."""
        with changing(web_user):
            record = cls.owned(web_user, code)
            entry = record.claimed_at and not record.is_committed and record.revision_entry
            if entry and entry.read_facts().get("rights"):
                raise WorkflowError("forbidden", None, "claim_unrevised", record=record.rec_name)
            super().web_remove(web_user, code)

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
    def on_modification(
        cls, mode: str, records: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, records, field_names=field_names)
        if mode == "delete":
            Pool().get("repertoire.offer").withdraw(records)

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
    def web_offers(cls, web_user: WebUser) -> list[Answer]:
        require_validated(web_user)
        ours = ("object_code", "like", f"{cls._letter}%")
        return [
            offer.object.summary() | {"invited_by": offer.invited_by and offer.invited_by.email}
            for offer in Pool().get("repertoire.offer").open_to(web_user, ours)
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
    def web_accept(cls, web_user: WebUser, code: str) -> Answer:
        """An invitation adds an administrator and nothing else. Any other offer is a claim."""
        with changing(web_user):
            offer, *others = cls._open_offers(web_user, code)
            offer.accept([offer, *others])
            record = offer.object
            if offer.invited_by:
                for records in by_model(record.hierarchy(offer.invited_by)):
                    type(records[0]).write(records, {"administrators": adding([web_user])})
            else:
                record.take_unclaimed(web_user, None)
        return cls(record.id).describe(web_user)

    @classmethod
    @without_check_access
    def web_decline(cls, web_user: WebUser, code: str) -> None:
        with changing(web_user):
            offer, *others = cls._open_offers(web_user, code)
            offer.decline([offer, *others])
            offer.object.follow_offers()
