"""The history of a catalogue: its origin, a visit for each deposit, and the metadata as it came."""

import json
from urllib.parse import quote

from sql.functions import CurrentTimestamp
from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.record_cache import forget_cached
from trytond.pool import Pool
from trytond.transaction import Transaction

from society_storage import swhid

from ...common.batching import batches
from ...common.clock import now
from ...common.values import Values, WebUser
from ...common.write_once import WrittenOnce, internally
from .deposit import Deposit

AUTHOR = "Collecting Society <>"
UNIQUE = "collecting_society.msg_repertoire_unique"


def _origin_field() -> fields.Many2One:
    return fields.Many2One(
        "repertoire.deposit.origin", "Origin", required=True, readonly=True, ondelete="RESTRICT"
    )


def _deposit_field() -> fields.Many2One:
    return fields.Many2One(
        "repertoire.deposit", "Deposit", required=True, readonly=True, ondelete="RESTRICT"
    )


class Origin(WrittenOnce, ModelView):
    __name__ = "repertoire.deposit.origin"
    _rec_name = "external_id"

    client = fields.Many2One(
        "web.user", "Client", required=True, readonly=True, ondelete="RESTRICT"
    )
    external_id = fields.Char("External Id", required=True, readonly=True)
    url = fields.Function(fields.Char("URL"), "get_url")
    visits = fields.One2Many("repertoire.deposit.visit", "origin", "Visits", readonly=True)
    metadata = fields.One2Many("repertoire.deposit.metadata", "origin", "Metadata", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [("unique", Unique(table, table.client, table.external_id), UNIQUE)]
        cls._order = [("id", "DESC")]

    def get_url(self, name: str) -> str:
        return f"urn:collecting-society:origin:{self.client.id}:{quote(self.external_id)}"

    @classmethod
    def of(cls, client: WebUser, external_id: str | None) -> "Origin | None":
        same = [("client", "=", client.id), ("external_id", "=", external_id)]
        return next(iter(cls.search(same)), None)

    @property
    def last_visit(self) -> "Visit | None":
        Visit = Pool().get("repertoire.deposit.visit")
        return next(iter(Visit.search([("origin", "=", self.id)], limit=1)), None)

    def _items(self) -> dict[str, str]:
        """This is SQL, as an origin has an item for each of many thousand objects."""
        table = Pool().get("repertoire.deposit.item").__table__()
        cursor = Transaction().connection.cursor()
        cursor.execute(
            *table.select(table.code, table.data, where=table.origin == self.id, order_by=table.id)
        )
        return dict(cursor.fetchall())

    def deposited(self) -> dict[str, Values]:
        return {code: json.loads(data) for code, data in self._items().items()}

    def remember(self, deposited: dict[str, Values]) -> None:
        table, transaction = Pool().get("repertoire.deposit.item").__table__(), Transaction()
        cursor, old = transaction.connection.cursor(), self._items()
        new = {code: json.dumps(values, sort_keys=True) for code, values in deposited.items()}
        changed = sorted(code for code in new if new[code] != old.get(code))
        for codes in batches(code for code in changed if code in old):
            cursor.execute(*table.delete(where=(table.origin == self.id) & table.code.in_(codes)))
        columns = [table.create_date, table.create_uid, table.origin, table.code, table.data]
        query, _ = table.insert(columns, [[CurrentTimestamp(), 0, 0, "", ""]])
        cursor.executemany(query, [(transaction.user, self.id, x, new[x]) for x in changed])
        forget_cached()

    def visit(
        self, deposit: Deposit, directory: str, metadata: list[tuple[str, str | None, bytes]]
    ) -> "Visit":
        """Record a deposit with its metadata, each piece a name, a tool and the bytes."""
        pool, last = Pool(), self.last_visit
        blobs = [swhid.object_id("blob", data) for _, _, data in metadata]
        message = f"Deposit {deposit.code} in collection {deposit.collection_name}"
        parent = last and last.revision
        manifest = swhid.revision_manifest(
            directory, parent, AUTHOR, deposit.reception_date, blobs, message
        )
        revision = swhid.revision(manifest)
        shared = {"origin": self.id, "deposit": deposit.id}
        visit = {
            "number": last.number + 1 if last else 1,
            "date": deposit.reception_date,
            "snapshot": swhid.snapshot(revision),
            "revision": revision,
            "parent": parent,
            "directory": directory,
            "manifest": manifest,
        }
        found = shared | {"discovery_date": now(), "provider": deposit.client.id}
        with internally():
            pool.get("repertoire.deposit.metadata").create(
                [
                    found | {"name": name, "tool": tool, "data": data, "swhid": f"swh:1:cnt:{blob}"}
                    for (name, tool, data), blob in zip(metadata, blobs, strict=True)
                ]
            )
            return pool.get("repertoire.deposit.visit").create([shared | visit])[0]


class Visit(WrittenOnce, ModelView):
    __name__ = "repertoire.deposit.visit"
    _rec_name = "revision"

    origin = _origin_field()
    deposit = _deposit_field()
    number = fields.Integer("Visit", required=True, readonly=True)
    date = fields.DateTime("Date", required=True, readonly=True)
    snapshot = fields.Char("Snapshot", required=True, readonly=True)
    revision = fields.Char("Revision", required=True, readonly=True)
    parent = fields.Char("Parent", readonly=True)
    directory = fields.Char("Directory", required=True, readonly=True)
    manifest = fields.Text(
        "Manifest", required=True, readonly=True, help="The revision, as a git commit."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [("unique", Unique(table, table.origin, table.number), UNIQUE)]
        cls._order = [("id", "DESC")]


class Metadata(WrittenOnce, ModelView):
    __name__ = "repertoire.deposit.metadata"

    origin = _origin_field()
    deposit = _deposit_field()
    discovery_date = fields.DateTime("Discovery Date", required=True, readonly=True)
    provider = fields.Many2One(
        "web.user", "Provider", required=True, readonly=True, ondelete="RESTRICT"
    )
    tool = fields.Char("Tool", readonly=True, help="The program that sent it.")
    name = fields.Char("Name", required=True, readonly=True)
    data = fields.Binary("Data", readonly=True, filename="name")
    swhid = fields.Char("SWHID", required=True, readonly=True)


class Item(ModelSQL):
    """An object or content that an origin has made, with the values that it last sent for it."""

    __name__ = "repertoire.deposit.item"

    origin = _origin_field()
    code = fields.Char("Code", required=True)
    data = fields.Text("Data", required=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.origin, Index.Range())))
