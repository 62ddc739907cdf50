"""Tryton's application for a WSGI server, for the home in SOCIETY_HOME."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.wsgi import ClosingIterator

from society_storage.paths import Home

from ..errors import CommandError
from .database import configure, require_database
from .encoding import check_encoding
from .processes import exclusive_use
from .settings import database_name, listen_address


@contextmanager
def _home() -> Iterator[Home]:
    """End with one line, where Tryton would log a traceback and then serve errors."""
    try:
        if not (path := os.environ.get("SOCIETY_HOME")):
            raise CommandError("Set SOCIETY_HOME to the folder with trytond.conf.")
        yield Home(Path(path).resolve())
    except (CommandError, OSError) as error:
        raise SystemExit(f"Error: {error}") from None


def address() -> str:
    with _home() as home:
        host, port = listen_address(home)
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def load() -> WSGIApplication:
    """Call this once, before the server forks."""
    with _home() as home:
        configure(home)
        require_database(home)
        check_encoding(home)
        # Held until the server ends.
        exclusive_use(home)
        name = os.environ["TRYTOND_DATABASE_NAMES"] = database_name(home)
        from trytond.application import app
        from trytond.pool import Pool

        if name not in Pool.database_list():
            raise CommandError(f"The database did not load. Run `society init --home {home.path}`.")
    return reading_to_the_end(app)


def reading_to_the_end(application: WSGIApplication) -> WSGIApplication:
    """Once the answer is sent, take whatever of the request the application has not read.

    Closing a connection with unread bytes resets it. If nginx is still sending then, it may lose
    the answer, and turn a refusal that names its cause into a 502.
    """

    def answer(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if environ["REQUEST_METHOD"] == "GET":  # Unwrapped, a file is sent by the kernel.
            return application(environ, start_response)
        body = environ["wsgi.input"]

        def discard_the_rest() -> None:
            with suppress(OSError):
                while body.read(2**16):
                    pass

        return ClosingIterator(application(environ, start_response), discard_the_rest)

    return answer
