"""A change that everybody whom it affects accepts needs no mediator."""

from trytond.model import fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...common.errors import WorkflowError
from ...common.values import Answer, Values, WebUser
from ...common.write_once import internally
from ..claims.claim import Claimable
from . import outlook
from .corrections import UNFINISHED


def _speakers(voice: Claimable) -> list[WebUser]:
    """A voice is an affected holder or a changed object. An unchecked claimant speaks for none."""
    if voice.__name__ == "repertoire.artist":
        return voice.representatives
    return [] if voice.claimed_at else list(voice.administrators)


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    by_consent = fields.Boolean(
        "Agreed by the Parties", readonly=True, states={"invisible": ~Eval("by_consent")}
    )
    awaited = fields.Function(
        fields.Char(
            "Not Yet Accepted For",
            states={"invisible": ~Eval("awaited")},
            help="The affected holders and changed objects whose consent is missing.",
        ),
        "get_awaited",
    )

    @classmethod
    def default_by_consent(cls) -> bool:
        return False

    @without_check_access
    def get_awaited(self, name: str) -> str:
        return ", ".join(f"{x.code} {x.public_name}" for x in type(self)(self.id)._awaited())

    @property
    def _is_negotiable(self) -> bool:
        return bool(self.matter.may_be_agreed and self.object and self.state != "resolved")

    def _voices(self) -> list[Claimable]:
        foreseen = self.foreseen if self._is_negotiable else {}
        return outlook.records([*foreseen.get("affected", ()), *foreseen.get("changed", ())])

    def _is_outdated(self) -> bool:
        if not (self._is_negotiable and self.outlook):
            return self._is_negotiable
        marks = self.foreseen["reached"]
        return {each.code: outlook.mark_of(each) for each in outlook.records(marks)} != marks

    def _votes(self) -> dict[WebUser, list[str] | None]:
        """Return for whom each party has accepted this version, or None if they have refused."""
        votes: dict[WebUser, list[str] | None] = {}
        if self.version == 1:
            votes[self.requester] = [voice.code for voice in self._voices()]
        for each in self.statements:
            if each.kind in ("acceptance", "refusal") and each.version == (self.version or 1):
                is_yes = each.kind == "acceptance"
                votes[each.author] = (each.spoke_for or "").split() if is_yes else None
        return votes

    def _accepting(self) -> list[WebUser]:
        return [user for user, codes in self._votes().items() if user and codes is not None]

    def _awaited(self) -> list[Claimable]:
        """Of several who speak for one voice, one accepts for it, unless another refuses."""
        votes = {} if self._is_outdated() else self._votes()

        def has_accepted(voice: Claimable) -> bool:
            cast = [votes[user] for user in _speakers(voice) if user in votes]
            return None not in cast and any(voice.code in (codes or ()) for codes in cast)

        return [voice for voice in self._voices() if not has_accepted(voice)]

    def _needs_mediator(self) -> bool:
        if not (voices := self._voices()):
            return True
        # Such a request asks nobody but its requester, so the commit would mean nothing.
        is_unopposed = not self.foreseen["affected"]
        is_unopposed &= all(voice.is_administered_by(self.requester) for voice in voices)
        # Whoever may lose an object or an artist must not give it away meanwhile.
        others = self.search([UNFINISHED, ("case", "!=", self.case), self.about(voices)])
        is_contested = any(other.shares_held() for other in others)
        return is_unopposed or is_contested or not all(map(_speakers, voices))

    def consent_for(self, web_user: WebUser) -> Answer:
        is_open = self.state != "resolved"
        is_outdated = self._is_outdated()
        votes = self._votes() if not is_outdated else {}
        return {
            "version": self.version or 1,
            "is_outdated": is_outdated,
            "accepted": votes.get(web_user) is not None,
            "awaits_me": any(web_user in _speakers(voice) for voice in self._awaited()),
            "is_agreed": is_open and not (is_outdated or self._needs_mediator() or self._awaited()),
            "needs_mediator": is_open and self._needs_mediator(),
            "by_consent": bool(self.by_consent),
        }

    def _note(self, values: Values) -> None:
        version, accepting = self.version, self._accepting()
        super()._note(values)
        dispute = type(self)(self.id)
        if dispute.version != version and not dispute._needs_mediator():
            for user in accepting:
                dispute._tell(user, "consent", "accept_again")

    def accept_as(self, web_user: WebUser, version: object, text: object = None) -> None:
        """Where consent cannot settle it, the mediator reads that this party does not object."""
        self._lock()
        is_as_seen = type(version) is int and version == (self.version or 1)
        if is_as_seen and self.matter.may_be_agreed:
            is_as_seen = self._look_or_advise()["outlook"] == self.outlook
        if not is_as_seen:
            raise WorkflowError("changed", "version", "not_as_seen", record=self.code)
        codes = [voice.code for voice in self._voices() if web_user in _speakers(voice)]
        self._vote(web_user, "acceptance", text, spoke_for=" ".join(codes))
        dispute = type(self)(self.id)
        if dispute.matter.is_settled() or not (dispute._needs_mediator() or dispute._awaited()):
            with internally():
                self.write([dispute], {"by_consent": True})
            dispute._grant("agreed")

    def refuse_as(self, web_user: WebUser, text: object = None) -> None:
        """This takes back an acceptance too."""
        self._vote(web_user, "refusal", text)

    def _vote(self, web_user: WebUser, kind: str, text: object, **values: object) -> None:
        Statement = Pool().get("repertoire.dispute.statement")
        Statement.make(self, web_user, kind, text=text, version=self.version or 1, **values)
