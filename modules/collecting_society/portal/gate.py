"""Keeps the portal's and the workers' users from all but the calls that were made for them.

Access rules cover records only. Tryton also has methods, wizards, reports and routes that any
logged-in user may call.
"""

from collections.abc import Callable

from trytond import backend
from trytond.exceptions import UserError
from trytond.pool import Pool
from trytond.protocols.dispatcher import rpc
from trytond.protocols.wrappers import Request, Response
from trytond.transaction import Transaction
from trytond.wsgi import app
from werkzeug.exceptions import BadRequest, Forbidden, HTTPException, NotFound, ServiceUnavailable

from ..common import outages
from ..ingest import settings
from ..ingest.exceptions import IngestError
from ..ingest.ir import is_service_user
from ..ingest.jobs.worker_call import is_in_group, is_worker_rpc
from .facade import CODE
from .routes.http import json_response, server_busy

Dispatch = Callable[[Request], Response | HTTPException]
LOGGING_IN_AND_OUT = ("common.db.login", "common.db.logout")
# proteus asks for them when it connects.
PREFERENCES = "model.res.user.get_preferences"


def _refusal(request: Request) -> Response | HTTPException | None:
    endpoint, request.view_args = app.url_map.bind_to_environ(request.environ).match()
    database = request.view_args.get("database_name")
    is_ours = getattr(endpoint, "authenticates_itself", False)
    if is_ours or database not in Pool.database_list() or not request.user_id:
        return None
    with Transaction().start(database, request.user_id, readonly=True):
        if not is_service_user():
            return None
        if request.path.endswith(("/session/login", "/session/logout")):
            return None
        is_worker = is_in_group("group_processing")
        limit = settings.number("max_call_size")
        if not is_worker:
            request.max_content_length = limit
            if (request.content_length or 0) > limit:
                # Tryton's own answer would first read the whole call, for its id.
                error = IngestError("call_too_large", limit=limit)
                return json_response({"id": None, "error": error.args})
        method = request.rpc_method if endpoint is rpc else None
        if isinstance(method, str) and _is_allowed(method, is_worker):
            return _missing_context(request) if method.startswith("model.portal.") else None
    return Forbidden()


def _missing_context(request: Request) -> Response | None:
    """Tryton would answer with a web page, and log a traceback."""
    params = request.rpc_params
    if isinstance(params, list | tuple) and params and isinstance(params[-1], dict):
        return None
    error = IngestError("arguments_invalid", "context_missing")
    return json_response({"id": None, "error": error.args})


def _is_allowed(method: str, is_worker: bool) -> bool:
    if method in LOGGING_IN_AND_OUT or (is_worker and method == PREFERENCES):
        return True
    model, _, name = method.removeprefix("model.").rpartition(".")
    try:
        declared = method.startswith("model.") and Pool().get(model).__rpc__[name]
    except KeyError:
        return False
    return bool(declared) and (model.startswith("portal.") or is_worker_rpc(declared))


def _worded_for_people(request: Request, answer: Response | Exception) -> Response | Exception:
    """Tryton's clients would show a refusal's code under its text. Only they send `client`."""
    if isinstance(answer, UserError) and CODE.fullmatch(answer.description or ""):
        params = request.rpc_params
        context = params[-1] if isinstance(params, list | tuple) and params else None
        is_portal = str(request.rpc_method).startswith("model.portal.")
        if isinstance(context, dict) and context.get("client") and not is_portal:
            return UserError(answer.message, "", answer.domain)
    return answer


def _is_outage(request: Request, answer: Response | Exception) -> bool:
    """Tryton answers a login with 404 if the database is locked or away."""
    if (
        isinstance(answer, NotFound)
        and request.view_args.get("database_name") in Pool.database_list()
    ):
        return request.path.endswith("/session/login") or request.rpc_method == "common.db.login"
    return isinstance(answer, ServiceUnavailable)


def _unavailable() -> Response:
    response = json_response({"id": None, "error": server_busy().args}, ServiceUnavailable.code)
    response.retry_after = 1
    return response


def _gated(dispatch: Dispatch) -> Dispatch:
    def dispatch_request(request: Request) -> Response | HTTPException:
        try:
            refusal = _refusal(request)
        except HTTPException as error:
            return error
        except backend.DatabaseOperationalError:
            return _unavailable()
        except (ArithmeticError, LookupError, TypeError, ValueError, RecursionError):
            # Tryton decodes dates and numbers in the body, and does not expect wrong ones.
            return BadRequest()
        if refusal is not None:
            return refusal
        answer = dispatch(request)
        return (
            _unavailable() if _is_outage(request, answer) else _worded_for_people(request, answer)
        )

    return dispatch_request


app.dispatch_request = _gated(app.dispatch_request)
outages.fail_quickly()
outages.end_a_disconnected_queue_worker()
