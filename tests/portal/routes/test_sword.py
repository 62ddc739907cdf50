"""SWORD 2.0 on a running server: with the sword2 client, and by hand."""

import base64
import hashlib
import io
import json
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
import requests

from tests.support.site import ADA, BO, PASSWORDS, Site, environment, wait_for
from tests.support.tables import zipped
from tests.support.web import WebUser

pytestmark = pytest.mark.sqlite_only

TABLE = b"title,artist\nRain,Ada\n"
ARCHIVE = zipped({"catalogue.csv": TABLE})
ENTRY = b'<entry xmlns="http://www.w3.org/2005/Atom"><id>multi</id></entry>'
ATOM = {"Content-Type": "application/atom+xml;type=entry"}
BINARY = {"Content-Disposition": "attachment; filename=a.zip"}
PARTIAL = {"In-Progress": "true"}
JSON = {"Accept": "application/json"}
PERSONAL = "collection/personal"
# `make test` puts the client here, apart from the rest: it needs an old httplib2.
SWORD2 = Path(sys.prefix, "sword2")


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("site") / "home") as site:
        site.configure(max_deposit_request=100_000)
        yield site.start_server()


@pytest.fixture(scope="module")
def ada(served):
    return WebUser(served)


def sword(user, method, address, *headers, **options):
    path = f"sword/{address.rpartition('/sword/')[2]}"
    return user.request(method, path, {k: v for h in headers for k, v in h.items()}, **options)


def ended(user, address):
    def status():
        found = sword(user, "GET", f"{address}/status", JSON).json()
        return found["status"] in ("done", "rejected") and found

    return wait_for(status)


