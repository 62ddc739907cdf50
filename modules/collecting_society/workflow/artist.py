from typing import Self

from trytond.pool import Pool

from ..common.values import Values, WebUser
from ..repertoire.facts import Facts
from .commits.committable import Committable
from .editing.lists import replace_related
from .editing.reader import Reader, adding
from .lifecycle import Lifecycle
from .unclaimed import merging
from .unclaimed.foreign_artist import ForeignArtist


class Artist(ForeignArtist, Lifecycle):
    __name__ = "repertoire.artist"
    _web_values = ("name", "group", "isni", "ipi_name_number")
    _web_required = ("name",)
    _web_lists = ("members",)
    _required_by = (
        ("repertoire.creation", "artist"),
        ("repertoire.release", "artist"),
        ("repertoire.release-repertoire.artist", "artist"),
        ("repertoire.right", "holder"),
    )
    _listed_by = (("repertoire.artist.member", "member"),)

    duplicate_of = merging.duplicate_of("repertoire.artist")
    duplicates = merging.duplicates("repertoire.artist")

    @classmethod
    def children(cls, artists: list[Self]) -> list[Committable]:
        pool, ids = Pool(), [artist.id for artist in artists]
        theirs = [("artist", "in", ids)]
        Release, Creation = pool.get("repertoire.release"), pool.get("repertoire.creation")
        return [
            *map(Release, Release.search_ids(["OR", theirs, ("split_artists", "in", ids)])),
            *map(Creation, Creation.search_ids(theirs)),
        ]

    def may_be_named_by(self, web_user: WebUser) -> bool:
        """Whether this web user may add creations and releases in the artist's name."""
        return self.is_administered_by(web_user) or self.is_kept_by(web_user)

    def hold_reason(self) -> str | None:
        """Say why a distribution basis must hold back this artist's shares, if it must."""
        if self.disputed:
            return "disputed"
        if self.claimed_at:
            return "newly_claimed"
        if self.claim_state in ("unclaimed", "offered"):
            return "unclaimed"
        return None if self.is_committed else "holder_uncommitted"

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

    @classmethod
    def with_owners(cls, web_user: WebUser, values: Values) -> Values:
        is_person = web_user.party and not values.get("group")
        party = {"party": web_user.party.id} if is_person else {}
        return super().with_owners(web_user, party | values)

    @classmethod
    def read_value(cls, reader: Reader, name: str, value: object) -> object:
        if name != "group":
            return super().read_value(reader, name, value)
        if value not in (True, False, None):
            raise reader.refuse("invalid", name, "choose", options="true, false")
        return bool(value)

    def put_members(self, reader: Reader, value: object) -> None:
        items = reader.items(value, "members")
        members = [reader.object(self.__name__, item, "members") for item in items]
        replace_related(self, "members", members)
