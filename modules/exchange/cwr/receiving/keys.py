"""Finds a title or a name however a sender spells it: Möwe, MOEWE."""

from sql import Null
from trytond.model import Index
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import PoolMeta

from ...log import rows
from .. import spelling


class Keyed(metaclass=PoolMeta):
    cwr_key = IndexedChar("Key for CWR", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.cwr_key, Index.Range())))

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        table = cls.__table__()
        for page in rows.paged(
            table, [getattr(table, cls._name_field)], table.cwr_key == Null, 5000
        ):
            rows.update(cls, {id_: {"cwr_key": spelling.key(name or "")} for id_, name in page})

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        values.pop("cwr_key", None)
        if name := values.get(cls._name_field):
            values["cwr_key"] = spelling.key(name)
        return values


class Creation(Keyed, metaclass=PoolMeta):
    __name__ = "repertoire.creation"


class Artist(Keyed, metaclass=PoolMeta):
    __name__ = "repertoire.artist"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.ipi_name_number, Index.Range())))
