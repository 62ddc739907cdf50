from copy import copy
from typing import Any

from trytond.model import fields


def _needs_text(operator: str, value: Any) -> bool:
    """Say whether an empty field cannot match."""
    if operator == "like":
        return isinstance(value, str) and bool(value.strip("%"))
    if operator == "in" and isinstance(value, list | tuple | set):
        return all(value)
    return operator == "=" and bool(value)


class IndexedChar(fields.Char):
    """An optional text with an index: Tryton would search `COALESCE(column, '')` and miss it."""

    def convert_domain(self, domain: Any, tables: Any, Model: Any) -> Any:
        field = self
        if _needs_text(*domain[1:3]):
            field = copy(self)
            field.required = True
        return fields.Char.convert_domain(field, domain, tables, Model)
