import datetime as dt

import pytest
from trytond.model.exceptions import AccessError
from trytond.modules.archiving import storehouse as storehouse_module
from trytond.modules.archiving.exceptions import ArchivingError
from trytond.transaction import Transaction, check_access

from society_storage.disk_record import LAYERS
from tests.archiving.records import (
    SHA256,
    finalize,
    make_label,
    make_storehouse,
    register_pair,
    report,
)

MODULE = "archiving"


@pytest.fixture
def label(pool):
    make_storehouse(pool)
    return make_label(pool, contents=2)


@pytest.fixture
def pair(pool, label):
    return register_pair(pool, labels=[label])


@pytest.fixture
def disk(pool, pair):
    finalize(pool, pair[0])
    return pair[0]


def test_finalize_names_all_that_is_missing(pool):
    make_storehouse(pool)
    label = make_label(pool, closed=False)
    disk, _ = register_pair(pool, labels=[label])
    disk.write([disk], {"uuid_host": ""})
    disk.filesystems[0].write(list(disk.filesystems), {"uuid_lvm": None})
    with pytest.raises(ArchivingError) as error:
        disk.finalize([disk])
    for lack in ("Host UUID", "Checksums", "partition 2: LVM UUID", "RAID Sub checksum"):
        assert lack in error.value.message
    assert f"closing of label {label.code}" in error.value.message
    assert "Crypto UUID" not in error.value.message


def test_a_record_comes_back_as_it_went_in(pool, pair):
    assert finalize(pool, pair[0]) == pair[0].as_record()
    assert pair[0].closed and pair[0].filesystems[0].closed and not pair[1].closed


def test_records_say_who_made_them_and_when(pool, label):
    (user,) = pool.get("res.user").create([{"login": "keeper"}])
    begun = dt.datetime.now().replace(microsecond=0)
    with Transaction().set_user(user.id):
        disk, twin = register_pair(pool, labels=[label])
        finalize(pool, disk)
        report(pool, disk, "sane")
    assert (disk.creator, disk.online, twin.online, disk.usage_state) == (
        user,
        False,
        True,
        "in_use",
    )
    assert [(x.user, x.timestamp) for x in disk.tests] == [(user, dt.datetime(2020, 3, 1, 8))]
    checksums = [*disk.checksums, *disk.filesystems[0].checksums]
    assert [x.kind for x in checksums] == ["harddisk", *LAYERS]
    assert all(x.algorithm == "sha256" and x.timestamp >= begun for x in checksums)
    disk.storehouse.write([disk.storehouse], {"description": "Cellar,\nsecond door"})
    assert disk.storehouse.description == "Cellar,\nsecond door"
    assert set(disk.storehouse.harddisks) == set(disk.label.harddisks) == {disk, twin}
    assert {x.harddisk for x in label.filesystems} == {disk, twin}


