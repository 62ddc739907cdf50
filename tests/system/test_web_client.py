"""Each group finds its own menus, and every one of them opens, with the demo data."""

import subprocess
import sys

import pytest
from playwright.sync_api import expect

from society_storage.disk_record import LAYERS
from tests.support.audio import recording
from tests.support.browser import web_client
from tests.support.database import modules_beside
from tests.support.site import BO, Rpc, Site, environment

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]

PASSWORD = "sample staff password"
MENUS = {
    "Repertoire Administration": {"Overview", "Parties", "Repertoire", "Mediation", "Processing"},
    "Dispute Assignee": {"Overview", "Mediation"},
    "Storehouse Staff": {"Overview", "Archive"},
}
ADD_DEMO = """
import pathlib, sys
from society.admin.demo import add_demo
from society_storage.paths import Home
add_demo(Home(pathlib.Path(sys.argv[1])))
"""
OPEN = "id => Sao.Action.exec_keyword('tree_open', {model: 'ir.ui.menu', id}, {}, false)"


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("demo") / "home") as site:
        subprocess.run([sys.executable, "-c", ADD_DEMO, site.home], env=environment(), check=True)
        site.start_server()
        for group in MENUS:
            (found,) = site.admin.find("res.group", [["name", "=", group]])
            values = {"name": group, "login": group, "password": PASSWORD}
            site.admin.call("res.user.create", [values | {"groups": [["add", [found["id"]]]]}])
        yield site


@pytest.mark.parametrize("group", MENUS)
def test_every_menu_entry_opens(pool, demo, group):
    # Modules beside ours may show a menu to everybody, as `product` does.
    theirs = [("model", "=", "ir.ui.menu"), ("module", "in", modules_beside())]
    others = [data.db_id for data in pool.get("ir.model.data").search(theirs)]
    staff = Rpc(demo.url, group, PASSWORD)
    menus = staff.find("ir.ui.menu", [["id", "not in", others]], "rec_name", "action")
    assert {menu["rec_name"].split(" / ")[0] for menu in menus} == MENUS[group]
    with web_client(demo.port, group, PASSWORD) as client:
        for menu in menus:
            if (menu["action"] or "").startswith("ir.action.act_window"):
                client.page.evaluate("() => Sao.Tab.tabs.close_current()")
                client.page.evaluate(OPEN, menu["id"])
                expect(client.tab).to_be_visible()
                client.settle()
                assert not client.page.locator(".modal:visible").all_inner_texts(), menu


def test_the_board_leads_to_what_waits(demo):
    with web_client(demo.port, "Dispute Assignee", PASSWORD) as client:
        waiting = ["Unassigned disputes1", "My disputes0", "Missing consents2"]
        expect(client.rows).to_have_text(waiting)
        client.rows.first.locator("td:visible").last.dblclick()
        expect(client.page.locator("#tablist li.active")).to_contain_text("Unassigned disputes")
        client.settle()
        expect(client.rows).to_have_count(1)


def test_an_administrator_claims_an_artist_for_a_web_user(demo):
    with web_client(demo.port, "Repertoire Administration", PASSWORD) as client:
        client.open("Repertoire", "Artists")
        client.choose_tab("All")
        client.open_row("The Deckhands")
        client.press("Claim")
        client.choose_web_user(BO)
        client.confirm()
        expect(client.tab.locator("button:visible", has_text="Unclaim")).to_be_visible()
    owned = demo.admin.find("repertoire.artist", [["administrators.email", "=", BO]], "name")
    assert [artist["name"] for artist in owned] == ["The Deckhands"]


def test_staff_finalize_a_harddisk_that_has_its_checksums(demo):
    disk, _ = demo.admin.find("archiving.harddisk", [], "rec_name", "filesystems")
    rows = [{"kind": layer, "filesystem": disk["filesystems"][0]} for layer in LAYERS]
    rows.append({"kind": "harddisk", "harddisk": disk["id"]})
    checksum = {"begin": 0, "end": 2**40, "checksum": "a" * 64}
    demo.admin.call("archiving.checksum.create", [row | checksum for row in rows])
    metadata = {"metadata_begin": 2**20, "metadata_end": 2**22 - 1}
    demo.admin.call("archiving.harddisk.write", [disk["id"]], metadata)
    with web_client(demo.port, "Storehouse Staff", PASSWORD) as client:
        client.open("Archive", "Harddisks")
        client.choose_tab("Not Finalized")
        client.open_row(disk["rec_name"])
        client.press("Finalize")
        client.confirm()
        expect(client.field("closed")).to_be_checked()
    assert demo.admin.find("archiving.harddisk", [["closed", "=", True]], "id") == [
        {"id": disk["id"]}
    ]


def test_an_administrator_uploads_for_a_web_user(demo, tmp_path):
    song = recording(tmp_path / "by post.wav", 77, 20)
    with web_client(demo.port, "Repertoire Administration", PASSWORD) as client:
        client.start("Upload for")
        dialog = client.page.locator(".modal:visible")
        client.choose_web_user(BO)
        dialog.locator("input[type=file]").set_input_files(song)
        dialog.locator("input[name=confirmed]").check()
        client.confirm()
        expect(client.field("name")).to_have_value("by post.wav")
        demo.run("process", "--once")
        client.press_icon("Reload/Undo")
        expect(client.tab.locator("iframe").content_frame.locator("audio")).to_have_count(2)
    (content,) = demo.admin.find(
        "archiving.content", [["uploader.email", "=", BO]], "uuid", "loudness"
    )
    demo.assert_archived(content["uuid"], song.read_bytes())
    assert max(bytes.fromhex(content["loudness"])) == 255


def test_the_browser_tests_wait_for_a_slow_client(demo):
    with web_client(demo.port, "Repertoire Administration", PASSWORD) as client:
        page = client.page
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 8})
        client.open("Processing", "Matches")
        late = []
        page.on("request", lambda request: "/rpc/" in request.url and late.append(request))
        page.wait_for_timeout(2000)
        assert not late
