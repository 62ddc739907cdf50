"""What all routes share: the transaction, the web user's session, and errors as JSON."""

import json
import logging
from collections.abc import Callable, Iterable
from functools import wraps
from http import HTTPStatus
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from trytond import backend
from trytond.exceptions import UserError
from trytond.modules.web_user.user import UserSession
from trytond.pool import Pool
from trytond.protocols.wrappers import (
    Request,
    Response,
    set_max_request_size,
    with_pool,
    with_transaction,
)
from trytond.wsgi import app
from werkzeug.exceptions import HTTPException

from ...ingest.exceptions import IngestError

logger = logging.getLogger(__name__)

Handler = Callable[..., Response]
STATUS = {
    "login_failed": HTTPStatus.UNAUTHORIZED,
    "session_invalid": HTTPStatus.UNAUTHORIZED,
    "email_unvalidated": HTTPStatus.FORBIDDEN,
    "not_found": HTTPStatus.NOT_FOUND,
    "upload_gap": HTTPStatus.CONFLICT,
    "tus_version": HTTPStatus.PRECONDITION_FAILED,
    "upload_max_file_size": HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    "upload_max_chunk_size": HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    "upload_max_open_bytes": HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    "upload_too_long": HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
    "tus_content_type": HTTPStatus.UNSUPPORTED_MEDIA_TYPE,
    "login_throttled": HTTPStatus.TOO_MANY_REQUESTS,
    "upload_restricted": HTTPStatus.TOO_MANY_REQUESTS,
    "upload_max_open_uploads": HTTPStatus.TOO_MANY_REQUESTS,
    "tus_checksum_mismatch": 460,
    "client_banned": HTTPStatus.FORBIDDEN,
    "index_unavailable": HTTPStatus.SERVICE_UNAVAILABLE,
    "server_busy": HTTPStatus.SERVICE_UNAVAILABLE,
    "storage_failed": HTTPStatus.SERVICE_UNAVAILABLE,
}
EXPOSED = (
    "Location, Range, Content-Range, Tus-Resumable, Tus-Version, Tus-Extension, Tus-Max-Size,"
    " Tus-Checksum-Algorithm, Upload-Offset, Upload-Length, Upload-Expires, Upload-Metadata"
)


def json_response(body: object, status: int = HTTPStatus.OK) -> Response:
    return Response(json.dumps(body), status, content_type="application/json")


def json_body(request: Request) -> Any:
    """Return None for a body that is no JSON."""
    try:
        return json.loads(request.get_data())
    except (ValueError, RecursionError):
        return None


def session_of(request: Request) -> UserSession:
    scheme, _, key = request.headers.get("Authorization", "").partition(" ")
    return Pool().get("web.user.session").for_key(key.strip() if scheme.lower() == "bearer" else "")


def server_busy() -> UserError:
    """In English, since a translation would need the database."""
    return UserError("The server is busy. Send the request again in a moment.", "server_busy")


def _error_response(error: UserError) -> Response:
    code = error.description.partition(":")[0] or "invalid"
    body = {"error": code, "message": error.message}
    if code == "upload_gap":
        body["offset"] = error.values["offset"]
    return json_response(body, STATUS.get(code, HTTPStatus.BAD_REQUEST))


def route(
    path: str,
    *methods: str,
    max_size: int | None = 64 * 1024,
    headers: dict[str, str] | None = None,
    for_staff: bool = False,
) -> Callable[[Handler], Handler]:
    """Serve `handler(request, **path arguments)` below the database's name.

    With `for_staff` the caller logs in as a Tryton user, and is in `request.user_id`.
    """

    def register(handler: Handler) -> Handler:
        @with_transaction()
        def attempt(request: Request, pool: Pool, **arguments: object) -> Response:
            return handler(request, **arguments)

        @with_transaction(readonly=True)
        def refuse(request: Request, pool: Pool, code: str) -> Response:
            return _error_response(IngestError(code))

        @app.route(f"/<string:database_name>/{path}", methods=methods)
        @set_max_request_size(max_size)
        @with_pool
        @wraps(handler)
        def endpoint(request: Request, pool: Pool, **arguments: object) -> Response:
            if for_staff and not request.user_id:
                challenge = {"WWW-Authenticate": 'Basic realm="Tryton"'}
                return Response(status=HTTPStatus.UNAUTHORIZED, headers=challenge)
            try:
                response = attempt(request, pool, **arguments)
            except UserError as error:
                response = _error_response(error)
            except HTTPException as error:
                body = {"error": "request_malformed", "message": error.description}
                response = json_response(body, error.code or HTTPStatus.BAD_REQUEST)
            except backend.DatabaseOperationalError:
                response = _error_response(server_busy())
            except OSError as error:
                logger.error("%s: %s", path, error)
                response = refuse(request, pool, "storage_failed")
            response.headers.update(headers or {})
            response.headers.setdefault("Cache-Control", "no-store")
            response.headers["Access-Control-Expose-Headers"] = EXPOSED
            return response

        endpoint.authenticates_itself = not for_staff
        return handler

    return register


def _answer_refusals(application: WSGIApplication) -> WSGIApplication:
    """Tryton refuses a foreign origin by raising, which a WSGI server would turn into a 500."""

    def answering(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        try:
            return application(environ, start_response)
        except HTTPException as refusal:
            return refusal(environ, start_response)

    return answering


app.wsgi_app = _answer_refusals(app.wsgi_app)
