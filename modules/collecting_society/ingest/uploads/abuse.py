"""Notices a web user who sends the same bytes as somebody else, chunk after chunk."""

import datetime as dt
import zlib

from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from society_storage.checksums import Chunk, is_digest
from society_storage.stages import REJECTED

from ...common.values import Values, WebUser
from .. import settings
from ..contents.content import DELETED
from ..exceptions import IngestError

# Silence after a header, or in compressed frames, has no one checksum that could be listed.
SILENCE_COMPRESSES_TO = 0.02


class WhitelistedChecksum(ModelSQL, ModelView):
    """A chunk that many honest files have."""

    __name__ = "repertoire.upload.whitelist"

    name = fields.Char("Description", required=True)
    checksum = fields.Char("SHA-256", required=True, help="Of the 1 MiB chunk.")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            (
                "checksum_unique",
                Unique(table, table.checksum),
                "collecting_society.msg_whitelist_checksum_unique",
            ),
        ]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if values.get("checksum"):
            values["checksum"] = values["checksum"].strip().lower()
            if not is_digest(values["checksum"]):
                raise IngestError("whitelist_checksum_invalid")
        return values


class Violation(ModelSQL, ModelView):
    """A session passed the threshold of collisions."""

    __name__ = "repertoire.upload.violation"

    uploader = fields.Many2One(
        "web.user", "Uploader", required=True, readonly=True, ondelete="CASCADE"
    )
    timestamp = fields.DateTime("Time", required=True, readonly=True)
    collisions = fields.Integer(
        "Collisions",
        required=True,
        readonly=True,
        help="How many of the session's chunks were already known.",
    )
    file_name = fields.Char("File Name", readonly=True)
    restricted_until = fields.DateTime(
        "Restricted Until", help="No new upload can start before. Empty it to lift the restriction."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "DESC")]

    @classmethod
    def current(cls, uploader: WebUser) -> list["Violation"]:
        now = dt.datetime.now()
        return cls.search([("uploader", "=", uploader.id), ("restricted_until", ">", now)])

    @classmethod
    def check_unrestricted(cls, uploader: WebUser) -> None:
        for violation in cls.current(uploader):
            raise IngestError("upload_restricted", until=f"{violation.restricted_until:%F %R} UTC")


class Session(metaclass=PoolMeta):
    __name__ = "web.user.session"

    chunk_collisions = fields.Integer("Chunk Collisions", readonly=True)

    def count_collisions(self, file_name: str, chunks: list[tuple[Chunk, bytes]]) -> None:
        """Restrict the web user above the threshold. Uploads that are under way may finish."""
        pool = Pool()
        Violation = pool.get("repertoire.upload.violation")
        found = sum(self._collides(chunk, data) for chunk, data in chunks)
        if not found:
            return
        pool.get("archiving.turnstile").enter(f"uploads {self.user.id}")
        if Violation.current(self.user):
            return
        count = (self.chunk_collisions or 0) + found
        if count > settings.number("collision_threshold"):
            now = dt.datetime.now()
            Violation(
                uploader=self.user,
                timestamp=now,
                collisions=count,
                file_name=file_name,
                restricted_until=now + dt.timedelta(seconds=settings.number("restriction_time")),
            ).save()
            count = 0
        self.write([self], {"chunk_collisions": count})

    def _collides(self, chunk: Chunk, data: bytes) -> bool:
        pool = Pool()
        checksum = pool.get("archiving.checksum").__table__()
        content = pool.get("archiving.content").__table__()
        cursor = Transaction().connection.cursor()
        cursor.execute(
            *checksum.join(content, condition=checksum.content == content.id).select(
                checksum.id,
                where=(checksum.checksum == chunk.checksum)
                & (checksum.kind == "chunk")
                & (content.uploader != self.user.id)
                & ~content.processing_state.in_([REJECTED, DELETED]),
                limit=1,
            )
        )
        return bool(
            cursor.fetchall()
            and not pool.get("repertoire.upload.whitelist").search(
                [("checksum", "=", chunk.checksum)]
            )
            and len(zlib.compress(data, 1)) > SILENCE_COMPRESSES_TO * len(data)
        )
