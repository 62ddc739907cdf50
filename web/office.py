"""The line to the back office: the portal API, and the routes that take and give files."""

import base64
import json
import logging
import os
import threading
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import IO, Any, TypeAlias

import requests

from .settings import Settings

logger = logging.getLogger(__name__)

Json: TypeAlias = Any
Answer: TypeAlias = dict[str, Json]
# In seconds. Committing or exporting a whole catalogue takes minutes.
CONNECTING, LOOKING_UP, WORKING = 5, 30, 600
LOOK_UPS = ("get", "find", "mine", "about", "login")
# Tryton locks an address out after a few failed logins.
LOGIN_PAUSE = 60


class Unavailable(Exception):
    """The back office is stopped, busy or broken."""


@dataclass(frozen=True)
class Problem:
    code: str
    message: str
    field: str | None = None
    row: int | None = None


class Refusal(Exception):
    def __init__(self, *problems: Problem) -> None:
        super().__init__(problems[0].code)
        self.problems, self.code, self.message = problems, problems[0].code, problems[0].message


class BackOffice:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._lock = threading.Lock()
        self._authorization = ""
        self._next_login = 0.0

    def request(
        self,
        method: str,
        path: str,
        headers: Mapping[str, str],
        body: bytes | IO[bytes] | None = None,
        seconds: int = WORKING,
    ) -> requests.Response:
        """Each has a new connection: one that the server has closed would look like an outage."""
        with requests.Session() as line:
            line.trust_env = False
            line.verify = os.environ.get("SSL_CERT_FILE") or True
            try:
                url = f"{self._settings.server}/{path}"
                response = line.request(
                    method,
                    url,
                    data=body,
                    headers=headers,
                    timeout=(CONNECTING, seconds),
                    allow_redirects=False,
                )
            except requests.RequestException as error:
                logger.warning("The back office does not answer: %s", type(error).__name__)
                raise Unavailable from None
        if response.status_code >= 500:
            logger.warning("The back office answers with %s.", response.status_code)
            raise Unavailable
        return response

    def call(self, method: str, arguments: tuple[object, ...], context: Answer) -> Json:
        body = as_call(f"model.portal.{method}", *arguments, context)
        used = self._authorization or self._log_in("")
        seconds = LOOKING_UP if method.rpartition(".")[2] in LOOK_UPS else WORKING
        response = self._post(body, used, seconds)
        if response.status_code == 401:
            response = self._post(body, self._log_in(used), seconds)
        answer = _read(response, method)
        if "error" not in answer:
            return answer["result"]
        kind, details = answer["error"][:2]
        if kind != "UserError":
            logger.error("%s has failed in the back office. Its log says why.", method)
            raise Unavailable
        code, _, field = details[1].partition(":")
        listed = [Problem(x["code"], x["message"], x["field"], x["row"]) for x in details[2] or ()]
        raise Refusal(*listed or [Problem(code, details[0], field or None)])

    def _post(
        self, body: bytes, authorization: str, seconds: int = LOOKING_UP
    ) -> requests.Response:
        headers = {"Content-Type": "application/json"}
        headers |= {"Authorization": authorization} if authorization else {}
        return self.request("POST", "rpc/", headers, body, seconds)

    def _log_in(self, expired: str) -> str:
        with self._lock:
            if self._authorization != expired:
                return self._authorization
            if time.monotonic() < self._next_login:
                raise Unavailable
            login, password = self._settings.login, self._settings.password
            response = self._post(as_call("common.db.login", login, {"password": password}), "")
            if response.status_code in (401, 429):
                self._next_login = time.monotonic() + LOGIN_PAUSE
            user_id, token, *_ = _read(response, "The login of site.conf")["result"]
            session = base64.b64encode(f"{login}:{user_id}:{token}".encode()).decode()
            self._authorization = f"Session {session}"
            return self._authorization


def as_call(method: str, *params: object) -> bytes:
    return json.dumps({"id": 1, "method": method, "params": params}).encode()


def _read(response: requests.Response, what: str) -> Answer:
    try:
        response.raise_for_status()
        return response.json()
    except requests.RequestException:
        logger.error("%s got the status %s.", what, response.status_code)
        raise Unavailable from None
