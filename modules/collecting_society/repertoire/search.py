"""Finds objects by name, code or identifier, whatever the case and the accents."""

import logging
from typing import Any

from trytond import backend
from trytond.model import Model
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.tools import escape_wildcard, unescape_wildcard
from trytond.transaction import Transaction

from .change import savepoint
from .identifiers import IDENTIFIERS, BadIdentifier
from .publicity import FIELDS
from .text import fold

logger = logging.getLogger(__name__)
MAX_WORDS = 20


def _has(word: str) -> tuple[str, str, str]:
    return ("search_text", "like", f"%{escape_wildcard(word)}%")


def has_words(typed: str) -> list[Any]:
    return [_has(word) for word in fold(typed).split()[:MAX_WORDS]]


class Searchable(Model):
    search_text = IndexedChar("Search Text", readonly=True)

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        if backend.name != "postgresql":
            return
        cursor = Transaction().connection.cursor()
        try:
            with savepoint():
                cursor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
                cursor.execute(
                    f'CREATE INDEX IF NOT EXISTS "{cls._table}_trigrams" ON "{cls._table}"'
                    " USING gin (search_text gin_trgm_ops) WITH (gin_pending_list_limit = 256)"
                )
        except Exception as error:
            logger.warning("Searches will be slow without the extension pg_trgm: %s", error)

    def searched_text(self, code: str) -> str:
        """Only public fields: finding an object by a private one would give that away."""
        public = [name for name in self._identifiers if FIELDS[self.__name__][name]]
        words = [self.display_name, code, *(getattr(self, name) for name in public)]
        return fold(" ".join(filter(None, words)))

    @classmethod
    def text_domain(cls, typed: str) -> list[Any]:
        """Match objects that have all of these words, or this identifier."""
        words = has_words(typed)
        for name in cls._identifiers:
            try:
                return ["OR", words, _has(IDENTIFIERS[name][0](typed).lower())]
            except BadIdentifier:
                continue
        return words

    @classmethod
    def search_ids(cls, domain: list[Any], limit: int | None = None) -> list[int]:
        """Search, oldest first, without building the records."""
        cursor = Transaction().connection.cursor()
        cursor.execute(*cls.search(domain, limit=limit, order=[("id", "ASC")], query=True))
        return [row[0] for row in cursor]

    @classmethod
    def search_rec_name(cls, name: str, clause: list[Any]) -> list[Any]:
        _, operator, value = clause[:3]
        if operator == "ilike" and isinstance(value, str):
            return cls.text_domain(unescape_wildcard(value.strip("%")))
        joiner = "AND" if operator.startswith(("!", "not ")) else "OR"
        return [joiner, *((field, *clause[1:]) for field in (cls._name_field, "code"))]
