from typing import Any

from sql import Null
from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool

from society_storage import fingerprints
from society_storage.fingerprints import VERSIONS, Probe

from .. import settings
from . import index as fingerprint_index

TURNSTILE = "originals"


class Fingerprint(ModelSQL, ModelView):
    """The sound of a whole recording, in about eight values a second."""

    __name__ = "repertoire.fingerprint"

    content = fields.Many2One(
        "archiving.content", "Content", required=True, readonly=True, ondelete="RESTRICT"
    )
    algorithm = fields.Char("Algorithm", required=True, readonly=True)
    version = fields.Char("Version", required=True, readonly=True)
    data = fields.Binary("Values", readonly=True)
    shard = fields.Integer(
        "Shard", readonly=True, help="Holds its part of the index. A group's members need none."
    )
    representative = fields.Many2One(
        "repertoire.fingerprint",
        "Representative",
        readonly=True,
        ondelete="SET NULL",
        help="Stands for this nearly equal fingerprint in look-ups.",
    )
    members = fields.One2Many("repertoire.fingerprint", "representative", "Group", readonly=True)
    best_match = fields.Float(
        "Best Match",
        digits=(1, 3),
        readonly=True,
        help="The highest confidence of its matches, from 0 to 1.",
    )
    last_match = fields.DateTime("Last Match", readonly=True)
    match_count = fields.Integer("Match Count", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            (
                "content_unique",
                Unique(table, table.content),
                "collecting_society.msg_fingerprint_content_unique",
            ),
        ]
        cls._sql_indexes.update(
            {
                Index(table, (table.version, Index.Range())),
                Index(table, (table.representative, Index.Range())),
                Index(table, (table.id, Index.Range()), where=table.shard == Null),
            }
        )
        cls._order = [("id", "DESC")]

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        fingerprint_index.create()

    @classmethod
    def default_match_count(cls) -> int:
        return 0

    def get_rec_name(self, name: str) -> str:
        return self.content.rec_name

    search_rec_name = searching("content.rec_name")

    @property
    def probe(self) -> Probe:
        return Probe(fingerprints.unpack(self.data or b""), self.version)

    @classmethod
    def take_turn(cls) -> None:
        """Call this first: it puts all decisions on originals and the index in a row."""
        Pool().get("archiving.turnstile").enter(TURNSTILE)

    @classmethod
    def of(cls, content: Any) -> Any:
        return next(iter(cls.search([("content", "=", content.id)])), None)

    @classmethod
    def versions(cls) -> list[str]:
        """Return the version of new fingerprints, then the others that are still in use."""
        current = str(settings.number("fingerprint_version"))
        others = (version for version in VERSIONS if version != current)
        in_use = (x for x in others if cls.search([("version", "=", x)], limit=1, order=[]))
        return [current, *in_use]

    @classmethod
    def store(cls, content: Any, probe: Probe, representative: Any = None) -> "Fingerprint":
        stored = cls(
            content=content,
            algorithm=fingerprints.ALGORITHM,
            version=probe.version,
            data=fingerprints.pack(probe.values),
            representative=representative,
            shard=None if representative else Pool().get("repertoire.fingerprint.shard").allot(),
        )
        stored.save()
        if not representative:
            fingerprint_index.add(stored.id, stored.shard, probe.values)
        return stored

    def enter_index(self) -> None:
        if self.shard is None:
            shard = Pool().get("repertoire.fingerprint.shard").allot()
            self.write([self], {"shard": shard})
            fingerprint_index.add(self.id, shard, self.probe.values)

    def retake(self, probe: Probe) -> None:
        """Replace the values. Pairs, group and figures stay."""
        self.take_turn()
        if self.shard is not None:
            fingerprint_index.remove(self.id, self.shard, self.probe.values)
            fingerprint_index.add(self.id, self.shard, probe.values)
        self.write([self], {"version": probe.version, "data": fingerprints.pack(probe.values)})

    @classmethod
    def delete(cls, records: list["Fingerprint"]) -> None:
        """They match nothing from now on. Their rows in the index go later."""
        cls.take_turn()
        groups = [[x for x in record.members if x not in records] for record in records]
        Pool().get("repertoire.fingerprint.deletion").queue(records)
        super().delete(records)
        for members in filter(None, groups):
            cls.elect(cls.browse(members))

    @classmethod
    def elect(cls, group: list["Fingerprint"]) -> None:
        """Let the one that is closest to all the others stand for them."""
        within = [("lower", "in", group), ("higher", "in", group)]
        closeness = dict.fromkeys(sorted(group, key=int), 0.0)
        for pair in Pool().get("repertoire.fingerprint.match").search(within):
            closeness[pair.lower] += pair.confidence
            closeness[pair.higher] += pair.confidence
        chosen = max(closeness, key=closeness.__getitem__)
        others = [member for member in group if member != chosen]
        cls.write([chosen], {"representative": None}, others, {"representative": chosen.id})
        chosen.enter_index()
