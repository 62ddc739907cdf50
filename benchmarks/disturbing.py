"""Lines for a catalogue as reports spell them, and near misses that are none of its songs."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from .catalogue import Namer, Song

SPELLED = str.maketrans(
    {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"}
)
VERSIONS = (
    " (Radio Edit)| [Live]| - Remastered 2011| (Original Mix)| (Extended Mix)| - Single Version|"
    " (2009 Remaster)| (Live at Wacken 2019)| [Explicit]| - Live| (Acoustic)| (Official Video)|"
    " (Album Version)| - Radio Edit| (Mono)| (Bonus Track)"
)
NUMBERS = ("%02d. %s", "%02d - %s", "%02d %s", "%d. %s", "%d) %s", "1-%02d %s")
ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
PART = re.compile(r"\b(\d|III|II|I)(?=\)?$)")


@dataclass(frozen=True)
class Line:
    title: str
    artist: str | None
    writers: str | None = None
    length: int | None = None
    song: Song | None = None  # None for a near miss.
    kinds: tuple[str, ...] = ()


def _bare(text: str) -> str:
    return "".join(x for x in unicodedata.normalize("NFKD", text) if not unicodedata.combining(x))


def _letters(text: str | None) -> str:
    """Titles that are equal in these are one title, so neither is a near miss of the other."""
    text = re.sub(r"^(the|a|die|la|los) |^l'|\b(part|pt|teil|no)\b", "", _bare(text or "").lower())
    return "".join(filter(str.isalnum, re.sub(r"\bi{1,3}\b", lambda x: str(len(x[0])), text)))


def _sibling(name: str) -> str:
    """Daniel becomes Daniela, and Maria Mario."""
    return name[:-1] + "o" if name.endswith("a") else name.rstrip("eio") + "a"


class Disturber:
    def __init__(self, songs: list[Song], seed: int, half: int | None = None) -> None:
        self.songs, self.namer = songs, Namer(seed, half)
        self.random = self.namer.random
        self.known = defaultdict(set)
        for song in songs:
            for act in (song.artist, *song.writers):
                for name in (act.name, *act.other_names):
                    self.known[_letters(name)].update(
                        map(_letters, [song.title, *song.other_titles])
                    )

    def typo(self, text: str) -> str:
        places = [n for n, x in enumerate(text) if n and x.islower() and x.isascii()]
        if not places:
            return text
        at = self.random.choice(places)
        row = next(each for each in ROWS if text[at] in each)
        place = row.index(text[at])
        beside = self.random.choice(row[max(place - 1, 0) : place] + row[place + 1 : place + 2])
        head, letter, tail = text[:at], text[at], text[at + 1 :]
        turned = head + tail[:1] + letter + tail[1:]
        slips = (head + tail, head + letter * 2 + tail, head + beside + tail, turned)
        return self.random.choice((*slips, head + letter + beside + tail))

    def disturbances(self, song: Song) -> dict[str, Callable[[Line], Line]]:
        """In the order in which they are applied."""
        choose, guest = self.random.choice, self.namer.person

        def title(change: Callable[[str], str]) -> Callable[[Line], Line]:
            return lambda line: replace(line, title=change(line.title))

        def artist(change: Callable[[str], str]) -> Callable[[Line], Line]:
            return lambda line: replace(line, artist=line.artist and change(line.artist))

        def both(change: Callable[[str], str]) -> Callable[[Line], Line]:
            return lambda line: artist(change)(title(change)(line))

        def articles(text: str) -> str:
            return re.sub(r"^(The|Die|A|La|Los) (.+)", choose((r"\2", r"\2, \1")), text)

        def parts(text: str) -> str:
            text = re.sub(r",? \(?(?:Part|Teil) (\w+)\)?", choose((r" Pt. \1", r" (Pt \1)")), text)
            other = {"1": "I", "2": "II", "I": "1", "II": "2", "III": "3"}
            return PART.sub(lambda x: choose((x[0], other.get(x[0], x[0]))), text)

        names = [each.name for each in song.writers]
        return {
            "other title": title(lambda x: choose(song.other_titles or [x])),
            "other name": artist(lambda x: choose(song.artist.other_names or [x])),
            "writers": lambda x: replace(x, writers=choose(("/", ", ", "; ")).join(names)),
            "writers alone": lambda x: replace(x, artist=None, writers=" / ".join(names)),
            "duration": lambda x: replace(x, length=song.duration + choose((-2, -1, 0, 1, 2))),
            "articles": both(articles),
            "and": both(lambda x: x.replace("&", "and") if "&" in x else x.replace(" and ", " & ")),
            "parts": title(parts),
            "typo in the title": title(self.typo),
            "typo in the artist": artist(self.typo),
            "accents dropped": both(_bare),
            "accents spelled": both(lambda x: x.translate(SPELLED)),
            "punctuation": both(lambda x: re.sub(r"[',.!?]", choose(("", "", "’")), x)),
            "spaces": both(lambda x: x.replace(" ", choose(("  ", "", "_", "\xa0")), 1) + " "),
            "guest in the title": title(lambda x: x + choose((" (feat. %s)", " ft. %s")) % guest()),
            "guest": artist(lambda x: x + choose((" feat. ", " ft. ", " & ", ", ")) + guest()),
            "version": title(lambda x: x if song.work else x + choose(VERSIONS.split("|"))),
            "track number": title(lambda x: choose(NUMBERS) % (self.random.randint(1, 18), x)),
            "cut short": title(lambda x: x[: choose((20, 24, 25, 30))] if x == song.title else x),
            "case": both(lambda x: choose((str.upper, str.lower, str.title))(x)),
            "swapped": lambda x: replace(x, title=x.artist, artist=x.title) if x.artist else x,
        }

    def ours(self) -> Line:
        """One to three disturbances, each of which changes something."""
        song = self.random.choice(self.songs)
        line, changes = Line(song.title, song.artist.name, song=song), self.disturbances(song)
        fitting = [name for name, change in changes.items() if change(line) != line]
        chosen = self.random.sample(fitting, self.random.choice((1, 1, 2, 2, 3)))
        for name in (each for each in changes if each in chosen):
            line = replace(changes[name](line), kinds=(*line.kinds, name))
        return line

    def _misses(self, song: Song) -> Iterator[tuple[str, str, str]]:
        choose, namer, title, name = self.random.choice, self.namer, song.title, song.artist.name
        yield "the same title by a stranger", title, choose((namer.band, namer.person))()
        yield "another song of the artist", namer.title(), name
        words = name.split()
        others = [f"{name} {choose(('Jr.', 'Experience', 'Tribute', 'Revival Band', '2'))}"]
        if len(words) > 1:
            others += [" ".join([namer.person().split()[0], *words[1:]])]
            others += [" ".join([_sibling(words[0]), *words[1:]])]
            others += [" ".join([*words[:-1], namer.person().split()[-1]])]
        others += [choose("BDKLMRST") + name[1:]] if len(words) == 1 else []
        yield "a similar artist", title, choose(others)
        if PART.search(title):
            following = {"1": "3", "2": "4", "I": "IV", "II": "VI", "III": "IV"}
            yield "another part", PART.sub(lambda x: following.get(x[0], "5"), title), name
        else:
            sequels = (" II", " III", ", Part 2", " (Pt. 2)", " 2", " (Reprise)", " No. 2")
            yield "another part", title + choose(sequels), name
        if len(title) <= 6:
            at = self.random.randrange(len(title))
            yield "one letter apart", title[:at] + choose("aeilnorst") + title[at + 1 :], name
        if " " in title:
            other = f"{title.rsplit(' ', 1)[0]} {namer.title().split()[-1]}"
            yield "one word apart", other, name

    def near_miss(self) -> Line:
        while True:
            song = self.random.choice(self.songs)
            kind, title, name = self.random.choice(list(self._misses(song)))
            if _letters(title) not in self.known.get(_letters(name), ()):
                line = Line(title, name, kinds=(kind,))
                harmless = ("case", "version", "accents spelled", "track number", "guest", None)
                change = self.random.choice(harmless)
                return self.disturbances(song)[change](line) if change else line

    def lines(self, count: int) -> list[Line]:
        """All are distinct, and about three in ten are near misses."""
        found: dict[tuple[object, ...], Line] = {}
        while len(found) < count:
            line = self.ours() if self.random.random() < 0.7 else self.near_miss()
            found.setdefault((line.title, line.artist, line.writers), line)
        return list(found.values())
