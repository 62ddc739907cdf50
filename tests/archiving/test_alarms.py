"""What goes wrong in a storehouse shows, and reaches somebody who can act."""

import pytest
from trytond.modules.archiving.exceptions import ArchivingError
from trytond.transaction import check_access

from tests.archiving.records import finalize, make_label, make_storehouse, register_pair, report

MODULE = "archiving"


@pytest.fixture
def disk(pool):
    make_storehouse(pool)
    disk, _ = register_pair(pool, labels=[make_label(pool)])
    finalize(pool, disk)
    return disk


def told(pool):
    return {(each.user.login, each.model) for each in pool.get("res.notification").search([])}


def test_a_wrong_disk_in_the_slot_does_not_hide_damage(pool, disk):
    report(pool, disk, "error_filesystem", "2020-03-01T00:00:00")
    report(pool, disk, "error_uuid", "2020-03-02T00:00:00")
    assert disk.health_state == "error_filesystem"
    report(pool, disk, "sane", "2020-03-03T00:00:00")
    assert disk.health_state == "sane"


def test_an_upgrade_brings_hidden_damage_back(pool, disk):
    report(pool, disk, "error_lvm", "2020-03-01T00:00:00")
    report(pool, disk, "error_uuid", "2020-03-02T00:00:00")
    disk.write([disk], {"health_state": "error_uuid"})
    pool.get("archiving.harddisk.test").__register__("archiving")
    assert disk.search([("health_state", "=", "error_lvm")]) == [disk]


@pytest.mark.parametrize("is_active", [True, False])
def test_an_alarm_reaches_those_who_may_open_it(pool, disk, is_active):
    staff = pool.get("ir.model.data").get_id("archiving", "group_storehouse")
    values = {"login": "caretaker", "active": is_active}
    values["groups"] = [("add", [] if is_active else [staff])]
    caretaker, _ = pool.get("res.user").create([values, {"login": "visitor"}])
    disk.storehouse.write([disk.storehouse], {"admin": caretaker.id})
    report(pool, disk, "error_lvm")
    without_a_link = {("caretaker", None)} if is_active else set()
    assert told(pool) == {("admin", "archiving.harddisk.test"), *without_a_link}


def test_a_fill_is_unfinished_until_all_of_a_closed_label_is_verified(pool):
    station, label = pool.get("archiving.station"), make_label(pool, closed=False)
    make_storehouse(pool)
    disk, twin = register_pair(pool)
    array = disk.filesystems[0].uuid_raid

    def progress():
        found = disk.search([("progress", "=", disk.progress)])
        assert found == [disk, twin] and not disk.search([("progress", "!=", disk.progress)])
        return disk.progress

    assert progress() == "empty"
    station.assign(array, label.code)
    station.filled(array)
    assert progress() == "unfinished"
    with check_access(), pytest.raises(ArchivingError, match="by hand"):
        disk.filesystems[0].write(list(disk.filesystems), {"filled_at": disk.create_date})
    label.close([label])
    station.filled(array)
    assert progress() == "filled"
    station.assign(array, label.code)
    assert progress() == "unfinished"
    finalize(pool, disk), finalize(pool, twin)
    assert progress() == "finalized"


def test_a_renamed_storehouse_answers_to_its_former_codes(pool):
    Storehouse, storehouse = pool.get("archiving.storehouse"), make_storehouse(pool)
    for code in ("K1", "K2", "K1"):
        with check_access():
            Storehouse.write([storehouse], {"code": code})
    assert storehouse.former_codes == "K2 DÜ1"
    assert {Storehouse.with_code(code) for code in ("DÜ1", "K1", "K2")} == {storehouse}
    with pytest.raises(ArchivingError, match="names the storehouse K1"):
        make_storehouse(pool, "DÜ1")
