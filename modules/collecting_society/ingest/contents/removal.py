import logging
import shutil
from functools import partial
from pathlib import Path
from typing import Any

from trytond.model import ModelSQL, fields
from trytond.transaction import without_check_access

from ...common.after_commit import AfterCommit
from .. import settings

logger = logging.getLogger(__name__)


def _remove(paths: list[Path]) -> None:
    for path in paths:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)


class Removal(ModelSQL):
    """A record whose `leftovers` may still be on disk: the server can die after its commit.

    No path is stored. The record's present state alone says which files may go.
    """

    __name__ = "repertoire.removal"

    record = fields.Reference(
        "Record", [("archiving.content", "Content"), ("repertoire.deposit", "Deposit")]
    )
    hostname = fields.Char("Storage Host", required=True)

    @classmethod
    @without_check_access
    def begin(cls, record: Any) -> None:
        cls.create([{"record": str(record), "hostname": settings.hostname()}])
        AfterCommit(partial(_remove, record.leftovers))

    @classmethod
    def complete(cls) -> None:
        """What cannot be removed stays for the next time."""
        done = []
        for removal in cls.search([("hostname", "=", settings.hostname())]):
            try:
                _remove(removal.record.leftovers if removal.record else [])
                done.append(removal)
            except OSError as error:
                logger.error("A file of %s cannot be removed yet: %s", removal.record, error)
        cls.delete(done)
