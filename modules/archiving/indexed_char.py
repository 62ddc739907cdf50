from copy import copy
from typing import TYPE_CHECKING, Any

from sql import Expression
from trytond.model import ModelSQL, fields

from .values import Clause


def _needs_text(operator: str, value: object) -> bool:
    """Say whether an empty field cannot match."""
    if operator == "like":
        return isinstance(value, str) and bool(value.strip("%"))
    if operator == "in" and isinstance(value, list | tuple | set):
        return all(value)
    return operator == "=" and bool(value)


class IndexedChar(fields.Char):
    """An optional text with an index: Tryton would search `COALESCE(column, '')` and miss it."""

    if TYPE_CHECKING:

        def __get__(self, record: object, Model: type | None = None) -> Any: ...

    def convert_domain(
        self, domain: Clause, tables: dict[object, object], Model: type[ModelSQL]
    ) -> Expression:
        field = self
        if _needs_text(*domain[1:3]):
            field = copy(self)
            field.required = True
        return fields.Char.convert_domain(field, domain, tables, Model)
