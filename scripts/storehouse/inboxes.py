import unicodedata

from society_storage.paths import Home
from society_storage.targets import read_target, target_files
from society_storage.targets.inbox import Inbox

from ..errors import CommandError


def inbox_of(home: Home, code: str) -> Inbox:
    code = unicodedata.normalize("NFC", code)
    if path := target_files(home).get(code):
        return read_target(code, path)
    raise CommandError(f"There is no target {home.targets / code}. Put the inbox's location in it.")
