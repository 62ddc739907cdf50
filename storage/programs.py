"""Runs the system's programs, without a shell and with errors that an operator can read."""

import os
import shutil
import subprocess

from .errors import StorageError

SYSTEM_FOLDERS = ("/usr/sbin", "/sbin")


class ProgramFailed(StorageError):
    def __init__(self, program: str, status: int, complaint: str) -> None:
        super().__init__(f"{program} failed: {complaint or f'exit status {status}'}")
        self.status = status


class ProgramMissing(StorageError):
    """Says nothing about the disk or the file that the program was to look at."""


def locate(program: str) -> str | None:
    folders = os.pathsep.join([os.environ.get("PATH", os.defpath), *SYSTEM_FOLDERS])
    return shutil.which(program, path=folders)


def run(program: str, *arguments: object, stdin: bytes = b"", ok: tuple[int, ...] = (0,)) -> str:
    """Return what the program prints. Secrets belong in `stdin`, which no message repeats."""
    path = locate(program)
    if path is None:
        raise ProgramMissing(f"The program {program} is missing. Install it, then try again.")
    finished = subprocess.run(
        [path, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        env=os.environ | {"LC_ALL": "C", "LVM_SUPPRESS_FD_WARNINGS": "1"},
    )
    if finished.returncode not in ok:
        complaint = " ".join(finished.stderr.decode(errors="replace").split())
        raise ProgramFailed(program, finished.returncode, complaint)
    return os.fsdecode(finished.stdout)
