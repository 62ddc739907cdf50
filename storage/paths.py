"""Where things lie in a home folder and in a storehouse."""

import re
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from . import durable
from .stages import FOLDERS

CHECKSUM_SUFFIX = ".checksum"
CHECKSUMS_SUFFIX = ".checksums"
LOCK_SUFFIX = ".lock"
CLOSED = "dropped.closed"

_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")


def is_uuid(name: str) -> bool:
    return _UUID.fullmatch(name) is not None


def fanned_out(uuid: str) -> PurePosixPath:
    """Return `3/5/35f0…`: a content's place in storehouses and among previews."""
    if not is_uuid(uuid):
        raise ValueError(f"{uuid!r} is not a UUID")
    return PurePosixPath(uuid[0], uuid[1], uuid)


@dataclass(frozen=True)
class FileSet:
    """A file and its sidecars, which travel together."""

    path: Path

    def _beside(self, suffix: str) -> Path:
        return self.path.with_name(self.path.name + suffix)

    @property
    def checksum(self) -> Path:
        return self._beside(CHECKSUM_SUFFIX)

    @property
    def checksums(self) -> Path:
        return self._beside(CHECKSUMS_SUFFIX)

    @property
    def lock(self) -> Path:
        return self._beside(LOCK_SUFFIX)

    @property
    def members(self) -> tuple[Path, Path, Path]:
        """The file comes last, so that its sidecars are there when it arrives."""
        return (self.checksums, self.checksum, self.path)

    def move_to(self, other: "FileSet") -> None:
        """Move the members that are still here, so a repeat completes an interrupted move."""
        pairs = zip(self.members, other.members, strict=True)
        durable.move((here, there) for here, there in pairs if here.exists())

    def remove(self) -> None:
        for member in reversed(self.members):
            member.unlink(missing_ok=True)


@dataclass(frozen=True)
class Home:
    """The folder that holds one storage host's configuration and files."""

    path: Path

    @property
    def configuration(self) -> Path:
        return self.path / "trytond.conf"

    @property
    def logins(self) -> Path:
        return self.path / "login.conf"

    @property
    def storage(self) -> Path:
        return self.path / "storage"

    @property
    def content(self) -> Path:
        return self.path / "content"

    @property
    def storehouses(self) -> Path:
        return self.path / "storehouses"

    @property
    def targets(self) -> Path:
        return self.storage / "targets"

    @property
    def pending_targets(self) -> Path:
        return self.storage / f"{CLOSED}.targets"

    @property
    def cache(self) -> Path:
        return self.storage / "cache"

    @property
    def doorbell(self) -> Path:
        """A file that is touched when there is new work, so idle workers need not ask."""
        return self.storage / ".doorbell"

    def staged(self, folder: str, user: int | str, name: str) -> FileSet:
        return FileSet(self.storage / folder / str(user) / name)

    def closed(self, uuid: str) -> FileSet:
        return FileSet(self.storage / CLOSED / uuid)

    def preview(self, uuid: str) -> Path:
        return self.content / "previews" / fanned_out(uuid)

    def excerpt(self, uuid: str) -> Path:
        return self.content / "excerpts" / fanned_out(uuid)

    def cached_fingerprint(self, uuid: str) -> Path:
        return self.cache / f"{uuid}.fingerprint"

    def cached_signature(self, uuid: str) -> Path:
        return self.cache / f"{uuid}.signature"

    def derived(self, uuid: str) -> list[Path]:
        """Return the places of all that is made from a content's sound."""
        cached = self.cached_fingerprint(uuid), self.cached_signature(uuid)
        return [self.preview(uuid), self.excerpt(uuid), *cached]

    def remove_derived(self, uuid: str) -> None:
        for path in self.derived(uuid):
            path.unlink(missing_ok=True)

    def erase(self, user: int, uuid: str) -> None:
        """Remove a content from every stage folder, with all that was made from it."""
        for folder in FOLDERS:
            self.staged(folder, user, uuid).remove()
        self.remove_derived(uuid)
