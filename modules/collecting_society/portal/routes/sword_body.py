"""Spools the body of a SWORD request to files, piece by piece, and checks its headers."""

import base64
import binascii
import hashlib
import os
import re
from collections.abc import Iterator
from pathlib import Path

from trytond.protocols.wrappers import Request
from werkzeug.datastructures import Headers
from werkzeug.http import parse_options_header

from society_storage import inventory
from society_storage.checksums import CHUNK_SIZE

from ...ingest.deposits.exceptions import DepositError
from ...ingest.deposits.request import Payload, kind_of
from . import multipart, upload_headers

SIMPLE_ZIP = "http://purl.org/net/sword/package/SimpleZip"
BINARY = "http://purl.org/net/sword/package/Binary"
PACKAGINGS = (SIMPLE_ZIP, BINARY)
MOST_PARTS = 10


class Malformed(Exception):
    """Its message is looked up later, for that needs a transaction."""

    def __init__(self, code: str, **values: object) -> None:
        super().__init__(code)
        self.code, self.values = code, values

    def worded(self) -> DepositError:
        return DepositError(self.code, **self.values)


class _Spool:
    """One part. Its headers are those of the request, unless that is multipart."""

    def __init__(self, path: Path, headers: Headers) -> None:
        self.path, self.headers = path, headers
        self.packaging = headers.get("Packaging", "").strip()
        if self.packaging not in ("", inventory.PACKAGING, *PACKAGINGS):
            raise Malformed("packaging", options=", ".join(PACKAGINGS))
        self._is_base64 = headers.get("Content-Transfer-Encoding", "").strip().lower() == "base64"
        self._rest = b""
        self._md5, self._sha256 = hashlib.md5(usedforsecurity=False), hashlib.sha256()
        path.touch()

    def write(self, data: bytes) -> None:
        if self._is_base64:
            data = self._rest + b"".join(data.split())
            whole = len(data) - len(data) % 4
            data, self._rest = base64.b64decode(data[:whole], validate=True), data[whole:]
        self._md5.update(data)
        self._sha256.update(data)
        with self.path.open("ab") as file:
            file.write(data)

    def finish(self) -> Payload:
        if self._rest:
            raise binascii.Error
        with self.path.open("ab") as file:
            os.fsync(file.fileno())
        # SWORD's examples are hexadecimal, and HTTP's base64.
        stated = self.headers.get("Content-MD5", "").strip()
        is_right = stated.lower() == self._md5.hexdigest()
        if stated and not is_right and stated != base64.b64encode(self._md5.digest()).decode():
            raise Malformed("checksum")
        return Payload(self.path, *self._kind_and_name(), self._sha256.hexdigest())

    def _kind_and_name(self) -> tuple[str, str]:
        media_type = parse_options_header(self.headers.get("Content-Type", ""))[0].lower()
        disposition = self.headers.get("Content-Disposition", "")
        if self.packaging == inventory.PACKAGING:
            return "inventory", "inventory.json"
        if media_type == "application/atom+xml" or re.search(r'\bname="?atom\b', disposition):
            return "metadata", "entry.xml"
        if not (name := upload_headers.file_name(disposition)):
            raise Malformed("no_file_name")
        kind = kind_of(self.path, name, media_type)
        if self.packaging == SIMPLE_ZIP and kind == "file":
            raise Malformed("not_a_zip")
        return kind, name


def _pieces(request: Request, limit: int) -> Iterator[bytes]:
    stated, size = request.content_length, 0
    if (stated or 0) > limit:
        raise Malformed("request_too_large", limit=limit)
    while data := request.stream.read(CHUNK_SIZE):
        if (size := size + len(data)) > limit:
            raise Malformed("request_too_large", limit=limit)
        yield data
    if stated and size != stated:
        raise Malformed("body_malformed")


def read_body(request: Request, folder: Path, limit: int) -> list[Payload]:
    """An empty body has no parts."""
    if request.headers.get("Content-Encoding", "identity").lower() != "identity":
        raise Malformed("body_malformed")
    try:
        if request.mimetype.startswith("multipart/"):
            return _read_parts(request, folder, limit)
        spool = _Spool(folder / "body", request.headers)
        for data in _pieces(request, limit):
            spool.write(data)
        is_empty = not spool.path.stat().st_size and "Content-Disposition" not in request.headers
        return [] if is_empty else [spool.finish()]
    except ValueError:
        raise Malformed("body_malformed") from None


def _read_parts(request: Request, folder: Path, limit: int) -> list[Payload]:
    if not (boundary := request.mimetype_params.get("boundary")):
        raise Malformed("body_malformed")
    spools: list[_Spool] = []
    for event in multipart.events(_pieces(request, limit), boundary, MOST_PARTS, 4 * CHUNK_SIZE):
        if isinstance(event, bytes):
            spools[-1].write(event)
        else:
            spools.append(_Spool(folder / str(len(spools)), event.headers))
    return [spool.finish() for spool in spools]
