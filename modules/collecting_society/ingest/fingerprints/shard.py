from sql import Null
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.record_cache import forget_cached
from trytond.pool import Pool
from trytond.transaction import Transaction

from ...common.values import Answer, Values
from ..exceptions import IngestError
from . import index

SERVER_OPTIONS = {
    # A look-up asks all shards at once.
    "async_capable": "true",
    "batch_size": "1000",
    "fetch_size": "20000",
    "connect_timeout": "10",
    "tcp_user_timeout": "30000",
    "keepalives_idle": "10",
}
TABLE = "society_shard"


class Shard(ModelSQL, ModelView):
    """A database that holds part of the fingerprint index. Number 0 is the main one."""

    __name__ = "repertoire.fingerprint.shard"
    _rec_name = "address"

    number = fields.Integer("Number", required=True, readonly=True)
    address = fields.Char("Address", readonly=True, help="Empty for the main database.")
    load_factor = fields.Integer(
        "Load Factor",
        required=True,
        domain=[("load_factor", ">", 0), ("load_factor", "<=", 1_000_000)],
        help="In percent. A shard with 50 gets twice as many fingerprints as one with 100.",
    )
    fingerprints = fields.Integer("Fingerprints", required=True, readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("number_unique", Unique(table, table.number), "collecting_society.msg_shard_unique"),
        ]
        cls._order = [("number", "ASC"), ("id", "ASC")]

    @classmethod
    def default_load_factor(cls) -> int:
        return 100

    @classmethod
    def default_fingerprints(cls) -> int:
        return 0

    @classmethod
    def check_modification(
        cls,
        mode: str,
        shards: list["Shard"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, shards, values=values, external=external)
        if external and (values or {}).keys() - {"load_factor"}:
            raise IngestError("shard_use_command")

    @classmethod
    def describe_all(cls) -> list[Answer]:
        names = ("number", "address", "load_factor", "fingerprints")
        return [{name: getattr(shard, name) for name in names} for shard in cls.search([])]

    @classmethod
    def allot(cls) -> int:
        """Return the shard for one more fingerprint: that with the lowest weighted count."""
        table = cls.__table__()
        cursor = Transaction().connection.cursor()
        cursor.execute(*table.select(table.fingerprints, table.load_factor, table.number))
        _, number = min((count * factor, number) for count, factor, number in cursor)
        cls.recount(number, 1)
        return number

    @classmethod
    def recount(cls, number: int, change: int) -> None:
        table = cls.__table__()
        count = table.fingerprints
        Transaction().connection.cursor().execute(
            *table.update([count], [count + change], where=table.number == number)
        )

    @classmethod
    def remote_definitions(cls) -> list[str]:
        """Return the statements that make another database ready to be a shard."""
        table = f"CREATE TABLE IF NOT EXISTS {TABLE} ({index.COLUMNS})"
        return [table, *index.definitions(TABLE)]

    @classmethod
    def attach(cls, server: dict[str, str], login: dict[str, str], load_factor: int) -> "Shard":
        """Make a prepared database a partition of the index."""
        Pool().get("repertoire.fingerprint").take_turn()
        address = "{host}:{port}/{dbname}".format(**server)
        if cls.search([("address", "=", address)]):
            raise IngestError("shard_known", address=address)
        number = 1 + max(shard.number for shard in cls.search([]))
        name = f"{index.NAME}_{number}"
        cursor = Transaction().connection.cursor()
        cursor.execute("CREATE EXTENSION IF NOT EXISTS postgres_fdw")
        cursor.execute(
            f"CREATE SERVER {name} FOREIGN DATA WRAPPER postgres_fdw"
            f" {_options(SERVER_OPTIONS | server)}"
        )
        cursor.execute(f"CREATE USER MAPPING FOR CURRENT_USER SERVER {name} {_options(login)}")
        cursor.execute(
            f"CREATE FOREIGN TABLE {name} PARTITION OF {index.NAME}"
            f" FOR VALUES IN ({number}) SERVER {name} {_options({'table_name': TABLE})}"
        )
        cursor.execute(f"SELECT 1 FROM {name} LIMIT 1")
        if cursor.fetchall():
            raise IngestError("shard_not_empty", address=address, table=TABLE)
        return cls.create([{"number": number, "address": address, "load_factor": load_factor}])[0]

    @classmethod
    def detach(cls, number: int) -> None:
        """Give up a shard without asking it. Look-ups wait until its fingerprints have another."""
        pool = Pool()
        Fingerprint = pool.get("repertoire.fingerprint")
        Deletion = pool.get("repertoire.fingerprint.deletion")
        Fingerprint.take_turn()
        if not number or not (shards := cls.search([("number", "=", number)])):
            raise IngestError("shard_unknown", number=number)
        table = Fingerprint.__table__()
        cursor = Transaction().connection.cursor()
        cursor.execute(f"DROP SERVER IF EXISTS {index.NAME}_{number:d} CASCADE")
        cursor.execute(*table.update([table.shard], [Null], where=table.shard == number))
        forget_cached()
        Deletion.delete(Deletion.search([("shard", "=", number)]))
        cls.delete(shards)


def _options(values: dict[str, str]) -> str:
    """Such statements take no parameters."""
    from psycopg import sql

    pairs = (
        sql.SQL("{} {}").format(sql.Identifier(name), sql.Literal(value))
        for name, value in values.items()
    )
    return f"OPTIONS ({sql.SQL(', ').join(pairs).as_string(Transaction().connection)})"
