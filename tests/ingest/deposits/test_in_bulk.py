"""A deposit writes many objects at once, to the same effect as one by one."""

from decimal import Decimal

import pytest
from trytond.pool import Pool
from trytond.transaction import Transaction

from tests.support.catalogue import add_countries
from tests.support.label import Label
from tests.support.tables import as_csv


def table(songs, share=50):
    row = {"artist": "Ada", "release": "Sky", "share": share}
    return as_csv([row | {"title": f"Song {n}", "contributor": f"Bo {n}"} for n in range(songs)])


@pytest.mark.sqlite_only
def test_no_question_is_asked_for_each_contributor_track_or_changed_share(pool, monkeypatch):
    def selects(label, data):
        statements, connection = [], Transaction().connection
        connection.set_trace_callback(statements.append)
        try:
            label.deposit(data)
        finally:
            connection.set_trace_callback(None)
        return sum(statement.startswith("SELECT") for statement in statements)

    # Only in tests does Tryton compute each function field of what it stores.
    monkeypatch.setattr(Pool, "test", False)
    few, many = Label(pool, "few"), Label(pool, "many")
    Label(pool).deposit(table(1))  # Fills Tryton's caches.
    for share in (50, 40):
        assert selects(many, table(43, share)) < selects(few, table(3, share)) + 20


def test_each_new_contributor_has_a_revision_of_its_own(pool):
    label = Label(pool)
    label.deposit(table(3))
    holders = [right.holder for right in pool.get("repertoire.right").search([])]
    for holder in holders:
        revision = holder.revision
        assert (holder.commit_state, holder.hidden, holder.public_name) == (
            "committed",
            True,
            holder.name,
        )
        assert (revision.code, revision.name, revision.web_user) == (
            holder.code,
            holder.name,
            label.user,
        )
        assert [entry.code for entry in revision.entries] == [holder.code]
    label.commit(label.own("creation")["Song 1"].code)
    assert [holder.hidden for holder in holders] == [True, False, True]


def test_a_refusal_among_many_drafts_names_its_row_and_stores_nothing(pool):
    label = Label(pool)
    label.deposit(table(3))
    add_countries(pool)
    song = label.own("creation")["Song 1"]
    (right,) = label.get(song.code)["rights"]
    label.edit(song.code, rights=[right, right | {"territory": ["DE"]}])
    (error,) = label.deposit(table(3, 60), state="rejected").errors.splitlines()
    assert error.startswith("catalogue.csv, row 3, column “contributor”")
    assert {x.share for x in pool.get("repertoire.right").search([])} == {Decimal(50)}
