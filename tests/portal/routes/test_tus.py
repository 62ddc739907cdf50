import base64
import hashlib
import http.client

import pytest
import requests
from tusclient.client import TusClient

from society_storage.checksums import CHUNK_SIZE
from tests.support.audio import recording
from tests.support.site import BO, wait_for
from tests.support.web import MIB, WebUser

TUS = {"Tus-Resumable": "1.0.0", "Content-Type": "application/offset+octet-stream"}


@pytest.fixture(scope="module")
def ada(shared_site):
    return WebUser(shared_site)


def create(user, size):
    headers = {"Upload-Length": str(size), "Upload-Metadata": "filename YS53YXY="}
    response = user.request("POST", "tus/", TUS | headers)
    assert response.status_code == 201
    return response.headers["Location"].removeprefix(f"{user.site.url}/")


def test_tuspy_resumes_and_the_file_is_archived(shared_site, ada, tmp_path):
    path = recording(tmp_path / "song.wav", 1)
    client = TusClient(f"{shared_site.url}/tus/", {"Authorization": f"Bearer {ada.key}"})
    options = {"metadata": {"filename": "Träume.wav"}, "chunk_size": 700_000}
    first = client.uploader(str(path), upload_checksum=True, **options)
    first.upload(stop_at=1_400_000)
    second = client.uploader(str(path), url=first.url)
    assert second.offset == 1_400_000
    second.upload()
    uuid = first.url.rpartition("/")[2]
    shared_site.run("process", "--once")
    shared_site.assert_archived(uuid, path.read_bytes())
    assert ada.status(uuid)["file"] == "Träume.wav"

    whole = ada.request("GET", f"preview/{uuid}")
    part = ada.request("GET", f"preview/{uuid}", {"Range": "bytes=10-19"})
    assert (whole.content[:4], whole.headers["Content-Type"]) == (b"OggS", "audio/ogg")
    assert (part.status_code, part.content) == (206, whole.content[10:20])
    assert requests.get(f"{shared_site.url}/preview/{uuid}").status_code == 404
    assert WebUser(shared_site, BO).request("GET", f"preview/{uuid}").status_code == 404


def test_the_extensions_are_announced(shared_site):
    headers = requests.options(f"{shared_site.url}/tus/").headers
    assert headers["Tus-Extension"] == "creation,expiration,checksum,termination"
    assert int(headers["Tus-Max-Size"]) == 16 * 1024 * MIB


def test_refusals_leave_the_upload_as_it_was(shared_site, ada):
    location = create(ada, 10)
    wrong = f"sha1 {base64.b64encode(hashlib.sha1(b'other').digest()).decode()}"
    for headers, data, status in (
        ({"Upload-Checksum": wrong}, b"12345", 460),
        ({"Upload-Checksum": "crc99 AAAA"}, b"12345", 400),
        ({"Upload-Offset": "3"}, b"12345", 409),
        ({"Tus-Resumable": "0.2.2"}, b"12345", 412),
        ({"Content-Type": "text/plain"}, b"12345", 415),
        ({}, bytes(11), 413),
    ):
        response = ada.request("PATCH", location, TUS | {"Upload-Offset": "0"} | headers, data=data)
        assert response.status_code == status
    headers = ada.request("HEAD", location, TUS).headers
    assert (headers["Upload-Offset"], headers["Upload-Length"]) == ("0", "10")
    assert headers["Upload-Expires"].endswith("GMT")
    assert WebUser(shared_site, BO).request("DELETE", location, TUS).status_code == 404
    assert ada.request("DELETE", location, TUS).status_code == 204
    assert ada.request("HEAD", location, TUS).status_code == 404
    assert not list(shared_site.home.glob("storage/temporary/*/*"))


def test_an_empty_file_is_complete_at_once(ada):
    assert ada.status(create(ada, 0).removeprefix("tus/"))["rejection_reason"] == "format_error"


def test_a_line_that_has_died_does_not_block_the_resume(shared_site, ada):
    location = create(ada, size := CHUNK_SIZE + 10)
    headers = TUS | {"Upload-Offset": "0", "Authorization": f"Bearer {ada.key}"}
    dead = http.client.HTTPConnection("127.0.0.1", shared_site.port)
    begun = bytes(CHUNK_SIZE) + b"123"
    dead.request("PATCH", f"/society/{location}", begun, headers | {"Content-Length": str(size)})
    # With its first chunk stored, the server is waiting for the rest.
    wait_for(lambda: ada.request("HEAD", location, TUS).headers["Upload-Offset"] != "0")
    headers["Upload-Offset"] = str(CHUNK_SIZE)
    assert (
        ada.request("HEAD", location, TUS | {"X-HTTP-Method-Override": "DELETE"}).status_code == 200
    )
    resumed = ada.request("PATCH", location, headers, data=b"1234567890", timeout=30)
    assert resumed.headers["Upload-Offset"] == str(size)
    dead.close()
