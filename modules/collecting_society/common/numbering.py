"""Web users name a record by its code: a letter, and its id in ten digits."""

import re
from collections.abc import Callable, Iterable

from trytond.model import ModelSQL, Unique
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.modules.archiving.record_cache import forget_cached
from trytond.transaction import Transaction

from .paging import NEWEST_FIRST, page_of
from .values import Domain, Page, WebUser


def code_for(letter: str, id_: int) -> str:
    return f"{letter}{id_:010d}"


def typed_code(value: object, letters: str = "A-Z") -> str | None:
    """Return the code that somebody means, or None if the value is no code."""
    code = value.strip().upper() if isinstance(value, str) else ""
    return code if re.fullmatch(f"[{letters}][0-9]{{10}}", code) else None


def make_codes_unique(Model: type[ModelSQL]) -> None:
    table = Model.__table__()
    message = "collecting_society.msg_repertoire_unique"
    Model._sql_constraints += [("code_unique", Unique(table, table.code), message)]


def store_codes(
    Model: type[ModelSQL], records: list[ModelSQL], **derived: Callable[[ModelSQL, str], str]
) -> None:
    """Write the code of each record and, in the same statement, columns that follow from it."""
    table, rows = Model.__table__(), []
    for record in records:
        # Neither database hands out an id twice.
        code = code_for(Model._letter, record.id)
        rows.append((code, *(derive(record, code) for derive in derived.values()), record.id))
    columns = [getattr(table, name) for name in ("code", *derived)]
    query, _ = table.update(columns, [""] * len(columns), where=table.id == 0)
    Transaction().connection.cursor().executemany(query, rows)
    forget_cached()


class Numbered(ModelSQL):
    """A record with a code, which web users get in pages."""

    _letter: str
    _rec_name = "code"

    code = IndexedChar("Code", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        make_codes_unique(cls)

    @classmethod
    def on_modification(
        cls, mode: str, records: list["Numbered"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, records, field_names=field_names)
        if mode == "create":
            store_codes(cls, records)

    @classmethod
    def with_codes(cls, codes: Iterable[object], domain: Domain) -> list["Numbered"]:
        return cls.search([("code", "in", list(filter(None, map(typed_code, codes)))), domain])

    @classmethod
    def page(cls, web_user: WebUser, domain: Domain, offset: int, limit: int) -> Page:
        """Return the total and one page, newest first."""
        total, found = page_of(cls, domain, offset, limit, NEWEST_FIRST)
        return {"total": total, "items": [record.describe(web_user) for record in found]}
