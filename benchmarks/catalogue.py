"""A large, varied and committed catalogue, written straight into the tables.

songs = make_songs(100_000)
add_songs(pool, songs)  # In a transaction; each song then has its `id` and `code`.
"""

import json
import random
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from . import vocabulary as words

COMMITTED_AT = datetime(2020, 1, 1)
FIRST_NUMBER = 1_000_000


@dataclass(eq=False)
class Act:
    name: str
    other_names: list[str] = field(default_factory=list)
    id: int = 0
    code: str = ""


@dataclass(eq=False)
class Song:
    title: str
    artist: Act
    writers: list[Act]
    duration: int
    isrc: str | None = None
    other_titles: list[str] = field(default_factory=list)
    work: "Song | None" = None
    id: int = 0
    code: str = ""


class Namer:
    """Makes titles and names. With `half` 0 or 1, from words that the other half never uses."""

    def __init__(self, seed: int, half: int | None = None) -> None:
        self.random, self.half = random.Random(seed), half
        self._lists: dict[int, list[str]] = {}

    def pick(self, choices: list[str]) -> str:
        if id(choices) not in self._lists:
            kept = [x for x in choices if self.half in (None, zlib.crc32(x.encode()) % 2)]
            self._lists[id(choices)] = kept
        kept = self._lists[id(choices)]
        return kept[int(len(kept) * self.random.random() ** 1.7)]

    def coined(self) -> str:
        choose = self.random.choice
        syllables = (choose(words.ONSETS) + choose(words.VOWELS) for _ in range(choose((2, 2, 3))))
        return "".join(syllables) + choose(words.CODAS)

    def _fill(self, patterns: Sequence[str]) -> str:
        lists = {
            "n": words.ENGLISH,
            "a": words.ADJECTIVES,
            "v": words.VERBS,
            "g": words.GERMAN,
            "h": words.GERMAN_ADJECTIVES,
            "r": words.ROMANCE,
            "f": words.FIRST_NAMES,
            "l": words.LAST_NAMES,
        }

        def word(letter: str) -> str:
            if letter == "9":
                return str(self.random.choice((2, 3, 7, 9, 21, 42, 66, 99, 101, 1979, 1984, 2000)))
            found = self.coined() if letter == "c" else self.pick(lists[letter])
            return found[0].upper() + found[1:]

        first, *rest = self.random.choice(patterns).split("%")
        return first + "".join(word(each[0]) + each[1:] for each in rest)

    def title(self) -> str:
        return self._fill(TITLES.split("|"))

    def person(self) -> str:
        return self._fill(("%f %l", "%f %c", "%f %c", "%f %l-%c"))

    def band(self) -> str:
        return self._fill(BANDS.split("|"))


TITLES = (
    "%n|%n|%c|%c|%g|%r|%f|%a %n|%a %n|%a %n|%n %n|%n %c|%c %n|The %n|The %a %n|A %a %n|%n & %n|"
    "%n and %n|%n of the %n|%n in the %n|%v Me|%v My %n|Don't %v the %n|I Can't %v You|%n %9|"
    "%v Me (%v My %n)|(I %v) Your %n|%f's %n|%n, %n, %n|What's a %n?|%a %n Blues|%9 %n|Mr. %c|"
    "When the %n Comes to %v the %a %n|We Never %v the %n That We %v|%n - %a %n|Die %h %g|%g %c|"
    "%g und %g|%g über %g|Für %f|%h %g|Ohne %g kein %g|%r de %r|La %r|L'%r|%r %c|%n/%n|%a, So %a!"
)
BANDS = (
    "%c|%c|%c %c|The %cs|The %a %cs|The %a %n|%a %c|%n %c|%n %n|DJ %c|MC %c|Die %h %g|%g %c|%c %9|"
    "%f & the %cs|%f %l Trio|%c and %c|Los %cs|%c %r|%n of %c|%c, %c & %n|%c/%c"
)
PARTS = (
    ("%s, Part 1", "%s, Part 2"),
    ("%s (Part I)", "%s (Part II)", "%s (Part III)"),
    ("%s I", "%s II", "%s III"),
    ("%s No. 1", "%s No. 2"),
    ("%s", "%s 2"),
    ("%s, Teil 1", "%s, Teil 2"),
)


