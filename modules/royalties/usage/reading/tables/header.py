"""What the headers of a table mean, and which program wrote them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from trytond.modules.collecting_society.common.tables.layout import ABOUT_A_NAME, HINT, squeezed
from trytond.modules.collecting_society.common.text import fold

from ..music import COLOUR
from ..quantities import currency_of

# Without spaces and punctuation. Where a table has several for one meaning, the first counts.
HEADERS = {
    "title": """tracktitle songtitle trackname songname titeldesmusikwerks musiktitel werktitel
        songtitel tracktitel titeldestracks title titel worktitle recordingtitle itemname song
        musikstuck stuck lied werk work track""",
    "version": "trackversion titleversion mixname version subtitle untertitel",
    "artist": """trackartist trackartists artist artists artistname interpret interpreten
        interpretin interpretinnen kunstler kuenstler kunstlerin kunstlername performer performers
        performername mainartist primaryartist displayartist ausfuhrende band act""",
    "artist_title": "artisttitle interprettitel kunstlertitel artistsong artisttrack",
    "writers": """composer composers komponist komponisten komponistin namedeskomponisten writer
        writers songwriter songwriters urheber composerauthor komponisttextdichter composername
        author autor""",
    "lyricists": "lyricist lyricists textdichter texter",
    "isrc": "isrc isrccode isrcnr isrcno trackisrc optionalisrc",
    "iswc": "iswc iswccode iswcnr",
    "release": "releasetitle albumname albumtitle albumtitel album release",
    "ean": "ean upc barcode eangtin upcean eanupc gtin icpn optionalupc",
    "kind": "itemtype songalbum elementtyp type typ",
    "day": """sendedatum airdate playdate dateplayed broadcastdate salesdate saledate salemonth
        salesmonth salesperiod transactiondate playlistdate ausstrahlungsdatum spieldatum
        auffuhrungsdatum verkaufsdatum date datum day tag month monat""",
    "moment": """datetime datumzeit datumuhrzeit timestamp zeitstempel playedat airedat starttime
        startzeit start beginn sendezeit uhrzeit time zeit""",
    "country": """countryofsale deliverycountry countrycode territory territorycode country land
        landercode gebiet""",
    "count": """quantity unitssold count plays anzahl numberofplays playcount timesplayed streams
        spins units qty menge stuckzahl einsatze ausstrahlungen wiedergaben abrufe nutzungen
        anzahlplays noofplays totalplays numberofstreams totalstreams streamcount spincount
        haufigkeit anzahleinsatze anzahlwiedergaben anzahlausstrahlungen anzahlnutzungen
        auffuhrungen anzahlderplays anzahlsendungen usages uses broadcasts downloads views""",
    "length": "length lange laenge tracklength trackduration titellange duration dauer spieldauer",
    "time": """sendedauer playtime airtime timeplayed playedtime durationplayed secondsplayed
        spielzeit seconds sekunden secs minutes minuten milliseconds msplayed""",
    "total_time": """totalduration totaltime totalseconds totalminutes totalairtime gesamtdauer
        gesamtzeit gesamtsendedauer""",
    "amount": """netamount totalearned earnings netrevenue nettoerlos nettoumsatz nettobetrag
        amount betrag revenue umsatz erlos erloes erlose einnahmen royalty royalties vergutung
        netpayable payable subtotal""",
    "currency": "currency wahrung waehrung currencycode",
}
KNOWN = {
    header: (meaning, rank)
    for meaning, headers in HEADERS.items()
    for rank, header in enumerate(headers.split())
}
NAMES = {"title", "artist", "artist_title", "writers", "lyricists", "release"}
NAMING = {"title", "artist_title", "isrc", "iswc"}
SHOW = {"playlistdate", "onair", "offair", "showname", "djname"}
SERATO = {"starttime", "endtime", "playtime", "deck"}
# These write the month first, and amounts with a point. Their currency, where no column says it:
DISTRIBUTORS = {
    "salemonth countryofsale": "USD",
    "salesperiod totalearned": None,
    "subtotal deliverycountry": "USD",
    "itemtype itemname netamount": None,
}
# In a DJ's library these count all plays ever.
OF_THE_LIBRARY = {"playcount", "timesplayed"}
PRIVATE = re.compile(r"buyer|customer|kaufer|kunde|mail|add?ress|shipto|street|strasse|phone")
UNITS = {
    r"\bms|ms\b|millise": 1,
    r"\bmin|minute[ns]\b": 60_000,
    r"\b(s|se[ck]s?)\b|seconds|sekunden": 1000,
}
SUFFIX = re.compile(r"[ _](in[ _])?([a-z]{1,3}|[€$£]|se[ck][a-z]+|minute[ns]|euro)\.?$")


def key_of(header: str) -> str:
    return squeezed(COLOUR.sub("", header[:100])) or header.strip()[:100]


def unit_of(header: str) -> int | None:
    text = fold(header[:100]).replace("_", " ")
    return next((unit for pattern, unit in UNITS.items() if re.search(pattern, text)), None)


def currency_in(header: str) -> str | None:
    words = re.findall(r"(?<=[ _(\[])(?:[A-Z]{3}\b|eur\b|usd\b|Euro\b)|[€$£]", header)
    return next(filter(None, map(currency_of, words)), None)


@lru_cache(10_000)
def _known(header: str) -> tuple[str, int] | None:
    text = fold(COLOUR.sub("", header))
    forms = [text, HINT.sub("", text)]
    if (suffix := SUFFIX.search(text)) and (unit_of(suffix[0]) or currency_of(suffix[2])):
        forms.append(text[: suffix.start()])
    for form in forms if "%" not in text else ():
        found = KNOWN.get(squeezed(form))
        if found and not (found[0] in NAMES and ABOUT_A_NAME.search(text)):
            return found
    return None


@dataclass
class Header:
    cells: Sequence[str]
    columns: dict[str, int] = field(default_factory=dict)
    """By meaning, where it stands."""
    rivals: list[tuple[int, int]] = field(default_factory=list)
    """Columns that are not read, each with the one that is read instead."""
    format: str = "table"
    is_american: bool = False
    currency: str | None = None
    is_private: bool = False
    """It has columns about persons, so no message may quote a cell."""

    @classmethod
    def of(cls, cells: Sequence[str], kept: Mapping[str, str]) -> "Header":
        """`kept` has the meanings that staff have given, by their header's key."""
        cells = cells[:1000]
        header, keys = cls(cells), [key_of(cell) for cell in cells]
        header._recognise(set(keys))
        ranked = []
        for at, (cell, key) in enumerate(zip(cells, keys, strict=True)):
            found = (kept[key], -1) if key in kept else header._meaning(cell, key)
            if key and found and found[0] != "ignored":
                ranked.append((found[1], at, found[0]))
        for _, at, meaning in sorted(ranked):
            if header.columns.setdefault(meaning, at) != at:
                header.rivals.append((at, header.columns[meaning]))
        if "amount" in header.columns:
            header.currency = currency_in(cells[header.columns["amount"]]) or header.currency
        return header

    def _recognise(self, keys: set[str]) -> None:
        self.is_private = any(PRIVATE.search(key) for key in keys)
        for needed, currency in DISTRIBUTORS.items():
            if keys.issuperset(needed.split()):
                self.is_american, self.currency = True, currency
        if "name" in keys and keys & SERATO and not keys & {"title", "titel", "song"}:
            self.format = "serato"
        elif "#" in keys and keys & {"tracktitle", "titeldestracks"}:
            self.format = "rekordbox"
        elif "bpm" in keys and keys & {"played", "gespielt", "timesplayed", "replaygain"}:
            self.format = "mixxx"
        elif {"#", "bpm"} <= keys:
            self.format = "rekordbox" if keys & {"time", "zeit"} else "mixxx"

    def _meaning(self, cell: str, key: str) -> tuple[str, int] | None:
        if key == "name" and not self.is_private:
            return "title", 1000
        if self.format == "rekordbox" and key in ("time", "zeit"):
            return "length", 0
        if self.format != "table" and key in OF_THE_LIBRARY | {"type", "typ"}:
            return None
        return _known(str(cell[:100]))

    @property
    def names_music(self) -> bool:
        if self.columns.keys() & NAMING - {"title"}:
            return True
        if "title" not in self.columns:
            return self.columns.keys() >= {"release", "amount"}
        # A name without an artist is more likely a person's.
        is_vague = key_of(self.name("title")) == "name" and self.format != "serato"
        return not is_vague or "artist" in self.columns

    @property
    def is_of_show(self) -> bool:
        """Spinitron puts such a header, and one row, above the spins of each show."""
        return not self.names_music and len(SHOW & set(map(key_of, self.cells))) > 1

    def name(self, meaning: str) -> str:
        return " ".join(self.cells[self.columns[meaning]].split())[:80]

    def unread(self) -> list[str]:
        read = set(self.columns.values())
        return [x.strip()[:40] for at, x in enumerate(self.cells) if x.strip() and at not in read]
