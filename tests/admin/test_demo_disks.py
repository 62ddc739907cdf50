from society.admin.demo.disks import add_disks
from tests.archiving.records import make_storehouse, register_pair

MODULE = "archiving"


def test_the_sample_disks_leave_the_recordings_label_to_real_ones(pool):
    make_storehouse(pool)
    add_disks(pool)
    assert {disk.progress for disk in pool.get("archiving.harddisk").search([])} == {"filled"}
    (content,) = pool.get("archiving.content").create([{"size": 1}])
    content.put_under_label()
    real = register_pair(pool, labels=[content.filesystem_label])
    assert list(content.harddisks) == real
