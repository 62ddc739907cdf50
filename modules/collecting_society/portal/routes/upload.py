"""Uploads in chunks with Content-Range, and previews."""

import hashlib
from collections.abc import Callable
from typing import TypeVar

from trytond.pool import Pool
from trytond.protocols.wrappers import Request, Response, send_file
from werkzeug.sansio.multipart import File

from ...ingest import settings
from ...ingest.exceptions import IngestError
from ...ingest.uploads.upload import clean_name
from . import multipart, upload_headers
from .http import json_body, json_response, route, session_of

Parsed = TypeVar("Parsed")
MULTIPART_OVERHEAD = 64 * 1024
MOST_PARTS = 100


def parsed(request: Request, header: str, parser: Callable[..., Parsed], *more: object) -> Parsed:
    try:
        return parser(request.headers.get(header), *more)
    except ValueError:
        raise IngestError("header_invalid", header=header) from None


def limit_to_one_chunk(request: Request) -> None:
    limit = settings.number("max_chunk_size")
    request.max_content_length = limit + MULTIPART_OVERHEAD
    if (request.content_length or 0) > request.max_content_length:
        raise IngestError("upload_max_chunk_size", limit=limit)


@route("upload/session", "POST")
def log_in(request: Request) -> Response:
    body = json_body(request)
    try:
        email, password = body["email"], body["password"]
    except (KeyError, TypeError):
        raise IngestError("login_malformed") from None
    return json_response({"key": Pool().get("web.user").log_in(email, password)})


@route("upload", "POST", max_size=None)
def upload_chunk(request: Request) -> Response:
    session = session_of(request)
    name, data = _name_and_bytes(request)
    begin, size = parsed(request, "Content-Range", upload_headers.content_range, len(data))
    expected = parsed(request, "Content-Digest", upload_headers.sha256_digest)
    if expected and hashlib.sha256(data).hexdigest() != expected:
        raise IngestError("upload_digest_mismatch")
    key = parsed(request, "Repr-Digest", upload_headers.sha256_digest)
    Upload = Pool().get("repertoire.upload")
    offset, content = Upload.receive_chunk(session, name, size, key, begin, data)
    if content:
        return json_response(content.upload_status())
    response = json_response({"file": name, "offset": offset, "size": size})
    if offset:
        response.headers["Range"] = f"0-{offset - 1}"
    return response


def _name_and_bytes(request: Request) -> tuple[str, bytes]:
    limit_to_one_chunk(request)
    name = upload_headers.file_name(request.headers.get("Content-Disposition", ""))
    if request.mimetype != "multipart/form-data":
        return clean_name(name), request.get_data()
    parts = _file_parts(request)
    if len(parts) != 1:
        raise IngestError("upload_one_part")
    own_name, pieces = parts[0]
    return clean_name(name if name and own_name in ("", "blob") else own_name), b"".join(pieces)


def _file_parts(request: Request) -> list[tuple[str, list[bytes]]]:
    """Return the name and the pieces of each file in `files[]`."""
    parts, boundary = [], request.mimetype_params.get("boundary", "")
    pieces: list[bytes] = []
    try:
        for event in multipart.events([request.get_data()], boundary, MOST_PARTS):
            if isinstance(event, bytes):
                pieces.append(event)
                continue
            pieces = []
            if isinstance(event, File) and event.name == "files[]":
                parts.append((event.filename, pieces))
    except ValueError:
        return []
    return parts


@route("upload/<string:uuid>", "GET")
def upload_status(request: Request, uuid: str) -> Response:
    content = Pool().get("archiving.content").uploaded_by(session_of(request).user, uuid)
    return json_response(content.upload_status())


@route("preview/<string:uuid>", "GET", headers={"Cache-Control": "private, no-cache"})
def preview(request: Request, uuid: str) -> Response:
    web_user = session_of(request).user if "Authorization" in request.headers else None
    content = Pool().get("archiving.content").by_uuid(uuid)
    path = settings.home().preview(content.uuid)
    has_one = content.wants_preview and not content.rejection_reason and path.exists()
    if not has_one or not content.is_known_to(web_user):
        raise IngestError("not_found")
    return send_file(
        path, request.environ, "audio/ogg", download_name=f"{uuid}.ogg", response_class=Response
    )
