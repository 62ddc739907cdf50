"""Licensing staff work at the desk in the web client."""

import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.support.browser import web_client
from tests.support.site import PROJECT, environment

MODULE = "royalties"
pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]
PASSWORD = "sample staff password"
FILL = """
import pathlib, sys
from decimal import Decimal
from society.admin.database import in_transaction
from society_storage.paths import Home

def fill(pool):
    from tests.royalties.matching.conftest import Desk, Member

    desk, cy = Desk(pool, pool.get("country.country").search([])[0]), Member(pool, "Cy")
    content = cy.upload()
    home.preview(content.uuid).parent.mkdir(parents=True, exist_ok=True)
    home.preview(content.uuid).write_bytes(b"OggS")
    cy.publish("Rain", duration=200, isrc="DEZZ92600001", contents=[content.uuid])
    song = cy.publish("Pain")
    lines = [{"artist": "Cy", "title": "Main", "weight": 9}, "Bo|Hail", "Di|Fog", "|Pain"]
    report = desk.report(*lines, rate=Decimal("1.5"))
    pool.get("portal.unidentified").claim(cy.user, desk.case(report, 1).code, song, "I was there")

in_transaction(home := Home(pathlib.Path(sys.argv[1])), fill)
"""


def test_staff_listen_choose_confirm_and_mark_the_rest(site):
    command = [sys.executable, "-c", FILL, site.home]
    subprocess.run(command, env=environment(), cwd=PROJECT, check=True)
    site.start_server()
    (group,) = site.admin.find("res.group", [["name", "=", "Licensing"]])
    values = {"name": "Kim", "login": "kim", "password": PASSWORD}
    site.admin.call("res.user.create", [values | {"groups": [["add", [group["id"]]]]}])
    with web_client(site.port, "kim", PASSWORD) as client:
        client.open("Licensing", "Open Lines")
        expect(client.rows.first).to_contain_text("13.50")
        client.open_row("Main")
        candidate = client.rows.filter(has_text="DEZZ92600001")
        expect(candidate).to_contain_text("The title is only similar")
        client.click(candidate.get_by_text("Rain"))
        client.click(candidate.locator("button", has_text="Choose"))
        expect(client.tab.locator("button:visible", has_text="Undo Decision")).to_be_visible()
        client.open("Licensing", "Claimed Lines")
        client.click(client.rows.get_by_text("I was there"))
        client.press("Confirm")
        client.start("Open Lines / Mark the Rest as Not Ours")
        client.confirm()
    items = site.admin.find("royalties.usage.item", [], "state", "creation.title")
    assert [(x["state"], x["creation."] and x["creation."]["title"]) for x in items] == [
        ("matched", "Rain"),
        ("matched", "Pain"),
        ("elsewhere", None),
        ("proposed", "Pain"),
    ]
