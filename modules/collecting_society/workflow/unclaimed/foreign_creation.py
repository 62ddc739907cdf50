from typing import Self

from trytond.pool import Pool

from ...common.entered import read_email
from ...common.values import Entered, Values, WebUser
from ...repertoire.facts import Facts
from ...repertoire.registered import CODE
from ..commits.committable import Committable
from ..editing.reader import Reader
from .foreign import Foreign


class ForeignCreation(Foreign):
    """A foreign creation is a title and an artist. It can be offered to an email."""

    _foreign_keys = ("title", "artist", "artist_name", "email")
    _foreign_editable = ("title", "artist", "isrc", "iswc")

    @classmethod
    def read_foreign(cls, reader: Reader, value: Entered, field: str) -> Values:
        values = super().read_foreign(reader, value, field)
        named = value.get("artist") or value.get("artist_name")
        if isinstance(named, str) and not CODE.fullmatch(named.strip().upper()):
            named = {"name": named}
        artist = reader.object("repertoire.artist", named, f"{field}.artist")
        email = value.get("email") and read_email(value["email"], f"{field}.email")
        return values | {"artist": _usable(artist, reader).id, "email": email}

    @classmethod
    def name_foreign(cls, reader: Reader, values: Values) -> Self:
        record = super().name_foreign(reader, {k: v for k, v in values.items() if k != "email"})
        if email := values.get("email"):
            Pool().get("repertoire.offer").make(record, email)
        return record

    def public_values(self, reader: Reader) -> Values:
        return {"title": self.public_name, "artist": _usable(self.artist, reader).id}

    def forbidden_edits(self, before: Facts, web_user: WebUser | None) -> list[str]:
        """The link from a foreign derivative is the statement of its original, while a draft."""
        names = super().forbidden_edits(before, web_user)
        if self.is_foreign and "originals" in names:
            old, new = (
                {(link["creation"], link["kind"]) for link in facts["originals"]}
                for facts in (before, self.facts())
            )
            originals = (self.by_code(str(code)) for code, _ in old ^ new)
            if not any(original and original.is_committed for original in originals):
                names.remove("originals")
        return names

    def take_role(
        self, web_user: WebUser, artist: Committable | None, below: list[Committable], is_sole: bool
    ) -> None:
        if artist and is_sole:
            self.write([self], {"artist": artist.id})

    def make_heir(self, facts: Facts) -> Self:
        pool = Pool()
        artist = pool.get("repertoire.artist").by_code(facts["artist"]) or self.artist
        licenses = [each.id for each in self.granted_licenses if each.code == facts["license"]]
        values = {name: facts[name] for name in ("title", "isrc", "iswc")}
        values |= {"artist": artist.id, "license": next(iter(licenses), None)}
        heir = self.make_foreign(values, None)
        pool.get("repertoire.creation.grant").note([(heir, x) for x in self.granted_licenses])
        return heir

    def absorb(self, duplicate: Self, reason: str) -> None:
        """Its originals name it as their derivative, and so go on naming this one."""
        Derivation = Pool().get("repertoire.creation.derivation")
        super().absorb(duplicate, reason)
        known = {self, *(link.original for link in type(self)(self.id).originals)}
        links = [link for link in duplicate.originals if link.original not in known]
        Derivation.write(links, {"derivative": self.id})
        Derivation.validate_fields(Derivation.search([("original", "=", self.id)]), {"original"})

    def is_meant_for_another(self, web_user: WebUser) -> bool:
        return self.artist.belongs_to_another(web_user)


def _usable(artist: Committable, reader: Reader) -> Committable:
    """Nothing is registered in somebody else's name, so their artist is duplicated."""
    if artist.may_be_named_by(reader.web_user):
        return artist
    if not artist.revision_entry:
        raise reader.refuse("not_found", "artist", value=artist.code)
    return artist.duplicate_for(reader)
