from typing import Self

from trytond.model import Index, ModelView, Unique, fields
from trytond.pool import Pool

from ..common.values import Values
from .facts import Facts
from .part import Part
from .registered import Reference, administrators_of
from .vocabulary import code_of
from .with_rights import WithRights


class Creation(WithRights):
    __name__ = "repertoire.creation"
    _letter = "C"
    _identifiers = ("isrc", "iswc")

    title = fields.Char("Title", required=True)
    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="RESTRICT")
    isrc = fields.Char("ISRC", help="The code of the recording, such as DE-ZZ9-26-00001.")
    iswc = fields.Char("ISWC", help="The code of the composition, such as T-900.123.456-6.")
    license = fields.Many2One(
        "repertoire.license",
        "Licence",
        ondelete="RESTRICT",
        help="Its tracks get it, unless they state another.",
    )
    lyrics = fields.Text("Lyrics")
    contents = fields.Many2Many(
        "repertoire.creation-archiving.content", "creation", "content", "Contents"
    )
    originals = fields.One2Many(
        "repertoire.creation.derivation",
        "derivative",
        "Originals",
        help="The creations that this one is derived from.",
    )
    derivatives = fields.One2Many(
        "repertoire.creation.derivation", "original", "Derivatives", readonly=True
    )
    releases = fields.One2Many("repertoire.release.track", "creation", "Releases", readonly=True)
    tariff_categories = fields.One2Many(
        "repertoire.creation.tariff", "creation", "Tariff Categories"
    )
    rights = fields.One2Many("repertoire.right", "creation", "Rights")
    administrators = fields.Many2Many(
        "repertoire.creation-web.user",
        "creation",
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
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if mode == "create" and not values.get("administrators"):
            values["administrators"] = administrators_of([values.get("artist")])
        return values

    @classmethod
    def copy(cls, creations: list[Self], default: Values | None = None) -> list[Self]:
        return super().copy(creations, default={"contents": None} | (default or {}))

    def facts(self) -> Facts:
        originals = sorted(self.originals, key=lambda link: link.original.id)
        tariffs = sorted(self.tariff_categories, key=lambda tariff: tariff.category.code)
        return {
            "title": self.title,
            "artist": Reference.to(self.artist),
            "isrc": self.isrc,
            "iswc": self.iswc,
            "license": code_of(self.license),
            "lyrics": self.lyrics,
            "contents": sorted(content.uuid for content in self.contents),
            "originals": [link.facts() for link in originals],
            "tariff_categories": [
                {"category": tariff.category.code, "society": tariff.society.code}
                for tariff in tariffs
            ],
            "rights": self.rights_facts(),
        }

    def check_whole(self) -> None:
        super().check_whole()
        for name, key in (("tariff_categories", "category"), ("originals", "original")):
            named = [getattr(part, key) for part in getattr(self, name)]
            if len(named) > len(set(named)):
                raise self.refuse("invalid", name, "named_twice")


class Tariff(Part, ModelView):
    """Says which society represents a creation in a tariff category."""

    __name__ = "repertoire.creation.tariff"
    _owners = ("creation",)

    creation = fields.Many2One("repertoire.creation", "Creation", required=True, ondelete="CASCADE")
    category = fields.Many2One(
        "repertoire.tariff_category", "Tariff Category", required=True, ondelete="RESTRICT"
    )
    society = fields.Many2One("repertoire.society", "Society", required=True, ondelete="RESTRICT")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.creation, Index.Range())))

    @classmethod
    def default_society(cls) -> int:
        return Pool().get("repertoire.society").own().id


class CreationContent(Part):
    __name__ = "repertoire.creation-archiving.content"
    _owners = ("creation",)

    creation = fields.Many2One("repertoire.creation", "Creation", required=True, ondelete="CASCADE")
    content = fields.Many2One("archiving.content", "Content", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        message = "collecting_society.msg_repertoire_content_unique"
        cls._sql_constraints += [("content_unique", Unique(table, table.content), message)]
