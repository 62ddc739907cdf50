"""From the upload of a sped-up copy to its review, through a running server and its workers."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.audio import convert, faster, recording
from tests.support.browser import web_client
from tests.support.site import ADA, BO, RpcError, society, wait_for
from tests.support.web import WebUser

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]


@pytest.fixture(scope="module")
def music(tmp_path_factory):
    folder = tmp_path_factory.mktemp("music")
    song = recording(folder / "song.wav", 1, 50)
    theft = convert(song, folder / "theft.mp3", f"-ss 10 {faster(1.06)}")
    return song, theft


def upload(site, song, theft):
    uuids = [WebUser(site, ADA).upload(song), WebUser(site, BO).upload(theft)]
    site.run("process", "--once")
    return song, theft, *uuids


@pytest.fixture(scope="module")
def uploads(shared_site, music):
    return upload(shared_site, *music)


def match(site, email, *paths):
    result = society("match", "--url", site.url, "--email", email, "--json", *paths, check=False)
    return [x["matches"] for x in json.loads(result.stdout)], result


def test_society_match_shows_only_what_the_user_may_see(shared_site, uploads, tmp_path):
    song, theft, song_uuid, theft_uuid = uploads
    (tmp_path / "notes.mp3").write_text("no sound")
    ((same,), (sped_up,)), result = match(shared_site, ADA, song, theft, tmp_path / "notes.mp3")
    assert (same["uuid"], same["confidence"], sped_up["uuid"]) == (song_uuid, 1, song_uuid)
    assert sped_up["speed"] == pytest.approx(1.06, abs=0.004)
    assert result.returncode == 1 and "notes.mp3 cannot be read" in result.stderr
    ((own,),), result = match(shared_site, BO, song)
    assert own["uuid"] == theft_uuid and song_uuid not in result.stdout


def test_an_administrator_reviews_the_match(shared_site, uploads, tmp_path):
    (pair,) = shared_site.admin.find("repertoire.fingerprint.match", [], "speed", "lower_begin")
    assert pair["speed"] == pytest.approx(1.06, abs=0.004) and 9 < pair["lower_begin"] < 12
    with web_client(shared_site.port) as client:
        client.open("Processing", "Matches")
        for cutoff, count in (("0.999", 0), ("0.6", 1)):
            client.enter_number(client.tab, cutoff)
            client.press_icon("Search")
            expect(client.rows.filter(has_text="theft.mp3")).to_have_count(count)
        client.open_row("theft.mp3")
        players = client.tab.locator("iframe:visible")
        expect(players).to_have_count(2)
        for index in range(2):
            sounds = players.nth(index).content_frame.locator("audio")
            expect(sounds).to_have_count(2)
            wait_for(lambda sounds=sounds: sounds.first.evaluate("audio => audio.duration > 7"))
        assert client.tab.locator("img[src^=blob]:visible").last.evaluate("x => x.naturalWidth")
        client.press("Same Recording")
        client.confirm()
        (dispute,) = wait_for(lambda: shared_site.admin.find("repertoire.dispute", [], "case"))
    assert dispute["case"] == "match"


def test_fingerprints_move_to_a_new_version_while_uploads_go_on(site, music, tmp_path):
    song, _, song_uuid, _ = upload(site.start_server(), *music)

    def rejected_as(options):
        copy = convert(song, tmp_path / "copy", options)
        uuid = WebUser(site, ADA).upload(copy)
        site.run("process", "--once")
        return WebUser(site, ADA).status(uuid)["duplicate_of"]

    def versions():
        return [x["version"] for x in site.admin.find("repertoire.fingerprint", [], "version")]

    site.stop()
    site.configure(fingerprint_version=2)
    site.start_server()
    WebUser(site, ADA).upload(recording(tmp_path / "new.wav", 2))
    assert rejected_as("-f mp3") == song_uuid
    assert versions() == ["1", "1", "2"]
    assert "take 2 fingerprints" in site.run("fingerprints retake").stdout
    site.run("process", "--once", "--stage", "retake")
    assert versions() == ["2", "2", "2"]
    assert rejected_as("-f ogg") == song_uuid
    assert {x["state"] for x in site.admin.find("repertoire.job", [], "state")} == {"done"}


def test_a_mediator_hears_the_rejected_file_beside_the_original(site, music, tmp_path):
    song, _ = music
    _, _, _, copy = upload(site.start_server(), song, convert(song, tmp_path / "copy.mp3"))
    values = {"case": "authorship", "object": copy, "motivation": "I made it."}
    WebUser(site, BO).call("dispute.request", values)
    site.run("process", "--once")
    assert WebUser(site, BO).request("GET", f"preview/{copy}").status_code == 404
    assert not [path for path in site.stored(copy) if not path.startswith("storage/")]
    with web_client(site.port) as client:
        client.page.set_viewport_size({"width": 1440, "height": 900})
        client.open("Mediation", "Disputes")
        client.open_row("copy.mp3")
        client.choose_tab("Recordings")
        players = client.tab.locator("iframe:visible")
        expect(players).to_have_count(2)
        for index in range(2):
            sounds = players.nth(index).content_frame.locator("audio")
            wait_for(lambda sounds=sounds: sounds.first.evaluate("audio => audio.duration > 7"))
        assert client.tab.locator("img[src^=blob]:visible").last.evaluate("x => x.naturalWidth")
        client.press("Assign to Me")
        uphold = client.tab.locator("button:visible", has_text="Uphold")
        expect(uphold).to_be_in_viewport()
        client.press("Uphold")
        client.confirm()
        refusal = client.page.locator(".modal:visible")
        expect(refusal).to_contain_text("has no resolution")
        assert "required:resolution" not in refusal.inner_text()
    (asked,) = site.admin.find("repertoire.dispute", [])
    with pytest.raises(RpcError, match="required:resolution"):
        site.admin.call("repertoire.dispute.uphold", [asked["id"]])
