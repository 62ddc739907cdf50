"""A dry run of a folder sends its tables, and of all other files only what the client has found."""

import base64
import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from society_storage.checksums import is_digest
from society_storage.inventory import Listed

from . import package, settings
from .delivery import Delivery
from .exceptions import DepositError
from .problems import Place, Report, Unreadable

BYTES_PER_FILE = 2048


def announced(path: Path, report: Report) -> Delivery:
    limits = settings.limits()
    if path.stat().st_size > (most := 2 * limits.table + BYTES_PER_FILE * limits.files):
        raise DepositError("request_too_large", limit=most)
    try:
        sent = json.loads(path.read_bytes())
        tables = {sha256: base64.b64decode(data) for sha256, data in sent["tables"].items()}
        listed = [_listed(each, report) for each in sent["files"]]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise DepositError("body_malformed") from None
    files = [file for file in listed if file]
    package.check_whole({file.path: file.size for file in files}, limits, report)

    def read(file: Listed) -> bytes:
        if file.sha256 not in tables:
            raise Unreadable("table_too_large", limit=limits.table)
        return tables[file.sha256]

    return Delivery(files, read)


def _listed(values: dict[str, Any], report: Report) -> Listed | None:
    file = Listed(**values)
    texts = (file.path, file.format or "", file.mime_type or "", *file.tags.values())
    is_sound = type(file.size) is int and is_digest(file.sha256) and len(bytes.fromhex(file.blob))
    if not is_sound or not all(isinstance(text, str) for text in texts):
        raise ValueError(file.path)
    try:
        return replace(file, path=package.safe_path(file.path))
    except Unreadable as cause:
        report.refuse(cause, Place(file.path))
        return None
