import datetime as dt
from pathlib import Path
from typing import Any

from trytond.model import fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval

from society_storage.lock import Lock
from society_storage.stages import ERASE, REJECTED, UNKNOWN, UPLOADED

from .. import settings
from .content import DELETED


class Content(metaclass=PoolMeta):
    """An uploader's deletion. The record stays as a tombstone for as long as the file does."""

    __name__ = "archiving.content"

    deleted_at = fields.DateTime(
        "Deleted", readonly=True, states={"invisible": ~Eval("deleted_at")}
    )

    def discard(self) -> bool:
        """Take the content away from its uploader. Return whether the original goes too."""
        Job = Pool().get("repertoire.job")
        Job.take_turn(self)
        original_goes = self.processing_state in (UPLOADED, REJECTED) and not self.copies
        if self.processing_state == UNKNOWN:
            self.process_again([self])  # It has no job that would take it to the archive.
        self.write([self], {"processing_state": DELETED, "deleted_at": dt.datetime.now()})
        self.withdraw()
        for job in self.jobs:
            if job.state != "done" and original_goes:
                job.close()
        if original_goes:
            Job.enqueue(self, ERASE.name)
            self.__class__.__queue__.erase_here([self])
        return original_goes

    @property
    def leftovers(self) -> list[Path]:
        return settings.home().derived(self.uuid) if self.is_deleted else []

    def record_progress(self, values: dict[str, Any]) -> None:
        """Write a stage's results. A tombstone stays one, and gets no preview back."""
        if not self.is_deleted:
            self.write([self], values)
            return
        self.write([self], values | {"processing_state": DELETED})
        self.remove_derived()
        if values.get("processing_state") == REJECTED and not self.copies:
            Pool().get("repertoire.job").enqueue(self, ERASE.name)

    @classmethod
    def erase_here(cls, contents: list["Content"]) -> None:
        """Do an erase job at once, unless the file is on another host or a worker holds it."""
        home = settings.home()
        for content in cls.search([("id", "in", [content.id for content in contents])]):
            files = home.staged(ERASE.source, content.uploader.id, content.uuid)
            if content.storage_hostname != settings.hostname():
                continue
            if lock := Lock.attempt(files.lock):
                with lock:
                    home.erase(content.uploader.id, content.uuid)
                    content.purge()

    def purge(self) -> None:
        self.delete([self])
