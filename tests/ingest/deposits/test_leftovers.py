"""Nothing is committed here, so all files lie as after a server that died at its commit."""

import pytest
from trytond.modules.collecting_society.ingest import settings

from tests.support.jobs import uploaded, worker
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


def test_an_erasure_from_another_host_is_completed_by_the_deposits_own(pool, label, monkeypatch):
    deposit, Erase = label.begin(CLEAN), pool.get("party.erase", type="wizard")
    with monkeypatch.context() as elsewhere:
        elsewhere.setattr(settings, "hostname", lambda: "other")
        Erase(Erase.create()[0]).erase_web_user(label.user)
    assert deposit.folder.exists()
    tidy(pool)
    assert not deposit.folder.exists()


@pytest.mark.parametrize("is_processed_again", [False, True])
def test_a_rejected_content_loses_its_preview_unless_it_is_back(pool, is_processed_again):
    content = uploaded(pool)
    preview = settings.home().preview(content.uuid)
    preview.parent.mkdir(parents=True, exist_ok=True)
    preview.touch()
    content.record_progress({"processing_state": "rejected"})
    if is_processed_again:
        content.process_again([content])
    assert tidy(pool) == []
    assert preview.exists() == is_processed_again


def test_an_upgrade_takes_up_an_erasure_that_had_not_reached_its_host(pool, label):
    erased, other = label.begin(CLEAN), label.begin(CLEAN)
    erased.write([erased], {"erased": True})
    erased.__register__("collecting_society")
    assert tidy(pool) == []
    assert [each.folder.exists() for each in (erased, other)] == [False, True]
