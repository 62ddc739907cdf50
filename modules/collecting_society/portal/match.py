"""Says what a recording is, as far as the web user may know."""

from typing import Any

from trytond.pool import Pool
from trytond.protocols.wrappers import Response

from ..ingest.exceptions import IngestError
from .catalogue import Answer
from .facade import Facade, writes
from .routes.http import json_body, json_response, route, session_of

LARGEST_QUERY = 6 * 1024**2


class Match(Facade):
    __name__ = "portal.match"

    @classmethod
    @writes
    def find(cls, user: Any, client: str, version: str, query: dict[str, Any]) -> Answer:
        pool = Pool()
        answer = pool.get("repertoire.matcher").answer(
            client, version, query, lambda content: content.is_known_to(user)
        )
        # These would tell of recordings that the user may not know.
        del answer["comparisons"], answer["milliseconds"]
        for match in answer["matches"]:
            creation = pool.get("archiving.content").by_uuid(match["uuid"]).creation
            match["creation"] = creation and creation.code
        return answer


@route("match", "POST", max_size=None)
def match(request: Any) -> Response:
    user = session_of(request).user
    request.max_content_length = LARGEST_QUERY
    body = json_body(request)
    if not isinstance(body, dict):
        raise IngestError("invalid:query", "match_query")
    client, version = body.pop("client", None), body.pop("version", None)
    return json_response(Pool().get("portal.match").find(user, client, version, body))
