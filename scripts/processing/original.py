"""Finds a file that has moved on, in the folders or in a storehouse."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path

from society_storage import durable
from society_storage.errors import StorageError, TargetUnavailable
from society_storage.paths import fanned_out
from society_storage.stages import REJECTED
from society_storage.targets import read_target, target_files

from .faults import PassingFault
from .item import Item


@contextmanager
def original(item: Item) -> Iterator[Path]:
    """Yield the first copy within reach that has the bytes of the upload."""
    for copy in _copies(item):
        with ExitStack() as holding:
            try:
                path = holding.enter_context(copy)
                item.verified_checksums(path)
            except (OSError, StorageError):
                continue
            yield path
            return
    raise PassingFault(
        "No sound copy is within reach. If the disks are shelved, `society disk restore` one."
    )


def _copies(item: Item) -> Iterator[AbstractContextManager[Path]]:
    for files in (item.files_in("dropped"), item.home.closed(item.uuid), item.files_in(REJECTED)):
        yield _linked(files.path, item.home.cache / item.uuid)
    for code, target_file in target_files(item.home).items():
        with suppress(TargetUnavailable):
            yield read_target(code, target_file).reading(str(fanned_out(item.uuid)))


@contextmanager
def _linked(path: Path, link: Path) -> Iterator[Path]:
    """Hold on to a file that the archive stage may take away meanwhile."""
    durable.make_folder(link.parent)
    link.unlink(missing_ok=True)
    link.hardlink_to(path)
    try:
        yield link
    finally:
        link.unlink()