def test_the_sword2_client(served, ada, tmp_path):
    (tmp_path / "a.zip").write_bytes(ARCHIVE)
    (tmp_path / "t.csv").write_bytes(TABLE.replace(b"Rain", b"Snow"))
    command = [sys.executable, Path(__file__).with_name("sword2_client.py"), served.url, ADA]
    run = subprocess.run(
        [*command, "a.zip", "t.csv"],
        cwd=tmp_path,
        env=environment(PYTHONPATH=str(SWORD2)),
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr
    printed = json.loads(run.stdout)
    assert printed["seen"] == {
        "service": [True, "2.0", "personal"],
        "binary": [201, True, "binary"],
        "atom": [201, 201, 204, 200, 200],
        "partial": ["partial", 2],
        "title": "urn:label:atom",
        "terms": ["Rain & Co"],
        "errors": [
            [405, "MethodNotAllowed"],
            [412, "ErrorChecksumMismatch"],
            [415, "ErrorContent"],
            [412, "MediationNotAllowed"],
        ],
    }
    binary, atom = (ended(ada, address) for address in printed["deposits"])
    assert (binary["status"], atom["status"], atom["files"]) == ("done", "done", ["t.csv"])
    assert {"Rain", "Snow"} <= {item["title"] for item in ada.call("creation.mine")["items"]}
    kept = served.admin.find(
        "repertoire.deposit.request", [["deposit.code", "=", atom["id"]]], "replaced"
    )
    assert [request["replaced"] for request in kept] == [True, True, False, False]


def multipart(payload, *headers):
    atom = b'Content-Type: application/atom+xml\r\nContent-Disposition: attachment; name="atom"'
    media = ["Content-Disposition: attachment; name=payload; filename=a.zip", *headers]
    parts = (atom + b"\r\n\r\n" + ENTRY, "\r\n".join(media).encode() + b"\r\n\r\n" + payload)
    body = b"Media Post" + b"".join(b"\r\n--==b==\r\n" + x for x in parts) + b"\r\n--==b==--\r\n"
    return {
        "Content-Type": 'multipart/related; boundary="==b=="; type="application/atom+xml"'
    }, body


@pytest.mark.parametrize("is_base64", [False, True])
def test_multipart(served, ada, is_base64):
    md5 = f"Content-MD5: {hashlib.md5(ARCHIVE).hexdigest()}"
    encoded = base64.encodebytes(ARCHIVE), "Content-Transfer-Encoding: base64"
    headers, body = multipart(*(encoded if is_base64 else [ARCHIVE]), md5)
    login = ADA, PASSWORDS["SOCIETY_PASSWORD"]
    answer = requests.post(f"{served.url}/sword/{PERSONAL}", body, headers=headers, auth=login)
    assert answer.status_code == 201, answer.text
    address = answer.headers["Location"]
    status = ended(ada, address)
    assert (status["status"], status["external_id"]) == ("done", "multi")
    assert [sword(ada, "GET", f"{address}/request/{n}").content for n in (1, 2)] == [ENTRY, ARCHIVE]
    assert status["revision"] in sword(ada, "GET", address).text
    assert sword(ada, "POST", address).status_code == 200


def test_a_partial_deposit_is_added_to_replaced_and_withdrawn(served, ada):
    address = sword(ada, "POST", PERSONAL, BINARY, PARTIAL, data=ARCHIVE).headers["Location"]

    def names():
        data = sword(ada, "GET", f"{address}/media").content
        return zipfile.ZipFile(io.BytesIO(data)).namelist()

    assert (
        sword(ada, "POST", f"{address}/media", BINARY, data=zipped({"b": b""})).status_code == 201
    )
    assert names() == ["catalogue.csv", "b"]
    headers, body = multipart(zipped({"c": b""}))
    assert sword(ada, "PUT", address, headers, PARTIAL, data=body).status_code == 200
    assert names() == ["c"]
    assert (sword(ada, "DELETE", f"{address}/media").status_code, names()) == (204, [])
    bo = WebUser(served, BO)
    assert [sword(bo, method, address).status_code for method in ("GET", "DELETE")] == [404, 404]
    assert sword(ada, "DELETE", address).status_code == 204
    assert [sword(ada, method, address).status_code for method in ("GET", "POST")] == [404, 404]
    assert sword(ada, "GET", f"{address}/status", JSON).json()["status"] == "expired"
    assert served.stored(hashlib.sha256(zipped({"c": b""})).hexdigest()) == []


def test_collections_are_per_client(served, ada):
    (user,) = served.admin.find("web.user", [["email", "=", ADA]])
    values = {"name": "jazz", "clients": [["add", [user["id"]]]]}
    served.admin.call("repertoire.deposit.collection.create", [values])
    bo = WebUser(served, BO)
    assert [sword(x, "GET", "", JSON).json()["collections"] for x in (ada, bo)] == [
        *(["personal", "jazz"], ["personal"])
    ]
    answers = [sword(x, "POST", "collection/jazz", ATOM, PARTIAL, data=ENTRY) for x in (ada, bo)]
    assert [answer.status_code for answer in answers] == [201, 403]
    assert answers[0].headers["Location"] in sword(ada, "GET", "collection/jazz").text


def test_refusals_are_error_documents_and_store_nothing(served, ada):
    def refusal(answer):
        root = ElementTree.fromstring(answer.content)
        assert root.tag == "{http://purl.org/net/sword/terms/}error"
        assert "msg_" not in root.findtext("{*}summary")
        return answer.status_code, root.findtext("{*}verboseDescription")

    before = ada.call("deposit.find")["total"]
    headers, body = multipart(ARCHIVE)
    simple_zip = {"Packaging": "http://purl.org/net/sword/package/SimpleZip"}
    for given, data, expected in [
        (BINARY, bytes(100_001), (413, "request_too_large")),
        (BINARY | {"In-Progress": "maybe"}, ARCHIVE, (400, "header_invalid")),
        ({}, ARCHIVE, (400, "no_file_name")),
        ({}, b"", (400, "no_body")),
        (simple_zip | {"Content-Disposition": "filename=a"}, b"text", (415, "not_a_zip")),
        (ATOM, b"<entry", (400, "entry_malformed")),
        (ATOM, b'<!DOCTYPE entry [<!ENTITY a "b">]>' + ENTRY, (400, "entities")),
        (headers, body[:-30], (400, "body_malformed")),
    ]:
        assert refusal(sword(ada, "POST", PERSONAL, given, data=data)) == expected
    assert refusal(sword(ada, "PUT", PERSONAL)) == (405, "method")
    assert refusal(sword(ada, "GET", "collection/none")) == (404, "not_found")
    stranger = requests.get(f"{served.url}/sword/", auth=(BO, "not the password"))
    assert (refusal(stranger)[0], stranger.headers["WWW-Authenticate"][:5]) == (401, "Basic")
    assert ada.call("deposit.find")["total"] == before
    assert list((served.home / "storage/deposits/incoming").iterdir()) == []
