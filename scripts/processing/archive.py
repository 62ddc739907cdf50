import logging
import shutil
import time
from contextlib import suppress
from pathlib import Path

from society_storage.checksums import Checksums
from society_storage.errors import DamagedFile, TargetUnavailable
from society_storage.job_protocol import Findings
from society_storage.lock import Lock
from society_storage.paths import FileSet, Home
from society_storage.targets import read_target, target_files

from .dump import send_dump
from .faults import PassingFault
from .item import Item

logger = logging.getLogger(__name__)

# Each try of a target that hangs costs a timeout, which the files behind it must not pay too.
SLOW_FAILURE = 5
REST_PER_SECOND_LOST = 5
_resting: dict[str, tuple[float, str]] = {}


def archive(item: Item) -> Findings | None:
    """Deliver the file to every storehouse. Return nothing while one of them still lacks it."""
    files = item.home.closed(item.uuid)
    item.files.move_to(files)
    targets = target_files(item.home)
    if not targets:
        raise PassingFault(f"There is no storehouse in {item.home.targets}.")
    lacking = {code: path for code, path in targets.items() if code not in item.job["copies"]}
    _list_as_pending(item.home, lacking)
    hashes, faults = {}, []
    for code, target_file in lacking.items():
        try:
            _deliver(files, item.job["sha256"], code, target_file)
            hashes[code] = item.job["sha256"]
        except TargetUnavailable as error:
            faults.append(str(error))
    if faults:
        _check_source(files, item.job["sha256"])
    if not item.job["copies"]:
        send_dump(item, files.path)
    faults = item.record("confirm_copies", hashes, faults)
    for fault in faults or []:
        logger.warning("%s waits for %s", item.uuid, fault)
    _strike_off_served(item)
    return {} if faults == [] else None


def _deliver(files: FileSet, sha256: str, code: str, target_file: Path) -> None:
    until, fault = _resting.get(code, (0, ""))
    started = time.monotonic()
    if started < until:
        raise TargetUnavailable(fault)
    try:
        read_target(code, target_file).deliver(files, sha256)
    except TargetUnavailable as error:
        if (lost := time.monotonic() - started) > SLOW_FAILURE:
            _resting[code] = (time.monotonic() + lost * REST_PER_SECOND_LOST, str(error))
        raise


def _check_source(files: FileSet, sha256: str) -> None:
    """A copy that reads back wrong may be a true copy of a file that was damaged here."""
    if Checksums.of(files.path).sha256 != sha256:
        raise DamagedFile(f"{files.path} has changed since it arrived.")


def _pending_lock(home: Home) -> Lock:
    return Lock.wait_for(FileSet(home.pending_targets).lock)


def _list_as_pending(home: Home, targets: dict[str, Path]) -> None:
    with _pending_lock(home):
        home.pending_targets.mkdir(exist_ok=True)
        for code, target_file in targets.items():
            shutil.copyfile(target_file, home.pending_targets / code)


def _strike_off_served(item: Item) -> None:
    """Keep only the targets listed that lack one of the files in dropped.closed/."""
    pending = item.home.pending_targets
    with _pending_lock(item.home), suppress(FileNotFoundError):
        listed = {path.name for path in pending.iterdir()}
        codes = sorted(listed & target_files(item.home).keys())
        lacking = item.server.call("repertoire.job", "lacking", item.job["hostname"], codes)
        for code in listed - set(lacking):
            (pending / code).unlink()
        if not lacking:
            pending.rmdir()
