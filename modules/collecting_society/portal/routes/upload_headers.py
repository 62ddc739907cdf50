"""Parses the headers of uploads. Each function raises ValueError for what it cannot read."""

import base64
import re
from contextlib import suppress
from urllib.parse import unquote

from werkzeug.http import parse_options_header

_RANGE = re.compile(
    r"(?:bytes[ =]\s*)?(?:(?P<begin>\d{1,18})-(?P<end>-1|\d{1,18})|\*)/(?P<size>\d{1,18})",
    re.IGNORECASE | re.ASCII,
)


def content_range(header: str | None, length: int) -> tuple[int, int]:
    """Return the first byte of a chunk of this length, and the size of its file."""
    if header is None:
        return 0, length
    match = _RANGE.fullmatch(header.strip())
    if not match:
        raise ValueError(header)
    begin, size = int(match["begin"] or 0), int(match["size"])
    if not length and (match["begin"] is None or not size):
        return 0, size
    if match["end"] is None or not begin <= int(match["end"]) == begin + length - 1 < size:
        raise ValueError(header)
    return begin, size


def file_name(content_disposition: str) -> str:
    """Take the name in any of the ways that clients encode one."""
    text = content_disposition if ";" in content_disposition else f"x; {content_disposition}"
    name = parse_options_header(text)[1].get("filename", "")
    if re.search(r";\s*filename\*", text, re.IGNORECASE):
        return name
    with suppress(UnicodeError):
        if re.fullmatch(r"([!-$&-~]|%[0-9A-F]{2})+", name):
            return unquote(name, errors="strict")
        # WSGI reads headers as Latin-1, whatever was sent.
        return name.encode("latin-1").decode()
    return name


def sha256_digest(header: str | None) -> str | None:
    """Return the SHA-256 in a Content-Digest or Repr-Digest (RFC 9530), in hexadecimal."""
    match = re.search(r"(?:^|,)\s*sha-256=([^,]*)", header or "", re.IGNORECASE)
    if not match:
        return None
    digest = base64.b64decode(match[1].strip().strip(":"), validate=True)
    if len(digest) != 32:
        raise ValueError(header)
    return digest.hex()


def tus_metadata(header: str) -> dict[str, bytes]:
    pairs = (pair.strip().partition(" ") for pair in header.split(",") if pair.strip())
    return {name: base64.b64decode(value, validate=True) for name, _, value in pairs}


def whole_number(header: str | None) -> int:
    if not re.fullmatch(r"[0-9]{1,18}", header or ""):
        raise ValueError(header)
    return int(header or "")
