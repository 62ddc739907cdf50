import datetime as dt
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from sql import Null, Select
from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.transaction import Transaction

from society_storage import fingerprints
from society_storage.fingerprints import VERSIONS, Probe

from ...common.batching import batches
from .. import settings
from ..contents.content import Content
from ..exceptions import IndexUnavailable
from . import comparison, index, voting
from .comparison import Match
from .voting import Lead

TURNSTILE = "originals"

Matches = list[tuple["Fingerprint", Match]]


class Found(NamedTuple):
    matches: Matches
    """Fingerprints and how they match, the closest first."""
    comparisons: int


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
        index.create()

    @classmethod
    def default_match_count(cls) -> int:
        return 0

    def get_rec_name(self, name: str) -> str:
        return self.content.rec_name

    search_rec_name = searching("content.rec_name")

    @property
    def probe(self) -> Probe:
        return Probe(fingerprints.unpack(self.data or b""), self.version)

    @property
    def is_long_enough_to_match(self) -> bool:
        return len(self.probe.values) >= comparison.SHORTEST_MATCH

    @classmethod
    def take_turn(cls) -> None:
        """Call this first: it puts all decisions on originals and the index in a row."""
        Pool().get("archiving.turnstile").enter(TURNSTILE)

    @classmethod
    def of(cls, content: Content) -> "Fingerprint | None":
        return next(iter(cls.search([("content", "=", content.id)])), None)

    @classmethod
    def versions(cls) -> list[str]:
        """Return the version of new fingerprints, then the others that are still in use."""
        current = str(settings.number("fingerprint_version"))
        others = (version for version in VERSIONS if version != current)
        in_use = (x for x in others if cls.search([("version", "=", x)], limit=1, order=[]))
        return [current, *in_use]

    @classmethod
    def store(
        cls, content: Content, probe: Probe, representative: "Fingerprint | None" = None
    ) -> "Fingerprint":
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
            index.add(stored.id, stored.shard, probe.values)
        return stored

    def enter_index(self) -> None:
        if self.shard is None:
            shard = Pool().get("repertoire.fingerprint.shard").allot()
            self.write([self], {"shard": shard})
            index.add(self.id, shard, self.probe.values)

    def retake(self, probe: Probe) -> None:
        """Replace the values. Pairs, group and figures stay."""
        self.take_turn()
        if self.shard is not None:
            index.remove(self.id, self.shard, self.probe.values)
            index.add(self.id, self.shard, probe.values)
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

    @classmethod
    def look_up(cls, probes: list[Probe], besides: "Fingerprint | None" = None) -> Found:
        """Find the recordings that share sound with these probes of one recording.

        Probes at other pitches make it the wider search. It writes nothing.
        """
        cls.require_whole_index()
        at_any_speed = any(probe.pitch != 1 for probe in probes)
        leads: list[Lead] = []
        for probe in probes:
            rows = index.rows_with(index.telling_keys(probe.values))
            leads += voting.vote(probe, rows[rows[:, 1] != int(besides or 0)], at_any_speed)
        count = comparison.RECORDINGS_COMPARED * max(map(voting.stretches, probes))
        candidates = list(comparison.likeliest(cls._still_valid(leads)).items())[:count]
        known = cls._probes_of("id", [recording for recording, _ in candidates])
        results = {
            id_: comparison.compare(known[id_], own, at_any_speed) for id_, own in candidates
        }
        matched = [id_ for id_, match in results.items() if match]
        for id_, member in cls._probes_of("representative", matched).items():
            if id_ not in results and id_ != int(besides or 0):
                results[id_] = comparison.compare_directly(member, probes, at_any_speed)
        floor = settings.number("match_floor") / 100
        matches = [
            (cls(id_), match)
            for id_, match in results.items()
            if match and (match.confidence >= floor or match.is_duplicate)
        ]
        return Found(sorted(matches, key=lambda pair: (pair[1].error, pair[0].id)), len(results))

    @classmethod
    def _rows(cls, query: Select) -> list[Any]:
        cursor = Transaction().connection.cursor()
        cursor.execute(*query)
        return cursor.fetchall()

    @classmethod
    def require_whole_index(cls) -> None:
        table = cls.__table__()
        unindexed = (table.shard == Null) & (table.representative == Null)
        if cls._rows(table.select(table.id, where=unindexed, limit=1)):
            raise IndexUnavailable(gettext("collecting_society.msg_index_incomplete"))

    @classmethod
    def _still_valid(cls, leads: list[Lead]) -> Iterable[Lead]:
        """The index also has rows of deleted fingerprints, and of other versions."""
        table = cls.__table__()
        ids = np.unique([lead.recording for lead in leads]).tolist()
        versions: dict[int, str] = {}
        for batch in batches(ids, 900):
            among = table.id.in_(batch)
            versions.update(cls._rows(table.select(table.id, table.version, where=among)))
        return (lead for lead in leads if versions.get(lead.recording) == lead.probe.version)

    @classmethod
    def _probes_of(cls, column: str, ids: list[int]) -> dict[int, Probe]:
        table = cls.__table__()
        among = getattr(table, column).in_(ids)
        rows = (
            cls._rows(table.select(table.id, table.version, table.data, where=among)) if ids else []
        )
        return {
            id_: Probe(fingerprints.unpack(bytes(data or b"")), version)
            for id_, version, data in rows
        }

    @classmethod
    def count_matches(cls, matches: Matches) -> None:
        now = dt.datetime.now()
        for known, match in matches:
            figures = {
                "best_match": max(known.best_match or 0, match.confidence),
                "last_match": now,
                "match_count": known.match_count + 1,
            }
            cls.write([known], figures)
