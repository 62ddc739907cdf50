"""Nothing is committed here, so all files lie as after a server that died at its commit."""

import pytest

from tests.support.jobs import worker
from tests.support.label import Label
from tests.support.tables import CLEAN, zipped

PACKAGE = zipped({"notes.txt": b"no catalogue"})


@pytest.fixture
def label(pool):
    return Label(pool)


def tidy(pool):
    """Return the records whose removal is still to be done."""
    pool.get("repertoire.job").tidy(worker())
    return [removal.record for removal in pool.get("repertoire.removal").search([])]


def test_an_expired_deposit_loses_its_files_and_no_other_does(pool, label):
    expired, partial = label.begin(CLEAN), label.begin(CLEAN)
    expired.expire()
    partial.remove_leftovers()
    assert expired.requests[0].path.exists()
    assert tidy(pool) == []
    assert [each.requests[0].path.exists() for each in (expired, partial)] == [False, True]


def test_an_ended_deposit_loses_what_was_unpacked_and_keeps_what_was_sent(pool, label):
    deposit = label.deposit(PACKAGE, state="rejected")
    assert deposit.unpacked.exists()
    assert tidy(pool) == []
    assert list(deposit.folder.iterdir()) == [deposit.requests[0].path]


def test_each_host_removes_its_own(pool, label):
    deposit = label.begin(CLEAN)
    deposit.expire()
    Removal = pool.get("repertoire.removal")
    Removal.write(Removal.search([]), {"hostname": "other"})
    assert tidy(pool) == [deposit]
    assert deposit.requests[0].path.exists()


def test_a_fault_stops_no_other_removal_and_is_tried_again(pool, label):
    stuck, other = label.begin(CLEAN), label.begin(CLEAN)
    stuck.expire()
    other.expire()
    aside = stuck.folder.rename(stuck.folder.with_suffix(".aside"))
    stuck.folder.write_text("no folder")
    assert tidy(pool) == [stuck]
    stuck.folder.unlink()
    aside.rename(stuck.folder)
    assert tidy(pool) == []
    assert list(stuck.folder.iterdir()) == []
