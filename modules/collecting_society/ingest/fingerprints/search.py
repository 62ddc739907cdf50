import datetime as dt
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from sql import Null
from trytond.i18n import gettext
from trytond.pool import PoolMeta
from trytond.transaction import Transaction

from society_storage import fingerprints
from society_storage.fingerprints import Probe

from .. import settings
from ..exceptions import IndexUnavailable
from . import comparison as matching
from . import index as fingerprint_index
from . import voting
from .comparison import Match
from .voting import Lead

Matches = list[tuple[Any, Match]]


class Found(NamedTuple):
    matches: Matches
    """Fingerprints and how they match, the closest first."""
    comparisons: int


class Fingerprint(metaclass=PoolMeta):
    __name__ = "repertoire.fingerprint"

    @classmethod
    def look_up(cls, probes: list[Probe], besides: Any = None) -> Found:
        """Find the recordings that share sound with these probes of one recording.

        Probes at other pitches make it the wider search. It writes nothing.
        """
        cls.require_whole_index()
        at_any_speed = any(probe.pitch != 1 for probe in probes)
        leads: list[Lead] = []
        for probe in probes:
            rows = fingerprint_index.rows_with(fingerprint_index.telling_keys(probe.values))
            leads += voting.vote(probe, rows[rows[:, 1] != int(besides or 0)], at_any_speed)
        count = matching.RECORDINGS_COMPARED * max(map(voting.stretches, probes))
        candidates = list(matching.likeliest(cls._still_valid(leads)).items())[:count]
        known = cls._probes_of("id", [recording for recording, _ in candidates])
        results = {id_: matching.compare(known[id_], own, at_any_speed) for id_, own in candidates}
        matched = [id_ for id_, match in results.items() if match]
        for id_, member in cls._probes_of("representative", matched).items():
            if id_ not in results and id_ != int(besides or 0):
                results[id_] = matching.compare_directly(member, probes, at_any_speed)
        floor = settings.number("match_floor") / 100
        matches = [
            (cls(id_), match)
            for id_, match in results.items()
            if match and (match.confidence >= floor or match.is_duplicate)
        ]
        return Found(sorted(matches, key=lambda pair: (pair[1].error, pair[0].id)), len(results))

    @classmethod
    def _rows(cls, query: Any) -> list[Any]:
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
        for start in range(0, len(ids), 900):
            among = table.id.in_(ids[start : start + 900])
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
