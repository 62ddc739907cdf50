"""Staff find the demo's disks, print a sticker and press the buttons, in a real browser."""

import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.support import pdf
from tests.support.browser import web_client
from tests.support.site import environment

pytestmark = pytest.mark.system

ADD_DISKS = """
import pathlib, sys
from society.admin.database import in_transaction
from society.admin.demo.disks import add_disks
from society_storage.paths import Home
for _ in range(2):
    in_transaction(Home(pathlib.Path(sys.argv[1])), add_disks)
"""


@pytest.mark.sqlite_only
def test_stickers_and_buttons(site):
    subprocess.run([sys.executable, "-c", ADD_DISKS, site.home], env=environment(), check=True)
    site.start_server()
    with web_client(site.port) as client:
        client.open("Archive", "Harddisks")
        expect(client.rows).to_have_count(2)
        search = client.tab.locator("input[placeholder=Search]:visible")
        for typed, found in (("UCR-HH1-00001", 0), ("ucr-dü1-00001 (RAID1: 2/2) v1", 2)):
            search.fill(typed)
            search.press("Enter")
            expect(client.rows.filter(has_text="UCR")).to_have_count(found)
        client.choose_tab("Overdue")
        expect(client.rows.filter(has_text="UCR")).to_have_count(0)
        client.choose_tab("Not Finalized")
        client.open_row("UCR-DÜ1-00001 (RAID1: 2/2)")
        client.press_icon("Print report")
        with client.page.expect_download() as download:
            client.tab.locator("a:visible", has_text="Sticker").click()
        (page,) = pdf.pages(download.value.path().read_bytes())
        assert pdf.text_of(page).startswith("UCR-DÜ1-00001 (RAID1: 2/2)")

        client.press("Finalize")
        client.confirm()
        expect(client.page.locator(".modal:visible")).to_contain_text("Crypto checksum")
        client.confirm()

        client.open("Archive", "Filesystem Labels")
        client.open_row("00001")
        client.field("code").focus()
        client.settle()
        # The whole number shows, and the form still fits the window.
        capacity = client.tab.locator(".form .form-integer input:visible").last
        expect(capacity).to_have_value("900,000,000,000")
        assert capacity.evaluate(
            "e => e.scrollWidth <= e.clientWidth && e.getBoundingClientRect().right <= innerWidth"
        )
        client.click(client.tab.locator(".form button:visible", has_text="Close"))
        client.confirm()
        expect(client.field("closed")).to_be_checked()
