import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import sh

from ...errors import CommandError


@contextmanager
def new_private_folder(folder: Path, remedy: str) -> Iterator[None]:
    """Make a folder, or take an empty one. After a fault it is as before."""
    existed = folder.exists()
    folder.mkdir(0o700, parents=True, exist_ok=True)
    # A mount point counts as empty.
    former = set(os.listdir(folder))
    if former - {"lost+found"}:
        raise CommandError(f"{folder} is not empty, and nothing is overwritten. {remedy}")
    # Of two commands that found it empty, only one makes this.
    claim = folder / ".unfinished"
    claim.touch(exist_ok=False)
    try:
        folder.chmod(0o700)
        if folder.stat().st_mode & 0o077:
            raise CommandError(
                f"Others could read the passwords in {folder}."
                " Choose a filesystem that keeps permissions."
            )
        yield
        claim.unlink()
    except BaseException:
        for path in (folder / name for name in set(os.listdir(folder)) - former):
            shutil.rmtree(path) if path.is_dir() else path.unlink()
        if not existed:
            folder.rmdir()
        raise


def sync_all(folder: Path) -> None:
    """One wait for the disk, instead of one for each file."""
    try:
        sh.Command("sync")("--file-system", folder)
    except sh.ErrorReturnCode:
        raise CommandError(f"The files did not reach {folder}. Check that disk.") from None
