"""What all `portal.*` methods share: who may call them, in which language, and their errors."""

import inspect
import ipaddress
import logging
import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from datetime import date
from decimal import Decimal
from functools import wraps
from typing import TypeVar

from trytond.exceptions import UserError
from trytond.model import Model
from trytond.pool import Pool
from trytond.rpc import RPC
from trytond.transaction import Transaction

from ..common.refusals import CODE, problems_of
from ..common.settings import limit
from ..common.values import WebUser
from ..ingest.exceptions import IngestError
from ..ingest.jobs.worker_call import is_in_group

PAGE = 20
Method = TypeVar("Method", bound=Callable[..., object])


def reads(method: Method) -> Method:
    method.portal_readonly = True  # type: ignore[attr-defined]
    return method


def writes(method: Method) -> Method:
    method.portal_readonly = False  # type: ignore[attr-defined]
    return method


def read_list(value: object, name: str) -> list[object]:
    if not isinstance(value, list) or len(value) > limit("max_page_size"):
        most = limit("max_page_size")
        raise IngestError(f"invalid:{name}", "list_needed", name=name, limit=most)
    return value


class Facade(Model):
    """Its class methods that are marked with `reads` or `writes` are the API.

    The caller passes a session's key where such a method has `session`, `user` or `visitor`.
    A `visitor` is a web user, or None.
    """

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__.clear()
        # Through all bases, so that a method stays open when another module overrides it.
        for base in reversed(cls.__mro__):
            for name, member in vars(base).items():
                if isinstance(member, classmethod) and hasattr(member.__func__, "portal_readonly"):
                    readonly = member.__func__.portal_readonly
                    cls.__rpc__[name] = RPC(readonly=readonly, decorator=_serve)


def _serve(method: Callable[..., object]) -> Callable[..., object]:
    @wraps(method)
    def served(*arguments: object) -> object:
        transaction = Transaction()
        language = transaction.context.get("language")
        wants_all_errors = transaction.context.get("all_errors") is True
        address = _address(transaction.context.get("address"))
        # Nothing else that the caller has put into the context may reach the models.
        with transaction.reset_context(), transaction.set_context(_visitor_address=address):
            if not is_in_group("group_portal"):
                raise IngestError("portal_only")
            # The portal's user has no rights. What counts is what the web user may do.
            with transaction.set_user(0), _listing_errors() if wants_all_errors else nullcontext():
                return _call(method, arguments, language if language in _languages() else None)

    return served


def _address(given: object) -> str | None:
    """Return the address of the portal's visitor, whose attempts the throttles count."""
    with suppress(ValueError):
        address = ipaddress.ip_address(str(given).partition("%")[0])
        return str(getattr(address, "ipv4_mapped", None) or address)
    return None


@contextmanager
def _listing_errors() -> Iterator[None]:
    """Tryton sends a refusal's third argument too."""
    try:
        yield
    except UserError as error:
        raise UserError(error.message, error.description, problems_of(error)) from None


def _call(
    method: Callable[..., object], arguments: tuple[object, ...], language: str | None
) -> object:
    with Transaction().set_context(language=language):
        values = _bound(method, arguments)
        user = _resolve_key(values)
    if language is None and user and user.party and user.party.lang:
        language = user.party.lang.code
    with Transaction().set_context(language=language):
        try:
            return method(**values)
        except UserError as error:
            if CODE.fullmatch(error.description or ""):
                raise
            raise UserError(error.message, "invalid") from None


def _languages() -> list[str]:
    return Pool().get("ir.lang").get_translatable_languages()


def _bound(method: Callable[..., object], arguments: tuple[object, ...]) -> dict[str, object]:
    signature = inspect.signature(method)
    try:
        values = dict(signature.bind(*arguments).arguments)
    except TypeError:
        names = re.sub("session|user|visitor", "key", ", ".join(signature.parameters))
        raise IngestError("arguments_invalid", names=names) from None
    _check_plain(list(arguments), limit("max_nesting"))
    return values


def _check_plain(value: object, levels_left: int) -> None:
    if not levels_left:
        raise IngestError("nested_too_deep", limit=limit("max_nesting"))
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            _check_plain(part, levels_left - 1)
    elif not _is_scalar(value):
        raise IngestError("arguments_invalid", "value_not_plain")


def _is_scalar(value: object) -> bool:
    """Tryton also decodes bytes, times and NaN, which no field takes and no answer could hold."""
    if isinstance(value, float):
        return math.isfinite(value)
    if isinstance(value, Decimal):
        return value.is_finite()
    return isinstance(value, str | int | date | None)


def _resolve_key(values: dict[str, object]) -> WebUser | None:
    """Replace the key with its session or web user, and return the web user."""
    for name in values.keys() & {"session", "user", "visitor"}:
        if name == "visitor" and values[name] is None:
            return None
        session = Pool().get("web.user.session").for_key(values[name])
        values[name] = session if name == "session" else session.user
        return session.user
    return None


def _hide_secrets(record: logging.LogRecord) -> bool:
    """Tryton logs a call's arguments, and at the debug level its result."""
    arguments = record.args if isinstance(record.args, tuple) else (record.args,)
    if str(record.msg).startswith("Result"):
        record.msg, record.args = re.sub("[0-9a-f]{64}", "…", record.getMessage()), None
    elif len(arguments) > 2 and str(arguments[0]).startswith("portal."):
        record.args = (*arguments[:2], "(…)", *arguments[3:])
    return True


logging.getLogger("trytond.protocols.dispatcher").addFilter(_hide_secrets)
