import datetime as dt
from collections.abc import Iterable

from sql.functions import CurrentTimestamp
from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.pyson import Bool, Eval
from trytond.tools import grouped_slice
from trytond.transaction import Transaction

from society_storage.checksums import ALGORITHM, Chunk, is_digest
from society_storage.disk_record import LAYERS

from .big_integer import BigInteger
from .exceptions import ArchivingError
from .fixed import refuse_change
from .values import Values

ROWS_PER_INSERT = 1000
KINDS = [
    ("file", "Whole File"),
    ("chunk", "Chunk"),
    ("harddisk", "Harddisk"),
    ("partition", "Partition"),
    ("raid", "RAID"),
    ("raid_sub", "RAID Sub"),
    ("crypto", "Crypto"),
    ("lvm", "LVM"),
    ("filesystem", "Filesystem"),
]
OWNERS = {"file": "content", "chunk": "content", "harddisk": "harddisk"}
OWNERS |= dict.fromkeys(LAYERS, "filesystem")


class Checksum(ModelSQL, ModelView):
    """The hash of a range of bytes."""

    __name__ = "archiving.checksum"
    _rec_name = "checksum"

    content = fields.Many2One("archiving.content", "Content", readonly=True, ondelete="CASCADE")
    harddisk = fields.Many2One("archiving.harddisk", "Harddisk", ondelete="CASCADE")
    filesystem = fields.Many2One("archiving.filesystem", "Filesystem", ondelete="CASCADE")
    kind = fields.Selection(KINDS, "Kind", required=True, sort=False)
    timestamp = fields.DateTime("Time", required=True, readonly=True)
    begin = BigInteger("First Byte", required=True)
    end = BigInteger("Last Byte", required=True)
    algorithm = fields.Char("Algorithm", required=True, readonly=True)
    checksum = fields.Char("Checksum", required=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.checksum, Index.Equality(cardinality="high"))))
        for owner in ("content", "harddisk", "filesystem"):
            getattr(cls, owner).states = {"invisible": ~Eval(owner) & (Eval("id", -1) >= 0)}
        for field in (cls.kind, cls.begin, cls.end, cls.checksum):
            field.states = {"readonly": Bool(Eval("content"))}
        cls._order = [("content.id", "DESC"), ("kind", "DESC"), ("begin", "ASC"), ("id", "ASC")]

    @classmethod
    def default_timestamp(cls) -> dt.datetime:
        return dt.datetime.now()

    @classmethod
    def default_algorithm(cls) -> str:
        return ALGORITHM

    @property
    def chunk(self) -> Chunk:
        return Chunk(self.begin, self.end, self.checksum)

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if values.get("checksum"):
            values["checksum"] = values["checksum"].lower()
        return values

    @classmethod
    def validate(cls, checksums: list["Checksum"]) -> None:
        super().validate(checksums)
        for checksum in checksums:
            owners = {name for name in OWNERS.values() if getattr(checksum, name)}
            if owners != {OWNERS[checksum.kind]}:
                raise ArchivingError(gettext("archiving.msg_checksum_owner"))
            if checksum.content:
                continue
            is_sha256 = checksum.algorithm == ALGORITHM and is_digest(checksum.checksum)
            if not is_sha256 or not 0 <= checksum.begin <= checksum.end:
                raise ArchivingError(gettext("archiving.msg_checksum_form"))
            owner = checksum.harddisk or checksum.filesystem
            if cls.search_count([(*owners, "=", owner.id), ("kind", "=", checksum.kind)]) > 1:
                raise ArchivingError(gettext("archiving.msg_checksum_twice", owner=owner.rec_name))

    @classmethod
    def check_modification(
        cls,
        mode: str,
        checksums: list["Checksum"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, checksums, values=values, external=external)
        refuse_change(checksums, values, OWNERS.values(), "msg_field_automatic")
        for checksum in checksums:
            if checksum.content and external:
                raise ArchivingError(gettext("archiving.msg_checksum_of_content"))
            if owner := checksum.harddisk or checksum.filesystem:
                owner.require_open()

    @classmethod
    def store(cls, content: ModelSQL, kind: str, chunks: Iterable[Chunk]) -> None:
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
    def chunks_of(cls, content: ModelSQL) -> list[Chunk]:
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
