import logging
from datetime import datetime, timedelta

from sql.conditionals import Coalesce
from trytond import backend
from trytond.model.exceptions import SQLConstraintError
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

from ...common.batching import batches
from ...common.clock import now
from ...common.savepoints import RETRIED, savepoint
from .. import settings
from . import dump_format
from .dump import ACCEPTED, explain, take_turn

logger = logging.getLogger(__name__)

# Each batch has its own transaction, so that a backlog keeps nobody waiting for the database.
BATCH = 20
DATABASE_ERRORS = (backend.DatabaseIntegrityError, backend.DatabaseDataError, SQLConstraintError)


def ago(option: str) -> datetime:
    return now() + timedelta(seconds=1 - settings.number(option))


class Dump(metaclass=PoolMeta):
    """Chooses the one dump that verifies each file, and has it raise its change requests."""

    __name__ = "repertoire.dump"

    @classmethod
    @without_check_access
    def serve(cls) -> None:
        take_turn()
        cls._map_arrived()
        old_enough = ("content.create_date", "<", ago("dump_grace"))
        due = cls.search([("state", "=", "new"), old_enough, ("client.banned", "=", False)])
        contents = sorted({dump.content.id for dump in due} | cls._relinked())
        # These are handled in the next round, so that an unlocked file's other dumps go first.
        stalled = [("state", "=", "stalled"), ("state_since", "<", ago("dump_stall"))]
        waking = cls.search(["OR", ("state", "=", "reset"), stalled])
        cls.put(waking, "new")
        for batch in batches(contents, BATCH):
            dumps = cls.search([("content", "in", batch), ("state", "in", ["new", "used"])])
            cls.__queue__.handle([dump for dump in dumps if dump not in waking])
        Request = Pool().get("repertoire.change_request")
        for batch in batches(Request.edited_meanwhile(), BATCH):
            Request.__queue__.look_again(batch)
        Request.tell_owners()

    @classmethod
    def _map_arrived(cls) -> None:
        content = Pool().get("archiving.content").__table__()
        known = content.select(content.sha256, where=content.processing_state.in_(ACCEPTED))
        changed = ["OR", ("state", "in", ["new", "used"]), ("sha256", "in", known)]
        cls.map(cls.search([*cls.unmapped(), changed]))

    @classmethod
    def _relinked(cls) -> set[int]:
        """Return the verified contents whose creation is not the one that was checked."""
        dump, link = (
            cls.__table__(),
            Pool().get("repertoire.creation-archiving.content").__table__(),
        )
        unchecked = Coalesce(dump.creation, 0) != Coalesce(link.creation, 0)
        cursor = Transaction().connection.cursor()
        cursor.execute(
            *dump.join(link, "LEFT", dump.content == link.content).select(
                dump.content, where=(dump.state == "used") & unchecked
            )
        )
        return {content for (content,) in cursor}

    @classmethod
    @without_check_access
    def handle(cls, dumps: list["Dump"]) -> None:
        take_turn()
        for each in sorted(cls.browse(dumps), key=_rank, reverse=True):
            try:
                with savepoint():
                    cls(each.id)._handle()
            except RETRIED:
                raise  # Tryton starts the task again.
            except Exception as error:
                logger.exception("Dump %s could not be handled", each.id)
                state = "failed_db" if isinstance(error, DATABASE_ERRORS) else "failed"
                cls.put([cls(each.id)], state, explain("failed", error=type(error).__name__))

    def _handle(self) -> None:
        if not self.content:
            return
        if self.content.processing_state not in ACCEPTED:
            self.release([self])
        elif self.state == "used" and self.creation != self.content.creation:
            self._use()
        elif self.state == "new" and not self.client.banned:
            used = self.content.used_dump
            if objection := self._fault() or self._stalling() or self._yielding_to(used):
                self.put([self], *objection)
                return
            if used:
                Pool().get("repertoire.change_request").hand_over(used, self)
                self.put([used], "deprecated", explain("deprecated", client=self.client.rec_name))
            self.put([self], "used")
            self._use()

    def _fault(self) -> tuple[str, str] | None:
        if self.codec not in settings.words("dump_codecs"):
            return "codec", explain("codec", codec=self.codec)
        if self.size != self.content.size:
            return "incoherent", explain("size", size=self.size, real=self.content.size)
        overhead = dump_format.overhead(self.size, self.tag_size, self.bitrate, self.length)
        if not dump_format.is_coherent(overhead):
            figures = {"found": f"{abs(overhead):.1%}", "limit": f"{dump_format.MOST_OVERHEAD:.0%}"}
            return "incoherent", explain("overhead" if overhead > 0 else "overfull", **figures)
        return None

    def _stalling(self) -> tuple[str, str] | None:
        pending = [("content", "=", self.content.id), ("state", "=", "pending")]
        for request in Pool().get("repertoire.change_request").search(pending, limit=1):
            return "stalled", explain("stalled", code=request.code)
        return None

    def _yielding_to(self, used: "Dump | None") -> tuple[str, str] | None:
        """A newer version takes over a verified file, unless it would ask for something new."""
        if not used or used.client.banned:
            return None
        ours, theirs = self.client, used.client
        if ours == theirs:
            return "unseen", explain("unseen")
        order = dump_format.version_order
        is_newer = ours.name == theirs.name and order(ours.version) > order(theirs.version)
        if is_newer and not Pool().get("repertoire.change_request").still_to_ask(self):
            return None
        return "candidate", explain("candidate", client=theirs.rec_name)

    def _use(self) -> None:
        creation = self.content.creation
        self.write([self], {"creation": creation and creation.id})
        if not self.client.banned:
            Pool().get("repertoire.change_request").raise_for(self)


def _rank(dump: Dump) -> tuple[bool, int, int]:
    """Of dumps that wait together, the most confirmed goes first, then the first that came."""
    return dump.state == "used", dump.confirmations, -dump.id


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection += [
            ("repertoire.dump|serve", "Check Dumps"),
            ("repertoire.change_request|grant_due", "Grant Change Requests"),
        ]
