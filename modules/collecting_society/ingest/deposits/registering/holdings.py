"""What a web user already has, in the terms of the table."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from trytond.pool import Pool
from trytond.transaction import Transaction

from ....common.batching import batches
from ....common.text import one_line
from ....common.values import Values, WebUser
from ....repertoire.artist import Artist
from ....repertoire.creation import Creation
from ....repertoire.registered import Registered
from ....repertoire.release import Release
from ....repertoire.right import Right
from ....repertoire.vocabulary import code_of
from ..catalogue import Credit, Person, grouped, key
from . import details

NOBODY = Person("Public Domain", None)

# Gives a record's values and its tracks.
Read = Callable[..., tuple[Values, list[Values]]]


class HeldRight(NamedTuple):
    id: int
    holder: str | None
    """The artist's code, or None in the public domain."""
    holder_name: str
    contribution: str
    share: Decimal | None


@dataclass(eq=False)
class Held:
    """An artist, release or creation, as it was before the deposit."""

    model: str
    id: int
    code: str
    values: Values
    is_committed: bool
    is_theirs: bool = True
    """False once the depositor no longer administers it. Its values are then the deposited ones."""
    deposited: Values | None = None
    """What this origin last said of it. None if it came about in another way."""
    tracks: list[Values] = field(default_factory=list)
    rights: list[HeldRight] = field(default_factory=list)
    """Those of a creation that a table can state."""
    has_other_rights: bool = False

    @property
    def record(self) -> Registered:
        return Pool().get(self.model)(self.id)

    def both(self, name: str) -> set[Any]:
        """Return the present value and the deposited one, for a portal edit hides no object."""
        return {key(values.get(name)) for values in (self.values, self.deposited or {})} - {None}


def is_plain(right: Right, rights: Sequence[Right]) -> bool:
    """The table has no columns for dates, territories and successors."""
    limits = right.start_date or right.end_date or right.countries or right.regions
    return not (limits or right.successor or any(other.successor == right for other in rights))


def _role(right: Right) -> str:
    return right.role or right.contribution


def _shown(name: str | None, record: Registered) -> str:
    """An earlier release took names that show nothing, which a table cannot hold."""
    return one_line(name or "") or record.code


