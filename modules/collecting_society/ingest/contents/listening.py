"""Lets staff see and hear a content in the client."""

from contextlib import suppress
from pathlib import Path

from trytond.i18n import gettext
from trytond.model import fields
from trytond.pool import PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction

from ...common.player import Sound, player_page
from .. import settings
from . import pictures

# The preview of a recording of many hours is offered as a file only.
LARGEST_EMBEDDED = 5 * 1024**2


def _read(path: Path) -> bytes | None:
    with suppress(FileNotFoundError):
        return path.read_bytes()
    return None


def as_asked(model: str, name: str, data: bytes | None) -> bytes | int | None:
    """The clients first ask for a binary field's size."""
    return len(data or b"") if Transaction().context.get(f"{model}.{name}") == "size" else data


def player(preview: bytes | None, excerpt: bytes | None) -> bytes | None:
    sounds = {"preview": ("ogg", preview), "excerpt": ("wav", excerpt)}
    return player_page(
        (gettext(f"collecting_society.msg_listen_{kind}"), Sound(data, subtype))
        for kind, (subtype, data) in sounds.items()
        if data and len(data) <= LARGEST_EMBEDDED
    )


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    loudness = fields.Char("Loudness", readonly=True, help="From start to end, as bytes in hex.")
    waveform = fields.Function(
        fields.Binary("Waveform", states={"invisible": ~Eval("waveform")}), "get_waveform"
    )
    preview_file = fields.Function(
        fields.Binary(
            "Preview File",
            filename="preview_file_name",
            states={"invisible": ~Eval("preview_file")},
        ),
        "get_sound",
    )
    preview_file_name = fields.Function(fields.Char("Preview's File Name"), "get_file_name")
    player = fields.Function(fields.Binary("Listen", filename="player_name"), "get_sound")
    player_name = fields.Function(fields.Char("Player's File Name"), "get_file_name")

    def get_waveform(self, name: str) -> bytes | int | None:
        return as_asked(self.__name__, name, pictures.waveform(self.levels))

    @property
    def levels(self) -> bytes:
        return bytes.fromhex(self.loudness or "")

    def get_file_name(self, name: str) -> str:
        return f"{self.uuid}.{'html' if name == 'player_name' else 'ogg'}"

    def get_sound(self, name: str) -> bytes | int | None:
        return as_asked(self.__name__, name, self.sound(name))

    def sound(self, name: str) -> bytes | None:
        home = settings.home()
        preview = _read(home.preview(self.uuid))
        if name == "preview_file":
            return preview
        return player(preview, _read(home.excerpt(self.uuid)))
