"""Finds the artists for a sender's writers and publishers among that sender's own, or makes them.

As with a table, nobody else's artist is taken: writers are foreign objects, which they can claim.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from sql import Null
from trytond.model import Index, ModelSQL, fields
from trytond.modules.collecting_society.common.batching import BATCH, batches
from trytond.modules.collecting_society.common.values import WebUser
from trytond.modules.collecting_society.ingest.deposits.registering.cast import Named
from trytond.pool import Pool

from ...log import rows
from .. import spelling
from ..reading import Header
from ..works import Person

# Each is committed by itself, after which Tryton reads the rest of its list again.
FOREIGN_AT_ONCE = 20


class PartyNumber(ModelSQL):
    """The artist that a sender means by one of its interested party numbers."""

    __name__ = "exchange.party_number"

    client = fields.Many2One("web.user", "Client", required=True, ondelete="CASCADE")
    number = fields.Char("Number", required=True)
    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.number, table.artist):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))


class Candidate(NamedTuple):
    id: int
    code: str
    key: str
    ipi: str | None
    is_own: bool
    is_self: bool = False


def sender_of(header: Header) -> str:
    return f"{'SO' if header.sender_type == 'SO' else 'PB'}:{header.sender}"


class Parties:
    def __init__(self, client: WebUser, header: Header, native_names: dict[str, str]) -> None:
        self.client, self.header, self.native_names = client, header, native_names
        self.Artist, self.Number = map(Pool().get, ("repertoire.artist", "exchange.party_number"))
        self.holders: dict[Person, Named] = {}
        self.performers: dict[str, Named] = {}
        self._by_key: dict[str, list[Candidate]] = defaultdict(list)
        self._by_ipi: dict[str, Candidate] = {}
        self._by_number: dict[str, Candidate] = {}
        self._numbered: set[int] = set()

    def is_sender(self, person: Person) -> bool:
        has_number = bool(person.ipi) and (person.ipi or "").lstrip("0") == self.header.sender
        has_name = spelling.key(person.name) == spelling.key(self.header.name)
        return person.is_publisher and self.header.sender_type != "SO" and (has_number or has_name)

    def _number(self, person: Person) -> str | None:
        kind = "P" if person.is_publisher else "W"
        return f"{sender_of(self.header)}:{kind}{person.number}" if person.number else None

    def resolve(
        self, people: Iterable[Person], performers: Iterable[str] = (), may_add: bool = True
    ) -> None:
        people, performers = list(dict.fromkeys(people)), list(dict.fromkeys(performers))
        for batch in batches([*people, *map(Person, performers)], 300):
            self._look_up(batch)
        found: dict[Person, Candidate] = {}
        new: list[tuple[Person, bool]] = []

        def add(person: Person, is_own: bool) -> Candidate:
            """It has a negative id until it is made."""
            new.append((person, is_own))
            return self._note(
                Candidate(-len(new), "", spelling.key(person.name), person.ipi, is_own)
            )

        links = []
        for person in people:
            candidate = self._match(person)
            if candidate or (may_add and (candidate := add(person, self.is_sender(person)))):
                found[person], number = candidate, self._number(person)
                if number and self._by_number.get(number) != candidate:
                    self._by_number[number] = candidate
                    self._numbered.add(candidate.id)
                    links.append((number, candidate))
        named = {
            name: next((x for x in self._by_key[spelling.key(name)] if x.is_own), None)
            or add(Person(name), True)
            for name in performers
        }
        made = self._make(new)

        def stored(candidate: Candidate) -> Named:
            return made.get(candidate.id) or Named(candidate.id, candidate.code)

        self.holders = {person: stored(x) for person, x in found.items()}
        self.performers = {name: stored(x) for name, x in named.items()}
        vlist = [{"client": self.client.id, "number": n, "artist": stored(x).id} for n, x in links]
        rows.insert(self.Number, vlist)

    def _note(self, candidate: Candidate) -> Candidate:
        if candidate not in self._by_key[candidate.key]:
            self._by_key[candidate.key].append(candidate)
        if candidate.ipi and (candidate.is_own or candidate.ipi not in self._by_ipi):
            self._by_ipi[candidate.ipi] = candidate
        return candidate

    def _look_up(self, people: list[Person]) -> None:
        artist, number = self.Artist.__table__(), self.Number.__table__()
        owner = self.Artist.administrators.get_relation().__table__()
        client, party = self.client.id, self.client.party and self.client.party.id
        numbered = rows.fetched(
            number.select(
                number.client,
                number.number,
                number.artist,
                where=rows.among(number.number, map(self._number, people)),
                order_by=number.id,
            )
        )
        linked = {text: id_ for user, text, id_ in numbered if user == client}
        tables = artist.join(owner, "LEFT", (owner.artist == artist.id) & (owner.user == client))
        columns = [artist.id, artist.code, artist.cwr_key, artist.ipi_name_number, owner.id != Null]
        columns += [artist.party, artist.named_by, artist.commit_state, artist.is_foreign]
        known = {}
        for where in (
            rows.among(artist.id, linked.values()),
            rows.among(artist.ipi_name_number, (person.ipi for person in people)),
            rows.among(artist.cwr_key, (spelling.key(person.name) for person in people)),
        ):
            for *row, is_own, own_party, named_by, state, is_foreign in sorted(
                rows.fetched(tables.select(*columns, where=where))
            ):
                if (is_own or named_by == client) and not (is_foreign and state == "rejected"):
                    is_self = bool(is_own and party and own_party == party)
                    known[row[0]] = self._note(Candidate._make([*row, bool(is_own), is_self]))
        self._by_number |= {text: known[id_] for text, id_ in linked.items() if id_ in known}
        others = number.select(number.artist, number.number, where=rows.among(number.artist, known))
        prefix = f"{sender_of(self.header)}:"
        self._numbered |= {id_ for id_, text in rows.fetched(others) if text.startswith(prefix)}

    def _match(self, person: Person) -> Candidate | None:
        """Namesakes to whom the sender has given different numbers are different people."""
        key, is_sender = spelling.key(person.name), self.is_sender(person)

        def may_be(candidate: Candidate) -> bool:
            return candidate.key == key and not (person.ipi and candidate.ipi)

        by_ipi = self._by_ipi.get(person.ipi or "")
        by_number = self._by_number.get(self._number(person) or "")
        if by_number and (may_be(by_number) or (person.ipi and by_number.ipi == person.ipi)):
            return by_number
        if by_ipi:
            return by_ipi
        for candidate in sorted(self._by_key[key], key=lambda x: (not x.is_own, bool(x.ipi))):
            if candidate.is_own:
                fits = person.is_publisher or candidate.is_self
            else:
                fits = not is_sender and not (person.number and candidate.id in self._numbered)
            if fits and may_be(candidate):
                return candidate
        return None

    def _make(self, new: list[tuple[Person, bool]]) -> dict[int, Named]:
        made: dict[int, Named] = {}
        for is_own in (True, False):
            wanted = [(-at, person) for at, (person, own) in enumerate(new, 1) if own == is_own]
            for batch in batches(wanted, BATCH if is_own else FOREIGN_AT_ONCE):
                vlist = [
                    {"name": x.name, "ipi_name_number": x.ipi, "group": x.is_publisher}
                    | {"other_names": self.native_names.get(x.name)}
                    for _, x in batch
                ]
                if is_own:
                    owner = {"administrators": [("add", [self.client.id])]}
                    artists = self.Artist.create([values | owner for values in vlist])
                else:
                    vlist = [values | {"named_by": self.client.id} for values in vlist]
                    artists = self.Artist.make_many_foreign(vlist, self.client)
                made |= {at: Named(x.id, x.code) for (at, _), x in zip(batch, artists, strict=True)}
        return made

    def correct(self) -> None:
        """A revision may correct the name or add the IPI of somebody whom the sender keeps."""
        for person, (id_, code) in self.holders.items():
            artist = self.Artist(id_)
            news = {"name": person.name} if spelling.key(person.name) != artist.cwr_key else {}
            if person.ipi and not artist.ipi_name_number:
                news["ipi_name_number"] = person.ipi
            if news and artist.is_foreign and artist.may_be_edited_by(self.client):
                artist.web_edit(self.client, code, news)
