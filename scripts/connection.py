"""A proteus session with the server, for the scripts on storage hosts."""

import http.client
import threading
import xmlrpc.client
from contextlib import ExitStack, suppress
from http import HTTPStatus
from typing import Any, Self
from xml.parsers.expat import ExpatError

from proteus.config import XmlrpcConfig, set_xmlrpc_session

from society_storage.paths import Home

from .configuration import read_ini
from .errors import CommandError, Refused, ServerAway

TIMEOUT = 300
NETWORK_ERRORS = (OSError, http.client.HTTPException, ExpatError, xmlrpc.client.ResponseError)


def _transport(url: str, headers: list[tuple[str, str]]) -> xmlrpc.client.Transport:
    """Return a transport that threads can share, and that gives up on a silent server."""
    base: Any = xmlrpc.client.SafeTransport if url.startswith("https") else xmlrpc.client.Transport

    class Transport(base, threading.local):
        def make_connection(self, host: str) -> http.client.HTTPConnection:
            connection = super().make_connection(host)
            connection.timeout = TIMEOUT
            return connection

        def send_headers(
            self, connection: http.client.HTTPConnection, own: list[tuple[str, str]]
        ) -> None:
            super().send_headers(connection, own + headers)

    return Transport(use_builtin_types=True)


class Connection:
    """Logs in when first used, and again when the session has ended. Threads may share it."""

    def __init__(self, home: Home, role: str) -> None:
        settings = read_ini(home.logins)
        self._source = home.logins
        try:
            self.url = settings["server"]["url"].rstrip("/")
            self._login, self._password = settings[role]["login"], settings[role]["password"]
        except KeyError:
            raise CommandError(
                f"{home.logins} is missing, or lacks [server] or [{role}]."
                " Run `society init`, or copy that file from the server's home."
            ) from None
        self._session = ExitStack()
        self._config: XmlrpcConfig | None = None
        self._logging_in = threading.Lock()

    def call(self, model: str, method: str, *arguments: object, kind: str = "model") -> Any:
        try:
            config = self._logged_in()
            try:
                return getattr(config.get_proxy(model, kind), method)(*arguments, {})
            except xmlrpc.client.ProtocolError as error:
                if error.errcode != HTTPStatus.UNAUTHORIZED:
                    raise
            config = self._logged_in(instead_of=config)
            return getattr(config.get_proxy(model, kind), method)(*arguments, {})
        except xmlrpc.client.Fault as fault:
            raise Refused(" ".join(str(fault.faultString).split())) from None
        except xmlrpc.client.ProtocolError as error:
            raise self._explain(error) from None
        except NETWORK_ERRORS as error:
            raise ServerAway(
                f"No answer from {self.url} ({getattr(error, 'strerror', None) or error})."
                " Start the server with `society serve`."
            ) from None

    def _logged_in(self, instead_of: XmlrpcConfig | None = None) -> XmlrpcConfig:
        with self._logging_in:
            if self._config is instead_of:
                # proteus appends the session to this list, and the transport sends it.
                headers: list[tuple[str, str]] = []
                self._config = self._session.enter_context(
                    set_xmlrpc_session(
                        f"{self.url}/rpc/",
                        self._login,
                        self._password,
                        headers=headers,
                        transport=_transport(self.url, headers),
                    )
                )
            return self._config

    def _explain(self, error: xmlrpc.client.ProtocolError) -> CommandError:
        answer = f"{self.url} answered {error.errcode} {error.errmsg}."
        if error.errcode == HTTPStatus.UNAUTHORIZED:
            return CommandError(
                f"The server refused the password of {self._login}. Correct it in {self._source}."
            )
        if error.errcode == HTTPStatus.NOT_FOUND:
            return CommandError(f"{answer} Correct the url in {self._source}.")
        if error.errcode >= 500 or error.errcode == HTTPStatus.TOO_MANY_REQUESTS:
            return ServerAway(f"{answer} Try again later.")
        return Refused(answer)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(xmlrpc.client.Error, *NETWORK_ERRORS):
            self._session.close()
