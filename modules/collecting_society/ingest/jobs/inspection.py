from sql import Null
from sql.operators import Exists
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from society_storage.stages import ASIDE, ERASE, STAGES, UNKNOWN

from .. import settings
from .job import UNFINISHED
from .worker import Identity
from .worker_call import worker_rpc


class Job(metaclass=PoolMeta):
    """Lets a worker compare its folders with the records."""

    __name__ = "repertoire.job"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__.update(strays=worker_rpc(True), lacking=worker_rpc(True))
        cls.__rpc__.update(mark_unknown=worker_rpc(), tidy=worker_rpc())

    @classmethod
    def lacking(cls, hostname: str, codes: list[str]) -> list[str]:
        """Return the storehouses that a file in this host's dropped.closed/ has yet to reach."""
        job, copy = cls.__table__(), Pool().get("archiving.copy").__table__()
        known = {code: x.id for code, x in Pool().get("archiving.storehouse").by_code().items()}
        begun = job.state.in_(UNFINISHED) & (job.stage == "archive") & (job.worker != Null)
        cursor = Transaction().connection.cursor()

        def lacks(code: str) -> bool:
            is_there = copy.storehouse == known.get(code, -1)
            held = copy.select(copy.id, where=(copy.content == job.content) & is_there)
            where = begun & (job.hostname == hostname) & ~Exists(held)
            cursor.execute(*job.select(job.id, where=where, limit=1))
            return bool(cursor.fetchall())

        return list(filter(lacks, codes))

    @classmethod
    def strays(cls, worker: Identity, paths: list[str]) -> list[str]:
        """Return those of these `STAGE/USER/UUID` that do not belong where they lie."""
        pool = Pool()
        uuids = [path.rpartition("/")[2] for path in paths]
        unfinished = cls.search(
            [
                ("content.uuid", "in", uuids),
                ("state", "!=", "done"),
                ("hostname", "=", worker["storage"]),
                ("renders_again", "=", False),
                ("stage", "not in", ASIDE),
            ]
        )
        expected = {
            job.content.staged_path(folder)
            for job in unfinished
            for folder in (STAGES[job.stage].source, STAGES[job.stage].result)
        }
        arriving = pool.get("repertoire.upload").search(
            [("uuid", "in", uuids), ("content", "=", None)]
        )
        expected |= {f"uploaded/{upload.uploader.id}/{upload.uuid}" for upload in arriving}
        doomed = tuple(job.content.uuid for job in unfinished if job.stage == ERASE.name)
        return [path for path in paths if path not in expected and not path.endswith(doomed)]

    @classmethod
    def mark_unknown(
        cls, worker: Identity, former_path: str, path: str, is_only_copy: bool
    ) -> None:
        """Record that a stray went to unknown/, unless it was a copy of a file that is well."""
        Content = Pool().get("archiving.content")
        for content in Content.search([("uuid", "=", former_path.rpartition("/")[2])]):
            cls.take_turn(content)
            is_on_its_way = any(job.state != "done" for job in content.jobs if not job.is_aside)
            is_lost_here = is_only_copy and content.storage_hostname == worker["storage"]
            if content.path == former_path or (is_on_its_way and is_lost_here):
                for job in content.jobs:
                    if job.state != "done":
                        job.close()
                content.withdraw()
                content.record_progress({"processing_state": UNKNOWN, "path": path})

    @classmethod
    def tidy(cls, worker: Identity) -> None:
        """Look after this host's files. Cron could not: it runs on any one of the hosts."""
        if worker["storage"] == settings.hostname():
            Pool().get("repertoire.upload").tidy()
            Pool().get("repertoire.removal").complete()
