"""What all SWORD routes share: the login, the body, the transaction, and error documents."""

import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from http import HTTPStatus
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.etree.ElementTree import Element

from trytond import backend
from trytond.exceptions import UserError
from trytond.pool import Pool
from trytond.protocols.wrappers import (
    Request,
    Response,
    set_max_request_size,
    with_pool,
    with_transaction,
)
from trytond.transaction import Transaction
from trytond.wsgi import app
from werkzeug.exceptions import HTTPException

from ...common.values import WebUser
from ...ingest.deposits import settings
from ...ingest.deposits.exceptions import DepositError
from ...ingest.deposits.request import Payload, incoming
from ...ingest.exceptions import IngestError
from ...ingest.uploads.upload import clean_name
from . import sword_documents
from .http import STATUS, json_response, server_busy, session_of
from .sword_body import Malformed, read_body

logger = logging.getLogger(__name__)

METHODS = ("GET", "POST", "PUT", "DELETE")
TOO_LARGE = ("request_too_large", "table_too_large", "entry_too_large", "too_large")
# By our code, the protocol's error.
ERRORS = {
    **dict.fromkeys(("packaging", "not_a_zip", "wrong_part"), (415, "ErrorContent")),
    **dict.fromkeys((*TOO_LARGE, "too_many_files"), (413, "MaxUploadSizeExceeded")),
    **dict.fromkeys(("method", "not_partial"), (405, "MethodNotAllowed")),
    "packaging_out": (406, "ErrorContent"),
    "checksum": (412, "ErrorChecksumMismatch"),
    "mediation": (412, "MediationNotAllowed"),
}
OWN_STATUS = STATUS | {"collection_forbidden": 403, "too_many_open": 429, "other_host": 421}


@dataclass
class Call:
    request: Request
    client: WebUser
    payloads: Sequence[Payload] = ()

    @property
    def base(self) -> str:
        return f"{self.request.url_root}{Transaction().database.name}/sword"

    @property
    def wants_json(self) -> bool:
        return _wants_json(self.request)

    def flag(self, header: str) -> bool:
        value = self.request.headers.get(header, "false").strip().lower()
        if value not in ("true", "false"):
            raise IngestError("header_invalid", header=header)
        return value == "true"

    def answer(
        self, plain: object, document: Callable[[], Element], media_type: str, status: int = 200
    ) -> Response:
        if self.wants_json:
            return json_response(plain, status)
        return Response(sword_documents.serialized(document()), status, content_type=media_type)


def _wants_json(request: Request) -> bool:
    return request.accept_mimetypes.best == "application/json"


def _client(request: Request) -> WebUser:
    """A session's key serves too, and spares the hashing of a password with each request."""
    given = request.authorization
    if given and given.type == "bearer":
        return session_of(request).user
    if not given or given.type != "basic":
        raise IngestError("login_failed")
    return Pool().get("web.user").with_password(given.username, given.password)


def _refusal(request: Request, error: UserError) -> Response:
    code = error.description.partition(":")[0] or "invalid"
    status, name = ERRORS.get(code) or (OWN_STATUS.get(code, 400), "ErrorBadRequest")
    href = f"http://purl.org/net/sword/error/{name}"
    if code not in ERRORS and status != HTTPStatus.BAD_REQUEST:
        href = f"{sword_documents.OURS}:error:{code}"
    response = Call(request, None).answer(
        {"error": code, "message": error.message},
        lambda: sword_documents.error(href, code, error.message),
        "application/xml",
        status,
    )
    if status == HTTPStatus.UNAUTHORIZED:
        response.headers["WWW-Authenticate"] = 'Basic realm="SWORD", charset="UTF-8"'
    return response


def resource(path: str) -> Callable[[type], type]:
    """Serve a class whose methods `get`, `post`, `put` and `delete` take no arguments.

    It is made from the call and the path's arguments. `check(method)` may refuse a request before
    its body is read. No transaction is open while the body arrives.
    """

    def register(Resource: type) -> type:
        def admit(request: Request, pool: Pool, **arguments: str) -> int:
            call = Call(request, _client(request))
            if "On-Behalf-Of" in request.headers:
                raise DepositError("mediation")
            if not hasattr(Resource, _method(request)):
                raise DepositError("method")
            call.flag("In-Progress")
            Resource(call, **arguments).check(_method(request))
            return call.client.id

        def attempt(
            request: Request, pool: Pool, client: int, payloads: Sequence[Payload], **more: str
        ) -> Response:
            named = [replace(each, name=clean_name(each.name)) for each in payloads]
            call = Call(request, pool.get("web.user")(client), named)
            return getattr(Resource(call, **more), _method(request))()

        def serve(request: Request, pool: Pool, **arguments: str) -> Response:
            client = with_transaction(readonly=False)(admit)(request, pool, **arguments)
            if request.method not in ("POST", "PUT"):
                return with_transaction()(attempt)(request, pool, client, (), **arguments)
            with TemporaryDirectory(dir=incoming()) as folder:
                payloads = read_body(request, Path(folder), settings.limits().request)
                return with_transaction()(attempt)(request, pool, client, payloads, **arguments)

        @with_transaction(readonly=True)
        def refuse(request: Request, pool: Pool, error: Callable[[], UserError]) -> Response:
            return _refusal(request, error())

        @app.route(f"/<string:database_name>/sword/{path}", methods=METHODS)
        @set_max_request_size(None)
        @with_pool
        def endpoint(request: Request, pool: Pool, **arguments: str) -> Response:
            try:
                response = serve(request, pool, **arguments)
            except Malformed as error:
                response = refuse(request, pool, error.worded)
            except UserError as error:
                response = _refusal(request, error)
            except HTTPException:
                response = refuse(request, pool, lambda: DepositError("body_malformed"))
            except backend.DatabaseOperationalError:
                response = _refusal(request, server_busy())
            except OSError as error:
                logger.error("sword/%s: %s", path, error)
                response = refuse(request, pool, lambda: IngestError("storage_failed"))
            if response.status_code == HTTPStatus.METHOD_NOT_ALLOWED:
                response.allow.update(m for m in METHODS if hasattr(Resource, m.lower()))
            response.headers["Cache-Control"] = "no-store"
            return response

        endpoint.authenticates_itself = True
        return Resource

    return register


def _method(request: Request) -> str:
    return "get" if request.method == "HEAD" else request.method.lower()
