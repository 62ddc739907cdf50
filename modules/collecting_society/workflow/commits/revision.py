import json
from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, datetime

from sql.functions import CurrentTimestamp
from trytond.model import Index, ModelView, Unique, fields
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.transaction import Transaction, inactive_records

from ...common.batching import batches
from ...common.clock import iso_time
from ...common.quick_records import QuickRecord
from ...common.values import Answer, Values, WebUser
from ...common.write_once import WrittenOnce, internally
from ...repertoire.facts import Facts
from ...repertoire.registered import Registered
from . import evidence

KINDS = [
    ("commit", "Commit"),
    ("edit", "Free Edit"),
    ("upheld", "Upheld Change"),
    ("deletion", "Deletion"),
]
HASHED = ("code", "kind", "committer", "time", "public_hash", "private_hash", "facts_hash")


class Revision(QuickRecord, WrittenOnce, ModelView):
    """The evidence of what was committed. It names objects by code, and so outlives them."""

    __name__ = "repertoire.revision"
    _rec_name = "hash"

    hash = fields.Char("Revision Id", required=True, readonly=True)
    code = fields.Char("Object", required=True, readonly=True)
    name = fields.Char("Name", readonly=True)
    kind = fields.Selection(KINDS, "Kind", required=True, readonly=True, sort=False)
    parent = fields.Many2One("repertoire.revision", "Parent", readonly=True, ondelete="RESTRICT")
    committer = fields.Char("Committer", required=True, readonly=True)
    committed_by = fields.Function(fields.Char("Committed By"), "get_committed_by")
    web_user = fields.Many2One("web.user", "Web User", readonly=True, ondelete="RESTRICT")
    time = fields.DateTime("Time", required=True, readonly=True)
    # Those of a large commit take megabytes, and most readers want only the hash.
    public_text = fields.Text("Public Fields", readonly=True, loading="lazy")
    private_text = fields.Text("All Fields", readonly=True, loading="lazy")
    public_hash = fields.Char("Hash of Public Fields", required=True, readonly=True)
    private_hash = fields.Char("Hash of All Fields", required=True, readonly=True)
    facts_hash = fields.Char("Hash of Facts", required=True, readonly=True)
    erased = fields.Boolean("Erased", readonly=True, help="The private text went with a person.")
    entries = fields.One2Many("repertoire.revision.entry", "revision", "Objects", readonly=True)
    changes = fields.Function(fields.Text("Changes"), "get_changes")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("hash_unique", Unique(table, table.hash), "collecting_society.msg_repertoire_unique"),
        ]
        cls._sql_indexes.add(Index(table, (table.web_user, Index.Range())))
        cls._order = [("id", "DESC")]

    def get_rec_name(self, name: str) -> str:
        return self.hash[:12]

    search_rec_name = searching("hash", "name", "entries.code")

    def get_committed_by(self, name: str) -> str:
        """The hashed text has only a number, so that a person can be erased."""
        if self.web_user:
            return self.web_user.rec_name
        with inactive_records():
            users = Pool().get("res.user").search([("id", "=", int(self.committer.split()[-1]))])
        return users[0].rec_name if users else self.committer

    @property
    def header(self) -> str:
        values = {name: getattr(self, name) for name in HASHED}
        return evidence.header(values | {"parent_hash": self.parent and self.parent.hash})

    @classmethod
    def record(
        cls,
        objects: list[Registered],
        kind: str,
        web_user: WebUser | None,
        reason: str | None = None,
    ) -> "Revision":
        """Store the objects as they are now. The first is the revision's subject."""
        return cls.record_each([objects], kind, web_user, reason)[0]

    @classmethod
    def record_each(
        cls,
        held: list[list[Registered]],
        kind: str,
        web_user: WebUser | None,
        reason: str | None = None,
    ) -> list["Revision"]:
        """Store a revision for each of these lists. No object is in two."""
        drafts = [cls._draft(objects, kind, web_user, reason) for objects in held]
        with internally():
            revisions = cls.create([values for values, _, _ in drafts])
        entries = [
            entry | {"revision": revision.id}
            for revision, (_, own, _) in zip(revisions, drafts, strict=True)
            for entry in own
        ]
        _point_to(
            [record for objects in held for record in objects],
            Pool().get("repertoire.revision.entry").store(entries),
            [name for _, _, names in drafts for name in names],
        )
        forget_cached()
        return revisions

    @classmethod
    def _draft(
        cls, objects: list[Registered], kind: str, web_user: WebUser | None, reason: str | None
    ) -> tuple[Values, list[Values], Sequence[str]]:
        """Return a revision's values, its entries, and the names of its objects."""
        subject = objects[0]
        parent = subject.revision_entry and subject.revision_entry.revision
        names, public, private, facts = zip(
            *(record.as_evidence(web_user, reason) for record in objects), strict=True
        )
        entries = [
            {
                "code": record.code,
                "facts": its_facts,
                "previous": record.revision_entry and record.revision_entry.id,
            }
            for record, its_facts in zip(objects, facts, strict=True)
        ]
        values: Values = {
            "code": subject.code,
            "kind": kind,
            "committer": f"web user {web_user.id}" if web_user else f"user {Transaction().user}",
            "time": datetime.now(UTC).replace(microsecond=0, tzinfo=None),
            "public_text": "\n".join(public),
            "private_text": "\n".join(private),
            "facts_hash": evidence.facts_hash([(each["code"], each["facts"]) for each in entries]),
        }
        for part in ("public", "private"):
            values[f"{part}_hash"] = evidence.sha256(values[f"{part}_text"])
        header = evidence.header(values | {"parent_hash": parent and parent.hash})
        values |= {
            "hash": evidence.sha256(header),
            "name": names[0],
            "parent": parent and parent.id,
            "web_user": web_user and web_user.id,
        }
        return values, entries, names

    def sections(self) -> dict[str, str]:
        return evidence.sections(self.private_text or self.public_text)

    def get_changes(self, name: str) -> str:
        """Compare each object with its own previous revision."""
        earlier = {entry.code: entry.previous.revision for entry in self.entries if entry.previous}
        texts = {revision: revision.sections() for revision in set(earlier.values())}
        differences = (
            evidence.difference(texts[earlier[code]][code] if code in earlier else "", text)
            for code, text in self.sections().items()
        )
        return "\n\n".join(filter(None, differences))

    def changes_since(self, older: "Revision") -> str:
        """Compare the objects that both revisions hold."""
        old, new = older.sections(), self.sections()
        differences = (evidence.difference(old[code], new[code]) for code in new if code in old)
        return "\n\n".join(filter(None, differences))

    def describe(self, web_user: WebUser | None) -> Answer:
        """Return plain values. The private text is only for the committer."""
        is_committer = web_user is not None and self.web_user == web_user
        return {
            "id": self.hash,
            "object": self.code,
            "kind": self.kind,
            "parent": self.parent and self.parent.hash,
            "time": iso_time(self.time),
            "header": self.header,
            "public_text": self.public_text,
            "private_text": self.private_text if is_committer else None,
        }

    @classmethod
    def erase_private_texts(cls, revisions: list["Revision"]) -> None:
        """Their hashes stay, so the chain still verifies."""
        table = cls.__table__()
        for ids in batches(map(int, revisions)):
            Transaction().connection.cursor().execute(
                *table.update(
                    [table.private_text, table.erased], [None, True], where=table.id.in_(ids)
                )
            )
        forget_cached()


