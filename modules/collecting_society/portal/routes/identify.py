"""Says what can be heard in a stretch of sound, and lets other hosts search our index."""

import hmac
from http import HTTPStatus

import numpy as np
from trytond.pool import Pool
from trytond.protocols.wrappers import Request, Response

from society_storage.recognition.signature import DIMENSIONS, VERSION
from society_storage.recognition.spectra import FINE_BANDS, STRETCH

from ...common.values import Answer, WebUser
from ...ingest.contents.content import Content
from ...ingest.exceptions import IngestError
from ...ingest.recognition import settings
from .http import json_response, route, session_of

MOST_VECTORS = 4096


def _rows(request: Request, version: str, size: int, most: int) -> bytes:
    request.max_content_length = size * most
    data = request.get_data()
    if version != str(VERSION) or not data or len(data) % size:
        raise IngestError("invalid:query", "recognition_query", version=VERSION)
    return data


def _named(content: Content, user: WebUser) -> Answer:
    shown = [each for each in content.creations if each.is_public]
    shown += content.creations if content.uploader == user else ()
    return {"uuid": content.uuid, "creation": shown[0].code if shown else None}


@route("identify/<string:version>", "POST", max_size=None)
def identify(request: Request, version: str) -> Response:
    pool, user = Pool(), session_of(request).user
    data = _rows(request, version, FINE_BANDS, STRETCH)
    levels = np.frombuffer(data, np.uint8).reshape(-1, FINE_BANDS)
    pieces = pool.get("repertoire.signature").recognise(levels, lambda x: x.is_known_to(user))
    # Only now is anything written, so that no other writer has waited for the search.
    pool.get("repertoire.client").admit(request.args.get("client"), request.args.get("version"))
    described = [
        {name: value for name, value in piece._asdict().items() if name != "rivals"}
        | {"recordings": [_named(content, user) for content in piece.recordings]}
        for piece in pieces
    ]
    return json_response({"pieces": described})


@route("recognition/<string:version>", "POST", max_size=None)
def search_share(request: Request, version: str) -> Response:
    key, sent = settings.key(), request.headers.get("X-Recognition-Key", "")
    number, count = (request.args.get(name, -1, int) for name in ("share", "of"))
    is_ours = 0 <= number < count == len(settings.hosts())
    if not (key and hmac.compare_digest(key.encode(), sent.encode()) and is_ours):
        return Response(status=HTTPStatus.FORBIDDEN)
    from society_storage.recognition.index import MOST_NEIGHBOURS

    from ...ingest.recognition import shares

    data = _rows(request, version, 4 * DIMENSIONS, MOST_VECTORS)
    vectors = np.nan_to_num(np.frombuffer(data, "<f4")).clip(-1, 1).reshape(-1, DIMENSIONS)
    wanted = min(max(request.args.get("neighbours", 1, int), 1), MOST_NEIGHBOURS)
    found = shares.share(number).nearest(vectors, wanted)
    return Response(found.packed(), content_type="application/octet-stream")
