from collections.abc import Iterable
from typing import Self

from sql import Null, Select
from sql.functions import Lower
from trytond.model import fields
from trytond.modules.archiving.searchers import true_for, wants_true
from trytond.pool import Pool
from trytond.transaction import Transaction, without_check_access

from ...common.entered import read_email
from ...common.errors import WorkflowError
from ...common.numbering import typed_code
from ...common.values import Answer, Clause, Domain, Entered, Values, WebUser
from ...repertoire.change import changing
from ...repertoire.facts import Facts
from ..claims.offer import PENDING
from ..commits.committable import Committable
from ..editing.reader import Reader, adding
from .foreign import Foreign


class ForeignArtist(Foreign):
    """A foreign artist may carry an email, to whose owner it is offered."""

    _foreign_keys = ("name", "email", "group")
    _foreign_editable = ("name", "group", "isni", "ipi_name_number", "email")

    # No fact: a revision could never forget it.
    email = fields.Char("Email", help="An unclaimed artist is offered to this address. Private.")

    @classmethod
    def clean(cls, values: Values, record: str) -> Values:
        if values.get("email"):
            values = values | {"email": read_email(values["email"], "email")}
        return super().clean(values, record)

    @classmethod
    def copy(cls, artists: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(artists, default={"email": None} | (default or {}))

    @classmethod
    def on_modification(
        cls, mode: str, artists: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, artists, field_names=field_names)
        Offer = Pool().get("repertoire.offer")
        if mode == "create":
            artists = [artist for artist in artists if artist.email]
        elif "email" not in (field_names or ()):
            return
        for artist in cls.browse(artists):
            if not artist.administrators:
                former = [("email", "!=", artist.email or ""), ("by_staff", "=", False)]
                Offer.withdraw([artist], PENDING, former)
                if artist.email:
                    Offer.make(artist, artist.email)
                artist.follow_offers()

    @classmethod
    def read_foreign(cls, reader: Reader, value: Entered, field: str) -> Values:
        if value.get("group") not in (True, False, None):
            raise reader.refuse("invalid", f"{field}.group", "choose", options="true, false")
        return super().read_foreign(reader, value, field) | {
            "group": bool(value.get("group")),
            "email": _email_or_none(value.get("email"), f"{field}.email"),
        }

    @classmethod
    def name_foreign(cls, reader: Reader, values: Values) -> Self:
        """A web user who names the same person again means the same artist."""
        same = [(name, "=", value) for name, value in values.items()]
        theirs = [("named_by", "=", reader.web_user.id), ("is_foreign", "=", True)]
        found = cls.search([*same, *theirs, ("commit_state", "!=", "rejected")], limit=1)
        return found[0] if found else super().name_foreign(reader, values)

    def public_values(self, reader: Reader) -> Values:
        return {"name": self.public_name, "group": self.revision_entry.read_facts()["group"]}

    def is_meant_for_another(self, web_user: WebUser) -> bool:
        """A duplicate has no email, but is no way around that of the first."""
        if self.email:
            return self.email != web_user.email
        return bool(self.duplicate_of) and self.duplicate_of.belongs_to_another(web_user)

    def absorb(self, duplicate: Self, reason: str) -> None:
        """Its email alone says whose shares these are, and would show to whoever named this one."""
        known = {self.email, *(user.email for user in self.administrators)}
        if duplicate.email and duplicate.email not in known:
            raise WorkflowError("in_use", "email", "merge_email", record=duplicate.code)
        super().absorb(duplicate, reason)
        Pool().get("repertoire.artist.former_code").note(duplicate, self)

    @classmethod
    def successors_of(cls, codes: Iterable[str | None]) -> dict[str, str]:
        """Return the present code for each of these that was merged or joined into another."""
        return Pool().get("repertoire.artist.former_code").successors_of(codes)

    @classmethod
    def _present_code(cls, value: object) -> object:
        code = typed_code(value.get("code") if isinstance(value, dict) else value, cls._letter)
        return cls.successors_of([code]).get(code or "", value)

    @classmethod
    @without_check_access
    def web_get(cls, web_user: WebUser | None, code: str) -> Answer:
        return super().web_get(web_user, cls._present_code(code))

    @classmethod
    def web_refer(cls, reader: Reader, value: object, field: str) -> Self:
        return super().web_refer(reader, cls._present_code(value), field)

    @classmethod
    def _twins(cls, artist: Self | None = None) -> Select:
        """Return the earlier and the later id of artists with one name and email.

        Only staff see these: `duplicate_of` would tell a web user which email another has given.
        """
        one, other = cls.__table__(), cls.__table__()
        alike = (one.email == other.email) & (Lower(one.name) == Lower(other.name))
        where = (one.email == artist.email if artist else one.email != Null) & (one.id < other.id)
        return one.join(other, condition=alike).select(
            one.id.as_("earlier"), other.id.as_("later"), where=where
        )

    def _own_twins(self) -> set[int]:
        if not self.email:
            return set()
        cursor = Transaction().connection.cursor()
        cursor.execute(*self._twins(self))
        return {each for pair in cursor if self.id in pair for each in pair} - {self.id}

    def get_duplicates(self, name: str | None = None) -> list[int]:
        found = set(super().get_duplicates(name))
        for twin in self.browse(sorted(self._own_twins())):
            found |= {twin.id, *Foreign.get_duplicates(twin)}
        return sorted(found - {self.id})

    def get_has_duplicates(self, name: str) -> bool:
        return any(each > self.id for each in self._own_twins()) or self._leads_group()

    @classmethod
    def search_has_duplicates(cls, name: str, clause: Clause) -> Domain:
        twins = cls._twins()
        either = [super().search_has_duplicates(name, clause)]
        either.append(true_for(twins.select(twins.earlier), clause))
        return ["OR" if wants_true(clause) else "AND", *either]

    def is_represented_by(self, web_user: WebUser | None) -> bool:
        """Whether this web user speaks for the artist as a holder."""
        return self.is_administered_by(web_user) and not self.claimed_at

    def hold_reason(self) -> str | None:
        """Say why a distribution basis must hold back this artist's shares, if it must."""
        if self.disputed and self.code in Pool().get("repertoire.dispute").held_shares():
            return "disputed"
        if self.claimed_at:
            return "newly_claimed"
        if self.claim_state in ("unclaimed", "offered") and not self.is_entered_by_staff:
            return "unclaimed"
        return None if self.is_committed else "holder_uncommitted"

    @property
    def is_entered_by_staff(self) -> bool:
        """Whether staff have said who it is. A former owner's party says no such thing."""
        if not self.party or self.administrators:
            return False
        entries = Pool().get("repertoire.revision.entry")
        by_its_party = [("code", "=", self.code), ("revision.web_user.party", "=", self.party.id)]
        return not entries.search(by_its_party, limit=1, order=[])

    def may_be_claimed_for(self, artist: Committable) -> bool:
        return self.group and not artist.group

    def claimed_artists(self, artist: Committable | None) -> set[Committable | None]:
        return {self}

    def take_role(
        self, web_user: WebUser, artist: Committable | None, below: list[Committable], is_sole: bool
    ) -> None:
        if artist and self.may_be_claimed_for(artist):
            self.write([self], {"members": adding([artist])})
        if is_sole and not self.group:
            self.write([self], {"party": web_user.party and web_user.party.id})

    def make_heir(self, facts: Facts) -> Self:
        values = {name: facts[name] for name in ("name", "isni")}
        # Groups that list it need a solo artist.
        return self.make_foreign(values | {"group": facts["group"] and not self.groups}, None)

    def tidy_references(self) -> None:
        Release = Pool().get("repertoire.release")
        twice = Release.search([("artist", "=", self.id), ("split_artists", "=", self.id)])
        Release.write(twice, {"split_artists": [("remove", [self.id])]})

    def belongs_to_another(self, web_user: WebUser) -> bool:
        return not self.is_administered_by(web_user) and self.is_contested_by(web_user)

    def describe(self, web_user: WebUser | None) -> Answer:
        """Only whoever named the artist sees the email."""
        is_author = self.is_foreign and web_user is not None and self.named_by == web_user
        return super().describe(web_user) | ({"email": self.email} if is_author else {})

    def apply(self, web_user: WebUser, values: Entered) -> None:
        if not isinstance(values, dict) or "email" not in values:
            super().apply(web_user, values)
            return
        if not self.is_foreign:
            raise WorkflowError("unknown_field", "email")
        with changing(web_user):
            super().apply(web_user, {name: v for name, v in values.items() if name != "email"})
            if (email := _email_or_none(values["email"], "email")) != self.email:
                self.write([self], {"email": email})


def _email_or_none(value: object, field: str) -> str | None:
    is_blank = value is None or (isinstance(value, str) and not value.strip())
    return None if is_blank else read_email(value, field)
