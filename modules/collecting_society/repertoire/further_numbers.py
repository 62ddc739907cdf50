"""The numbers that a creation has beside its ISRC and ISWC. A search finds it by each."""

from typing import Any, Self

from trytond.model import Index, ModelView, fields
from trytond.pool import Pool
from trytond.transaction import Transaction, without_check_access

from ..common.errors import RepertoireError
from ..common.values import Values
from .change import changing
from .part import Part


class FurtherNumber(Part, ModelView):
    _owners = ("creation",)
    _rec_name: str  # The field that holds the number.
    _listed_in: str  # How a refusal names that field.

    creation = fields.Many2One("repertoire.creation", "Creation", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        number = getattr(table, cls._rec_name)
        cls._sql_indexes.add(Index(table, (table.creation, Index.Range())))
        cls._sql_indexes.add(Index(table, (number, Index.Equality(cardinality="high"))))

    @classmethod
    def clean(cls, number: object, title: str) -> str:
        """Return the number as it is stored."""
        Creation = Pool().get("repertoire.creation")
        if cleaned := Creation.clean_text(cls._listed_in, number or "", title, cls._rec_name):
            return cleaned
        raise RepertoireError("required", cls._listed_in, **cls.__names__(cls._rec_name))

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if (name := cls._rec_name) in values:
            values[name] = cls.clean(values[name], cls.__names__()["model"])
        return values

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        with changing():
            numbers = super().create(vlist)
            _make_searchable(cls._creations_of(numbers))
            return numbers

    @classmethod
    def write(cls, *args: Any) -> None:
        numbers = [number for some in args[::2] for number in some]
        with changing():
            former = cls._creations_of(numbers)
            super().write(*args)
            _make_searchable(former | cls._creations_of(numbers))

    @classmethod
    def delete(cls, numbers: list[Self]) -> None:
        with changing():
            former = cls._creations_of(numbers)
            super().delete(numbers)
            _make_searchable(former)

    @classmethod
    def _creations_of(cls, numbers: list[Self]) -> set[int]:
        return {number.creation.id for number in cls.browse(numbers)}


@without_check_access
def _make_searchable(ids: set[int]) -> None:
    Creation = Pool().get("repertoire.creation")
    leaving = Transaction().delete_records.get(Creation.__name__, set())
    Creation.store_search_texts(Creation.browse(sorted(ids - leaving)))


class OtherIsrc(FurtherNumber):
    __name__ = "repertoire.creation.isrc"
    __string__ = "Other ISRC"
    _rec_name, _listed_in = "isrc", "other_isrcs"

    isrc = fields.Char("ISRC", required=True)


class WorkNumber(FurtherNumber):
    __name__ = "repertoire.creation.work_number"
    __string__ = "Work Number"
    _rec_name, _listed_in = "number", "work_numbers.number"

    society = fields.Many2One("repertoire.society", "Society", required=True, ondelete="RESTRICT")
    number = fields.Char("Number", required=True)
