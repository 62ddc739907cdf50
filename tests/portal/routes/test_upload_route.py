"""Uploads as browsers send them, over lines that break."""

import base64
import hashlib
import os
import time
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import pytest
import requests
from hypothesis import given
from hypothesis import strategies as st
from trytond.modules.collecting_society.portal.routes import upload_headers

from society_storage.checksums import Checksums, read_chunks
from tests.support.site import ADA, BO, Site
from tests.support.web import MIB, WebUser

pytestmark = pytest.mark.database
ORIGIN = "https://portal.example.org"


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("uploads") / "home") as site:
        site.configure(max_file_size=50 * MIB, max_chunk_size=4 * MIB, collision_threshold=3)
        settings = site.home / "trytond.conf"
        settings.write_text(settings.read_text().replace("[web]", f"[web]\ncors = {ORIGIN}"))
        yield site.start_server()
        assert "Traceback" not in site.log.read_text()


@pytest.fixture(scope="module")
def ada(served):
    return WebUser(served)


def wav(seed, size):
    """Enough of a WAV for the route, which decodes nothing."""
    return (b"RIFF\0\0\0\0WAVE" + hashlib.shake_128(str(seed).encode()).digest(size))[:size]


def assert_stored(site, status, data):
    path = site.home / "storage" / site.content(status["uuid"], "path")["path"]
    assert (status["state"], status["size"], path.read_bytes() == data) == (
        "uploaded",
        len(data),
        True,
    )
    chunks = Checksums.of(path).chunks
    assert read_chunks(path.with_suffix(".checksums")) == chunks
    rows = site.admin.find(
        "archiving.checksum", [["content.uuid", "=", status["uuid"]]], "checksum"
    )
    assert [row["checksum"] for row in rows] == [chunk.checksum for chunk in chunks]


@pytest.mark.parametrize(
    ("size", "chunk"), [(2 * MIB + 5, MIB), (2 * MIB, MIB), (3 * MIB, 700_001), (5 * MIB, 3 * MIB)]
)
def test_chunks_of_any_size(served, ada, size, chunk):
    data = wav(size, size)
    assert_stored(served, ada.send("sizes.wav", data, chunk), data)


def test_a_repeated_chunk_a_gap_and_a_lost_last_answer(served, ada):
    data, name = wav(1, 3 * MIB + 5), "Träume.wav"
    assert [ada.chunk(name, data, 0, MIB).json()["offset"] for _ in "12"] == [MIB, MIB]
    (temporary,) = served.home.glob(
        f"storage/temporary/*/{hashlib.sha256(name.encode()).hexdigest()}"
    )
    assert len(read_chunks(temporary.with_suffix(".checksums"))) == 1
    gap = ada.chunk(name, data, 2 * MIB, 3 * MIB)
    assert (gap.status_code, gap.json()["offset"]) == (409, MIB)
    status = ada.send(unicodedata.normalize("NFD", name), data, begin=MIB)
    assert ada.chunk(name, data, 3 * MIB, 4 * MIB).json() == status
    assert_stored(served, status, data)
    assert not temporary.exists()


def test_two_files_of_one_name(served, ada):
    first, second = wav(2, 3 * MIB), wav(3, 3 * MIB)
    ada.chunk("take.wav", first, 0, 2 * MIB)
    assert_stored(served, ada.send("take.wav", second), second)
    assert_stored(served, ada.send("take.wav", first), first)

    same_start = first[:MIB] + second[MIB:]
    ada.chunk("take.wav", first, 0, 2 * MIB)
    assert ada.chunk("take.wav", same_start, MIB, 2 * MIB).json()["offset"] == 0
    assert_stored(served, ada.send("take.wav", same_start), same_start)


@pytest.mark.parametrize("chunk", [MIB, 600_000])
def test_a_resumed_file_is_not_taken_for_its_namesake(served, ada, chunk):
    first, second, third = (wav(seed + chunk, 2 * MIB) for seed in range(3))
    name = f"mix {chunk}.wav"
    for data in (first, second):
        ada.chunk(name, data, 0, chunk)
    assert_stored(served, ada.send(name, third, chunk), third)
    offset = ada.chunk(name, first, 0, chunk).json()["offset"]
    assert_stored(served, ada.send(name, first, chunk, offset), first)


def test_two_files_of_one_name_at_once(served, ada):
    files = [wav(4, 2 * MIB), wav(5, 2 * MIB)]

    def send(data, begin):
        digest = base64.b64encode(hashlib.sha256(data).digest()).decode()
        headers = {"Repr-Digest": f"sha-256=:{digest}:"}
        return ada.chunk("stem.wav", data, begin, begin + MIB, **headers).json()

    statuses = [send(data, begin) for begin in (0, MIB) for data in files][2:]
    for status, data in zip(statuses, files, strict=True):
        assert_stored(served, status, data)


def test_multipart_chunks_from_a_browser(served, ada):
    data, name = wav(6, MIB + 9), "夜 の 歌.wav"
    for begin, part_name in ((0, name), (MIB, "blob")):
        piece = data[begin : begin + MIB]
        headers = {
            "Origin": ORIGIN,
            "Content-Range": f"bytes {begin}-{begin + len(piece) - 1}/{len(data)}",
            "Content-Disposition": f'attachment; filename="{quote(name)}"',
        }
        response = ada.request("POST", "upload", headers, files={"files[]": (part_name, piece)})
    assert (response.json()["file"], response.headers["Access-Control-Allow-Origin"]) == (
        name,
        ORIGIN,
    )
    assert_stored(served, response.json(), data)
    assert ada.request("POST", "upload", {"Origin": "https://other.example"}).status_code == 403
    assert served.content(response.json()["uuid"], "ownership_confirmed_at")[
        "ownership_confirmed_at"
    ]


