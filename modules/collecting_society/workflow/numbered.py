import re
from datetime import UTC, datetime
from typing import Any

from trytond.model import ModelSQL, Unique
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.modules.archiving.record_cache import forget_cached
from trytond.transaction import Transaction

from .entered import check_page


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0, tzinfo=None)


class Numbered(ModelSQL):
    """A record that web users name by a letter and ten digits."""

    _letter: str
    _rec_name = "code"

    code = IndexedChar("Code", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("code_unique", Unique(table, table.code), "collecting_society.msg_repertoire_unique"),
        ]

    @classmethod
    def on_modification(
        cls, mode: str, records: list[Any], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, records, field_names=field_names)
        if mode == "create":
            table = cls.__table__()
            query, _ = table.update([table.code], [""], where=table.id == 0)
            rows = [(f"{cls._letter}{record.id:010d}", record.id) for record in records]
            Transaction().connection.cursor().executemany(query, rows)
            forget_cached()

    @classmethod
    def with_codes(cls, codes: list[Any], domain: list[Any]) -> list[Any]:
        typed = [code.strip().upper() for code in codes if isinstance(code, str)]
        valid = [code for code in typed if re.fullmatch("[A-Z][0-9]{10}", code)]
        return cls.search([("code", "in", valid), domain])

    @classmethod
    def page(cls, web_user: Any, domain: list[Any], offset: Any, limit: Any) -> dict[str, Any]:
        """Return the total and one page, newest first."""
        check_page(offset, limit)
        found = cls.search(domain, offset, limit, [("id", "DESC")]) if limit else []
        return {
            "total": cls.search(domain, count=True),
            "items": [record.describe(web_user) for record in found],
        }
