from typing import Self

from trytond.model import Index, ModelView, Unique, fields
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.pool import Pool

from ..common.languages import language_code
from ..common.text import fold
from ..common.values import Values
from .facts import Facts
from .part import Part
from .registered import Reference, administrators_of
from .vocabulary import code_of
from .with_rights import WithRights

LONGEST_DURATION = 24 * 3600
# By list, the field in which its items differ.
NAMED_ONCE = {
    "tariff_categories": "category",
    "originals": "original",
    "other_isrcs": "isrc",
    "work_numbers": "society",
}


class Creation(WithRights):
    __name__ = "repertoire.creation"
    _letter = "C"
    _identifiers = ("isrc", "iswc")
    _other_names_field = "other_titles"

    title = fields.Char("Title", required=True)
    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="RESTRICT")
    isrc = IndexedChar("ISRC", help="The code of the recording, such as DE-ZZ9-26-00001.")
    iswc = IndexedChar("ISWC", help="The code of the composition, such as T-900.123.456-6.")
    other_titles = fields.Text("Other Titles", help="One in each line.")
    other_isrcs = fields.One2Many(
        "repertoire.creation.isrc",
        "creation",
        "Other ISRCs",
        help="Those of its remasters, edits and reissues.",
    )
    work_numbers = fields.One2Many(
        "repertoire.creation.work_number",
        "creation",
        "Work Numbers",
        help="The numbers under which other societies know it.",
    )
    duration = fields.Integer(
        "Duration", help="In seconds. It counts as long as no recording has been measured."
    )
    measured_duration = fields.Function(
        fields.Integer("Measured Duration", help="In seconds: the length of its first recording."),
        "get_measured_duration",
    )
    language = fields.Char("Language", help="Of the lyrics: an ISO 639 code, such as de or nds.")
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
        fresh = dict.fromkeys(("contents", "other_isrcs", "work_numbers"))
        return super().copy(creations, default=fresh | (default or {}))

    @classmethod
    def clean(cls, values: Values, record: str) -> Values:
        values = super().clean(values, record)
        if typed := values.get("language"):
            values["language"] = language_code(typed)
            if not values["language"]:
                raise cls.refuse_value("invalid", "language", "language", record, value=typed)
        seconds = values.get("duration")
        if seconds is not None and not (type(seconds) is int and 0 < seconds <= LONGEST_DURATION):
            raise cls.refuse_value(
                "invalid", "duration", "duration", record, limit=LONGEST_DURATION
            )
        return values

    @property
    def playing_time(self) -> int | None:
        """The duration in seconds: as measured, or else as stated."""
        return self.get_measured_duration() or self.duration

    def get_measured_duration(self, name: str | None = None) -> int | None:
        for content in sorted(self.contents, key=int):
            # Ingest measures it, after the upload.
            if content.is_usable and (length := getattr(content, "length", None)):
                return max(round(length), 1)
        return None

    def searched_text(self, code: str) -> str:
        numbers = [each.isrc for each in self.other_isrcs]
        numbers += [each.number for each in self.work_numbers]
        return " ".join([super().searched_text(code), *map(fold, numbers)])

    def facts(self) -> Facts:
        originals = sorted(self.originals, key=lambda link: link.original.id)
        tariffs = sorted(self.tariff_categories, key=lambda tariff: tariff.category.code)
        numbers = sorted((each.society.code, each.number) for each in self.work_numbers)
        return {
            "title": self.title,
            "other_titles": self.alternative_names,
            "artist": Reference.to(self.artist),
            "isrc": self.isrc,
            "other_isrcs": sorted(each.isrc for each in self.other_isrcs),
            "iswc": self.iswc,
            "work_numbers": [{"society": code, "number": number} for code, number in numbers],
            "duration": self.duration,
            "language": self.language,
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
        for name, key in NAMED_ONCE.items():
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
        cls._sql_indexes.add(Index(table, (table.creation, Index.Range())))
