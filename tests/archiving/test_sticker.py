import pytest

from tests.archiving.records import make_label, make_storehouse, register_pair
from tests.support import pdf

MODULE = "archiving"


@pytest.mark.parametrize(("code", "count"), [("DÜ1", 1), ("ŁÓ1", 40), ("ŘE2" + "W" * 13, 3)])
def test_each_disk_gets_a_legible_page(pool, code, count):
    make_storehouse(pool, code)
    labels = [make_label(pool, contents=0) for _ in range(count)]
    disks = register_pair(pool, code, labels)
    report = pool.get("archiving.harddisk.sticker", type="report")
    kind, data, *_ = report.execute([disk.id for disk in disks], {})
    assert kind == "pdf"

    pages = pdf.pages(bytes(data))
    assert [pdf.text_of(page).splitlines()[0] for page in pages] == [
        f"UCR-{code}-{disks[0].label.code} (RAID1: {number}/2)" for number in (1, 2)
    ]
    assert {label.code for label in labels} <= set(pdf.text_of(pages[1]).split())
    for page in pages:
        width, height = page.get_size()
        assert width / 72 * 25.4 < 101.6 and height / 72 * 25.4 < 146
        _, bottoms, rights, tops = zip(*pdf.letter_boxes(page), strict=True)
        assert max(rights) < width - 8 and min(bottoms) > 8
        assert min(top - bottom for top, bottom in zip(tops, bottoms, strict=True)) > 7

    scanned = [text for page in pages for text in pdf.qr_codes(page)]
    found = [disks[0].search([("rec_name", "ilike", text)]) for text in scanned]
    assert found == [[disk] for disk in disks]


@pytest.mark.parametrize(
    ("code", "printed"), [("DÜ1", "DÜ1"), ("東京1", "[U+6771][U+4EAC]1"), ("\u05d01", "[U+05D0]1")]
)
def test_the_header_tells_versions_apart_and_has_no_boxes(pool, code, printed):
    make_storehouse(pool, code)
    label = register_pair(pool, code)[0].label.code
    disk, _ = register_pair(pool, code, [make_label(pool)], label)
    _, data, *_ = pool.get("archiving.harddisk.sticker", type="report").execute([disk.id], {})
    header, note, *_ = pdf.text_of(*pdf.pages(bytes(data))).splitlines()
    assert header == f"UCR-{printed}-{label} (RAID1: 1/2) v2"
    assert note.startswith("FILL UNFINISHED")
    assert disk.search(disk.named(header)) == [disk]
