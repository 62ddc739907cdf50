"""What a dump must look like, and whether its figures add up."""

import json
import re

from ...common.entered import is_number
from ...common.text import MAX_LINE, UNSTORABLE, one_line
from ...common.values import Values

LONGEST = 64 * 1024
MOST_OVERHEAD = 0.06
TAGS = ("title", "artist", "album", "isrc", "iswc")
FORMS = {"sha256": "[0-9a-f]{64}", "sound_md5": "[0-9a-f]{32}", "codec": "[ -~]{1,40}"}
RANGES = {
    "size": (1, 2**50),
    "tag_size": (0, 2**50),
    "bitrate": (1, 2**50),
    "overall_bitrate": (1, 2**50),
    "length": (0.001, 10**7),
    "channels": (1, 1024),
    "sample_rate": (1, 10**8),
    "sample_width": (1, 64),
}
OPTIONAL = {"sound_md5", "overall_bitrate", "sample_width"}


class InvalidDump(ValueError):
    """Its cause is one of: form, key, missing, value."""

    def __init__(self, cause: str, key: object = "") -> None:
        super().__init__(cause)
        self.cause, self.key = cause, ascii(key)[:60]


def as_text(dump: object) -> str:
    """Return what was sent, as JSON or as it came, in a form that any database stores."""
    text = dump if isinstance(dump, str) else json.dumps(dump, default=repr, skipkeys=True)
    return UNSTORABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", text[: LONGEST + 1])


def read_dump(text: str) -> Values:
    """Return a value or None for every key, with the tags among them."""
    try:
        dump = json.loads(text.removeprefix("\ufeff")) if len(text) <= LONGEST else None
    except (ValueError, RecursionError):
        dump = None
    if not isinstance(dump, dict):
        raise InvalidDump("form")
    tags = dump.pop("tags", None)
    if not isinstance(tags, dict | None):
        raise InvalidDump("value", "tags")
    tags = tags or {}
    for key in sorted((dump.keys() - {*FORMS, *RANGES}) | (tags.keys() - set(TAGS))):
        raise InvalidDump("key", key)
    values: Values = {key: _measured(key, dump.get(key)) for key in (*FORMS, *RANGES)}
    if values["tag_size"] > values["size"]:
        raise InvalidDump("value", "tag_size")
    return values | {key: _tag(key, tags.get(key)) for key in TAGS}


def _measured(key: str, value: object) -> str | float | None:
    if value is None:
        if key not in OPTIONAL:
            raise InvalidDump("missing", key)
        return None
    if key in FORMS:
        if isinstance(value, str) and re.fullmatch(FORMS[key], value.lower().strip()):
            return value.lower().strip()
    elif is_number(value) and RANGES[key][0] <= value <= RANGES[key][1]:
        return round(float(value), 3) if key == "length" else round(value)
    raise InvalidDump("value", key)


def _tag(key: str, value: object) -> str | None:
    if value is None:
        return None
    if not isinstance(value, str) or len(value) > MAX_LINE or UNSTORABLE.search(value):
        raise InvalidDump("value", key)
    # It stands for a character that the client could not read.
    return None if "\ufffd" in value else one_line(value) or None


def named_hash(text: str) -> str | None:
    """Return the file that even an invalid dump seems to be about."""
    found = re.search(r'"sha256"\s*:\s*"([0-9a-f]{64})"', text)
    return found[1] if found else None


def overhead(size: int, tag_size: int, bitrate: int, length: float) -> float:
    """Return the part of a file that is neither sound nor tags; below 0 if they overfill it."""
    return (size - tag_size - bitrate * length / 8) / size


def is_coherent(part: float) -> bool:
    return round(abs(part), 6) <= MOST_OVERHEAD


def version_order(version: str) -> tuple[tuple[int, int | str], ...]:
    """Order 1.9 before 1.10rc1, and that before 1.10."""
    parts = re.findall("[0-9]+|[a-z]+", version.lower().removeprefix("v"))
    return (*((2, int(part)) if part.isdigit() else (0, part) for part in parts), (1, 0))
