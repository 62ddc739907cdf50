import re
from collections import Counter
from typing import Self

from trytond.model import Index, ModelView, fields, sequence_ordered
from trytond.modules.archiving.searchers import searching
from trytond.pyson import Bool, Eval

from ..common.values import Values
from .facts import Facts
from .part import Part
from .registered import Reference, administrators_of
from .vocabulary import code_of, codes_of
from .with_rights import WithRights

KINDS = [("artist", "Artist Release"), ("split", "Split Release"), ("compilation", "Compilation")]
YEAR = re.compile(r"\s*[1-9][0-9]{3}\s*")
MAX_DISCS = 999


class Release(WithRights):
    __name__ = "repertoire.release"
    _letter = "R"
    _identifiers = ("ean",)

    title = fields.Char("Title", required=True)
    kind = fields.Selection(KINDS, "Kind", required=True, sort=False)
    artist = fields.Many2One(
        "repertoire.artist",
        "Artist",
        ondelete="RESTRICT",
        help="Of a compilation, the producer.",
    )
    split_artists = fields.Many2Many(
        "repertoire.release-repertoire.artist",
        "release",
        "artist",
        "Further Artists",
        states={"invisible": Eval("kind") != "split"},
    )
    label = fields.Char("Label")
    catalog_number = fields.Char("Catalogue Number")
    ean = fields.Char("EAN/UPC", help="The number under the barcode.")
    release_date = fields.Date("Release Date")
    release_year = fields.Integer(
        "Release Year",
        states={"invisible": Bool(Eval("release_date"))},
        help="If the day is not known.",
    )
    genres = fields.Many2Many("repertoire.release-repertoire.genre", "release", "genre", "Genres")
    tracks = fields.One2Many("repertoire.release.track", "release", "Tracks")
    rights = fields.One2Many("repertoire.right", "release", "Rights")
    administrators = fields.Many2Many(
        "repertoire.release-web.user",
        "release",
        "user",
        "Administrators",
        help="The web users who may edit it.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.artist, Index.Range())))

    @classmethod
    def default_kind(cls) -> str:
        return "artist"

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if mode == "create" and not values.get("administrators"):
            values["administrators"] = administrators_of([values.get("artist")])
        return values

    @classmethod
    def clean(cls, values: Values, record: str) -> Values:
        """A release has a day or a year, and `release_date` takes either."""
        values = super().clean(values, record)
        day, year = values.get("release_date"), values.get("release_year")
        if is_year(day):
            return values | {"release_date": None, "release_year": int(str(day))}
        if day or (year is None and "release_date" in values):
            return values | {"release_year": None}
        if year is not None and not is_year(year):
            raise cls.refuse_value("invalid", "release_year", "year", record)
        return values | ({"release_date": None} if year else {})

    @property
    def released(self) -> str | None:
        """The day or the year, as in ISO 8601."""
        if self.release_date:
            return self.release_date.isoformat()
        return self.release_year and str(self.release_year)

    def facts(self) -> Facts:
        return {
            "title": self.title,
            "kind": self.kind,
            "artist": Reference.to(self.artist),
            "split_artists": [Reference.to(a) for a in sorted(set(self.split_artists), key=int)],
            "label": self.label,
            "catalog_number": self.catalog_number,
            "ean": self.ean,
            "release_date": self.released,
            "genres": codes_of(self.genres),
            "tracks": [track.facts() for track in self.tracks],
            "rights": self.rights_facts(),
        }

    def check_whole(self) -> None:
        super().check_whole()
        if not self.artist and self.kind != "compilation":
            raise self.refuse("required", "artist")
        if self.split_artists and (self.kind != "split" or self.artist in self.split_artists):
            raise self.refuse("invalid", "split_artists", "split_artists")


def is_year(value: object) -> bool:
    return type(value) in (int, str) and bool(YEAR.fullmatch(str(value)))


class Track(sequence_ordered("position", "Position", "ASC NULLS LAST"), Part, ModelView):  # type: ignore[misc]
    __name__ = "repertoire.release.track"
    _owners = ("release",)

    release = fields.Many2One("repertoire.release", "Release", required=True, ondelete="CASCADE")
    creation = fields.Many2One("repertoire.creation", "Creation", required=True, ondelete="CASCADE")
    license = fields.Many2One(
        "repertoire.license",
        "Licence",
        ondelete="RESTRICT",
        help="If left empty, that of the creation.",
    )
    disc = fields.Integer(
        "Disc", domain=["OR", ("disc", "=", None), [("disc", ">", 0), ("disc", "<=", MAX_DISCS)]]
    )
    number = fields.Function(fields.Integer("No."), "get_number")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.release, table.creation):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))

    def get_rec_name(self, name: str) -> str:
        return f"{self.release.rec_name}: {self.creation.rec_name}"

    def facts(self) -> Facts:
        """Without a disc they are the same as in revisions that knew of none."""
        facts = {"creation": Reference.to(self.creation), "license": code_of(self.license)}
        return facts | ({"disc": self.disc} if self.disc else {})

    @classmethod
    def get_number(cls, tracks: list[Self], name: str) -> dict[int, int]:
        """Count on each disc. The position may be empty, or have gaps."""
        numbers = {}
        for release in {track.release for track in tracks}:
            counted: Counter[int] = Counter()
            for track in release.tracks:
                counted[track.disc or 1] += 1
                numbers[track.id] = counted[track.disc or 1]
        return {track.id: numbers[track.id] for track in tracks}

    search_rec_name = searching("creation.rec_name")


class OfRelease(Part):
    _owners = ("release",)

    release = fields.Many2One("repertoire.release", "Release", required=True, ondelete="CASCADE")


class SplitArtist(OfRelease):
    __name__ = "repertoire.release-repertoire.artist"

    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="RESTRICT")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.artist, Index.Range())))


class ReleaseGenre(OfRelease):
    __name__ = "repertoire.release-repertoire.genre"

    genre = fields.Many2One("repertoire.genre", "Genre", required=True, ondelete="RESTRICT")
