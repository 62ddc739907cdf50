import unicodedata
from contextlib import suppress
from pathlib import Path

from society_storage.errors import TargetUnavailable
from society_storage.paths import Home
from society_storage.targets import read_target, target_files
from society_storage.targets.inbox import Inbox
from society_storage.targets.local import Target

from ..errors import CommandError
from .station import Station


def inbox_of(home: Home, code: str) -> Inbox:
    code = unicodedata.normalize("NFC", code)
    if path := target_files(home).get(code):
        return read_target(code, path)
    raise CommandError(f"There is no target {home.targets / code}. Put the inbox's location in it.")


def _code_in_use(station: Station, code: str, folder: Path | None) -> str:
    """A storehouse may have been renamed since its target file and its marker were written."""
    codes = station.ask("codes", code)
    if folder is None:
        return next((each for each in codes if each in target_files(station.home)), code)
    for each in codes:
        with suppress(TargetUnavailable):
            Target(each, folder).check_marker()
            return each
    return code


def inbox_at(station: Station, code: str, folder: Path | None = None) -> Inbox:
    """Return a storehouse's inbox: in this folder, or else where its target file says."""
    code = _code_in_use(station, code, folder)
    return Target(code, folder) if folder else inbox_of(station.home, code)
