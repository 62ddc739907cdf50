"""Cuts the same passage from a recording of usage and from what it is taken to be."""

from contextlib import suppress
from pathlib import Path

from trytond.i18n import gettext
from trytond.modules.collecting_society.common.player import Sound, player_page
from trytond.modules.collecting_society.ingest.contents.content import Content
from trytond.modules.collecting_society.ingest.settings import home

from society_storage.errors import StorageError
from society_storage.paths import fanned_out
from society_storage.recognition.sound import passage
from society_storage.targets import read_target, target_files

SECONDS = 30


def cut(path: Path, begin: float, seconds: float) -> bytes | None:
    with suppress(StorageError, OSError):
        return passage(path, begin, seconds) if path.is_file() else None
    return None


def from_archive(content: Content, begin: float, seconds: float) -> bytes | None:
    for path in (home().storage / (content.path or ""), home().closed(content.uuid).path):
        if found := cut(path, begin, seconds):
            return found
    for code, file in target_files(home()).items():
        with (
            suppress(StorageError, OSError),
            read_target(code, file).reading(str(fanned_out(content.uuid))) as path,
        ):
            if found := cut(path, begin, seconds):
                return found
    return None


def preview_of(content: Content) -> bytes | None:
    return cut(home().preview(content.uuid), 0, 10 * SECONDS)


def page(sounds: dict[str, bytes | None]) -> bytes | None:
    gone = gettext("royalties.msg_play_no_sound")
    return player_page(
        (gettext(f"royalties.msg_play_{kind}"), Sound(data) if data else gone)
        for kind, data in sounds.items()
    )
