"""Takes a query that is too large for a JSON-RPC call."""

from trytond.pool import Pool
from trytond.protocols.wrappers import Request, Response

from ...ingest.exceptions import IngestError
from .http import json_body, json_response, route, session_of

LARGEST_QUERY = 6 * 1024**2


@route("match", "POST", max_size=None)
def match(request: Request) -> Response:
    user = session_of(request).user
    request.max_content_length = LARGEST_QUERY
    body = json_body(request)
    if not isinstance(body, dict):
        raise IngestError("invalid:query", "match_query")
    client, version = body.pop("client", None), body.pop("version", None)
    return json_response(Pool().get("portal.match").find(user, client, version, body))
