"""Finds records by words, whatever the case and the accents, in their column `search_text`."""

import logging

from trytond import backend
from trytond.model import ModelSQL
from trytond.tools import escape_wildcard
from trytond.transaction import Transaction

from .savepoints import RETRIED, savepoint
from .text import fold
from .values import Domain

logger = logging.getLogger(__name__)
MAX_WORDS = 20
# Before version 15, PostgreSQL counts a missing extension among the operational errors.
UNDEFINED_FILE = "58P01"


def has_word(word: str) -> tuple[str, str, str]:
    return ("search_text", "like", f"%{escape_wildcard(word)}%")


def has_words(typed: str) -> Domain:
    return [has_word(word) for word in fold(typed).split()[:MAX_WORDS]]


def add_trigram_index(Model: type[ModelSQL]) -> None:
    if backend.name != "postgresql":
        return
    cursor = Transaction().connection.cursor()
    try:
        with savepoint():
            cursor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
            cursor.execute(
                f'CREATE INDEX IF NOT EXISTS "{Model._table}_trigrams" ON "{Model._table}"'
                " USING gin (search_text gin_trgm_ops) WITH (gin_pending_list_limit = 256)"
            )
    except Exception as error:
        if isinstance(error, RETRIED) and getattr(error, "sqlstate", None) != UNDEFINED_FILE:
            raise
        logger.warning("Searches will be slow without the extension pg_trgm: %s", error)
