"""The one way by which the server removes the files that a record no longer needs."""

import logging
import shutil
from contextlib import suppress
from functools import partial
from pathlib import Path

from trytond.model import ModelSQL, fields
from trytond.transaction import without_check_access

from ..common.after_commit import AfterCommit
from . import settings

logger = logging.getLogger(__name__)


def _remove(paths: list[Path]) -> None:
    for path in paths:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)


def _is_there(path: Path) -> bool:
    """Unlike `exists`, this does not take a fault for an absence."""
    with suppress(FileNotFoundError):
        return bool(path.lstat())
    return False


class Removal(ModelSQL):
    """A record whose `leftovers` may still be on a host's disk.

    The server can die after its commit, and the files can lie on another host. No path is stored:
    the record's present state alone says which files may go.
    """

    __name__ = "repertoire.removal"

    record = fields.Reference(
        "Record", [("archiving.content", "Content"), ("repertoire.deposit", "Deposit")]
    )
    hostname = fields.Char("Storage Host", required=True)

    @classmethod
    @without_check_access
    def begin(cls, record: ModelSQL, paths: list[Path] | None = None) -> None:
        """Remove the leftovers, or these paths, after the commit. The sweeps repeat it."""
        hosts = {settings.hostname(), record.storage_hostname} - {None}
        cls.create([{"record": str(record), "hostname": host} for host in sorted(hosts)])
        AfterCommit(partial(_remove, record.leftovers if paths is None else paths))

    @classmethod
    def complete(cls) -> None:
        """What cannot be removed stays for the next time."""
        done = []
        for removal in cls.search([("hostname", "=", settings.hostname())]):
            record = removal.record
            try:
                if record and any(map(_is_there, record.leftovers)):
                    record.take_turn()  # A rejected content may be processed again meanwhile.
                    _remove(record.leftovers)
                done.append(removal)
            except OSError as error:
                logger.error("A file of %s cannot be removed yet: %s", record, error)
        cls.delete(done)
