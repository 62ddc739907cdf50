"""A web user deletes a file, wherever it is on its way."""

import itertools
import os
import shutil
import subprocess

import pytest

from tests.support.audio import convert, recording
from tests.support.site import BO, SOCIETY, RpcError, environment, wait_for
from tests.support.web import WebUser

SEEDS = itertools.count(1)


@pytest.fixture(scope="module")
def ada(shared_site):
    return WebUser(shared_site)


@pytest.fixture
def song(tmp_path):
    return recording(tmp_path / "song.wav", next(SEEDS), 20)


def is_gone(site, uuid):
    return not site.stored(uuid) and not site.admin.find("archiving.content", [["uuid", "=", uuid]])


def test_an_uploaded_or_rejected_file_goes_whole(shared_site, ada, song):
    waiting, rejected = ada.upload(song), ada.send("notes.mp3", b"no sound")["uuid"]
    with pytest.raises(RpcError, match="not_found"):
        WebUser(shared_site, BO).call("content.remove", waiting)
    for uuid in (waiting, rejected):
        assert ada.call("content.remove", uuid)["original_kept"] is False
        assert is_gone(shared_site, uuid)


@pytest.mark.parametrize("stages", [["--stage=preview"], []], ids=["previewed", "archived"])
def test_an_accepted_file_is_archived_under_a_tombstone(shared_site, ada, song, stages):
    uuid = ada.upload(song)
    shared_site.run("process", "--once", *stages)
    answer = ada.call("content.remove", uuid)
    assert answer["original_kept"] and "stay in our archive" in answer["message"]
    assert ada.status(uuid)["error"] == "not_found"
    assert ada.call("content.find", uuid)["total"] == 0
    again = ada.upload(song)
    shared_site.run("process", "--once")
    assert ada.status(again)["state"] == "archived"
    assert shared_site.content(uuid, "processing_state")["processing_state"] == "tobedeleted"
    assert [name.split("/")[0] for name in shared_site.stored(uuid)] == ["storehouses"] * 6
    assert not shared_site.admin.find("repertoire.fingerprint", [["content.uuid", "=", uuid]])
    shared_site.run("check", "--deep")


def test_a_file_that_a_worker_is_decoding(shared_site, ada, song, tmp_path):
    uuid, started, go = ada.upload(song), tmp_path / "started", tmp_path / "go"
    script = f"touch {started}; until [ -e {go} ]; do sleep 0.1; done"
    script += f'; exec {shutil.which("ffmpeg")} "$@"'
    (tmp_path / "ffmpeg").write_text(f"#!/bin/sh\n{script}\n")
    (tmp_path / "ffmpeg").chmod(0o755)
    command = [*SOCIETY, "process", "--once", "--home", shared_site.home]
    with subprocess.Popen(command, env=environment(PATH=f"{tmp_path}:{os.environ['PATH']}")):
        try:
            wait_for(started.exists)
            assert ada.call("content.remove", uuid)["original_kept"] is False
            assert ada.status(uuid)["error"] == "not_found"
        finally:
            go.touch()
    assert is_gone(shared_site, uuid)


def test_a_linked_file_until_it_is_committed(shared_site, ada, song):
    first, second = ada.upload(song), ada.upload(convert(song, song.with_suffix(".mp3")))
    shared_site.run("process", "--once")
    artist = ada.call("artist.add", {"name": "Ada"})["code"]
    creation = ada.call("creation.add", {"title": "Rain", "artist": artist})["code"]
    with pytest.raises(RpcError, match="not_found:contents"):
        ada.call("content.link", second, creation)
    assert ada.call("content.keep", second)["version_of"] == first
    for uuid in (first, second):
        assert ada.call("content.link", uuid, creation)["creation"] == creation
    chosen = ada.call("content.set_preview", second, {"mode": "ranges", "ranges": [{"end": 5}]})
    assert chosen["preview"]["ranges"] == [{"begin": 0, "end": 5, "crossfade": 0}]
    shared_site.run("process", "--once")
    ada.call("content.remove", first)
    assert [x["uuid"] for x in ada.call("creation.commit", creation)["contents"]] == [second]
    with pytest.raises(RpcError, match="dispute_needed"):
        ada.call("content.remove", second)
    assert WebUser(shared_site, BO).request("GET", f"preview/{second}").content[:4] == b"OggS"


def test_an_unknown_file_is_archived_under_its_tombstone(shared_site, ada, song):
    uuid = ada.upload(song)
    for path in list(shared_site.home.glob(f"storage/uploaded/*/{uuid}*")):
        os.renames(path, str(path).replace("/uploaded/", "/dropped/"))
    shared_site.run("process", "--once")
    assert ada.status(uuid)["state"] == "unknown"
    assert ada.call("content.remove", uuid)["original_kept"]
    shared_site.run("process", "--once")
    assert [name.split("/")[0] for name in shared_site.stored(uuid)] == ["storehouses"] * 6


def test_a_preview_that_is_turned_off_goes_at_once(shared_site, ada, song):
    uuid = ada.upload(song)
    shared_site.run("process", "--once")
    with pytest.raises(RpcError, match="from 1 to 600.*invalid:length"):
        ada.call("content.set_preview", uuid, {"mode": "cut", "length": 0.5})
    ada.call("content.set_preview", uuid, {"mode": "none"})
    assert ada.request("GET", f"preview/{uuid}").status_code == 404
    shared_site.run("process", "--once")
    shared_site.run("check")
