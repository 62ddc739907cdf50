from collections.abc import Iterable
from typing import Any, Self

from sql import Null, Select
from sql.functions import Lower
from trytond.model import Index, ModelView, fields
from trytond.modules.archiving.searchers import true_for, wants_true
from trytond.pool import Pool
from trytond.pyson import PYSON, Bool, Eval
from trytond.transaction import Transaction, without_check_access

from ...common.entered import read_email
from ...common.errors import WorkflowError
from ...common.numbering import typed_code
from ...common.values import Answer, Clause, Domain, Entered, Values, WebUser
from ...repertoire.change import changing
from ...repertoire.facts import Facts
from ..claims.offer import PENDING
from ..commits.committable import Committable
from ..commits.free_edits import upheld_reason
from ..editing.reader import Reader, adding
from .addresses import tell_address
from .foreign import Foreign
from .joining import join, read_target
from .referrers import holds_shares


class ForeignArtist(Foreign):
    """A foreign artist may carry an email, to whose owner it is offered."""

    _foreign_keys = ("name", "email", "group")
    _foreign_editable = ("name", "group", "isni", "ipi_name_number", "email")

    # No fact: a revision could never forget it.
    email = fields.Char("Email", help="An unclaimed artist is offered to this address. Private.")
    joins = fields.Many2One(
        "repertoire.artist",
        "To Be Joined To",
        readonly=True,
        ondelete="SET NULL",
        states={"invisible": ~Eval("joins")},
        help="Its claimant says that both are the same. Open that artist to confirm it.",
    )
    joining = fields.One2Many(
        "repertoire.artist",
        "joins",
        "Claimed to Be This Artist",
        readonly=True,
        states={"invisible": ~Eval("joining")},
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._status_fields |= {"joins"}
        cls._answer_only |= {"joins"}
        cls._sql_indexes.add(Index(table, (table.joins, Index.Range())))
        cls._buttons["revise_joining"] = {"invisible": ~Eval("joining"), "depends": ["joining"]}

    @classmethod
    def _hides_revise_claim(cls) -> PYSON:
        """The client could not show the artist again once it is joined."""
        return super()._hides_revise_claim() | Bool(Eval("joins"))

    @classmethod
    def clean(cls, values: Values, record: str) -> Values:
        if values.get("email"):
            values = values | {"email": read_email(values["email"], "email")}
        return super().clean(values, record)

    @classmethod
    def copy(cls, artists: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(artists, default={"email": None, "joining": None} | (default or {}))

    @classmethod
    def write(cls, *args: Any) -> None:
        """An erasure clears the address, and must not write to it."""
        with without_check_access():
            changed = [
                (artist, artist.email)
                for artists, values in zip(args[::2], args[1::2], strict=True)
                if values.get("email") or ("email" in values and upheld_reason() is not None)
                for artist in cls.browse(artists)
                if artist.email and not artist.administrators and holds_shares(artist)
            ]
        super().write(*args)
        with without_check_access():
            for artist, former in changed:
                if cls(artist.id).email != former:
                    tell_address(former, artist, "email_changed")

    def tell_address_of_claim(self, web_user: WebUser) -> None:
        is_new = self.email not in {user.email for user in type(self)(self.id).administrators}
        if self.email and is_new:
            tell_address(self.email, self, "claimed_by_another")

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
        found = cls.search([*same, *theirs, ("commit_state", "!=", "rejected")])
        found = [each for each in found if each.is_kept_by(reader.web_user)]
        return found[0] if found else super().name_foreign(reader, values)

    def public_values(self, reader: Reader) -> Values:
        return {"name": self.public_name, "group": self.revision_entry.read_facts()["group"]}

    def is_meant_for_another(self, web_user: WebUser) -> bool:
        """A duplicate has no email, but is no way around that of the first."""
        if self.party:
            return self.party != web_user.party
        if self.email:
            return self.email != web_user.email
        if self._is_co_writer_of(web_user):
            return True
        return bool(self.duplicate_of) and self.duplicate_of.belongs_to_another(web_user)

    def _is_co_writer_of(self, web_user: WebUser) -> bool:
        """Whoever has stated its shares has said that they are somebody else's."""
        Right = Pool().get("repertoire.right")
        theirs = [(f"{of}.administrators", "=", web_user.id) for of in ("creation", "release")]
        has_stated = Right.search([("holder", "=", self.id), ["OR", *theirs]], limit=1)
        return bool(has_stated or self.named_by == web_user) and holds_shares(self)

    def take_offered(self, web_user: WebUser, artist_code: object) -> None:
        """For an artist of the same kind, the offer is joined to it."""
        target = self.visible(web_user, artist_code, "artist") if artist_code else None
        if target and not self.may_be_claimed_for(target):
            target = read_target(self, web_user, artist_code)
            self.take_unclaimed(web_user, None, locked=True)
            self.set_status([self], joins=target.id)
        else:
            super().take_offered(web_user, artist_code)

    @classmethod
    @without_check_access
    def web_join(cls, web_user: WebUser, code: str, artist: str | None) -> Answer:
        """Ask to join an artist, while its claim is unchecked, to another. None takes that back."""
        with changing(web_user):
            record = cls.owned(web_user, code)
            cls.touch([record.id])
            if not record.claimed_at:
                raise WorkflowError("invalid", "code", "join_checked", record=record.rec_name)
            target = read_target(record, web_user, artist) if artist else None
            cls.set_status([record], joins=target and target.id)
        return cls(record.id).describe(web_user)

    def on_claim_revised(self) -> Self:
        if not (target := self.joins):
            return super().on_claim_revised()
        join(self, target)
        return target

    @classmethod
    def end_claim(cls, artists: list[Self]) -> None:
        super().end_claim(artists)
        cls.set_status([artist for artist in artists if artist.joins], joins=None)

    @classmethod
    @ModelView.button
    def revise_joining(cls, artists: list[Self]) -> None:
        cls.revise_claim([each for artist in artists for each in artist.joining])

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
        return self.own_hold()

    def own_hold(self) -> str | None:
        """The reason, if any, that needs no look at disputes."""
        if self.claimed_at:
            return "newly_claimed"
        if self.claim_state in ("unclaimed", "offered") and not self.is_entered_by_staff:
            return "unclaimed"
        return None if self.is_committed else "holder_uncommitted"

    @property
    def is_entered_by_staff(self) -> bool:
        """Whether staff have said who it is. A web user's party may be a former claimant's."""
        if not self.party or self.administrators:
            return False
        theirs = [("party", "=", self.party.id), ("active", "in", [True, False])]
        return not Pool().get("web.user").search(theirs, limit=1, order=[])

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
        answer = super().describe(web_user)
        if self._shows_email_to(web_user):
            answer["email"] = self.email
        if self.claimed_at and self.is_administered_by(web_user):
            answer["joins"] = self.joins and self.joins.code
        return answer

    def _shows_email_to(self, web_user: WebUser | None) -> bool:
        return self.named_by == web_user and self.is_kept_by(web_user)

    def editability(self, web_user: WebUser | None) -> dict[str, list[str]]:
        lists = super().editability(web_user)
        if "email" in lists["editable"] and holds_shares(self):
            lists["editable"].remove("email")
            lists["dispute_needed"].append("email")
        return lists

    def apply(self, web_user: WebUser, values: Entered) -> None:
        if not isinstance(values, dict) or "email" not in values:
            super().apply(web_user, values)
            return
        if not self.is_foreign:
            raise WorkflowError("unknown_field", "email")
        with changing(web_user):
            super().apply(web_user, {name: v for name, v in values.items() if name != "email"})
            email, reason = _email_or_none(values["email"], "email"), upheld_reason()
            is_same = email == self.email
            # Whoever does not see the address must not be able to try one out.
            if is_same and (reason is not None or self._shows_email_to(web_user)):
                return
            is_holder = holds_shares(self)
            if is_holder and reason is None:
                raise WorkflowError("dispute_needed", "email", "holder_email", record=self.name)
            self.write([self], {"email": email})
            if is_holder and self.is_committed:
                self.publish([type(self)(self.id)], "upheld", None, reason)


def _email_or_none(value: object, field: str) -> str | None:
    is_blank = value is None or (isinstance(value, str) and not value.strip())
    return None if is_blank else read_email(value, field)
