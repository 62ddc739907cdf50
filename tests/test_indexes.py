"""An index that Tryton's own searches cannot use goes unnoticed until the tables are large."""

import pytest
from trytond.model import ModelSQL, fields
from trytond.transaction import Transaction

from tests.support.catalogue import Musician

FIRST_COLUMNS = """
SELECT attname, amname FROM pg_index
JOIN pg_attribute ON attrelid = indrelid AND attnum = indkey[0]
JOIN pg_class ON pg_class.oid = indexrelid JOIN pg_am ON pg_am.oid = relam
WHERE indrelid = to_regclass(quote_ident(%s)) AND indpred IS NULL
"""


def indexed_texts(pool):
    cursor = Transaction().connection.cursor()
    for name, Model in pool.iterobject():
        if name.startswith(("archiving.", "repertoire.")) and issubclass(Model, ModelSQL):
            for column, method in cursor.execute(FIRST_COLUMNS, [Model._table]).fetchall():
                if isinstance(Model._fields.get(column), fields.Char):
                    yield Model, column, method


@pytest.mark.postgresql_only
def test_a_search_for_an_indexed_text_uses_the_index(pool):
    cursor = Transaction().connection.cursor()
    cursor.execute("SET LOCAL enable_seqscan = off")
    plans = {}
    for Model, column, method in indexed_texts(pool):
        for clause in [("like", "%word%")] if method == "gin" else [("=", "x"), ("in", ["x", "y"])]:
            with Transaction().set_context(active_test=False):
                query, values = Model.search([(column, *clause)], order=[], query=True)
            lines = [line for (line,) in cursor.execute(f"EXPLAIN {query}", values)]
            plans[Model.__name__, column, clause[0]] = "\n".join(lines)
    assert ("repertoire.creation", "search_text", "like") in plans
    assert ("archiving.content", "sha256", "=") in plans
    assert [search for search, plan in plans.items() if "Index Cond" not in plan] == []


@pytest.mark.postgresql_only
def test_marking_all_creations_enters_none_in_the_indexes_anew(pool):
    ada, cursor = Musician(pool, "Ada"), Transaction().connection.cursor()
    cursor.execute(
        "INSERT INTO repertoire_creation (code, title, search_text, artist, distributed)"
        " SELECT n, md5(n::text), md5(n::text), %s, false FROM generate_series(1, 1000) AS n",
        [ada.record(ada.artist).id],
    )
    size = "SELECT pg_indexes_size('repertoire_creation')"
    before = cursor.execute(size).fetchone()
    assert cursor.execute("UPDATE repertoire_creation SET distributed = true").rowcount == 1000
    assert cursor.execute(size).fetchone() == before


def test_an_empty_text_is_still_found_as_empty(pool):
    ada = Musician(pool, "Ada")
    song, Creation = ada.record(ada.song()), pool.get("repertoire.creation")
    for clause in [("=", None), ("=", ""), ("in", ["x", ""]), ("like", "%"), ("!=", "x")]:
        assert Creation.search([("named_for", *clause)]) == [song], clause
    for clause in [("=", "x"), ("in", []), ("like", "%x%"), ("!=", None)]:
        assert Creation.search([("named_for", *clause)]) == [], clause