def _point_to(objects: list[Registered], entries: dict[str, int], names: Sequence[str]) -> None:
    """Give each object its new entry and its public name."""
    rows = defaultdict(list)
    for record, name in zip(objects, names, strict=True):
        rows[record.__name__].append((entries[record.code], name, record.id))
    for model, values in rows.items():
        table = Pool().get(model).__table__()
        columns = [table.revision_entry, table.public_name]
        query, _ = table.update(columns, [0, ""], where=table.id == 0)
        Transaction().connection.cursor().executemany(query, values)


class Entry(QuickRecord, WrittenOnce, ModelView):
    """One object in a revision, with its facts for machines to read."""

    __name__ = "repertoire.revision.entry"
    _rec_name = "code"

    revision = fields.Many2One(
        "repertoire.revision", "Revision", required=True, readonly=True, ondelete="RESTRICT"
    )
    code = fields.Char("Object", required=True, readonly=True)
    facts = fields.Text("Facts", required=True, readonly=True)
    previous = fields.Many2One(
        "repertoire.revision.entry", "Previous", readonly=True, ondelete="RESTRICT"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.code, Index.Equality(cardinality="high"))))
        cls._sql_indexes.add(Index(table, (table.revision, Index.Range())))
        cls._order = [("id", "ASC")]

    @classmethod
    def store(cls, entries: list[Values]) -> dict[str, int]:
        """Return the ids by code. This is SQL, as a commit may hold many thousands."""
        table, transaction = cls.__table__(), Transaction()
        columns = [table.create_date, table.create_uid, table.revision]
        columns += [table.code, table.facts, table.previous]
        query, _ = table.insert(columns, [[CurrentTimestamp(), 0, 0, "", "", 0]])
        rows = [(transaction.user, *(each[x.name] for x in columns[2:])) for each in entries]
        cursor = transaction.connection.cursor()
        cursor.executemany(query, rows)
        revisions = sorted({each["revision"] for each in entries})
        cursor.execute(*table.select(table.code, table.id, where=table.revision.in_(revisions)))
        return dict(cursor.fetchall())

    def describe(self, web_user: WebUser) -> Answer:
        whole = self.revision.describe(web_user)
        texts = ("public_text", "private_text")
        return whole | {name: evidence.sections(whole[name]).get(self.code) for name in texts}

    def read_facts(self) -> Facts:
        return json.loads(self.facts)
