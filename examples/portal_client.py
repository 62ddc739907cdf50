"""A client for the portal API that needs only the standard library.

Run as a program, it searches the public catalogue:

    SOCIETY_PORTAL_PASSWORD=… python portal_client.py http://127.0.0.1:8000/society rain
"""

import base64
import hashlib
import json
import os
import sys
from pathlib import Path
from typing import Any
from urllib.parse import quote
from urllib.request import Request, urlopen

CHUNK = 1024 * 1024


class PortalError(Exception):
    def __init__(self, message: str, description: str) -> None:
        super().__init__(f"{description} - {message}")
        self.message = message
        self.code, _, self.field = description.partition(":")


class Portal:
    def __init__(self, url: str, password: str) -> None:
        self.url, self._headers = url, {"Content-Type": "application/json"}
        user_id, token, _ = self._send("common.db.login", "portal", {"password": password})
        session = base64.b64encode(f"portal:{user_id}:{token}".encode()).decode()
        self._headers["Authorization"] = f"Session {session}"

    def __call__(self, method: str, *arguments: Any, language: str | None = None) -> Any:
        return self._send(f"model.portal.{method}", *arguments, {"language": language})

    def _send(self, method: str, *params: Any) -> Any:
        body = json.dumps({"id": 1, "method": method, "params": params}).encode()
        with urlopen(Request(f"{self.url}/rpc/", body, self._headers)) as response:
            answer = json.load(response)
        if "error" in answer:
            kind, details = answer["error"]
            raise PortalError(*details[:2]) if kind == "UserError" else RuntimeError(kind)
        return answer["result"]

    def upload(self, key: str, path: Path) -> Any:
        """Send a file for a web user who has confirmed that it is theirs, and return its status."""
        size, answer = path.stat().st_size, {"offset": 0}
        with path.open("rb") as file:
            digest = base64.b64encode(hashlib.file_digest(file, "sha256").digest()).decode()
            while "uuid" not in answer:
                begin = file.seek(answer["offset"])
                data = file.read(CHUNK)
                headers = {
                    "Authorization": f"Bearer {key}",
                    "Content-Type": "application/octet-stream",
                    "Content-Disposition": f"attachment; filename*=UTF-8''{quote(path.name)}",
                    "Repr-Digest": f"sha-256=:{digest}:",
                    "Content-Range": f"bytes {begin}-{begin + len(data) - 1}/{size}",
                }
                with urlopen(Request(f"{self.url}/upload", data, headers)) as response:
                    answer = json.load(response)
        return answer


if __name__ == "__main__":
    portal = Portal(sys.argv[1], os.environ["SOCIETY_PORTAL_PASSWORD"])
    for creation in portal("creation.find", None, " ".join(sys.argv[2:]), 0, 20)["items"]:
        print(creation["code"], creation["title"])
