"""Two societies register their catalogues with each other, as their operators and staff would."""

import json
import subprocess
from pathlib import Path

import pytest
import requests
from playwright.sync_api import expect

from tests.exchange import files
from tests.exchange.files import ISWC, cwr, published
from tests.support import manual
from tests.support.browser import web_client
from tests.support.manual import shown
from tests.support.site import ADA, BO, PASSWORDS, SOCIETY, Site, environment, society
from tests.support.web import WebUser

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]
MODULE = "royalties"


@pytest.fixture
def abroad(tmp_path):
    with Site(tmp_path / "abroad", module=MODULE) as site:
        yield site.start_server()


def number(site, own):
    (found,) = site.admin.find("repertoire.society", [["code", "=", "OWN"]])
    site.admin.call("repertoire.society.write", [found["id"]], {"cisac_number": own})


def commit_drafts(site):
    drafts = site.admin.find("repertoire.artist", [["commit_state", "=", "uncommitted"]])
    site.admin.call("repertoire.artist.commit", [each["id"] for each in drafts])
    asked = site.admin.find("repertoire.agreement", [["state", "=", "requested"]])
    site.admin.call("repertoire.agreement.confirm", [each["id"] for each in asked])


def standing(site):
    found = site.admin.find("exchange.registration", [], "title", "status", "number")
    return [(x["title"], x["status"], x["number"]) for x in found]


def code_of(site, title):
    return site.admin.find("repertoire.creation", [["title", "=", title]], "code")[0]["code"]


def test_each_registers_with_the_other_and_reads_its_answer(shared_site, abroad, tmp_path):
    home = shared_site
    number(home, "997"), number(abroad, "035")
    (tmp_path / "CW260001QM_000.V21").write_bytes(cwr(published(iswc=ISWC)))
    commands = map(
        manual.words, shown("society cwr", {"DIR": str(home.home), "you@example.org": ADA})
    )
    for command in commands:
        if "export" in command:
            commit_drafts(home)
        if "fetch" in command:
            command[-2] = home.admin.find("exchange.file", [], "code")[0]["code"]
        subprocess.run([*SOCIETY, *command], cwd=tmp_path, env=environment(), check=True)
    assert (tmp_path / "outbox/CW260001QM_000.V21").read_bytes() == cwr(published(iswc=ISWC))
    (ours,) = tmp_path.glob("outbox/*0001997_035.V21")
    assert files.collected(files.works(ours.read_bytes())["RAIN"])["QUAY MUSIC"] == (25, 50, 50)

    def send(site, path, email):
        society("deposit", "--url", site.url, "--email", email, "--answer-to", tmp_path, path)

    (theirs := tmp_path / "fog.txt").write_bytes(cwr(published(title="FOG")))
    send(abroad, theirs, ADA), send(abroad, ours, BO)
    (answer,) = tmp_path.glob("*0001035_997.V21")
    assert json.loads(home.run("cwr import", "--json", answer).stdout)["statuses"] == {"AS": 1}
    assert standing(home) == [("RAIN", "AS", code_of(abroad, "RAIN"))]

    commit_drafts(abroad)
    written = json.loads(
        abroad.run("cwr export", "--to", "997", "--json", tmp_path / "back").stdout
    )
    assert list(files.works(Path(written["file"]).read_bytes())) == ["FOG"]
    result = home.run(
        "cwr import", "--email", BO, "--answer-to", tmp_path, "--json", written["file"]
    )
    answered = json.loads(result.stdout)
    address = f"{home.url}/sword/deposit/{answered['id']}/acknowledgement"
    own, other = (requests.get(address, auth=(x, PASSWORDS["SOCIETY_PASSWORD"])) for x in (BO, ADA))
    assert (own.content, other.status_code) == (Path(answered["acknowledgement"]).read_bytes(), 404)
    abroad.run("cwr import", answered["acknowledgement"])
    assert standing(abroad) == [("FOG", "AS", code_of(home, "FOG"))]
    assert "No file was written" in home.run("cwr export", "--to", "35", tmp_path / "none").stdout
    home.run("check")


def test_staff_send_works_and_read_the_answer_in_the_client(shared_site, tmp_path):
    site, ada = shared_site, WebUser(shared_site)
    artist = site.portal.call("portal.artist.add", ada.key, {"name": "Ada"})["code"]
    rights = [{"holder": artist, "contribution": "composition"}]
    code = site.portal.call(
        "portal.creation.add", ada.key, {"title": "Hail", "artist": artist, "rights": rights}
    )["code"]
    site.portal.call("portal.artist.commit", ada.key, artist)
    site.admin.call(
        "repertoire.society.create", [{"code": "PRS", "name": "PRS", "cisac_number": "52"}]
    )
    (answer := tmp_path / "answer.V21").write_bytes(
        cwr(files.answer(code, "AC", "P7"), sender="SO000000052")
    )
    with web_client(site.port) as client:
        dialog = client.page.locator(".modal:visible")
        client.start("Exchange / Send Works to a Society")
        dialog.locator("input[name=society]").press_sequentially("PRS")
        client.click(dialog.locator(".dropdown-menu a", has_text="PRS").first)
        client.confirm()
        with client.page.expect_download() as download:
            client.click(dialog.locator("button[title^='Save']").first)
        assert "HAIL" in files.works(download.value.path().read_bytes())
        client.confirm()
        client.start("Exchange / Read an Acknowledgement")
        dialog.locator("input[type=file]").set_input_files(answer)
        client.confirm()
        client.press("Show the Entries")
        expect(client.rows.first).to_contain_text("Accepted with Changes")
        client.open("Exchange", "Registrations Abroad")
        expect(client.rows.filter(has_text="Hail").filter(has_text="PRS")).to_contain_text("P7")
