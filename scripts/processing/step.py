"""What every stage has around it: finding the file, the validity check, moving and recording."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from society_storage.errors import DamagedFile, FormatError
from society_storage.job_protocol import Findings, Outcome
from society_storage.paths import FileSet
from society_storage.stages import ERASE, FOLDERS, REJECTED, UNKNOWN

from ..errors import Refused, ServerAway
from .archive import archive
from .checksum import checksum
from .drop import drop
from .erase import erase
from .faults import NeedsOperator, PassingFault
from .fingerprint import fingerprint
from .item import Item
from .listen import listen
from .match import match
from .preview import preview
from .render_again import render_again
from .retake import retake

logger = logging.getLogger(__name__)

WORK: dict[str, Callable[[Item], Findings | None]] = {
    work.__name__: work for work in (preview, checksum, fingerprint, drop, archive, erase)
}
WORK_ASIDE = {"preview": render_again, "match": match, "retake": retake, "listen": listen}


def perform(item: Item) -> Outcome | None:
    """Do a job up to the move, and return its outcome. With none, the job has been given back."""
    try:
        outcome = item.job["outcome"]
        if outcome is None:
            findings = _work(item)
            outcome = None if findings is None else item.record("finalize", findings)
        if outcome and outcome["state"] and item.stage != ERASE:
            _move(item, outcome["state"])
        return outcome
    except (FileExistsError, NeedsOperator, DamagedFile, Refused) as error:
        _give_back(item, str(error), is_passing=False)
    except (PassingFault, OSError, MemoryError) as error:
        _give_back(item, str(error) or repr(error), is_passing=True)
    except FormatError as error:
        _give_back(item, f"The file was accepted, but no longer decodes ({error.cause}).", False)
    return None


@contextmanager
def holding_on_unforeseen_fault(item: Item) -> Iterator[None]:
    """Left claimed, the job would be taken again at once, and fail again."""
    try:
        yield
    except (ServerAway, Refused):
        raise
    except Exception as error:
        logger.exception("%s: unforeseen fault", item.uuid)
        _give_back(item, f"Unforeseen fault, see the worker's log: {error!r}", is_passing=False)


def _give_back(item: Item, error: str, is_passing: bool) -> None:
    printable = "".join(character if character.isprintable() else " " for character in error)
    state = item.record("fail", printable, is_passing)
    verb = "is held" if state == "held" else "waits"
    logger.warning("%s %s at %s: %s", item.uuid, verb, item.stage.name, printable)


def _work(item: Item) -> Findings | None:
    if item.job["is_aside"]:
        return WORK_ASIDE[item.stage.name](item)
    if item.stage != ERASE and not (item.job["is_valid"] and _is_in_place(item)):
        return {"is_invalid": True}
    return WORK[item.stage.name](item)


def _places(item: Item) -> list[FileSet]:
    return [item.files, *map(item.files_in, FOLDERS), item.home.closed(item.uuid)]


def _is_in_place(item: Item) -> bool:
    """Fetch the file if it is one step ahead of its record, or is to be processed again."""
    if item.stage.name == "archive":
        near = [item.home.closed(item.uuid)]
    else:
        near = [item.files_in(item.stage.result), item.files_in(REJECTED)]
    if item.job["path"].startswith(f"{UNKNOWN}/"):
        near.append(FileSet(item.home.storage / item.job["path"]))
    for files in near:
        if not (files.path.exists() and item.files.path.exists()):
            if item.stage.name == "archive" and files.path.exists():
                return True
            files.move_to(item.files)
    if item.files.path.exists():
        return True
    if any(files.path.exists() for files in _places(item)):
        return False
    raise NeedsOperator(f"{item.files.path} is missing. Put it back from a backup, then retry.")


def _move(item: Item, state: str) -> None:
    """Bring the files to where the outcome says. It completes what a dead worker began."""
    if state == "archived":
        item.home.closed(item.uuid).remove()
        return
    destination = item.files_in(state)
    source = item.files
    if not source.path.exists() and not destination.path.exists():
        source = next((files for files in _places(item) if files.path.exists()), source)
    source.move_to(destination)
    if not destination.path.exists() and state != UNKNOWN:
        raise NeedsOperator(
            f"The file is neither {item.files.path} nor {destination.path}."
            " Put it back from a backup, then retry."
        )
