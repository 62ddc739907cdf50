"""An artist as a holder: who speaks for it, and who has a part in its shares."""

from typing import Self

from trytond.model import fields
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...common.errors import WorkflowError
from ...common.values import Values, WebUser
from ...common.write_once import internally
from ...repertoire.change import replaced_codes
from ..claims.claim import Claimable
from ..claims.undoing import noted
from ..commits.free_edits import upheld_reason
from ..commits.revision import Revision
from . import own_shares, telling
from .declaration import COUNTS, IN_FORCE, REQUESTED, Declaration

STANDING = ("state", "in", [REQUESTED, IN_FORCE])
# What names a holder, and follows it into the artist that replaces it.
NAMING = (
    ("repertoire.mandate", "holder"),
    ("repertoire.agreement", "writer"),
    ("repertoire.agreement", "publisher"),
    ("repertoire.succession", "holder"),
    ("repertoire.succession.heir", "artist"),
    ("repertoire.consent", "holder"),
)


class Holder(Claimable):
    mandates = fields.One2Many("repertoire.mandate", "holder", "Mandates", readonly=True)

    @property
    def representatives(self) -> list[WebUser]:
        return [user for user in self.administrators if self.is_represented_by(user)]

    @property
    def signatory(self) -> WebUser | None:
        """The representative of longest standing. Whom they invite cannot sign the shares away."""
        Link = Pool().get("repertoire.artist-web.user")
        users = (
            each.user for each in Link.search([("artist", "=", self.id)], order=[("id", "ASC")])
        )
        return next((x for x in users if x.active and self.is_represented_by(x)), None)

    @classmethod
    def represented_by(cls, web_user: WebUser) -> list[Self]:
        theirs = cls.search([("id", "in", cls.administered(web_user))], order=[("id", "ASC")])
        return [each for each in theirs if each.is_represented_by(web_user)]

    def is_spoken_for_by(self, actor: WebUser | None) -> bool:
        """None stands for staff, who decide for a holder that nobody represents."""
        if actor:
            return self.is_represented_by(actor)
        return not any(user.active for user in self.representatives)

    def succession(self) -> Declaration | None:
        found = Pool().get("repertoire.succession").search([("holder", "=", self.id), COUNTS])
        return next(iter(found), None)

    def present_holders(self) -> list[Self]:
        """Return the artist or, once its shares are passed on, those who have them in the end."""
        seen, present = [self], []
        for artist in seen:
            succession = artist.succession()
            present += [] if succession else [artist]
            seen += [x for x in (succession.beneficiaries if succession else ()) if x not in seen]
        return present

    def check_not_succeeded(self) -> None:
        if succession := self.succession():
            names = {"record": self.display_name, "code": succession.code}
            raise WorkflowError("in_use", None, "succeeded", **names)

    @classmethod
    @without_check_access
    def dependants(cls, codes: set[str], work: str | None) -> set[str]:
        """Return the publishers and heirs who live on these holders' shares in a work, or any."""
        pool, found, level = Pool(), set[str](), set(codes)
        covering = ["OR", ("whole_catalogue", "=", True), ("works.code", "=", work)] if work else []
        while level:
            declarations = []
            for batch in batches(sorted(level)):
                published = [("writer.code", "in", batch), COUNTS, covering]
                declarations += pool.get("repertoire.agreement").search(published)
                passed_on = [("holder.code", "in", batch), COUNTS]
                declarations += pool.get("repertoire.succession").search(passed_on)
            level = {x.code for each in declarations for x in each.beneficiaries} - found - codes
            found |= level
        return found

    @without_check_access
    def is_in_a_declaration(self) -> bool:
        """Whether it gives or gets a share by an agreement or a succession."""
        pool = Pool()
        agreed = ["OR", ("publisher", "=", self.id), [("writer", "=", self.id), COUNTS]]
        passed_on = ["OR", ("heirs.artist", "=", self.id), [("holder", "=", self.id), COUNTS]]
        return bool(
            pool.get("repertoire.agreement").search([STANDING, agreed], limit=1)
            or pool.get("repertoire.succession").search([STANDING, passed_on], limit=1)
        )

    def is_referred_to(self) -> bool:
        """An object that awaits its recommit may have dropped a holder whose share still stands."""
        return (
            super().is_referred_to()
            or self.is_in_a_declaration()
            or bool(own_shares.awaiting_recommit([self.code]))
        )

    def tidy_references(self) -> None:
        super().tidy_references()
        former = [old for old, new in replaced_codes().items() if new == self.code]
        with internally():
            for old in self.search([("code", "in", former)]):
                self._take_over_from(old)

    def _take_over_from(self, old: Self) -> None:
        pool = Pool()
        if old.succession():
            self.check_not_succeeded()
        Agreement = pool.get("repertoire.agreement")
        both = [old.id, self.id]
        Agreement.delete(Agreement.search([("writer", "in", both), ("publisher", "in", both)]))
        # Its own mandates say best who represents it.
        has_mandate = any(mandate.is_in_force for mandate in self.mandates)
        for model, field in NAMING[has_mandate:]:
            if rows := pool.get(model).search([(field, "=", old.id)]):
                pool.get(model).write(rows, {field: self.id})
        if self.succession() and not self.present_holders():
            raise WorkflowError("loop", "heirs", "heirs_loop", record=self.display_name)
        if old.code not in self.successors_of([old.code]) and own_shares.awaiting_recommit(
            [old.code]
        ):
            pool.get("repertoire.artist.former_code").note(old, self)

    @classmethod
    def on_delete(cls, artists: list[Self]) -> list[object]:
        """What never counted, or no longer does, must not keep an artist."""
        pool, over = Pool(), ("state", "not in", STANDING[2])
        with internally():
            for model, field in (("agreement", "publisher"), ("succession", "heirs.artist")):
                Model = pool.get(f"repertoire.{model}")
                Model.delete(Model.search([(field, "in", artists), over]))
        return super().on_delete(artists)

    @classmethod
    def copy(cls, artists: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(artists, default={"mandates": None} | (default or {}))

    @classmethod
    def on_published(cls, records: list[Self], revision: Revision) -> None:
        super().on_published(records, revision)
        telling.tell_members(records, revision.web_user)

    @classmethod
    @without_check_access
    def on_ownership_changed(cls, gained: list[Self], lost: list[Self]) -> None:
        """An unchecked claimant who is taken off the form leaves no mandate behind."""
        Mandate = Pool().get("repertoire.mandate")
        for artist in lost:
            if claimant := noted(artist).get("claimant"):
                theirs = [("holder", "=", artist.id), ("requested_by", "=", claimant)]
                Mandate.make_void(Mandate.search([*theirs, STANDING]))
        super().on_ownership_changed(gained, lost)

    @classmethod
    @without_check_access
    def oust(cls, artists: list[Self], web_users: list[WebUser]) -> None:
        """Without a dispute, a publisher or an heir who had no part in it keeps their share."""
        super().oust(artists, web_users)
        pool = Pool()
        theirs = ["OR", ("granted_by", "in", web_users), ("requested_by", "in", web_users)]
        for name in ("mandate", "agreement", "succession"):
            Model = pool.get(f"repertoire.{name}")
            made = Model.search([(Model._owners[0], "in", artists), STANDING, theirs])
            Model.make_void(
                [
                    each
                    for each in made
                    if upheld_reason() is not None
                    or not each.is_in_force
                    or all(set(x.representatives) <= set(web_users) for x in each.beneficiaries)
                ]
            )
        answers = [("holder", "in", artists), ("answered_by", "in", web_users)]
        pool.get("repertoire.consent").take_back(answers)
