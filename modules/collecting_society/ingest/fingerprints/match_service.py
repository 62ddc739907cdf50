"""Matching as a service, for the processing user and for administrators."""

import os
import time
from collections.abc import Callable

from trytond.model import Model
from trytond.pool import Pool

from society_storage.checksums import is_digest
from society_storage.fingerprints import MOST_VALUES, Probe
from society_storage.paths import is_uuid

from ...common.values import Answer, Entered
from ..contents.content import Content
from ..contents.duplicates import read_probes
from ..exceptions import IngestError
from ..jobs.worker_call import require_group, worker_rpc
from .comparison import Match
from .fingerprint import Found

MOST_PROBES = 40
LIMITS = {"probes": MOST_PROBES, "values": MOST_VALUES}
QUERY_KEYS = {"size", "sha256", "fingerprints"}
LARGEST_SIZE = 2**63 - 1


class Matcher(Model):
    """Each method takes the caller's client name and version first."""

    __name__ = "repertoire.matcher"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__.clear()
        cls.__rpc__.update(
            match=worker_rpc(also="group_repertoire_admin"),
            load_statistics=worker_rpc(also="group_repertoire_admin"),
            store=worker_rpc(),
            delete=worker_rpc(),
        )

    @classmethod
    def match(
        cls, client: str, version: str, query: Entered, store_as: str | None = None
    ) -> Answer:
        """With `store_as`, the fingerprint is also stored for the content of that UUID."""
        if store_as is not None:
            require_group("group_processing")
        answer = cls.answer(client, version, query, lambda content: content.uuid != store_as)
        if store_as is not None:
            stored = cls.store(client, version, store_as, query.get("fingerprints"))
            answer |= {"store": stored["outcome"], "shard": stored["shard"]}
        return answer

    @classmethod
    def answer(
        cls, client: str, version: str, query: object, is_shown: Callable[[Content], bool]
    ) -> Answer:
        started = time.perf_counter()
        pool = Pool()
        Fingerprint = pool.get("repertoire.fingerprint")
        if not isinstance(query, dict) or not query or query.keys() - QUERY_KEYS:
            raise IngestError("invalid:query", "match_query")
        probes = _read_limited(query["fingerprints"]) if "fingerprints" in query else []
        equal = list(filter(is_shown, _with_checksum(query)))
        found = Fingerprint.look_up(probes) if probes and not equal else Found([], 0)
        # Only now is anything written, so that no other writer has waited for the look-up.
        pool.get("repertoire.client").admit(client, version)
        matches = [(known, match) for known, match in found.matches if is_shown(known.content)]
        Fingerprint.count_matches(matches)
        shown = [(content, _whole(content)) for content in equal]
        shown += [(known.content, match) for known, match in matches]
        return {
            "outcome": "matched" if shown else "unmatched",
            "matches": [_describe(content, match) for content, match in shown],
            "comparisons": found.comparisons,
            "milliseconds": round(1000 * (time.perf_counter() - started)),
            "versions": Fingerprint.versions(),
        }

    @classmethod
    def store(cls, client: str, version: str, uuid: str, fingerprints: object) -> Answer:
        pool = Pool()
        Fingerprint = pool.get("repertoire.fingerprint")
        pool.get("repertoire.client").admit(client, version)
        probes = _read_limited(fingerprints)
        Fingerprint.take_turn()
        content = _content(uuid)
        if not content or not content.is_original:
            raise IngestError("not_found:uuid", "match_no_original")
        if stored := Fingerprint.of(content):
            return {"outcome": "already_stored", "shard": stored.shard}
        content.claim_fingerprint(probes, f"{client} {version}", may_reject=False)
        return {"outcome": "stored", "shard": Fingerprint.of(content).shard}

    @classmethod
    def delete(cls, client: str, version: str, uuid: str) -> Answer:
        pool = Pool()
        Fingerprint = pool.get("repertoire.fingerprint")
        pool.get("repertoire.client").admit(client, version)
        Fingerprint.take_turn()
        if not (content := _content(uuid)) or not (stored := Fingerprint.of(content)):
            return {"outcome": "not_found"}
        Fingerprint.delete([stored])
        return {"outcome": "deleted"}

    @classmethod
    def load_statistics(cls, client: str, version: str) -> Answer:
        pool = Pool()
        pool.get("repertoire.client").admit(client, version)
        return {
            "fingerprints": pool.get("repertoire.fingerprint").search_count([]),
            "deletions": pool.get("repertoire.fingerprint.deletion").search_count([]),
            "system_load": os.getloadavg()[0],
            "shards": pool.get("repertoire.fingerprint.shard").describe_all(),
        }


def _read_limited(sent: object) -> list[Probe]:
    if isinstance(sent, list) and len(sent) > MOST_PROBES:
        raise IngestError("too_long:fingerprints", "match_too_large", **LIMITS)
    probes = read_probes(sent)
    if sum(len(probe.values) for probe in probes) > MOST_VALUES:
        raise IngestError("too_long:fingerprints", "match_too_large", **LIMITS)
    return probes


def _content(uuid: object) -> Content | None:
    if isinstance(uuid, str) and is_uuid(uuid):
        return next(iter(Pool().get("archiving.content").search([("uuid", "=", uuid)])), None)
    return None


def _with_checksum(query: Entered) -> list[Content]:
    if not query.keys() & {"size", "sha256"}:
        return []
    size, sha256 = query.get("size"), query.get("sha256")
    is_size = type(size) is int and 0 <= size <= LARGEST_SIZE
    if not is_size or not isinstance(sha256, str) or not is_digest(sha256.lower()):
        raise IngestError("invalid:query", "match_query")
    same = [("sha256", "=", sha256.lower()), ("size", "=", size), ("is_original", "=", True)]
    return Pool().get("archiving.content").search(same, order=[("id", "ASC")])


def _whole(content: Content) -> Match:
    span = (0.0, round(content.length or 0, 1))
    return Match(0.0, span, span, 1.0)


def _describe(content: Content, match: Match) -> Answer:
    return {
        "uuid": content.uuid,
        "confidence": match.confidence,
        "speed": match.speed,
        "span": list(match.query_span),
        "known_span": list(match.known_span),
    }
