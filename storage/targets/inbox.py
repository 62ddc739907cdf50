"""A storehouse's inbox, as every kind of target shows it."""

import datetime as dt
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from ..errors import TargetUnavailable
from ..paths import FileSet, fanned_out

MARKER = "STOREHOUSE"
SET_ASIDE = "damaged"
FIRST_CHARACTERS = "0123456789abcdef"


def member_names(uuid: str) -> list[str]:
    """Return the names of a content's sidecars and, last, of its file."""
    return [str(member) for member in FileSet(Path(fanned_out(uuid))).members]


class Inbox(ABC):
    """Names are relative to the inbox. Any method may raise TargetUnavailable."""

    code: str

    @abstractmethod
    def create(self) -> None:
        """Write the marker."""

    @abstractmethod
    def check_marker(self) -> None:
        """Refuse a folder that is not this storehouse, such as an empty mount point."""

    @abstractmethod
    def deliver(self, files: FileSet, sha256: str) -> None:
        """Copy a file and its sidecars. Return only when all three were read back and hashed."""

    @abstractmethod
    def sizes(self, first_character: str | None) -> dict[str, int]:
        """List the files in one of the sixteen top folders or, for None, those outside them."""

    @abstractmethod
    def exists(self, name: str) -> bool: ...

    @abstractmethod
    def hashes(self, names: Sequence[str]) -> dict[str, str]:
        """Hash files from the disk, not from memory. Leave out those that cannot be read."""

    @abstractmethod
    def reading(self, name: str) -> AbstractContextManager[Path]:
        """Give a local path with a file's bytes. It does not exist if the file is missing."""

    @abstractmethod
    def set_aside(self, name: str, new_name: str) -> None:
        """Keep a file's present bytes in `damaged/`. It stays where it is, too."""

    @abstractmethod
    def remove(self, names: Sequence[str]) -> None: ...

    def replace(self, files: FileSet, sha256: str) -> None:
        """Deliver a file, after setting aside whatever other bytes bear its name."""
        self.check_marker()
        name = member_names(files.path.name)[-1]
        if self.exists(name) and self.hashes([name]).get(name) != sha256:
            self.set_aside(name, f"{files.path.name}.{dt.datetime.now():%Y%m%dT%H%M%S.%f}")
        self.deliver(files, sha256)

    def _require_own(self, marker: str, text: str) -> None:
        found = unicodedata.normalize("NFC", text.removeprefix("\ufeff").strip())
        if found != self.code:
            raise TargetUnavailable(f"{self.code}: {marker} names another storehouse, {found!r}.")
