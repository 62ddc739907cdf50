"""Who may ask for which page, and what a browser may do with the answer."""

import re
import secrets
from collections.abc import Callable
from typing import TypeVar
from urllib.parse import urlsplit

from flask import Flask, Response, abort, current_app, request, session
from flask.sessions import SecureCookieSessionInterface

View = TypeVar("View", bound=Callable[..., object])
SAFE_METHODS = ("GET", "HEAD", "OPTIONS")
LARGEST_FORM, LARGEST_FILES = 32 * 2**20, 2 * 2**30
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self';"
    " media-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
    " frame-ancestors 'none'"
)
HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}


class LoginNeeded(Exception):
    pass


class StaleForm(Exception):
    """One of our own pages has sent it, with the token of an earlier session."""


class Cookie(SecureCookieSessionInterface):
    """Over TLS its name keeps a neighbouring host from planting one."""

    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure

    def get_cookie_name(self, app: Flask) -> str:
        return f"{'__Host-' * request.is_secure}society_site"


def public(view: View) -> View:
    """Any other view needs a login."""
    view.is_public = True  # type: ignore[attr-defined]
    return view


def takes_files(view: View) -> View:
    view.takes_files = True  # type: ignore[attr-defined]
    return view


def csrf_token() -> str:
    return session.setdefault("csrf", secrets.token_urlsafe(32))


def own_path(target: str | None, otherwise: str = "/") -> str:
    """Browsers read a backslash as a slash, and skip tabs and line breaks."""
    return target if target and re.fullmatch(r"/(?!/)[^\\\x00-\x20\x7f]*", target) else otherwise


def admit() -> None:
    view = current_app.view_functions.get(request.endpoint or "")
    if view is None or request.endpoint == "static":
        return
    if "key" in session and hasattr(view, "takes_files"):
        request.max_content_length = LARGEST_FILES
    if request.method not in SAFE_METHODS:
        _check_sender()
    if "key" not in session and not hasattr(view, "is_public"):
        raise LoginNeeded


def _check_sender() -> None:
    origin = request.headers.get("Origin")
    if origin and origin.partition("://")[2] != request.host:
        abort(403)
    sent = request.headers.get("X-CSRF-Token") or request.form.get("csrf", "")
    if not secrets.compare_digest(sent.encode(errors="replace"), csrf_token().encode()):
        if origin and sent:
            raise StaleForm
        abort(403)


def former_page() -> str:
    parts = urlsplit(request.referrer or "")
    return (
        own_path(f"{parts.path}?{parts.query}".rstrip("?")) if parts.netloc == request.host else "/"
    )


def secure(response: Response) -> Response:
    response.headers.update(HEADERS)
    response.headers.setdefault("Cache-Control", "no-store")
    return response
