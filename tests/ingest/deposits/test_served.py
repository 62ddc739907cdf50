"""From `society deposit` to archived, linked, committable creations."""

import base64
import io
import json
import re
import shutil
from datetime import UTC, datetime

import openpyxl
import pytest
from playwright.sync_api import expect
from swh.model import from_disk

from tests.support.audio import convert, recording
from tests.support.browser import web_client
from tests.support.site import ADA, BO, Site, society, wait_for
from tests.support.tables import CLEAN, FILES, as_csv, as_xlsx, rows
from tests.support.web import WebUser

pytestmark = [pytest.mark.system, pytest.mark.database]


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("site") / "home") as site:
        site.configure(max_deposit_request=3_000_000, deposit_pause=1)
        yield site.start_server()


def utc_now():
    return datetime.now(UTC).strftime("%Y-%m-%d %H:%M:%S")


def deposit(site, *arguments, email=ADA):
    command = ["deposit", "--url", site.url, "--email", email, "--json", *arguments]
    result = society(*command, check=False)
    assert result.stdout, result.stderr
    status = json.loads(result.stdout)
    assert list(status) == ["id", "status", "errors", "directory", "revision", "parent"]
    assert result.returncode == bool(status["errors"])
    return status


def tree_of(folder):
    return str(from_disk.Directory.from_disk(path=bytes(folder), max_content_length=None).swhid())


def test_a_catalogue_and_its_second_version(served, tmp_path):
    folder, ada = tmp_path / "Möwen 2026", WebUser(served)
    folder.mkdir()
    for seed, name in enumerate(FILES):
        recording(folder / name, seed, 20, "-sample_fmt s16 -ar 22050 -ac 1")
    (folder / "Katalog.xlsx").write_bytes(as_xlsx(rows()))
    archive = shutil.make_archive(tmp_path / "Möwen 2026", "zip", folder)
    first = deposit(served, "--wait", archive)
    assert (first["status"], first["parent"]) == ("done", None), first
    assert first["directory"] == tree_of(folder)
    served.run("process", "--once")
    creations = {item["title"]: item for item in ada.call("creation.mine")["items"]}
    for title, name in zip(("Morning Tram", "Café, später", "NULL"), FILES, strict=True):
        (content,) = creations[title]["contents"]
        served.assert_archived(content["uuid"], (folder / name).read_bytes())
    ada.call("artist.commit", creations["NULL"]["artist"])
    assert ada.call("creation.get", creations["NULL"]["code"])["commit_state"] == "committed"

    # As a folder, too large for one request: a title is corrected, and one file is encoded anew.
    convert(folder / "cafe.flac", folder / "cafe.wav", "-ar 44100 -ac 1")
    (folder / "cafe.flac").unlink()
    (folder / "booklet.bin").write_bytes(bytes(2_000_000))
    (folder / "Katalog.xlsx").write_bytes(as_xlsx(rows(title={4: "2000"}, file={3: "cafe.wav"})))
    tree = tree_of(folder)
    (folder / ".git").mkdir()
    (folder / ".git/HEAD").write_text("ref: refs/heads/main\n")
    dry = deposit(served, "--dry-run", folder)
    assert (dry["status"], ada.call("deposit.find")["total"]) == ("verified", 1), dry
    second = deposit(served, "--wait", folder)
    assert (second["status"], second["parent"]) == ("done", first["revision"]), second
    assert second["directory"] == dry["directory"] == tree
    assert len(ada.call("deposit.get", second["id"])["files"]) > 1
    served.run("process", "--once")
    ada.call("artist.commit", creations["1999"]["artist"])
    now = {item["title"]: item for item in ada.call("creation.mine")["items"]}
    assert (len(now), now["2000"]["code"]) == (4, creations["1999"]["code"])
    assert {item["commit_state"] for item in now.values()} == {"committed"}
    (content,) = now["Café, später"]["contents"]
    served.assert_archived(content["uuid"], (folder / "cafe.wav").read_bytes())
    assert ada.call("content.find")["total"] == 4
    assert b"cafe.wav," in base64.b64decode(ada.call("deposit.export")["data"])
    assert not list(served.home.glob("storage/deposits/*/*/unpacked"))


def test_a_table_alone_with_errors(served, tmp_path):
    table = tmp_path / "catalogue.csv"
    table.write_bytes(as_csv(rows(release_date={5: "03/04/2024"}, ean={5: "4.0123E+12"})))
    cy = WebUser.new(served, "cy@example.org")
    status = deposit(served, "--wait", table, email="cy@example.org")
    assert (status["status"], len(status["errors"])) == ("rejected", 2)
    assert status["errors"][0].startswith("catalogue.csv, row 7, column “release_date”: ")
    assert cy.call("creation.mine")["total"] == 0


@pytest.mark.sqlite_only
def test_administrators_import_and_export_in_the_client(served, tmp_path):
    table = tmp_path / "catalogue.csv"
    table.write_bytes(CLEAN)
    (bad := tmp_path / "bad.csv").write_bytes(b"title,artist\nRain,\n")
    with web_client(served.port) as client:
        page, dialog = client.page, client.page.locator(".modal:visible").last

        def start(wizard):
            client.start(wizard)
            client.choose_web_user(BO)

        start("Import a Catalogue")
        dialog.locator("input[type=file]").set_input_files(bad)
        client.click(dialog.locator("button", has_text="Check"))
        expect(dialog.locator("[name=report]")).to_have_value(re.compile("is empty"))
        expect(dialog.locator("button", has_text="Import")).to_be_hidden()
        client.click(dialog.locator("button", has_text="Back"))
        client.click(dialog.locator("button[title^='Clear']:visible").last)
        dialog.locator("input[type=file]").set_input_files(table)
        for button in ("Check", "Back", "Check"):
            client.click(dialog.locator("button", has_text=button))
        expect(dialog.locator("[name=report]")).to_have_value(re.compile("has no errors"))
        client.click(dialog.locator("button", has_text="Import"))
        expect(client.rows).to_contain_text([BO])
        bo = WebUser(served, BO)
        wait_for(lambda: bo.call("creation.mine")["total"] == 4)
        start("Export a Catalogue")
        client.click(dialog.locator("button", has_text="Export"))
        with page.expect_download() as download:
            dialog.locator("button[title^='Save']").click()
        sheet = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes())).active
        assert [cell.value for cell in sheet["B"]][-2:] == ["1999", "NULL"]


def test_loading_goes_on_after_a_crash(served, tmp_path):
    table, di = tmp_path / "many.csv", WebUser.new(served, "di@example.org")
    table.write_bytes(as_csv([{"title": f"Etude {n}", "artist": "Ada"} for n in range(2000)]))
    headers = {"Content-Disposition": "filename=many.csv", "Accept": "application/json"}
    sent = di.request("POST", "sword/collection/personal", headers, data=table.read_bytes())

    def status():
        return di.request("GET", f"sword/deposit/{sent.json()['id']}", headers).json()

    wait_for(lambda: status()["status"] == "loading")
    served.server.kill()
    served.stop()
    served.start_server()
    # The worker's one sweep takes up only what is due.
    wait_for(lambda: not served.admin.find("repertoire.deposit", [["retry_at", ">", utc_now()]]))
    served.run("process", "--once")
    wait_for(lambda: status()["status"] == "done")
    assert di.call("creation.mine", "etude", 0, 0)["total"] == 2000
    assert status()["parent"] is None
