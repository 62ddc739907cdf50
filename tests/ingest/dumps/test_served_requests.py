"""From a tagged upload to its creation, through a real worker and server."""

import pytest

from tests.support.audio import recording
from tests.support.dumps import ISRC, ISWC, dump_of
from tests.support.site import Rpc, RpcError
from tests.support.web import WebUser

PASSWORD = "sample client password"


def run_cron(site, method):
    (cron,) = site.admin.find("ir.cron", [["method", "like", f"%|{method}"]])
    site.admin.call("ir.cron.run_once", [cron["id"]])


def trusted_client(site):
    (group,) = site.admin.find("res.group", [["name", "=", "Dump Clients"]])
    values = {"name": "Tagger", "login": "tagger", "password": PASSWORD}
    site.admin.call("res.user.create", [values | {"groups": [["add", [group["id"]]]]}])
    return Rpc(site.url, "tagger", PASSWORD)


def test_a_tagged_isrc_reaches_its_creation(site, tmp_path):
    site.configure(dump_grace=0, grant_delay=0)
    site.start_server()
    ada = WebUser(site)
    tags = f"-metadata TSRC={ISRC} -metadata ISWC={ISWC} -metadata title=Träume"
    uuid = ada.upload(recording(tmp_path / "take 1.mp3", 1, 5, tags))
    artist = ada.call("artist.add", {"name": "Ada"})["code"]
    song = ada.call("creation.add", {"title": "Dreams", "artist": artist, "contents": [uuid]})[
        "code"
    ]
    site.run("process", "--once")

    run_cron(site, "serve")
    assert site.content(uuid, "processing_state", "verified")["verified"]
    run_cron(site, "grant_due")
    creation = ada.call("creation.get", song)
    assert (creation["isrc"], creation["iswc"], creation["title"]) == (ISRC, ISWC, "Dreams")
    found = ada.call("change_request.find")["items"]
    assert {x["field"]: x["state"] for x in found} == {
        "isrc": "granted",
        "iswc": "granted",
        "title": "waiting",
    }
    (title,) = ada.call("dashboard.get")["change_requests"]["items"]
    assert ada.call("change_request.accept", title["code"])["state"] == "accepted"
    assert ada.call("creation.get", song)["title"] == "Träume"

    tagger = trusted_client(site)
    assert tagger.call("repertoire.dump.submit", "tagger", "1", dump_of("a" * 64))["valid"]
    for method, *arguments in (("repertoire.dump.search", []), ("repertoire.job.claim", 1, {})):
        with pytest.raises(RpcError, match="403|workers_only"):
            tagger.call(method, *arguments)

    (worker,) = site.admin.find("repertoire.client", [["name", "=", "society-worker"]])
    site.admin.call("repertoire.client.write", [worker["id"]], {"banned": True})
    site.admin.call("repertoire.client.revert_requests", [worker["id"]])
    assert ada.call("creation.get", song)["isrc"] is None
    later = recording(tmp_path / "later.wav", 2, 2)
    uuid = ada.upload(later)
    assert "is banned" in site.run("process", "--once").stderr
    site.assert_archived(uuid, later.read_bytes())