CHANGES = {
    "uuid": lambda d: d.write([d], {"uuid_harddisk": "other"}),
    "reopen": lambda d: d.write([d], {"closed": False}),
    "delete": lambda d: d.delete([d]),
    "layer uuid": lambda d: d.filesystems[0].write(list(d.filesystems), {"uuid_lvm": "x"}),
    "no filesystem": lambda d: d.filesystems[0].delete(list(d.filesystems)),
    "checksum": lambda d: d.checksums[0].write(list(d.checksums), {"checksum": "b" * 64}),
    "no checksum": lambda d: d.checksums[0].delete(list(d.filesystems[0].checksums)),
    "storehouse code": lambda d: d.storehouse.write([d.storehouse], {"code": "X1"}),
    "one more": lambda d: d.write(
        [d], {"filesystems": [("create", [{"partition_number": 9, "raid_number": 1}])]}
    ),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_finalized_disk_cannot_change(disk, change):
    disk.write([disk], {"position": "Shelf2", "online": True})
    with pytest.raises(ArchivingError, match="finalized"):
        CHANGES[change](disk)


@pytest.mark.parametrize("values", [{"closed": True}, {"health_state": "sane"}])
def test_a_client_cannot_skip_finalizing_or_testing(pair, values):
    disk = pair[0]
    with check_access():
        own = {"storehouse": disk.storehouse.id, "label": disk.label.id}
        assert disk.create([own])[0].creator.login == "admin"
        with pytest.raises(ArchivingError, match="by hand"):
            disk.write([disk], values)
        with pytest.raises(ArchivingError, match="by hand"):
            disk.create([own | values])


def test_staff_cannot_change_a_contents_checksums(pool, label):
    Checksum = pool.get("archiving.checksum")
    Checksum.store(label.contents[0], "chunk", [(0, 9, SHA256)])
    with check_access(), pytest.raises(ArchivingError, match="by hand"):
        Checksum.delete(Checksum.search([]))


def test_only_staff_reach_the_disks(pool, disk):
    (user,) = pool.get("res.user").create([{"login": "visitor"}])
    Station = pool.get("archiving.station")
    with Transaction().set_user(user.id), check_access():
        for model in ("harddisk", "harddisk.label", "harddisk.test", "filesystem"):
            with pytest.raises(AccessError):
                pool.get(f"archiving.{model}").search([])
        for name in ("find", "report", "rebuild_label"):
            with pytest.raises(AccessError):
                Station.__rpc__[name].decorate(getattr(Station, name))("x")


def test_a_closed_label_takes_no_more_and_stays_closed(pool):
    label = make_label(pool, closed=False)
    label.close([label])
    (content,) = pool.get("archiving.content").create([{"size": 1}])
    content.put_under_label()
    assert content.filesystem_label != label
    with pytest.raises(ArchivingError, match="is closed"):
        label.write([label], {"closed": False})


def test_versions_count_by_label_and_storehouse(pool, pair):
    make_storehouse(pool, "HH1")
    code = pair[0].label.code
    assert [d.version for d in register_pair(pool, "HH1", harddisk_label=code)] == [1, 1]
    names = [d.rec_name for d in register_pair(pool, harddisk_label=code.lstrip("0"))]
    assert names == [f"UCR-DÜ1-{code} (RAID1: {n}/2) v2" for n in (1, 2)]


def test_disks_of_one_label_hold_the_same_filesystem_labels(pool, label, disk):
    with pytest.raises(ArchivingError, match="already on"):
        register_pair(pool, labels=[label])
    twin, _ = register_pair(pool, labels=[make_label(pool)], harddisk_label=disk.label.code)
    with pytest.raises(ArchivingError, match="same filesystem labels"):
        finalize(pool, twin)


def test_the_sticker_text_and_its_code_find_the_disk(pair):
    for text in (pair[1].rec_name, pair[1].uuid_harddisk.upper()):
        assert pair[1].search([("rec_name", "ilike", f"%{text}%")]) == [pair[1]]


def test_tests_fall_due_by_the_storehouses_interval(pool, disk):
    assert disk.next_test == dt.date(2020, 7, 31)
    report(pool, disk, "error_uuid")
    assert (disk.health_state, disk.next_test) == ("error_uuid", dt.date(2020, 7, 31))
    report(pool, disk, "sane", "2020-08-31T00:00:00")
    report(pool, disk, "error_lvm", "2020-04-01T00:00:00")
    assert (disk.health_state, disk.next_test) == ("sane", dt.date(2021, 2, 28))
    disk.storehouse.write([disk.storehouse], {"test_interval": 12})
    assert disk.next_test == dt.date(2021, 8, 31)


def test_a_report_counts_once_and_only_with_the_right_checksums(pool, disk):
    for _ in range(2):
        assert report(pool, disk, "sane", uuid="same", reference="b" * 64) == "error_metadata"
    assert len(disk.tests) == 1


def test_the_admin_hears_of_faults_and_of_due_tests(pool, pair, disk, monkeypatch):
    mails = []
    monkeypatch.setattr(storehouse_module, "send_message_transactional", mails.append)
    pool.get("res.user").write([disk.storehouse.admin], {"email": "keeper@example.org"})
    disk.write([disk], {"position": "Shelf1"})
    finalize(pool, pair[1], dt.datetime.now().isoformat())
    report(pool, disk, "sane")
    report(pool, disk, "error_filesystem")
    pool.get("archiving.harddisk.test").remind()
    subjects = [
        f"{disk.rec_name} failed its test: Error: Filesystem",
        "Harddisks due for their test in DÜ1: 1",
    ]
    assert [mail["Subject"] for mail in mails] == subjects
    assert f"Shelf1  {disk.rec_name}  2020-09-01" in mails[1].get_content()
    assert [each.label for each in pool.get("res.notification").search([])] == subjects[::-1]


def test_copies_count_in_the_inbox_or_on_a_sane_disk(pool, label, pair):
    Content, station = pool.get("archiving.content"), pool.get("archiving.station")
    make_storehouse(pool, "HH1")
    first, second = label.contents

    def counts():
        lacking = Content.search([("lacks_copies", "=", True)])
        assert not set(lacking) & set(Content.search([("lacks_copies", "=", False)]))
        contents = Content.browse([first.id, second.id])
        assert [each in lacking for each in contents] == [each.lacks_copies for each in contents]
        return [(each.sound_copies, each.lacks_copies) for each in contents]

    for code in ("DÜ1", "HH1"):
        station.confirm(code, first.uuid, SHA256)
    assert counts() == [(2, False), (0, True)]
    finalize(pool, pair[0])
    assert counts() == [(2, False), (1, True)]
    with pytest.raises(ArchivingError, match="every member"):
        station.release("DÜ1", label.code)
    finalize(pool, pair[1])
    assert (station.releasable("DÜ1"), station.releasable("HH1")) == ([label.code], [])
    station.release("DÜ1", label.code)
    report(pool, pair[0], "error_filesystem")
    assert counts() == [(2, False), (1, True)]
    assert second.copies[0].harddisks == pair[1].rec_name
    pair[1].write([pair[1]], {"usage_state": "lost"})
    assert counts() == [(1, True), (0, True)]


def test_new_labels_pass_over_rebuilt_codes(pool):
    Label = pool.get("archiving.filesystem.label")
    number = int(Label.create([{}])[0].code)
    pool.get("archiving.station").rebuild_label(f"{number + 1:05}")
    assert Label.create([{}])[0].code == f"{number + 2:05}"