def make_songs(count: int, seed: int = 0, half: int | None = None) -> list[Song]:
    """Some come in parts or have a live recording. Many titles occur under several artists."""
    namer = Namer(seed, half)
    chance, songs, names = namer.random.random, [], set()
    while len(songs) < count:
        is_person = chance() < 0.4
        name = namer.person() if is_person else namer.band()
        if name in names:
            continue
        names.add(name)
        act = Act(name, [namer.band()] if chance() < 0.15 else [])
        people = [act if is_person else Act(namer.person()), Act(namer.person())]
        size = min(int(4 * namer.random.paretovariate(1.3)), 300)
        for title in dict.fromkeys(namer.title() for _ in range(size)):
            for form in namer.random.choice(PARTS) if chance() < 0.04 else ("%s",):
                writers = people[: namer.random.choice((1, 1, 2))]
                song = Song(form % title, act, writers, namer.random.randint(95, 480))
                song.other_titles = [namer.title()] if form == "%s" and chance() < 0.08 else []
                songs.append(song)
                if chance() < 0.03:
                    songs.append(Song(f"{song.title} (Live)", act, writers, song.duration + 40))
                    songs[-1].work = song
    for number, song in enumerate(songs):
        song.isrc = f"DEZ{number // 100_000:02}26{number % 100_000:05}"
    return songs[:count]


def add_songs(pool: Any, songs: list[Song]) -> None:
    """Store them as committed long ago. The ordinary way would take many minutes."""
    from trytond import backend
    from trytond.modules.royalties.usage.matching import indexing
    from trytond.transaction import Transaction

    texts = ("hash", "code", "committer", "public_hash", "private_hash", "facts_hash")
    revision = dict.fromkeys(texts, f"catalogue {songs[0].title}")
    (revision_id,) = insert(
        pool, "repertoire.revision", [revision | {"kind": "commit", "time": COMMITTED_AT}]
    )
    acts = list(dict.fromkeys(act for song in songs for act in (song.artist, *song.writers)))
    for letter, records in (("A", acts), ("C", songs)):
        for number, record in enumerate(records, FIRST_NUMBER):
            record.code = f"{letter}{number:010}"
    rows = [({"name": act.name}, _act_facts(act)) for act in acts]
    _commit(pool, "repertoire.artist", revision_id, acts, rows)
    rows = [
        (
            {"title": x.title, "artist": x.artist.id, "isrc": x.isrc, "duration": x.duration},
            _song_facts(x),
        )
        for x in songs
    ]
    _commit(pool, "repertoire.creation", revision_id, songs, rows)
    if is_postgresql := backend.name == "postgresql":
        Transaction().connection.cursor().execute("ANALYZE")
    indexing.index_all()
    if is_postgresql:
        Transaction().connection.cursor().execute("ANALYZE")


def _act_facts(act: Act) -> dict[str, Any]:
    blank = {"group": False, "members": [], "ipi_name_number": None}
    return {"name": act.name, "other_names": act.other_names} | blank


def _song_facts(song: Song) -> dict[str, Any]:
    right = dict.fromkeys(("share", "start_date", "end_date", "society", "successor"))
    right |= {"right_type": "copyright", "contribution": "composition"}
    right |= {"territory": [], "instruments": []}
    return {
        "title": song.title,
        "other_titles": song.other_titles,
        "artist": song.artist.code,
        "isrc": song.isrc,
        "duration": song.duration,
        "originals": [{"creation": song.work.code, "kind": "recording"}] if song.work else [],
        "rights": [] if song.work else [right | {"holder": each.code} for each in song.writers],
        "tariff_categories": [],
        **dict.fromkeys(("iswc", "language", "license", "lyrics")),
        **{key: [] for key in ("other_isrcs", "work_numbers", "contents")},
    }


def _commit(pool: Any, model: str, revision: int, records: Any, rows: list[Any]) -> None:
    entries = [
        {"revision": revision, "code": record.code, "facts": json.dumps(facts)}
        for record, (_, facts) in zip(records, rows, strict=True)
    ]
    status = {"commit_state": "committed", "claim_state": "claimed"}
    status |= dict.fromkeys(("distributed", "hidden", "is_foreign", "is_shared"), False)
    stored = []
    entry_ids = insert(pool, "repertoire.revision.entry", entries)
    for record, (values, _), entry in zip(records, rows, entry_ids, strict=True):
        name = values.get("name") or values["title"]
        more = {"code": record.code, "revision_entry": entry, "public_name": name}
        stored.append(values | status | more | {"search_text": f"{name} {record.code}".lower()})
    for record, new_id in zip(records, insert(pool, model, stored), strict=True):
        record.id = new_id


def insert(pool: Any, model: str, rows: list[dict[str, Any]]) -> list[int]:
    from sql import Flavor
    from trytond.transaction import Transaction

    cursor, table = Transaction().connection.cursor(), pool.get(model)._table
    names, places = '", "'.join(rows[0]), ", ".join([Flavor.get().param] * len(rows[0]))
    query = f'INSERT INTO "{table}" ("{names}") VALUES ({places})'
    cursor.executemany(query, [list(row.values()) for row in rows])
    cursor.execute(f'SELECT id FROM "{table}" ORDER BY id DESC LIMIT {len(rows)}')
    return sorted(each for (each,) in cursor)
