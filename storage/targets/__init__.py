"""The places that a storage host delivers to, local or over ssh, and the files that name them."""

import unicodedata
from pathlib import Path

from .. import durable
from ..errors import TargetUnavailable
from ..legacy_text import marked_encoding
from ..paths import Home
from .local import Target
from .ssh import SshTarget
from .ssh_location import SshLocation

LOCATION_FORMS = "an absolute path, USER@HOST:/PATH or ssh://USER@HOST:PORT/PATH"


def target_files(home: Home) -> dict[str, Path]:
    return target_files_in(home.targets)


def target_files_in(folder: Path) -> dict[str, Path]:
    """Return a folder's files by storehouse code, without hidden and backup files."""
    paths = sorted(folder.iterdir()) if folder.is_dir() else []
    return {
        unicodedata.normalize("NFC", path.name): path
        for path in paths
        if not path.name.startswith(".") and not path.name.endswith(("~", durable.PARTIAL_SUFFIX))
    }


def parse_location(text: str) -> Path | SshLocation | None:
    if not text.replace("\N{NO-BREAK SPACE}", " ").isprintable() or "\ufffd" in text:
        return None
    return Path(text) if text.startswith("/") else SshLocation.parse(text)


def read_target(code: str, target_file: Path) -> Target | SshTarget:
    try:
        data = target_file.read_bytes()
    except OSError as error:
        raise TargetUnavailable(f"{code}: cannot read {target_file} ({error.strerror}).") from None
    text = data.decode(marked_encoding(data) or "utf-8", "replace")
    lines = [line.strip() for line in text.splitlines()]
    lines = [line for line in lines if line and not line.startswith("#")]
    location = parse_location(lines[0]) if len(lines) == 1 else None
    if location is None:
        raise TargetUnavailable(
            f"{code}: {target_file} must hold one line in UTF-8: {LOCATION_FORMS}."
        )
    return Target(code, location) if isinstance(location, Path) else SshTarget(code, location)
