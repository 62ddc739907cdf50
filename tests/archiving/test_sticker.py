import re
import subprocess

import pytest

from tests.archiving.records import make_label, make_storehouse, register_pair

MODULE = "archiving"


def output(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@pytest.mark.parametrize(("code", "count"), [("DÜ1", 1), ("ŁÓ1", 40), ("ŘE2" + "W" * 13, 3)])
def test_each_disk_gets_a_legible_page(pool, tmp_path, code, count):
    make_storehouse(pool, code)
    labels = [make_label(pool, contents=0) for _ in range(count)]
    disks = register_pair(pool, code, labels)
    report = pool.get("archiving.harddisk.sticker", type="report")
    kind, data, *_ = report.execute([disk.id for disk in disks], {})
    pdf = tmp_path / f"sticker.{kind}"
    pdf.write_bytes(data)

    pages = output("pdftotext", pdf, "-").split("\f")[:-1]
    assert [page.splitlines()[0] for page in pages] == [
        f"UCR-{code}-{disks[0].label.code} (RAID1: {number}/2)" for number in (1, 2)
    ]
    assert {label.code for label in labels} <= set(pages[1].split())
    boxes = output("pdftotext", "-bbox", pdf, "-")
    width, height = map(float, re.search(r'width="(.*?)" height="(.*?)"', boxes).groups())
    assert width / 72 * 25.4 < 101.6 and height / 72 * 25.4 < 146
    for box in re.findall(r'yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', boxes):
        top, right, bottom = map(float, box)
        assert right < width - 8 and bottom < height - 8 and bottom - top > 7

    output("pdftoppm", "-r", "150", "-png", pdf, tmp_path / "page")
    options = ["--nodbus", "-q", "--raw", "-Sdisable", "-Sqrcode.enable"]
    scanned = output("zbarimg", *options, *sorted(tmp_path.glob("page*")))
    found = [disks[0].search([("rec_name", "ilike", text)]) for text in scanned.split()]
    assert found == [[disk] for disk in disks]
