from collections.abc import Iterable

from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.transaction import without_check_access

from ...common.batching import batches


class FormerCode(ModelSQL, ModelView):
    """The code of an artist that was merged into another. Frozen bases still name it."""

    __name__ = "repertoire.artist.former_code"
    _rec_name = "code"

    code = fields.Char("Former Code", required=True, readonly=True)
    name = fields.Char("Former Name", readonly=True)
    artist = fields.Many2One(
        "repertoire.artist", "Artist", required=True, readonly=True, ondelete="CASCADE"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        message = "collecting_society.msg_repertoire_unique"
        cls._sql_constraints += [("code_unique", Unique(table, table.code), message)]
        cls._sql_indexes.add(Index(table, (table.artist, Index.Range())))

    @classmethod
    @without_check_access
    def note(cls, old: ModelSQL, new: ModelSQL) -> None:
        cls.write(cls.search([("artist", "=", old.id)]), {"artist": new.id})
        cls.create([{"code": old.code, "name": old.public_name, "artist": new.id}])

    @classmethod
    @without_check_access
    def successors_of(cls, codes: Iterable[str | None]) -> dict[str, str]:
        return {
            each.code: each.artist.code
            for batch in batches(sorted(set(filter(None, codes))))
            for each in cls.search([("code", "in", batch)], order=[])
        }
