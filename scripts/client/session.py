"""A web user's session with the HTTP routes."""

import time
from http import HTTPStatus
from typing import Any

import requests

from ..errors import CommandError, Refused, ServerAway
from .answers import Refusal

TIMEOUT = (10, 300)
# Long enough for a busy server, or its host, to restart.
PATIENCE = 180


class RouteError(Refused):
    def __init__(self, answer: Refusal) -> None:
        super().__init__(answer["message"])
        self.answer = answer


class WebSession:
    def __init__(self, url: str, email: str, password: str) -> None:
        self.url = url.rstrip("/")
        self._credentials = {"email": email, "password": password}
        self._http = requests.Session()
        self._log_in()

    def _log_in(self) -> None:
        self.key = self._send("POST", "upload/session", json=self._credentials)["key"]

        def sign(request: requests.PreparedRequest) -> requests.PreparedRequest:
            request.headers["Authorization"] = f"Bearer {self.key}"
            return request

        # As a plain header, a .netrc would override it.
        self._http.auth = sign

    def request(self, method: str, path: str, **options: Any) -> Any:
        """Send a request that bears repeating, until the server takes it or stays away."""
        deadline = None
        while True:
            try:
                return self._send(method, path, **options)
            except RouteError as error:
                if error.answer["error"] != "session_invalid" or deadline:
                    raise
                deadline = time.monotonic() + PATIENCE
                self._log_in()
            except ServerAway:
                deadline = deadline or time.monotonic() + PATIENCE
                if time.monotonic() > deadline:
                    raise
                time.sleep(1)

    def _send(self, method: str, path: str, **options: Any) -> Any:
        example = "Give --url as http://HOST:PORT/society."
        try:
            response = self._http.request(method, f"{self.url}/{path}", timeout=TIMEOUT, **options)
        except requests.exceptions.SSLError:
            raise CommandError(f"{self.url} has no certificate that we trust. {example}") from None
        except ValueError:
            raise CommandError(f"{self.url} is no address. {example}") from None
        except requests.RequestException:
            raise ServerAway(
                f"No answer from {self.url}. Check the address, and that the server is running."
            ) from None
        try:
            answer = response.json()
        except ValueError:
            answer = None
        is_ours = isinstance(answer, dict) and (response.ok or "message" in answer)
        if response.status_code >= HTTPStatus.INTERNAL_SERVER_ERROR:
            cause = answer["message"] if is_ours else f"It answered {response.status_code}."
            raise ServerAway(f"{self.url} is not well. {cause}")
        if not is_ours:
            raise CommandError(f"{self.url} answered {response.status_code}. {example}")
        if not response.ok:
            raise RouteError(answer)
        return answer
