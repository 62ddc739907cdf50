"""An inbox on another host. That host needs rsync, and GNU's coreutils and find."""

import hashlib
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from ..errors import TargetUnavailable
from ..paths import FileSet
from ..programs import ProgramFailed, ProgramMissing
from .inbox import MARKER, SET_ASIDE, Inbox, member_names
from .ssh_location import SshLocation

INCOMING = ".incoming"
# dd makes the kernel forget the file, so that sha256sum reads the disk.
HASH = """for name; do
    [ -f "$name" ] && sync -- "$name" && dd if="$name" iflag=nocache count=0 status=none &&
        sha256sum -- "$name" || true
done"""
MOVE_IN = """from=$1 to=$2; shift 2; mkdir -p -- "$to"
for name; do mv -f -- "$from/$name" "$to/$name"; done
sync -- "$to" "$to/.." .; rm -r -- "$from"
"""
LIST = """-type f -printf '%s %p\\0'"""


@dataclass(frozen=True)
class SshTarget(Inbox):
    code: str
    location: SshLocation

    def __str__(self) -> str:
        return str(self.location)

    def create(self) -> None:
        self._shell(f'printf "%s\\n" "$1" >{MARKER}; sync {MARKER} .', self.code)

    def check_marker(self) -> None:
        self._require_own(f"{self}/{MARKER}", self._shell(f"cat {MARKER}"))

    def deliver(self, files: FileSet, sha256: str) -> None:
        self.check_marker()
        names = member_names(files.path.name)
        expected = {
            path: sha256 if path == files.path else hashlib.sha256(path.read_bytes()).hexdigest()
            for path in files.members
        }
        present = self.hashes(names)
        lacking = [
            path
            for path, name in zip(files.members, names, strict=True)
            if present.get(name) != expected[path]
        ]
        if not lacking:
            return
        # Nothing takes its final name before the far side has hashed it.
        incoming = f"{INCOMING}-{files.path.name}"
        with self._explaining():
            self.location.send(lacking, incoming)
        arrived = self.hashes([f"{incoming}/{path.name}" for path in lacking])
        for path in lacking:
            if arrived.get(f"{incoming}/{path.name}") != expected[path]:
                raise TargetUnavailable(
                    f"{self.code}: {path.name} reads back changed on {self}. Check that disk."
                )
        folder = str(PurePosixPath(names[0]).parent)
        self._shell(MOVE_IN, incoming, folder, *(path.name for path in lacking))

    def sizes(self, first_character: str | None) -> dict[str, int]:
        if first_character:
            script = f'[ ! -d "$1" ] || find -H "./$1" -ignore_readdir_race {LIST}'
        else:
            skipped = f"-path './[0-9a-f]' -o -path ./lost+found -o -path './{INCOMING}-*'"
            script = f"find . -ignore_readdir_race -type d \\( {skipped} \\) -prune -o {LIST}"
        entries = self._shell(script, first_character or "").split("\0")[:-1]
        return {name: int(size) for size, name in (entry.split(" ./", 1) for entry in entries)}

    def exists(self, name: str) -> bool:
        return bool(self._shell('[ ! -e "$1" ] || echo yes', name))

    def hashes(self, names: Sequence[str]) -> dict[str, str]:
        # A missing program must not look like a folder full of unreadable files.
        lines = self._shell(f"sha256sum </dev/null >/dev/null; {HASH}", *names).splitlines()
        return {line[66:]: line[:64] for line in lines}

    @contextmanager
    def reading(self, name: str) -> Iterator[Path]:
        with tempfile.TemporaryDirectory(prefix="society-") as folder:
            try:
                with self._explaining():
                    self.location.fetch(name, Path(folder))
            except TargetUnavailable:
                if self.exists(name):
                    raise
            yield Path(folder, PurePosixPath(name).name)

    def set_aside(self, name: str, new_name: str) -> None:
        script = f'mkdir -p {SET_ASIDE}; ln -- "$1" "$2" || cp -n -- "$1" "$2"; sync -- "$2" .'
        self._shell(script, name, f"{SET_ASIDE}/{new_name}")

    def remove(self, names: Sequence[str]) -> None:
        self.check_marker()
        self._shell('rm -f -- "$@"', *names)

    def _shell(self, script: str, *arguments: str) -> str:
        with self._explaining():
            return self.location.shell(script, *arguments)

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except (ProgramFailed, ProgramMissing) as error:
            raise TargetUnavailable(
                f"{self.code}: {self}: {error} Make sure that ssh logs in without a question,"
                " and that the storehouse is mounted there."
            ) from None
