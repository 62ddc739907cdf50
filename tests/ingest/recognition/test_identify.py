"""`society identify`, from the upload on, through a running server."""

import json

import pytest
import requests

from tests.ingest.recognition.sounds import programme, saved, song
from tests.support.site import ADA, BO, society
from tests.support.web import WebUser

pytestmark = pytest.mark.system


def test_a_user_learns_of_their_own_recordings_also_over_several_hosts(site, tmp_path):
    site.start_server()
    ada = WebUser(site, ADA)
    uuids = [ada.upload(saved(tmp_path / f"{seed}.flac", song(seed))) for seed in (1, 2)]
    site.run("process", "--once")
    mix = saved(tmp_path / "mix.mp3", programme((5, song(1)), (40, song(2, speed=0.95))))

    def identify(email=ADA, path=mix, **options):
        return society("identify", "--url", site.url, "--email", email, "--json", path, **options)

    plays = json.loads(identify().stdout)
    assert [(x["uuid"], x["creation"]) for x in plays] == [(uuid, None) for uuid in uuids]
    assert [x["begin"] for x in plays] == pytest.approx([5, 40], abs=2)
    assert json.loads(identify(BO).stdout) == []
    (tmp_path / "text.mp3").write_text("no sound")
    assert "cannot be read" in identify(path=tmp_path / "text.mp3", check=False).stderr

    site.run("fingerprints retake --all")
    site.run("process", "--once")
    site.stop()
    site.configure(recognition_hosts=f"{site.url} {site.url}", recognition_key="sample key")
    site.start_server()
    assert json.loads(identify().stdout) == plays
    assert len(site.stored("recognition-*-of-2")) == 2
    share = f"{site.url}/recognition/1?share=0&of=2"
    assert requests.post(share, bytes(512), headers={"X-Recognition-Key": "x"}).status_code == 403
    assert "recognises 2 recordings" in site.run("fingerprints reindex").stdout
    site.run("check")
