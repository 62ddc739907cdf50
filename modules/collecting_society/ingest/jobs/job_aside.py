"""Jobs that read a file again after it has moved on: the wider search, and a new fingerprint."""

from typing import Any

from trytond.pool import Pool, PoolMeta

from society_storage.stages import MATCH

from ..contents.duplicates import read_probes
from ..fingerprints import comparison as matching
from .job_result import Values


class Job(metaclass=PoolMeta):
    __name__ = "repertoire.job"

    @classmethod
    def search_wider(cls, content: Any) -> None:
        fingerprint = Pool().get("repertoire.fingerprint").of(content)
        if fingerprint and len(fingerprint.probe.values) >= matching.SHORTEST_MATCH:
            cls.enqueue(content, MATCH.name)

    def look_ahead(self, findings: Values) -> Values:
        """Do the slow reading before the job's turn, which keeps other writers waiting."""
        Fingerprint = Pool().get("repertoire.fingerprint")
        if self.stage != MATCH.name or not (own := Fingerprint.of(self.content)):
            return findings
        found = Fingerprint.look_up(read_probes(findings["probes"]), besides=own)
        return {"matches": found.matches}

    def record_match(self, findings: Values) -> None:
        pool = Pool()
        Fingerprint = pool.get("repertoire.fingerprint")
        Fingerprint.take_turn()
        if own := Fingerprint.of(self.content):
            found = {known.id: match for known, match in findings["matches"]}
            matches = [(x, found[x.id]) for x in Fingerprint.search([("id", "in", list(found))])]
            Fingerprint.count_matches(pool.get("repertoire.fingerprint.match").queue(own, matches))

    def record_retake(self, findings: Values) -> None:
        pool = Pool()
        if own := pool.get("repertoire.fingerprint").of(self.content):
            probe = read_probes(findings["probes"])[0]
            own.retake(probe)
            pool.get("repertoire.fingerprint.log").record(self.content, probe, findings["program"])
