"""The artists and contributors that a table names. Each is made when it is first needed."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from trytond.pool import Pool

from ....common.batching import batches
from ....common.tables.problems import Cell
from ....common.values import Values
from ..catalogue import Catalogue, Person, Work, key
from .holdings import Held, Holdings
from .revising import Reviser


class Named(NamedTuple):
    id: int
    code: str


def _by_name(artists: list[Held]) -> dict[str, list[Held]]:
    index = defaultdict(list)
    for held in sorted(artists, key=lambda each: (each.deposited is None, not each.is_theirs)):
        for name in held.both("name"):
            index[name].append(held)
    return index


class Cast:
    """The depositor administers the table's artists. Its contributors are foreign objects."""

    def __init__(self, catalogue: Catalogue, holdings: Holdings, reviser: Reviser) -> None:
        self.web_user, self.reviser = holdings.web_user, reviser
        self.Artist = Pool().get("repertoire.artist")
        self._own, self._named = _by_name(holdings.artists()), _by_name(holdings.named())
        self._artists: dict[str, Named] = {}
        self._holders: dict[Person, Named] = {}
        self._owners: dict[int, list[int]] = {}
        self._works = catalogue.works
        self._first_work = {
            c.person: w
            for w in reversed(self._works)
            for c in w.credits
            if not c.person.is_public_domain
        }
        self._namesakes = Counter(key(person.name) for person in self._first_work)
        self.known = {p: held for p in self._first_work if (held := self._recognize(p))}

    def _recognize(self, person: Person) -> Held | None:
        name, ipi = key(person.name), person.ipi
        named = self._named.get(name, [])
        own = [held for held in self._own.get(name, ()) if held.is_theirs]
        for held in (*named, *own) if ipi else ():
            if ipi in held.both("ipi_name_number"):
                return held
        is_alone = self._namesakes[name] == 1
        for held in (*named, *(held for held in own if held.values["self"])):
            if not held.both("ipi_name_number"):
                fits = is_alone or not ipi
            elif ipi:
                # Another IPI is another person, unless it corrects this origin's own.
                fits = is_alone and len(named) == 1 and held.deposited is not None
            else:
                fits = is_alone and len(named) <= 1
            if fits:
                return held
        return None

    def correct(self) -> None:
        """Follow new spellings and IPIs of those that this origin has made."""
        for person, held in self.known.items():
            wanted = {"name": person.name} | ({"ipi_name_number": person.ipi} if person.ipi else {})
            self._correct(held, wanted, self._first_work[person], "contributor")
        for name, work in {key(w.values["artist"]): w for w in reversed(self._works)}.items():
            for held in self._own.get(name, ())[:1]:
                self._correct(held, {"name": work.values["artist"]}, work, "artist")

    def _correct(self, held: Held, wanted: Values, work: Work, column: str) -> None:
        def at(name: str) -> Cell:
            return work.at(column if name == "name" else name)

        if held.deposited is not None:
            self.reviser.edit(held, self.reviser.changes(held, wanted, set(), at), at)

    def artist(self, name: str) -> Named:
        self.add_artists([name])
        return self._artists[key(name)]

    def add_artists(self, names: Iterable[str]) -> None:
        """Make those that are lacking. Many at once cost less than one by one."""
        new: dict[str, str] = {}
        for name in names:
            if key(name) not in self._own:
                new.setdefault(key(name), name)
            elif key(name) not in self._artists:
                self._artists[key(name)] = self._find_artist(name)
        # Without the depositor's party, which a portal user's own solo artist gets.
        owner = {"administrators": [("add", [self.web_user.id])]}
        for batch in batches(name for known, name in new.items() if known not in self._artists):
            created = self.Artist.create([{"name": name} | owner for name in batch])
            for name, artist in zip(batch, created, strict=True):
                self.reviser.remembered[artist.code] = {"name": name}
                self._artists[key(name)] = Named(artist.id, artist.code)
                self._owners[artist.id] = [self.web_user.id]

    def _find_artist(self, name: str) -> Named:
        # If it has gone to somebody else, the depositor can register nothing in its name.
        for held in (*self._own[key(name)], *self._named.get(key(name), ())):
            if held.is_theirs:
                return Named(held.id, held.code)
        return self._foreign([Person(name, None)])[0]

    def holder(self, person: Person) -> Named:
        if held := self.known.get(person):
            return Named(held.id, held.code)
        if person not in self._holders:
            self.add_holders([person])
        return self._holders[person]

    def add_holders(self, people: Iterable[Person]) -> None:
        new = (x for x in dict.fromkeys(people) if x not in self.known and x not in self._holders)
        for batch in batches(each for each in new if not each.is_public_domain):
            self._holders.update(zip(batch, self._foreign(batch), strict=True))

    def publisher(self, name: str, writer: str) -> str | Values | None:
        """A writer may name any publisher. Whoever else deposits must be the publisher."""
        is_writer = self.Artist.by_code(writer).is_represented_by(self.web_user)
        for held in self._own.get(key(name), ()):
            if held.is_theirs and (held.is_committed or is_writer):
                return held.code
        return {"name": name} if is_writer else None

    def _foreign(self, people: list[Person]) -> list[Named]:
        vlist = [{"name": name, "ipi_name_number": ipi} for name, ipi in people]
        named_by = {"named_by": self.web_user.id}
        made = self.Artist.make_many_foreign([x | named_by for x in vlist], self.web_user)
        self.reviser.remembered.update(zip((x.code for x in made), vlist, strict=True))
        return [Named(artist.id, artist.code) for artist in made]

    def owners(self, artist: Named | None) -> list[tuple[str, list[int]]]:
        """Return the value that gives a new object to the depositor and its artist's owners."""
        if artist is None:
            return [("add", [self.web_user.id])]
        if artist.id not in self._owners:
            users = {self.web_user, *self.Artist(artist.id).administrators}
            self._owners[artist.id] = sorted(user.id for user in users)
        return [("add", self._owners[artist.id])]
