"""What a claim does to an object, and how staff offer it, confirm the claim or take it back.

Claiming, unclaiming and revising a claim each run down the hierarchy.
"""

from typing import Self

from trytond.i18n import gettext
from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.pyson import PYSON, Eval, If
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...common.entered import read_email, read_motivation, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.numbering import Numbered
from ...common.values import Answer, Domain, ViewAttribute, WebUser
from ...repertoire.change import Change, changing
from ...repertoire.registered import Registered
from ..commits.committable import Committable, by_model
from ..commits.free_edits import upheld
from ..commits.protection import holders_of
from ..editing.reader import adding
from ..notification import listing
from . import invitations, losing, undoing
from .offer import PENDING
from .unchecked import Unchecked


class Claimable(Unchecked):
    lost_by = fields.Char(
        "Lost By", readonly=True, help="The numbers of the web users from whom it was taken."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._status_fields |= {"lost_by"}
        # Without states of their own, so that a refusal can say why.
        cls._buttons.update(claim={}, unclaim={}, revise_claim={}, offer={})

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        state = Eval("claim_state")
        colour = If(state == "revised", "success", If(state == "offered", "warning", ""))
        hidden = {
            "offer": state.in_(["claimed", "revised"]),
            "unclaim": ~state.in_(["claimed", "revised"]),
            "revise_claim": cls._hides_revise_claim(),
            "claim_revised": state != "revised",
            "commit_revised": Eval("commit_state") != "revised",
        }
        return [
            *super().view_attributes(),
            ("/tree/field[@name='claim_state']", "visual", colour),
            *((f"//group[@id='{n}']", "states", {"invisible": v}) for n, v in hidden.items()),
        ]

    @classmethod
    def _hides_revise_claim(cls) -> PYSON:
        return Eval("claim_state") != "claimed"

    def claim_state_for(self, web_user: WebUser | None) -> str:
        """Anybody but its recipient would learn from an offer that an email has an account."""
        if self.claim_state != "offered":
            return self.claim_state
        about = ("object_code", "=", self.code)
        is_theirs = web_user and Pool().get("repertoire.offer").open_to(web_user, about)
        return "offered" if is_theirs else "unclaimed"

    def describe(self, web_user: WebUser | None) -> Answer:
        return super().describe(web_user) | {"claim_state": self.claim_state_for(web_user)}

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
        if not (offers or (was_public and record.commit_state == "uncommitted")):
            record = cls.visible(web_user, code, field)
        record.check_claimable()
        return record

    def check_claimable(self) -> None:
        if getattr(self, "is_in_public_domain", False):
            raise WorkflowError("forbidden", None, "public_domain_claim", record=self.public_name)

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
        # What was drafted since its last revision is its former owner's.
        has_draft = bool(self.revision_entry) and not self.is_committed
        return has_draft or losing.has_lost(web_user, self) or self.is_meant_for_another(web_user)

    def claimed_artists(self, artist: Committable | None) -> set[Committable | None]:
        """Return the artists whose objects a claim takes along, and so nobody else's tracks."""
        return set()

    def claim_scope(self, artist: Committable | None = None) -> list[Committable]:
        artists = self.claimed_artists(artist)
        below = [each for each in self.hierarchy()[1:] if each.artist in artists]
        return [self, *(x for x in below if not getattr(x, "is_in_public_domain", False))]

    def take_role(
        self, web_user: WebUser, artist: Committable | None, below: list[Committable], is_sole: bool
    ) -> None:
        """Enter the claimant into the uncommitted object: as its person, member or artist."""

    def hand_over(
        self,
        web_user: WebUser,
        artist: Committable | None,
        replacing: bool,
        with_drafts: bool = False,
    ) -> list[Committable]:
        """Uphold a claim: make the web user an administrator, and uncommit. Return all it reached.

        Drafts that were never public stay with whoever wrote them.
        """
        with changing():
            self.touch([self.id])
            scope, former = self.claim_scope(artist), list(self.administrators)
            if self.revision_entry and not with_drafts:
                scope = [record for record in scope if record.revision_entry]
            lost = losing.losers(scope, web_user) if replacing else {}
            if replacing:
                undoing.restore(scope)
                undoing.forget(scope)
            for records in by_model(scope):
                Model = type(records[0])
                Model.write(records, {"administrators": adding([web_user])})
                Model.set_status(records, commit_state="uncommitted", claim_state="claimed")
                Model.on_ownership_changed(Model.browse(records), [])
            with upheld(gettext("collecting_society.msg_reason_owner_replaced")):
                losing.take_from(lost)
            invitations.make_own(scope, ("web_user", "=", web_user.id))
            is_sole = replacing or not (former or getattr(self, "party", None))
            type(self)(self.id).take_role(web_user, artist, scope[1:], is_sole)
            self.tell_address_of_claim(web_user)
        return scope

    def tell_address_of_claim(self, web_user: WebUser) -> None:
        """Called when it has gone to this web user, although it may have been made for another."""

    def take_unclaimed(
        self, web_user: WebUser, artist: Committable | None, locked: bool = False
    ) -> None:
        """Make a claim that nobody has checked. It uncommits nothing that others depend on."""
        with changing():
            self.touch([self.id])
            below = self.claim_scope(artist)[1:]
            below = [each for each in below if each.is_committed or not self.revision_entry]
            promised = Pool().get("repertoire.offer").offered_to_others(below, web_user)
            below = [each for each in below if each.code not in promised]
            told = {getattr(self, "namer", None)} - {web_user}
            note = {"claimant": web_user.id, "part_of": self.code}
            note |= {"kept": [x.code for x in self.hierarchy(web_user)[1:]]}
            locked = locked or self._carries_others()
            if locked:
                undoing.note_locked([self], **note)
            else:
                undoing.note_open(self, **note)
            undoing.note_locked(below, part_of=self.code)
            self.set_status([self], claimed_for=artist and artist.id)
            for records in by_model([self, *below]):
                Model = type(records[0])
                Model.write(records, {"administrators": adding([web_user])})
                Model.set_status(records, claim_state="claimed")
                Model.on_ownership_changed(Model.browse(records), [])
            if not locked:
                self.set_status([self], commit_state="uncommitted")
                # A party says who is paid, so it waits for the check.
                type(self)(self.id).take_role(web_user, artist, [], "party" not in self._fields)
            self.tell_address_of_claim(web_user)
            Pool().get("repertoire.notification").tell(told, "claim", self.code, **self.summary())

    def take_offered(self, web_user: WebUser, artist_code: object) -> None:
        self.take_unclaimed(web_user, self.claiming_artist(web_user, artist_code))

    def _carries_others(self) -> bool:
        """Whether others' shares or recordings are public with it."""
        has_parts = getattr(self, "rights", None) or getattr(self, "contents", None)
        return self.is_committed and bool(has_parts or holders_of(self))

    def interested(self) -> list[WebUser]:
        """Return the web users who are told of claims and disputes."""
        if self.administrators:
            return list(self.administrators)
        offered = [("object_code", "=", self.code), ("state", "=", "open")]
        return [offer.web_user for offer in Pool().get("repertoire.offer").search(offered)]

    def claim_as(
        self, web_user: WebUser, motivation: object, artist_code: object = None
    ) -> Numbered | None:
        """Claim the object, and return the dispute if that takes one."""
        pool = Pool()
        with changing():
            self.touch([self.id])
            self.check_claimable()
            motivation = read_motivation(motivation)
            artist = self.claiming_artist(web_user, artist_code)
            if self.is_administered_by(web_user):
                return None
            offers = pool.get("repertoire.offer")
            promised = offers.offered_to_others(self.claim_scope(artist)[1:], web_user)
            if promised or self.is_contested_by(web_user):
                return self.contest(web_user, motivation, artist)
            pool.get("repertoire.request").count(web_user)
            offers.accept(offers.open_to(web_user, ("object_code", "=", self.code)))
            self.take_unclaimed(web_user, artist)
            return None

    def contest(self, web_user: WebUser, motivation: str, artist: Registered | None) -> Numbered:
        """Return the dispute about who owns the object."""
        raise NotImplementedError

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
            self.check_claimable()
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
        """Take the object's administrators off it and off all below it, and undo their claim."""
        with changing():
            for users, scope in cls._claimed_scopes(records):
                losing.unclaim(scope)
                Pool().get("repertoire.notification").tell(
                    users, "claim", scope[0].code, "unclaimed", **scope[0].summary()
                )

    @classmethod
    @ModelView.button
    def revise_claim(cls, records: list[Self]) -> None:
        """Confirm the owners. That releases the shares of what they have committed since."""
        with changing():
            scopes = cls._claimed_scopes(records)
            cls.log(records, "transition", "claim_state:revised")
            for users, hierarchy in scopes:
                scope = undoing.without_other_claims(hierarchy)
                scope[0]._take_role_in_full(scope[1:])
                for each in by_model(scope):
                    type(each[0]).set_status(each, claim_state="revised")
                confirmed = scope[0].on_claim_revised()
                scope = scope if confirmed == scope[0] else scope[1:]
                undoing.forget(scope)
                waiting = [each for each in scope if each.revision_entry and not each.is_committed]
                Pool().get("repertoire.notification").tell(
                    users,
                    "claim",
                    confirmed.code,
                    "claim_revised_uncommitted" if waiting else "claim_revised",
                    listing(waiting),
                    **confirmed.summary(),
                )

    def _take_role_in_full(self, below: list[Committable]) -> None:
        """Do what an unchecked claim has left undone: set the party, and change what is locked."""
        claimant = undoing.noted(self).get("claimant")
        for user in (each for each in self.administrators if each.id == claimant):
            artist = self.claimed_for
            is_due = self.claim_locks or getattr(self, "artist", None) == artist
            artist = artist if artist and is_due and artist.is_administered_by(user) else None
            taken = [each for each in below if each.claim_locks]
            with upheld(gettext("collecting_society.msg_reason_claim_revised")):
                self.take_role(user, artist, taken, not getattr(self, "party", None))

    def on_claim_revised(self) -> Self:
        """Return the object that the claimant has from now on."""
        return self

    @classmethod
    def end_claim(cls, records: list[Self]) -> None:
        cls.set_status(records, **dict.fromkeys(undoing.CLAIM_FIELDS))

    @classmethod
    def settle(cls, change: Change, remembered: dict[int, object]) -> None:
        """Staff may also take a claimant off the list of administrators."""
        super().settle(change, remembered)
        for batch in batches(each for each in remembered if (cls.__name__, each) in change.joined):
            noted = cls.search([("id", "in", batch), ("before_claim", "!=", None)], order=[])
            if left := [record for record in noted if not record.administrators]:
                undoing.restore(left)

    @classmethod
    def before_publishing(cls, records: list[Self]) -> None:
        super().before_publishing(records)
        losing.check_names(records)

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
        with changing(web_user):
            record = cls.owned(web_user, code)
            if record.claimed_at:
                record.check_undisputed()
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
