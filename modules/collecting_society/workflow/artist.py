from typing import Any

from trytond.pool import Pool, PoolMeta

from .commit import Commit
from .committable import Committable
from .reader import Reader, replace_related
from .web import ForWebUsers


class Artist(ForWebUsers, Commit, Committable, metaclass=PoolMeta):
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

    @classmethod
    def children(cls, artists: list[Any]) -> list[Any]:
        pool, ids = Pool(), [artist.id for artist in artists]
        theirs = [("artist", "in", ids)]
        Release, Creation = pool.get("repertoire.release"), pool.get("repertoire.creation")
        return [
            *map(Release, Release.search_ids(["OR", theirs, ("split_artists", "in", ids)])),
            *map(Creation, Creation.search_ids(theirs)),
        ]

    def may_be_named_by(self, web_user: Any) -> bool:
        """Whether this web user may add creations and releases in the artist's name."""
        return self.may_be_edited_by(web_user)

    def hold_reason(self) -> str | None:
        """Say why a distribution basis must hold back this artist's shares, if it must."""
        if self.claim_state in ("unclaimed", "offered"):
            return "unclaimed"
        return None if self.is_committed else "holder_uncommitted"

    @classmethod
    def with_owners(cls, web_user: Any, values: dict[str, Any]) -> dict[str, Any]:
        is_person = web_user.party and not values.get("group")
        party = {"party": web_user.party.id} if is_person else {}
        return super().with_owners(web_user, party | values)

    @classmethod
    def read_value(cls, reader: Reader, name: str, value: Any) -> Any:
        if name != "group":
            return super().read_value(reader, name, value)
        if value not in (True, False, None):
            raise reader.refuse("invalid", name, "choose", options="true, false")
        return bool(value)

    def put_members(self, reader: Reader, value: Any) -> None:
        items = reader.items(value, "members")
        members = [reader.object(self.__name__, item, "members") for item in items]
        replace_related(self, "members", members)
