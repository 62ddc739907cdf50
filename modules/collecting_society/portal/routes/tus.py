"""Uploads by tus 1.0, with its extensions creation, expiration, checksum and termination."""

import base64
import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from http import HTTPStatus

from trytond.modules.web_user.user import UserSession
from trytond.pool import Pool
from trytond.protocols.wrappers import Request, Response
from werkzeug.http import http_date

from society_storage.checksums import CHUNK_SIZE
from society_storage.paths import is_uuid

from ...ingest import settings
from ...ingest.exceptions import IngestError
from ...ingest.uploads.upload import Upload, clean_name
from . import upload_headers
from .http import route, session_of
from .upload import limit_to_one_chunk, parsed

VERSION = "1.0.0"
HEADERS = {"Tus-Resumable": VERSION, "Tus-Version": VERSION}
ALGORITHMS = ("sha1", "sha256", "md5")
# Keeps a chunk that is sent to the other route from being added to one of these uploads.
KEY = "tus"


@dataclass
class _Body:
    rest: Iterator[bytes]
    offset: int
    piece: bytes = b""


@route("tus/", "OPTIONS", headers=HEADERS)
def describe(request: Request) -> Response:
    features = {
        "Tus-Extension": "creation,expiration,checksum,termination",
        "Tus-Max-Size": str(settings.number("max_file_size")),
        "Tus-Checksum-Algorithm": ",".join(ALGORITHMS),
    }
    return Response(status=HTTPStatus.NO_CONTENT, headers=features)


@route("tus/", "POST", max_size=None, headers=HEADERS)
def create(request: Request) -> Response:
    session = _session(request)
    size = parsed(request, "Upload-Length", upload_headers.whole_number)
    name = clean_name(parsed(request, "Upload-Metadata", _file_name))
    upload = Pool().get("repertoire.upload").open(session, name, size, KEY)
    with upload.locked() as current:
        current.append(session, 0, b"")
        response = _progress(current, HTTPStatus.CREATED)
    response.headers["Location"] = request.base_url + upload.uuid
    return response


@route("tus/<string:uuid>", "HEAD", "PATCH", "DELETE", "POST", max_size=None, headers=HEADERS)
def resource(request: Request, uuid: str) -> Response:
    session = _session(request)
    Upload = Pool().get("repertoire.upload")
    found = is_uuid(uuid) and Upload.of(session.user, ("uuid", "=", uuid), ("key", "=", KEY))
    if not found:
        raise IngestError("not_found")
    method = request.method
    if method == "POST":
        method = request.headers.get("X-HTTP-Method-Override", "").upper()
    if method == "HEAD":
        return _progress(found[0], HTTPStatus.OK)
    if method == "PATCH":
        return _progress(_patch(request, session, found[0]), HTTPStatus.NO_CONTENT)
    if method == "DELETE":
        with found[0].locked() as upload:
            upload.abandon()
        return Response(status=HTTPStatus.NO_CONTENT)
    raise IngestError("header_invalid", header="X-HTTP-Method-Override")


def _session(request: Request) -> UserSession:
    if request.headers.get("Tus-Resumable") != VERSION:
        raise IngestError("tus_version", version=VERSION)
    return session_of(request)


def _file_name(header: str | None) -> str:
    metadata = upload_headers.tus_metadata(header or "")
    return (metadata.get("filename") or metadata.get("name", b"")).decode()


def _patch(request: Request, session: UserSession, upload: Upload) -> Upload:
    if request.mimetype != "application/offset+octet-stream":
        raise IngestError("tus_content_type")
    offset = parsed(request, "Upload-Offset", upload_headers.whole_number)
    # The body can be read only once, so a run after a database conflict goes on from the last.
    if (body := request.environ.get("society.body")) is None:
        if offset != upload.offset:
            raise IngestError("upload_gap", offset=upload.offset)
        if offset + (request.content_length or 0) > upload.size:
            raise IngestError("upload_too_long", size=upload.size)
        body = request.environ["society.body"] = _Body(iter(_pieces(request)), offset)
    while True:
        # The lock is free while we wait for a piece: a line that has died must not keep it.
        with upload.locked() as current:
            current.append(session, body.offset, body.piece)
        body.offset += len(body.piece)
        body.piece = next(body.rest, b"")
        if not body.piece:
            return current


def _pieces(request: Request) -> Iterable[bytes]:
    """Stream the body, unless it has a checksum: then none of it counts before all is checked."""
    if "Upload-Checksum" not in request.headers:
        return iter(partial(request.stream.read, CHUNK_SIZE), b"")
    algorithm, _, expected = request.headers["Upload-Checksum"].partition(" ")
    if algorithm not in ALGORITHMS:
        raise IngestError("header_invalid", header="Upload-Checksum")
    limit_to_one_chunk(request)
    data = request.get_data()
    if base64.b64encode(hashlib.new(algorithm, data).digest()).decode() != expected.strip():
        raise IngestError("tus_checksum_mismatch")
    return [data]


def _progress(upload: Upload, status: HTTPStatus) -> Response:
    headers = {
        "Upload-Offset": str(upload.offset),
        "Upload-Length": str(upload.size),
        "Upload-Metadata": f"filename {base64.b64encode(upload.name.encode()).decode()}",
    }
    if not upload.content:
        headers["Upload-Expires"] = http_date(upload.expires_at)
    return Response(status=status, headers=headers)
