"""Keeps the index in step with the stored fingerprints."""

import logging

from trytond.model import ModelSQL, fields
from trytond.pool import Pool, PoolMeta

from society_storage import fingerprints
from society_storage.stages import RETAKE

from ...common.values import Domain
from ..exceptions import IndexUnavailable
from ..jobs.job import UNFINISHED
from . import index, voting

logger = logging.getLogger(__name__)

# Uploads wait for one batch at most.
BATCH = 100
LAST_ID = 2**31 - 1


class Deletion(ModelSQL):
    """A deleted fingerprint whose rows are still in the index."""

    __name__ = "repertoire.fingerprint.deletion"

    fingerprint = fields.Integer("Fingerprint", required=True)
    shard = fields.Integer("Shard", required=True)
    data = fields.Binary("Values")

    @classmethod
    def queue(cls, deleted: list["Fingerprint"]) -> None:
        indexed = [each for each in deleted if each.shard is not None]
        cls.create([{"fingerprint": x.id, "shard": x.shard, "data": x.data} for x in indexed])
        for each in indexed:
            Pool().get("repertoire.fingerprint.shard").recount(each.shard, -1)

    @classmethod
    def work_off(cls) -> None:
        """What is on a shard that is down stays for the next time."""
        down = set()
        for entry in cls.search([], order=[("id", "ASC")]):
            if (shard := entry.shard) in down:
                continue
            try:
                values = fingerprints.unpack(entry.data or b"")
                index.remove(entry.fingerprint, shard, values)
                cls.delete([entry])
            except IndexUnavailable as error:
                logger.warning("%s", error.message)
                down.add(shard)


class Fingerprint(metaclass=PoolMeta):
    __name__ = "repertoire.fingerprint"

    @classmethod
    def count_common_keys(cls) -> None:
        index.count_common_keys()

    @classmethod
    def reindex(cls, after: int) -> tuple[int, int] | None:
        """Write the rows of the next fingerprints anew. Return the last id and their number.

        Each stays on its shard, where removing and adding are one transaction.
        """
        cls.take_turn()
        batch = cls.search([("id", ">", after)], limit=BATCH, order=[("id", "ASC")])
        index.clear(after, batch[-1].id if batch else LAST_ID)
        for each in batch:
            if each.shard is not None:
                index.add(each.id, each.shard, each.probe.values)
            elif not each.representative:
                each.enter_index()
        return (batch[-1].id, len(batch)) if batch else None

    @classmethod
    def index_homeless(cls) -> tuple[int, int] | None:
        """Index some that have lost their shard. Return the last id and their number."""
        cls.take_turn()
        batch = cls.search([("shard", "=", None), ("representative", "=", None)], limit=BATCH)
        for each in batch:
            each.enter_index()
        return (batch[-1].id, len(batch)) if batch else None

    @classmethod
    def outdated(cls) -> Domain:
        return [("version", "!=", cls.versions()[0])]

    @classmethod
    def queue_retakes(cls, after: int, also_current: bool) -> tuple[int, int] | None:
        """Make jobs that take the next fingerprints again. Return the last id and their number."""
        Job = Pool().get("repertoire.job")
        outdated = [] if also_current else cls.outdated()
        batch = cls.search([("id", ">", after), outdated], limit=BATCH, order=[("id", "ASC")])
        contents = [each.content for each in batch]
        pending = [("stage", "=", RETAKE.name), ("state", "in", UNFINISHED)]
        ordered = {job.content for job in Job.search([pending, ("content", "in", contents)])}
        for content in contents:
            if content not in ordered:
                Job.enqueue(content, RETAKE.name)
        return (batch[-1].id, len(batch)) if batch else None

    @property
    def is_in_index(self) -> bool:
        keys = voting.keys(self.probe.values, voting.INDEXED_EVERY)[0]
        rows = index.rows_with(keys[:: len(keys) // 16 + 1])
        return not len(keys) or self.id in rows[:, 1]


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection += [
            ("repertoire.fingerprint.deletion|work_off", "Remove Deleted Fingerprints"),
            ("repertoire.fingerprint|count_common_keys", "Count Common Fingerprint Keys"),
        ]
