"""Recordings come by the route, the command and the watched folder, to a running server."""

import json
import subprocess
import sys
from datetime import date

import pytest
from playwright.sync_api import expect

from tests.ingest.recognition.sounds import programme, saved, song
from tests.support.browser import web_client
from tests.support.site import ADA, BO, environment
from tests.support.web import WebUser

MODULE = "royalties"
pytestmark = pytest.mark.system
# Its first argument is the home, and its second what is to be done.
SCRIPT = """
import sys
from pathlib import Path
from society.admin.royalties import demo
from society.admin.royalties.running import as_the_server_would
from society_storage.paths import Home

def cron(pool):
    from trytond.modules.royalties.usage.monitoring import watching
    watching.SETTLED = watching.STALLED = 0
    pool.get("royalties.usage.report").monitor()

for step in {"found": [demo.add_company, demo.add_tariffs], "cron": [cron]}[sys.argv[2]]:
    as_the_server_would(Home(Path(sys.argv[1])), step)
"""


def test_three_ways_in(site, tmp_path):
    def do(step):
        subprocess.run(
            [sys.executable, "-c", SCRIPT, site.home, step], env=environment(), check=True
        )

    do("found")
    site.configure(max_recording_size=1_000_000, max_report_size=1_000_000)
    site.start_server()
    ada, bo, today = WebUser(site, ADA), WebUser(site, BO), str(date.today())
    uuid = ada.upload(saved(tmp_path / "rain.flac", song(1)))
    site.run("process", "--once")
    artist = ada.call("artist.add", {"name": "Ada"})["code"]
    rights = [{"holder": artist, "contribution": "composition"}]
    values = {"title": "Rain", "artist": artist, "contents": [uuid], "rights": rights}
    rain = ada.call("creation.add", values)["code"]
    ada.call("artist.commit", artist)
    night = saved(tmp_path / "night.mp3", programme((0, song(9, 0, 20)), (22, song(1))))

    address = {"name": "Club", "street": "Kai 2", "postal_code": "20457", "city": "Hamburg"}
    licensee = bo.call("licensee.add", address)["code"]
    licence = bo.call("license.add", licensee, {"tariff": "RADIO", "start_date": today})
    path = f"recording?charge={licence['charges'][0]['code']}&name=night.mp3"
    for user, data, error in (
        (ada, night.read_bytes(), "not_found"),
        (bo, b"Ada - Rain", "recording_no_sound"),
        (bo, bytes(1_000_001), "recording_too_large"),
    ):
        assert user.request("POST", path, data=data).json()["error"] == error
    report = bo.request("POST", path, data=night.read_bytes()).json()
    assert report["state"] == "reading"
    (folder := site.home / "monitoring" / licence["code"]).mkdir(parents=True)
    saved(folder / f"{today}_06.mp3", song(1))
    too_large = saved(folder / f"{today}_05.wav", song(1))
    do("cron")
    plays = bo.call("recording.plays", report["code"])["items"]
    assert [each["creation"] for each in plays] == [None, rain]
    recordings = site.admin.find("royalties.usage.recording", [], "state", "report.state")
    assert [(x["state"], x["report."]["state"]) for x in recordings] == [
        ("heard", "ready"),
        ("heard", "draft"),
    ]
    assert (list(folder.iterdir()), site.stored("recording-")) == ([too_large], [])
    with web_client(site.port) as client:
        client.open("Usage Reports", "Plays")
        client.choose_tab("All")
        client.open_row("Rain")
        players = client.tab.frame_locator("iframe").locator("tr:has(audio)")
        expect(players).to_contain_text(["As it was heard", "The same passage"])
        client.press("Confirm")
        expect(client.tab.locator("button:visible", has_text="Undo")).to_be_visible()

    terms = ["--licensee", "Bar", "--tariff", "FLAT", "--set", "amount=100", "--country", "DE"]
    added = site.run(
        "usage add", *terms, "--from", today, "--to", today, "--invoice", "--json", night
    )
    answer = json.loads(added.stdout)
    assert answer["invoice"]["total"] == "107.00"
    lines = json.loads(site.run("usage lines", "--json", answer["code"]).stdout)
    assert [(x["state"], x["creation"]) for x in lines] == [
        ("unidentified", None),
        ("matched", rain),
    ]
    site.run("check", "--deep")
