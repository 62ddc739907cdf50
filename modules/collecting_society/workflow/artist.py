import base64
from typing import Self

from trytond.pool import Pool
from trytond.transaction import without_check_access

from ..common import pictures
from ..common.values import Answer, Values, WebUser
from .commits.committable import Committable
from .editing.lists import replace_related
from .editing.reader import Reader
from .holders.artist import Holder
from .lifecycle import Lifecycle
from .unclaimed import merging
from .unclaimed.foreign_artist import ForeignArtist


class Artist(Holder, ForeignArtist, Lifecycle):
    __name__ = "repertoire.artist"
    _web_values = (
        *("name", "other_names", "group", "isni", "ipi_name_number"),
        *("description", "website"),
    )
    _web_required = ("name",)
    _web_lists = ("members", "picture")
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

    @classmethod
    def with_owners(cls, web_user: WebUser, values: Values) -> Values:
        is_person = web_user.party and not values.get("group")
        party = {"party": web_user.party.id} if is_person else {}
        return super().with_owners(web_user, party | values)

    @classmethod
    def read_value(cls, reader: Reader, name: str, value: object) -> object:
        if name == "other_names":
            return reader.items(value, name)
        if name == "group":
            return reader.flag(value, name)
        return super().read_value(reader, name, value)

    def put_members(self, reader: Reader, value: object) -> None:
        members = reader.rows(
            value, "members", lambda x: reader.object(self.__name__, x, "members")
        )
        replace_related(self, "members", members)

    def put_picture(self, reader: Reader, value: object) -> None:
        """An answer has the picture's hash, which leaves it as it is."""
        if (value or None) != self.picture_hash:
            self.write([self], {"picture": reader.file(value, "picture")})

    @classmethod
    @without_check_access
    def web_picture(cls, web_user: WebUser | None, code: str) -> Answer | None:
        artist = cls.visible(web_user, code)
        if not artist.picture_hash:
            return None
        data = base64.b64encode(artist.picture).decode()
        return {"sha256": artist.picture_hash, "mime_type": pictures.MIME_TYPE, "data": data}
