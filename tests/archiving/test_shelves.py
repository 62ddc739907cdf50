"""Staff find a file's disks, and a disk's records, with what they have in hand."""

import pytest
from trytond.modules.archiving.exceptions import ArchivingError

from tests.archiving.records import (
    finalize,
    make_label,
    make_storehouse,
    register_pair,
    report,
    survey_pair,
)

MODULE = "archiving"


def find(pool, model, typed):
    """Search as the client does: word by word, without "(RAID1: 1/2)", which it drops."""
    words = [("rec_name", "ilike", f"%{word}%") for word in typed.split()]
    return pool.get(f"archiving.{model}").search(words)


@pytest.fixture
def storehouse(pool):
    return make_storehouse(pool, "ŁÓ1")


@pytest.fixture
def label(pool, storehouse):
    make_label(pool)
    return make_label(pool)


@pytest.fixture
def pair(pool, label):
    register_pair(pool, "ŁÓ1")
    return register_pair(pool, "ŁÓ1", [label])


def test_a_content_leads_to_its_disks_whatever_their_state(pool, label, pair):
    (content,) = label.contents
    finalize(pool, pair[0])
    report(pool, pair[0], "error_lvm")
    make_storehouse(pool, "HH1")
    twins = register_pair(pool, "HH1", [label], pair[0].label.code)
    assert set(content.harddisks) == {*pair, *twins}
    assert list(content.copies[0].shelved_on) == pair
    shelf = pool.get("ir.model.data").get_id("archiving", "harddisk_view_list_shelf")
    assert f'view_ids="{shelf}"' in content.fields_view_get()["arch"]
    columns = pair[0].fields_view_get(shelf)["fields"]
    assert {"position", "health_state", "usage_state"} <= columns.keys()


def test_the_name_on_a_sticker_finds_all_that_belongs_to_it(pool, label, pair):
    code = pair[0].label.code
    second = register_pair(pool, "ŁÓ1", [label], code)
    for name in (f"UCR-ŁÓ1-{code} v2", f"ucr-łó1-{int(code)} v2", f"[U+0141]Ó1-{code} v2"):
        assert find(pool, "harddisk", name) == second
        assert find(pool, "harddisk.label", name) == [pair[0].label]
        assert find(pool, "filesystem.label", name) == [label]
        assert find(pool, "content", name) == list(label.contents)


@pytest.mark.parametrize("suffix", ["", ".checksums", ":"])
def test_a_path_from_a_report_finds_its_content_and_disks(pool, label, pair, suffix):
    (content,) = label.contents
    path = f"{content.uuid[0]}/{content.uuid[1]}/{content.uuid}{suffix}"
    assert (find(pool, "content", path), find(pool, "harddisk", path)) == ([content], pair)


def test_searches_ignore_the_case_of_any_letter(pool, storehouse, pair):
    pair[0].write(pair[:1], {"position": "Półka 3"})
    (content,) = pool.get("archiving.content").create([{"size": 1, "name": "Ärger.wav"}])
    assert find(pool, "storehouse", "łó1") == [storehouse]
    assert find(pool, "storehouse", "ło\N{COMBINING ACUTE ACCENT}1") == [storehouse]
    assert find(pool, "harddisk", "łó1 PÓŁKA") == pair[:1]
    assert find(pool, "content", "ärger") == [content]


def test_the_next_version_takes_the_position_of_the_last(pool, pair):
    for disk, position in zip(pair, ("Shelf1", "Shelf2"), strict=True):
        disk.write([disk], {"position": position})
    second = register_pair(pool, "ŁÓ1", harddisk_label=pair[0].label.code)
    assert [disk.position for disk in second] == ["Shelf1", "Shelf2"]


@pytest.fixture
def entered(pool, storehouse):
    (label,) = pool.get("archiving.harddisk.label").create([{}])
    values = {"storehouse": storehouse.id, "label": label.id, "position": "Shelf7"}
    return pool.get("archiving.harddisk").create([values, values])


@pytest.mark.parametrize("known_by", ["label", "uuid"])
def test_register_completes_the_disks_that_staff_have_entered(pool, label, entered, known_by):
    members, (one, other) = survey_pair(), entered
    filesystem = {"partition_number": 1, "raid_number": 2, "label": label.id}
    one.write([one], {"filesystems": [("create", [filesystem])]})
    if known_by == "uuid":
        one.write([one], {"uuid_harddisk": members[1]["uuid_harddisk"].upper()})
    code = one.label.code if known_by == "label" else None
    for _ in range(2):
        pool.get("archiving.station").register(members, "ŁÓ1", code)
    assert one.search([]) == entered
    for disk, member in zip((other, one), members, strict=True):
        record = disk.as_record()
        assert (record.uuid_harddisk, record.version) == (member["uuid_harddisk"], 1)
        assert (record.uuid_host, record.position) == (member["uuid_host"], "Shelf7")
        assert [each.uuids for each in record.filesystems] == [member["filesystems"][0]["uuids"]]
    assert one.filesystems[0].label == label


def test_register_does_not_overwrite_a_uuid_that_was_entered(pool, entered):
    members = survey_pair()
    filesystem = {"partition_number": 2, "raid_number": 1, "uuid_lvm": "another"}
    values = {"uuid_harddisk": members[0]["uuid_harddisk"]}
    entered[0].write(entered[:1], values | {"filesystems": [("create", [filesystem])]})
    with pytest.raises(ArchivingError, match="registered differently"):
        pool.get("archiving.station").register(members, "ŁÓ1", None)
