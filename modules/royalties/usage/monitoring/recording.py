"""A report's file that is sound. It is listened to once, and deleted after a while."""

import json
import logging
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Self

from sql import Null
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.ingest.contents.content import Content
from trytond.modules.collecting_society.ingest.contents.listening import as_asked
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

from society_storage.recognition import sound, spectra
from society_storage.recognition.plays import Play

from . import settings, timeline

logger = logging.getLogger(__name__)

LEASE = timedelta(minutes=10)
MOST_HOURS = 48
# One whose report is never accepted is kept so many times as long.
UNACCEPTED = 3
# Such as 20260301-0600, 2026-03-01_06.00.00 and 2026030106.
MOMENT = re.compile(
    r"(?<!\d)(20\d\d)[-_.]?(\d\d)[-_.]?(\d\d)"
    r"(?:[-_ T.]*([01]\d|2[0-3])(?:[-_.:h]?([0-5]\d)(?:[-_.:m]?([0-5]\d))?)?)?(?!\d)"
)


def moment_in(name: str) -> datetime | None:
    """Return the local time at which a file begins, where its name says so."""
    for found in MOMENT.finditer(name):
        with suppress(ValueError):
            year, month, day, hour, minute, second = map(int, found.groups("0"))
            return datetime(year, month, day, hour, minute, second)
    return None


def _is_public(content: Content) -> bool:
    return content.is_known_to(None)


class Recording(ModelSQL, ModelView):
    __name__ = "royalties.usage.recording"

    file = fields.Many2One(
        "royalties.usage.file", "File", required=True, readonly=True, ondelete="CASCADE"
    )
    report = fields.Many2One(
        "royalties.usage.report", "Report", required=True, readonly=True, ondelete="CASCADE"
    )
    state = fields.Selection(
        [("waiting", "Being Listened To"), ("heard", "Listened To"), ("failed", "Unreadable")],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )
    seconds = fields.Float("Seconds Listened To", required=True, readonly=True)
    pieces = fields.Text("Pieces", readonly=True)
    lease_until = fields.DateTime("Lease Until", readonly=True)
    accepted_at = fields.DateTime("Accepted", readonly=True)
    erased_at = fields.DateTime("Sound Deleted", readonly=True)
    length = fields.Function(fields.Char("Length"), "get_length")
    picture = fields.Function(fields.Binary("Timeline"), "get_picture")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._order = [("id", "ASC")]
        for column in (table.report, table.file):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._sql_indexes.add(Index(table, (table.state, Index.Equality(cardinality="low"))))

    @without_check_access
    def get_rec_name(self, name: str) -> str:
        return self.file.name

    def get_length(self, name: str) -> str:
        return timeline.clock(self.seconds)

    def get_picture(self, name: str) -> bytes | int | None:
        return as_asked(self.__name__, name, self.report.timeline([self]))

    @property
    def begins(self) -> datetime | None:
        return moment_in(self.file.name)

    def found(self) -> list[Play[int]]:
        """Return the pieces of plays, which name contents by their ids."""
        stored: list[Play[int]] = [Play(*each) for each in json.loads(self.pieces or "[]")]
        return [x._replace(recordings=tuple(x.recordings), rivals=tuple(x.rivals)) for x in stored]

    def _advance(self, heard: float | None, **values: object) -> bool:
        """Write, unless another listener has the recording. `heard` is how far we knew it."""
        table, cursor = self.__table__(), Transaction().connection.cursor()
        is_free = (table.lease_until == Null) | (table.lease_until < now())
        where = (table.id == self.id) & (table.state == "waiting")
        where &= is_free if heard is None else table.seconds == heard
        values["lease_until"] = now() + LEASE
        columns = [getattr(table, name) for name in values]
        cursor.execute(*table.update(columns, list(values.values()), where=where))
        forget_cached()
        return bool(cursor.rowcount)

    def steps(self) -> Iterator[None]:
        """Listen, from where the last listener stopped. After each step all is safe to commit."""
        if not self._advance(None):
            return
        yield
        Signature, own = Pool().get("repertoire.signature"), type(self)(self.id)
        heard, pieces, state = own.seconds, own.found(), "heard"
        try:
            if own.file.fault(deep=False) or own.erased_at:
                raise sound.Undecodable("it is lost")
            for stretch in spectra.stretches(sound.blocks(own.file.path)):
                if stretch.end > MOST_HOURS * 3600:
                    raise sound.Undecodable("it is too long")
                if stretch.end <= heard:
                    continue
                for piece in Signature.recognise(stretch.levels, _is_public):
                    ids = {each: each.id for each in (*piece.recordings, *piece.rivals)}
                    pieces.append(piece.renamed(ids).shifted(stretch.begin))
                if not self._advance(heard, seconds=stretch.end, pieces=json.dumps(pieces)):
                    return
                heard = stretch.end
                yield
        except sound.Undecodable as error:
            logger.info("%s: %s", own.file.key, error)
            state = "failed"
        self._advance(heard, state=state)
        yield

    @classmethod
    @without_check_access
    def listen(cls, recordings: list[Self]) -> None:
        """A task. It commits as it goes, so that it keeps no other writer waiting."""
        Report = Pool().get("royalties.usage.report")
        for recording in recordings:
            report = recording.report
            for _ in recording.steps():
                Transaction().commit()
            Report.__queue__.process([report])

    @classmethod
    def queue_waiting(cls, *domain: object) -> None:
        is_free = ["OR", ("lease_until", "=", None), ("lease_until", "<", now())]
        for recording in cls.search([("state", "=", "waiting"), is_free, *domain]):
            cls.__queue__.listen([recording])

    @classmethod
    def erase_due(cls) -> None:
        """People can be heard on it. Its plays stay."""
        kept = timedelta(days=settings.number("recording_days"))
        never = [("accepted_at", "=", None), ("create_date", "<", now() - UNACCEPTED * kept)]
        is_due = ["OR", ("accepted_at", "<=", now() - kept), never]
        due = cls.search([("erased_at", "=", None), is_due])
        for recording in due:
            # Before the record, so that a crash leaves no sound that nobody knows of.
            recording.file.path.unlink(missing_ok=True)
        cls.write(due, {"erased_at": now()})


class Original(metaclass=PoolMeta):
    __name__ = "royalties.usage.file"

    recordings = fields.One2Many("royalties.usage.recording", "file", "Recordings", readonly=True)

    @classmethod
    def on_modification(
        cls, mode: str, files: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, files, field_names=field_names)
        if mode != "create":
            return
        with without_check_access():
            Pool().get("royalties.usage.recording").create(
                [
                    {"file": x.id, "report": x.report.id, "state": "waiting", "seconds": 0}
                    for x in cls.browse(files)
                    if sound.is_sound(x.path)
                ]
            )

    @property
    def is_erased(self) -> bool:
        return any(each.erased_at for each in self.recordings)

    def fault(self, deep: bool = True) -> str | None:
        return None if self.is_erased else super().fault(deep)

    def get_data(self, name: str) -> bytes | int | None:
        return None if self.is_erased else super().get_data(name)
