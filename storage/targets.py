"""Storehouse targets: the places that a storage host delivers its files to."""

import hashlib
import shutil
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from . import durable
from .errors import TargetUnavailable
from .paths import FileSet, Home, fanned_out

MARKER = "STOREHOUSE"


def sha256_on_disk(path: Path) -> str:
    durable.forget_cached(path)
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@dataclass(frozen=True)
class Target:
    """A storehouse's inbox on a mounted filesystem."""

    code: str
    root: Path

    def create(self) -> None:
        durable.write(self.root / MARKER, f"{self.code}\n".encode())

    def check_marker(self) -> None:
        """Refuse a folder that is not this storehouse, such as an empty mount point."""
        marker = self.root / MARKER
        try:
            found = unicodedata.normalize("NFC", marker.read_text("utf-8-sig", "replace").strip())
        except OSError as error:
            raise TargetUnavailable(
                f"{self.code}: cannot read {marker} ({error.strerror}). Mount the storehouse."
            ) from None
        if found != self.code:
            raise TargetUnavailable(f"{self.code}: {marker} names another storehouse, {found!r}.")

    def deliver(self, files: FileSet, sha256: str) -> None:
        """Copy a file and its sidecars. Return only when all three were read back and hashed."""
        self.check_marker()
        copy = FileSet(self.root / fanned_out(files.path.name))
        for source, destination in zip(files.members, copy.members, strict=True):
            expected = sha256 if source == files.path else sha256_on_disk(source)
            try:
                if destination.exists() and sha256_on_disk(destination) == expected:
                    continue
                with durable.replacing(destination) as partial:
                    shutil.copyfile(source, partial)
                    if sha256_on_disk(partial) != expected:
                        raise TargetUnavailable(
                            f"{self.code}: {destination} reads back changed. Check that disk."
                        )
            except OSError as error:
                raise TargetUnavailable(f"{self.code}: {error}") from error


def target_files(home: Home) -> dict[str, Path]:
    """Return the files in `targets/` by storehouse code, without hidden and backup files."""
    paths = sorted(home.targets.iterdir()) if home.targets.is_dir() else []
    return {
        unicodedata.normalize("NFC", path.name): path
        for path in paths
        if not path.name.startswith(".") and not path.name.endswith(("~", durable.PARTIAL_SUFFIX))
    }


def read_target(code: str, target_file: Path) -> Target:
    lines = [line.strip() for line in target_file.read_text("utf-8-sig", "replace").splitlines()]
    locations = [line for line in lines if line]
    if len(locations) != 1 or not locations[0].startswith("/"):
        raise TargetUnavailable(f"{code}: {target_file} must hold one line, an absolute path.")
    return Target(code, Path(locations[0]))
