"""The lists that objects choose from. Revisions name their entries by code."""

import re
from collections.abc import Iterable, Iterator
from typing import Self

from trytond.model import DeactivableMixin, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common.errors import RepertoireError
from ..common.numbering import make_codes_unique
from ..common.text import MAX_LINE, fold
from ..common.values import Values


class Term(DeactivableMixin, ModelSQL, ModelView):
    _fixed: tuple[str, ...] = ("code",)

    name = fields.Char("Name", required=True, translate=True)
    code = fields.Char("Code", required=True, help="Revisions use it, so it cannot change.")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        make_codes_unique(cls)
        cls._order = [("name", "ASC"), ("id", "ASC")]

    @classmethod
    def named(cls, typed: object) -> Self | None:
        """Return the entry with this code or name, in any case and any language, or None."""
        if not isinstance(typed, str) or len(typed) > MAX_LINE:
            return None
        wanted = fold(typed)
        return next((cls(term.id) for name, term in cls._names() if fold(name) == wanted), None)

    @classmethod
    def codes_by_name(cls) -> dict[str, str]:
        return {name: term.code for name, term in reversed(list(cls._names()))}

    @classmethod
    def _names(cls) -> Iterator[tuple[str, Self]]:
        """Yield each code, then each name as it is stored, then each translation."""
        for language in [None, *Pool().get("ir.lang").get_translatable_languages()]:
            with Transaction().set_context(language=language):
                terms = cls.search([], order=[("id", "ASC")])
            for key in ("name",) if language else ("code", "name"):
                yield from ((getattr(term, key), term) for term in terms)

    @classmethod
    def check_modification(
        cls,
        mode: str,
        terms: list[Self],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, terms, values=values, external=external)
        for name in cls._fixed:
            for term in terms:
                if values and name in values and values[name] != getattr(term, name):
                    raise RepertoireError("read_only", name, "fixed", **cls.__names__(name, term))


class Genre(Term):
    __name__ = "repertoire.genre"


class Instrument(Term):
    __name__ = "repertoire.instrument"


class TariffCategory(Term):
    __name__ = "repertoire.tariff_category"


class Society(Term):
    __name__ = "repertoire.society"

    party = fields.Many2One("party.party", "Party", ondelete="RESTRICT")
    cisac_number = IndexedChar(
        "CISAC Number", help="By which other societies know it, such as 035."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        unique = Unique(table, table.cisac_number)
        cls._sql_constraints += [("cisac_unique", unique, "collecting_society.msg_cisac_unique")]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if "cisac_number" in values:
            typed = str(values["cisac_number"] or "").strip()
            if typed and not cisac_number(typed):
                raise RepertoireError("invalid", "cisac_number", "cisac_number", value=typed[:80])
            values["cisac_number"] = cisac_number(typed)
        return values

    @classmethod
    def named(cls, typed: object) -> Self | None:
        """Also by its CISAC number."""
        number = isinstance(typed, str) and cisac_number(typed.strip())
        numbered = cls.search([("cisac_number", "=", number)]) if number else []
        return super().named(typed) or next(iter(numbered), None)

    @classmethod
    def own(cls) -> "Society":
        """The society that runs this database."""
        return cls(Pool().get("ir.model.data").get_id("collecting_society", "society_own"))


def cisac_number(text: str) -> str | None:
    """Return it with three digits at least, or None if it is none."""
    return f"{int(text):03d}" if re.fullmatch(r"[0-9]{1,4}", text) and int(text) else None


def code_of(term: Term | None) -> str | None:
    return term.code if term else None


def codes_of(terms: Iterable[Term]) -> list[str]:
    return sorted({term.code for term in terms})
