"""A folder on another host, reached with ssh and rsync."""

import os
import re
import shlex
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from ..programs import run

# Neither may start with a hyphen, which ssh would take for an option.
_ADDRESS = r"(?:(?P<user>\w[\w.-]*)@)?(?P<host>\w[\w.-]*|\[[0-9A-Fa-f:]+\])"
_URL = re.compile(rf"ssh://{_ADDRESS}(?::(?P<port>[0-9]{{1,5}}))?(?P<path>/.*)")
_SHORT = re.compile(rf"{_ADDRESS}:(?P<path>/(?!/).*)")
OPTIONS = ["BatchMode=yes", "ConnectTimeout=20", "ServerAliveInterval=30"]
OPTIONS += ["ControlMaster=auto", "ControlPersist=10"]


@cache
def _socket_folder() -> tempfile.TemporaryDirectory[str]:
    """One login serves all commands that follow closely. A socket's path must be short."""
    return tempfile.TemporaryDirectory(prefix="society-", dir="/tmp")


@dataclass(frozen=True)
class SshLocation:
    user: str | None
    host: str
    port: int | None
    path: PurePosixPath

    @classmethod
    def parse(cls, text: str) -> "SshLocation | None":
        if match := _URL.fullmatch(text):
            port = int(match["port"]) if match["port"] else None
            return cls(match["user"], match["host"], port, PurePosixPath(unquote(match["path"])))
        # A single letter before the colon is a Windows drive.
        if (match := _SHORT.fullmatch(text)) and (match["user"] or len(match["host"]) > 1):
            return cls(match["user"], match["host"], None, PurePosixPath(match["path"]))
        return None

    def __str__(self) -> str:
        return f"{self.host}:{self.path}"

    def shell(self, script: str, *arguments: str) -> str:
        """Run a script in the folder. The arguments reach it as they are, in $1, $2 and so on."""
        script = f'set -eu; export LC_ALL=C; cd -- "$0"; {script}'
        command = shlex.join(["sh", "-c", script, str(self.path), *arguments])
        return run("ssh", *self._options(), "--", self.host.strip("[]"), command)

    def send(self, sources: list[Path], folder: str) -> None:
        self._rsync("--ignore-times", "--", *sources, f"{self.host}:{self.path / folder}/")

    def fetch(self, name: str, destination: Path) -> None:
        """Copy a file or a folder, if it is there, into the folder `destination`."""
        source = str(self.path / name)
        # The far side expands wildcards. Only where there is one does a backslash escape.
        if re.search(r"[*?[]", source):
            source = re.sub(r"[*?[\\]", r"\\\g<0>", source)
        source = f"{self.host}:{source}"
        self._rsync("--recursive", "--ignore-missing-args", "--", source, f"{destination}/")

    def _rsync(self, *arguments: object) -> None:
        # rsync splits this itself, and reads a doubled quote as one.
        words = ("'" + word.replace("'", "''") + "'" for word in ["ssh", *self._options()])
        run("rsync", "--protect-args", "--copy-links", "--rsh", " ".join(words), *arguments)

    def _options(self) -> list[str]:
        options = [
            f"-o{option}" for option in (*OPTIONS, f"ControlPath={_socket_folder().name}/%C")
        ]
        given = {"-F": os.environ.get("SOCIETY_SSH_CONFIG"), "-l": self.user, "-p": self.port}
        for flag, value in given.items():
            options += [flag, str(value)] if value else []
        return options
