import datetime as dt
from collections.abc import Iterable
from typing import Any

from sql.functions import CurrentTimestamp
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.tools import grouped_slice
from trytond.transaction import Transaction

from society_storage.checksums import ALGORITHM, Chunk

from .big_integer import BigInteger

ROWS_PER_INSERT = 1000


class Checksum(ModelSQL, ModelView):
    """The hash of a range of bytes."""

    __name__ = "archiving.checksum"
    _rec_name = "checksum"

    content = fields.Many2One("archiving.content", "Content", readonly=True, ondelete="CASCADE")
    kind = fields.Selection(
        [("file", "Whole File"), ("chunk", "Chunk")], "Kind", required=True, readonly=True
    )
    timestamp = fields.DateTime("Time", required=True, readonly=True)
    begin = BigInteger("First Byte", required=True, readonly=True)
    end = BigInteger("Last Byte", required=True, readonly=True)
    algorithm = fields.Char("Algorithm", required=True, readonly=True)
    checksum = fields.Char("Checksum", required=True, readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.checksum, Index.Equality(cardinality="high"))))
        cls._order = [("content.id", "DESC"), ("kind", "DESC"), ("begin", "ASC"), ("id", "ASC")]

    @classmethod
    def default_timestamp(cls) -> dt.datetime:
        return dt.datetime.now()

    @classmethod
    def default_algorithm(cls) -> str:
        return ALGORITHM

    @classmethod
    def store(cls, content: Any, kind: str, chunks: Iterable[Chunk]) -> None:
        """Insert with plain SQL: a large file has tens of thousands of chunks."""
        transaction = Transaction()
        table = cls.__table__()
        columns = [table.create_uid, table.create_date, table.content, table.kind]
        columns += [table.timestamp, table.algorithm, table.begin, table.end, table.checksum]
        now = dt.datetime.now().replace(microsecond=0)
        shared = [transaction.user, CurrentTimestamp(), content.id, kind, now, ALGORITHM]
        for some in grouped_slice(list(chunks), ROWS_PER_INSERT):
            rows = [[*shared, *chunk] for chunk in some]
            transaction.connection.cursor().execute(*table.insert(columns, rows))

    @classmethod
    def chunks_of(cls, content: Any) -> list[Chunk]:
        table = cls.__table__()
        cursor = Transaction().connection.cursor()
        cursor.execute(
            *table.select(
                table.begin,
                table.end,
                table.checksum,
                where=(table.content == content.id) & (table.kind == "chunk"),
                order_by=table.begin.asc,
            )
        )
        return [Chunk(*row) for row in cursor]