@pytest.mark.parametrize(
    ("headers", "size", "status", "code"),
    [
        ({"Authorization": "Bearer 00"}, 5, 401, "session_invalid"),
        ({"Content-Range": "bytes 0-9/20"}, 5, 400, "header_invalid"),
        ({"Content-Range": f"bytes 0-4/{51 * MIB}"}, 5, 413, "upload_max_file_size"),
        ({}, 5 * MIB, 413, "upload_max_chunk_size"),
        ({"Content-Disposition": "attachment"}, 5, 400, "upload_name_invalid"),
        ({"Content-Digest": f"sha-256=:{'A' * 43}=:"}, 5, 400, "upload_digest_mismatch"),
        ({"Content-Type": "multipart/form-data; boundary=x"}, 5, 400, "upload_one_part"),
    ],
)
def test_refusals(ada, headers, size, status, code):
    headers = {"Content-Disposition": 'attachment; filename="a.wav"'} | headers
    response = ada.request("POST", "upload", headers, data=bytes(size))
    assert (response.status_code, response.json()["error"]) == (status, code)


@pytest.mark.parametrize("body", ["", "[]", '{"email": 1, "password": []}', "[" * 9000])
def test_a_malformed_login(served, body):
    assert requests.post(f"{served.url}/upload/session", body).status_code in (400, 401)


def test_a_status_is_for_the_uploader_alone(served, ada):
    uuid = ada.send("mine.wav", wav(7, 99))["uuid"]
    bo = WebUser(served, BO)
    assert bo.status(uuid) == bo.status("0" * 8 + uuid[8:]) == bo.status("%00")
    assert bo.status(uuid)["error"] == "not_found"


def test_twenty_clients_at_once(served, ada):
    files = [wav(100 + number, 3 * MIB + number) for number in range(20)]
    with ThreadPoolExecutor(20) as clients:
        statuses = list(clients.map(lambda data: ada.send("rush.wav", data), files))
    for status, data in zip(statuses, files, strict=True):
        assert_stored(served, status, data)


def test_the_command_resumes_after_a_restart_of_the_server(served, ada, tmp_path):
    data = wav(8, 4 * MIB)
    (tmp_path / "long.wav").write_bytes(data)
    digest = base64.b64encode(hashlib.sha256(data).digest()).decode()
    ada.chunk("long.wav", data, 0, 3 * MIB, **{"Repr-Digest": f"sha-256=:{digest}:"})
    (begun,) = served.admin.find("repertoire.upload", [["name", "=", "long.wav"]], "uuid")
    served.stop()
    (status,) = served.start_server().upload(tmp_path / "long.wav")
    assert status["uuid"] == begun["uuid"]
    assert_stored(served, status, data)


def test_abandoned_uploads_expire(served, ada):
    paths = []
    for name, days in (("old.wav", 7.1), ("recent.wav", 6.9)):
        ada.chunk(name, wav(9, 2 * MIB), 0, MIB)
        paths += served.home.glob(
            f"storage/temporary/*/{hashlib.sha256(name.encode()).hexdigest()}"
        )
        os.utime(paths[-1], (time.time() - days * 86400,) * 2)
    served.run("process", "--once", "--stage", "drop")
    assert [len(served.stored(path.name)) for path in paths] == [0, 2]


def test_sending_other_peoples_chunks_restricts(served, ada):
    silent = b"RIFF\0\0\0\0WAVE" + bytes(6 * MIB)
    stolen = wav(10, 6 * MIB)
    bo = WebUser(served, BO)
    for user, data in ((ada, stolen), (ada, stolen), (ada, silent), (bo, silent)):
        user.send("a.wav", data)
    assert served.admin.find("repertoire.upload.violation", []) == []

    assert bo.send("stolen.wav", stolen)["state"] == "uploaded"
    refused = bo.chunk("next.wav", wav(11, 99), 0, 99)
    assert (refused.status_code, refused.json()["error"]) == (429, "upload_restricted")
    (violation,) = served.admin.find(
        "repertoire.upload.violation", [], "collisions", "uploader.email"
    )
    assert (violation["collisions"], violation["uploader."]["email"]) == (4, BO)

    served.admin.call(
        "repertoire.upload.violation.write", [violation["id"]], {"restricted_until": None}
    )
    for begin in range(0, 3 * MIB, MIB):
        checksum = hashlib.sha256(stolen[begin : begin + MIB]).hexdigest()
        served.admin.call(
            "repertoire.upload.whitelist.create", [{"name": ADA, "checksum": checksum}]
        )
    bo.send("stolen.wav", stolen)
    assert bo.chunk("next.wav", wav(11, 99), 0, 99).ok


@pytest.mark.sqlite_only
@given(st.from_regex(r"(bytes )?[-*\d٣]{0,4}-?\d{0,3}/[*\d]{0,4}") | st.text(), st.integers(0, 99))
def test_a_content_range_is_refused_or_fits(header, length):
    try:
        begin, size = upload_headers.content_range(header, length)
    except ValueError:
        return
    assert 0 <= begin <= begin + length <= size


@pytest.mark.sqlite_only
@pytest.mark.parametrize(
    ("header", "name"),
    [
        ('attachment; filename="Tr%C3%A4ume%20live.wav"', "Träume live.wav"),
        ('attachment; filename="Träume.wav"'.encode().decode("latin-1"), "Träume.wav"),
        ('attachment; filename="Träume.wav"', "Träume.wav"),
        ("attachment; filename*=UTF-8''100%2525.wav", "100%25.wav"),
        ('filename="100% live.wav"', "100% live.wav"),
    ],
)
def test_file_names(header, name):
    assert upload_headers.file_name(header) == name
