from typing import Any

from trytond.model import ModelSQL, ModelView, Unique, fields

from society_storage import fingerprints
from society_storage.fingerprints import Values

from . import fingerprint_index, matching


class Fingerprint(ModelSQL, ModelView):
    """The sound of a whole recording, in about eight values a second."""

    __name__ = "repertoire.fingerprint"

    content = fields.Many2One(
        "archiving.content", "Content", required=True, readonly=True, ondelete="RESTRICT"
    )
    algorithm = fields.Char("Algorithm", required=True, readonly=True)
    version = fields.Char("Version", required=True, readonly=True)
    data = fields.Binary("Values", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            (
                "content_unique",
                Unique(table, table.content),
                "collecting_society.msg_fingerprint_content_unique",
            ),
        ]
        cls._order = [("id", "DESC")]

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        fingerprint_index.create()

    def get_rec_name(self, name: str) -> str:
        return self.content.rec_name

    @classmethod
    def search_rec_name(cls, name: str, clause: list[Any]) -> list[Any]:
        return [("content.rec_name", *clause[1:])]

    @property
    def values(self) -> Values:
        return fingerprints.unpack(self.data or b"")

    @classmethod
    def store(cls, content: Any, values: Values) -> "Fingerprint":
        stored = cls(
            content=content,
            algorithm=fingerprints.ALGORITHM,
            version=fingerprints.VERSION,
            data=fingerprints.pack(values),
        )
        stored.save()
        fingerprint_index.add(stored.id, values)
        return stored

    @classmethod
    def on_modification(
        cls, mode: str, records: list["Fingerprint"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, records, field_names=field_names)
        if mode == "delete":
            for record in records:
                fingerprint_index.remove(record.id, record.values)

    @classmethod
    def look_up(cls, values: Values) -> list[tuple["Fingerprint", matching.Match]]:
        """Return the recordings that share sound with these values, the closest first."""
        offsets = matching.vote(values, fingerprint_index.hits(values))
        found = [
            (known, match)
            for known in cls.browse(sorted(offsets))
            if (match := matching.compare(values, known.values, offsets[known.id]))
        ]
        return sorted(found, key=lambda pair: pair[1].error)
