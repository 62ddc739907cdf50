from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from society_storage import durable
from society_storage.errors import DamagedFile, TargetUnavailable
from society_storage.paths import fanned_out
from society_storage.targets import read_target, target_files

from .audio.montage import write_preview
from .faults import PassingFault
from .item import Findings, Item


def render_again(item: Item) -> Findings:
    """Make a new preview of a content that has left the first stage, unless it has that one."""
    job = item.job
    if not job["is_deleted"] and job["preview_hash"] != job["recipe_hash"]:
        with (
            _original(item) as path,
            item.decoding(path) as decoder,
            item.sound_of(decoder) as sound,
        ):
            write_preview(job["recipe"], sound, item.home.preview(item.uuid))
    return {"preview_hash": job["recipe_hash"]}


@contextmanager
def _original(item: Item) -> Iterator[Path]:
    """Yield a verified file of our own, which the archive stage cannot take away meanwhile."""
    borrowed = item.home.cache / item.uuid
    durable.make_folder(item.home.cache)
    try:
        for _ in _borrow_each_copy(item, borrowed):
            try:
                item.verified_checksums(borrowed)
            except DamagedFile:
                continue
            yield borrowed
            return
        raise PassingFault(
            "No sound copy is within reach. If the disks are shelved, `society disk restore` one."
        )
    finally:
        borrowed.unlink(missing_ok=True)


def _borrow_each_copy(item: Item, borrowed: Path) -> Iterator[None]:
    for files in (item.files_in("dropped"), item.home.closed(item.uuid)):
        borrowed.unlink(missing_ok=True)
        with suppress(FileNotFoundError):
            borrowed.hardlink_to(files.path)
            yield
    for code, target_file in target_files(item.home).items():
        borrowed.unlink(missing_ok=True)
        with suppress(TargetUnavailable):
            borrowed.symlink_to(read_target(code, target_file).root / fanned_out(item.uuid))
            if borrowed.exists():
                yield
