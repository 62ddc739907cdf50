"""Target files and markers keep a storehouse's old code after it is renamed in the client."""

import json

import pytest

from society.storehouse.inboxes import inbox_at
from society.storehouse.station import Station
from society_storage.paths import Home
from tests.support.recordings import archive, place

pytestmark = pytest.mark.system


def test_archiving_and_checking_go_on(site, tmp_path):
    admin = site.start_server().admin
    (storehouse,) = admin.find("archiving.storehouse", [["code", "=", "HH1"]])
    admin.call("archiving.storehouse.write", [storehouse["id"]], {"code": "B1"})
    (uuid,) = archive(site, tmp_path, 50_000)
    assert site.content(uuid, "processing_state")["processing_state"] == "archived"
    assert len(admin.find("archiving.copy", [["storehouse.code", "=", "B1"]])) == 1
    inbox = site.home / "storehouses/HH1"
    place(inbox, uuid).unlink()
    found = json.loads(site.run("check", "--repair", "--json").stdout)
    assert [(each["kind"], each["repaired"]) for each in found] == [("missing", True)]
    with Station(Home(site.home), "storehouse") as station:
        assert inbox_at(station, "B1") == inbox_at(station, "B1", inbox)
        assert inbox_at(station, "B1").code == "HH1"