class Holdings:
    def __init__(self, web_user: WebUser, deposited: dict[str, Values]) -> None:
        self.web_user, self.deposited = web_user, deposited
        self._people: dict[int, Person] = {}
        self._rights: dict[str, tuple[list[HeldRight], bool]] = {}

    def _records(self, Model: type[Registered], ids: Iterable[int]) -> Iterator[Registered]:
        for batch in batches(sorted(set(ids))):
            yield from Model.browse(batch)

    def _held(self, name: str, read: Read) -> list[Held]:
        Model = Pool().get(f"repertoire.{name}")
        cursor = Transaction().connection.cursor()
        cursor.execute(*Model.administered(self.web_user))
        held = [
            self.hold(record, *read(record))
            for record in self._records(Model, (id_ for (id_,) in cursor.fetchall()))
        ]
        made = {
            code
            for code, values in self.deposited.items()
            if code[0] == Model._letter and "ipi_name_number" not in values
        }
        for codes in batches(sorted(made - {each.code for each in held})):
            for record in Model.search([("code", "in", codes)]):
                held.append(self.hold(record, self.deposited[record.code], [], is_theirs=False))
        return held

    def hold(
        self, record: Registered, values: Values, tracks: list[Values], is_theirs: bool = True
    ) -> Held:
        known = record.__name__, record.id, record.code, values, record.is_committed
        rights = self._rights.pop(record.code, ([], False))
        return Held(*known, is_theirs, self.deposited.get(record.code), tracks, *rights)

    def artists(self) -> list[Held]:
        return self._held("artist", self._of_artist)

    def releases(self) -> list[Held]:
        return self._held("release", self._of_release)

    def creations(self) -> list[Held]:
        return self._held("creation", self._of_creation)

    def named(self) -> list[Held]:
        """Return the artists that the web user has named as foreign objects, also claimed ones."""
        Artist = Pool().get("repertoire.artist")
        domain = [("named_by", "=", self.web_user.id)]
        held = []
        for artist in self._records(Artist, Artist.search_ids(domain)):
            if artist.is_committed or not artist.is_foreign:
                name, ipi = self.person(artist)
                values = {"name": name, "ipi_name_number": ipi}
                held.append(self.hold(artist, values, [], bool(artist.is_foreign)))
        return held

    def person(self, artist: Artist) -> Person:
        """Show no more of an artist than the web user may see."""
        if artist.id not in self._people:
            is_open = artist.is_administered_by(self.web_user) or artist.is_kept_by(self.web_user)
            is_open = is_open and not artist.is_veiled_from(self.web_user)
            name = artist.name if is_open or artist.is_committed else artist.public_name
            ipi = artist.ipi_name_number if is_open else None
            self._people[artist.id] = Person(_shown(name, artist), ipi)
        return self._people[artist.id]

    def _of_artist(self, artist: Artist) -> tuple[Values, list[Values]]:
        is_self = bool(artist.party) and artist.party == self.web_user.party
        name = _shown(artist.name, artist)
        return {"name": name, "ipi_name_number": artist.ipi_name_number, "self": is_self}, []

    def _of_release(self, release: Release) -> tuple[Values, list[Values]]:
        values = {
            "title": _shown(release.title, release),
            "kind": release.kind,
            "artist": release.artist and self.person(release.artist).name,
            "ean": release.ean,
            "release_date": release.released,
        }
        tracks = [
            {"code": t.creation.code, "position": t.position, "license": code_of(t.license)}
            | {"disc": t.disc}
            for t in release.tracks
        ]
        return values, tracks

    def _of_creation(self, creation: Creation) -> tuple[Values, list[Values]]:
        contents = sorted(creation.contents, key=lambda each: (not each.is_audio, -each.id))
        rights = creation.rights
        plain = [right for right in rights if is_plain(right, rights)]
        held = [
            HeldRight(
                x.id, x.holder and x.holder.code, (x.holder or NOBODY).name, _role(x), x.share
            )
            for x in plain
        ]
        self._rights[creation.code] = held, len(plain) < len(rights)
        return {
            "title": _shown(creation.title, creation),
            "artist": self.person(creation.artist).name,
            "isrc": creation.isrc,
            "iswc": creation.iswc,
            "license": code_of(creation.license),
            "contents": {content.uuid: content.rec_name for content in contents},
            "rights": self._credits(plain),
            "societies": details.as_remembered(
                {(self._holder(x), _role(x)): x.society for x in plain if x.society}
            ),
            **details.held(creation),
            **self._originals(creation),
        }, []

    def _holder(self, right: Right) -> Person:
        return self.person(right.holder) if right.holder else NOBODY

    def _originals(self, creation: Creation) -> Values:
        links = sorted(creation.originals, key=lambda link: link.original.code)
        return {
            "originals": [x.facts() | {"creation": x.original.code} for x in links],
            "foreign_originals": [
                [x.code, key(x.title), key(self.person(x.artist).name)]
                for x in (link.original for link in links)
                if x.is_foreign
            ],
        }

    def _credits(self, rights: Sequence[Right]) -> list[Credit]:
        """A holder's several rights to one contribution are one row."""
        credits = [Credit(self._holder(right), _role(right), right.share) for right in rights]
        merged = []
        for same in grouped(credits, lambda x: (key(x.person.name), x.person.ipi, x.contribution)):
            shares = [credit.share for credit in same if credit.share is not None]
            total = sum(shares, Decimal()) if len(shares) == len(same) else None
            merged.append(same[0]._replace(share=total))
        return merged


class NoHoldings(Holdings):
    """For a catalogue without works. Reading all that its depositor has could take minutes."""

    def _held(self, name: str, read: Read) -> list[Held]:
        return []

    def named(self) -> list[Held]:
        return []
