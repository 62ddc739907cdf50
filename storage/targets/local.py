import hashlib
import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path

from .. import durable
from ..errors import TargetUnavailable
from ..paths import FileSet, fanned_out
from .inbox import FIRST_CHARACTERS, MARKER, SET_ASIDE, Inbox


def sha256_on_disk(path: Path) -> str:
    durable.forget_cached(path)
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@dataclass(frozen=True)
class Target(Inbox):
    """A storehouse's inbox on a mounted filesystem."""

    code: str
    root: Path

    def __str__(self) -> str:
        return str(self.root)

    def create(self) -> None:
        durable.write(self.root / MARKER, f"{self.code}\n".encode())

    def check_marker(self) -> None:
        marker = self.root / MARKER
        try:
            text = marker.read_text("utf-8", "replace")
        except OSError as error:
            raise TargetUnavailable(
                f"{self.code}: cannot read {marker} ({error.strerror}). Mount the storehouse."
            ) from None
        self._require_own(str(marker), text)

    def deliver(self, files: FileSet, sha256: str) -> None:
        self.check_marker()
        copy = FileSet(self.root / fanned_out(files.path.name))
        for source, destination in zip(files.members, copy.members, strict=True):
            expected = sha256 if source == files.path else sha256_on_disk(source)
            if expected in self.hashes([str(destination.relative_to(self.root))]).values():
                continue
            with self._explaining(), durable.replacing(destination) as partial:
                shutil.copyfile(source, partial)
                if sha256_on_disk(partial) != expected:
                    raise TargetUnavailable(
                        f"{self.code}: {destination} reads back changed. Check that disk."
                    )

    def sizes(self, first_character: str | None) -> dict[str, int]:
        def refuse(error: OSError) -> None:
            if not isinstance(error, FileNotFoundError):
                raise error

        sizes = {}
        with self._explaining():
            for folder, inner, names in os.walk(self.root / (first_character or ""), True, refuse):
                if Path(folder) == self.root:
                    inner[:] = set(inner) - {*FIRST_CHARACTERS, "lost+found"}
                for path in (Path(folder, name) for name in names):
                    with suppress(FileNotFoundError):
                        sizes[str(path.relative_to(self.root))] = path.stat().st_size
        return sizes

    def exists(self, name: str) -> bool:
        with self._explaining():
            return (self.root / name).exists()

    def hashes(self, names: Sequence[str]) -> dict[str, str]:
        found = {}
        for name in names:
            with suppress(OSError):
                found[name] = sha256_on_disk(self.root / name)
        return found

    def reading(self, name: str) -> AbstractContextManager[Path]:
        return nullcontext(self.root / name)

    def set_aside(self, name: str, new_name: str) -> None:
        kept = self.root / SET_ASIDE / new_name
        with self._explaining():
            durable.make_folder(kept.parent)
            try:
                os.link(self.root / name, kept)
            except FileExistsError:
                raise
            except OSError:  # Not every filesystem has hard links.
                with durable.replacing(kept) as partial:
                    shutil.copyfile(self.root / name, partial)
            durable.sync(kept.parent)

    def remove(self, names: Sequence[str]) -> None:
        self.check_marker()
        with self._explaining():
            for name in names:
                (self.root / name).unlink(missing_ok=True)

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise TargetUnavailable(f"{self.code}: {error}") from error
