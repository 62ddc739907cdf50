"""The second fingerprint of a recording. It comes and goes with the first."""

import zlib
from collections.abc import Callable

from trytond.model import ModelSQL, Unique, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

from society_storage.recognition import signature
from society_storage.recognition.plays import Play
from society_storage.recognition.signature import VERSION
from society_storage.recognition.spectra import Levels

from ...common.batching import batches
from ...common.values import Domain, Values
from ..contents.content import Content
from ..exceptions import IngestError


class Signature(ModelSQL):
    """It is never changed. A new one gets a new id, by which each host's index learns of it."""

    __name__ = "repertoire.signature"

    fingerprint = fields.Many2One(
        "repertoire.fingerprint", "Fingerprint", required=True, ondelete="CASCADE"
    )
    version = fields.Integer("Version", required=True)
    seconds = fields.Integer("Seconds", required=True)
    mark = BigInteger("Checksum", required=True)
    data = fields.Binary("Values")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        message = "collecting_society.msg_fingerprint_content_unique"
        cls._sql_constraints += [("fingerprint_unique", Unique(table, table.fingerprint), message)]

    @classmethod
    def store(cls, content: Content, data: bytes) -> None:
        """Do nothing for a content that has no fingerprint: it is not to be found."""
        Fingerprint = Pool().get("repertoire.fingerprint")
        # So ids become visible in their order, on PostgreSQL too.
        Fingerprint.take_turn()
        if fingerprint := Fingerprint.of(content):
            cls.delete(cls.search([("fingerprint", "=", fingerprint.id)]))
            cls.create([cls.values_of(fingerprint, data)])

    @staticmethod
    def values_of(fingerprint: ModelSQL, data: bytes) -> Values:
        seconds = signature.length_of(data) // signature.PER_SECOND
        # With the UUID, so that a restored database cannot pass for the one that was indexed.
        mark = zlib.crc32(data, zlib.crc32(fingerprint.content.uuid.encode()))
        values = {"fingerprint": fingerprint.id, "version": VERSION, "seconds": seconds}
        return values | {"mark": mark, "data": data}

    @classmethod
    @without_check_access
    def recognise(cls, levels: Levels, is_shown: Callable[[Content], bool]) -> list[Play[Content]]:
        """Return the pieces of plays in one stretch. It writes nothing to the database.

        What is not shown is never compared, so it cannot hide or weaken another play either.
        """
        # Faiss is loaded only by a process that listens.
        from society_storage.recognition import search

        from . import shares

        contents: dict[int, Content] = {}

        def fetch(numbers: list[int]) -> dict[int, bytes]:
            found = cls._rows(numbers)
            records = Pool().get("archiving.content").browse([content for content, *_ in found])
            shown = [(x, row) for x, row in zip(records, found, strict=True) if is_shown(x)]
            contents.update({row[1]: content for content, row in shown})
            return {number: bytes(data or b"") for _, (_, number, data) in shown}

        pieces = search.pieces(levels, shares.nearest, fetch)
        oldest_first = dict(sorted(contents.items(), key=lambda item: item[1].id))
        return [each.renamed(oldest_first) for each in pieces]

    @classmethod
    def _rows(cls, numbers: list[int]) -> list[tuple[int, int, bytes | None]]:
        """Return the content, id and data of those that still exist."""
        table, owner = cls.__table__(), Pool().get("repertoire.fingerprint").__table__()
        joined, rows = table.join(owner, condition=table.fingerprint == owner.id), []
        cursor = Transaction().connection.cursor()
        for batch in batches(numbers, 900):
            cursor.execute(
                *joined.select(owner.content, table.id, table.data, where=table.id.in_(batch))
            )
            rows += cursor.fetchall()
        return rows

    @classmethod
    def tend_index(cls, anew: bool = False) -> int:
        """Bring this host's shares up to date, and return how many signatures they hold."""
        from . import shares

        return shares.tend(anew)


class Fingerprint(metaclass=PoolMeta):
    __name__ = "repertoire.fingerprint"

    signatures = fields.One2Many("repertoire.signature", "fingerprint", "Signatures", readonly=True)

    @classmethod
    def unsigned(cls) -> Domain:
        return [("signatures", "not where", [("version", "=", VERSION)])]

    @classmethod
    def outdated(cls) -> Domain:
        return ["OR", super().outdated(), cls.unsigned()]


class Job(metaclass=PoolMeta):
    __name__ = "repertoire.job"

    def _decide(self, findings: Values) -> Values:
        values = super()._decide(findings)
        # That of a worker of another release is left for `society fingerprints retake`.
        if findings.get("signature_version") == VERSION:
            data = findings.get("signature")
            if not isinstance(data, bytes | bytearray) or len(data) % signature.FRAME_SIZE:
                raise IngestError("job_result_malformed", cause="signature")
            Pool().get("repertoire.signature").store(self.content, bytes(data))
        return values


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection.append(("repertoire.signature|tend_index", "Tend Recognition Index"))
