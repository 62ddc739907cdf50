import json

from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from society_storage.checksums import is_digest
from society_storage.paths import CLOSED, fanned_out
from society_storage.stages import ASIDE, ERASE, MATCH, REJECTED, STAGES, UNKNOWN, stage_after

from ...common.values import Values
from .. import settings
from ..contents.content import AUDIO_PROPERTIES, Content
from ..contents.duplicates import read_probes
from ..exceptions import IndexUnavailable, IngestError, VersionLacking
from .worker import Identity
from .worker_call import worker_rpc


class Job(metaclass=PoolMeta):
    """How a worker records what it did. Without the lease, each method changes nothing.

    A stage ends in three steps. `finalize` decides, and stores the outcome; the worker moves the
    files; `finish` applies the outcome. After a crash the next worker goes on from the stored one.
    """

    __name__ = "repertoire.job"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__.update(
            {name: worker_rpc() for name in ("finalize", "finish", "fail", "confirm_copies")}
        )

    @classmethod
    def finalize(cls, job_id: int, token: str, findings: Values) -> Values | None:
        """Return the `state` that the files go to, and for a rejection its `details`."""
        try:
            if "probes" in findings:
                for job in cls.search([("id", "=", job_id), ("token", "=", token)]):
                    findings = job.look_ahead(findings)
            return cls._finalize(job_id, token, findings)
        except (IndexUnavailable, VersionLacking) as error:
            # For as long as it takes: with part of the index, a duplicate could pass.
            Transaction().rollback()
            if job := cls.held_with(job_id, token):
                job.wait(job.waiting_state, error.message)
            return None

    @classmethod
    def _finalize(cls, job_id: int, token: str, findings: Values) -> Values | None:
        job = cls.held_with(job_id, token)
        if job is None:
            return None
        if not job.outcome:
            values = job._decide(findings)
            answer = {
                "state": values.get("processing_state"),
                "details": values.get("rejection_details"),
            }
            job.change(state="finalizing", outcome=json.dumps({"values": values, "answer": answer}))
        return json.loads(job.outcome)["answer"]

    def _decide(self, findings: Values) -> Values:
        """Return what to write to the content once its files have moved."""
        content = self.content
        if self.renders_again:
            return {"preview_hash": findings["preview_hash"]}
        if self.is_aside:
            self.record_aside(findings)
            return {}
        if findings.get("is_invalid"):
            content.withdraw()
            return {"processing_state": UNKNOWN}
        if error := findings.get("format_error"):
            return self._rejection("format_error", error["cause"], **error["values"])
        passed: Values = {"processing_state": STAGES[self.stage].result}
        if self.stage == "preview":
            kept = (*AUDIO_PROPERTIES, "loudness", "preview_hash")
            # Tryton reads an empty dict as such from SQLite, but as None from PostgreSQL.
            passed |= {"tags": findings.get("tags") or None}
            return passed | {name: findings.get(name) for name in kept}
        if self.stage == "checksum":
            self._complete_chunks(findings.get("chunks", []))
            uploads = Pool().get("repertoire.upload").search([("content", "=", content.id)])
            if any(is_digest(x.key or "") and x.key != findings["sha256"] for x in uploads):
                return self._rejection("format_error", "digest")
            if original := content.claim_checksum(findings["sha256"]):
                return self._collision("checksum_collision", original, 1.0)
        if self.stage == "fingerprint" and content.is_audio:
            probes = read_probes(findings["probes"])
            if found := content.claim_fingerprint(probes, findings["program"]):
                return self._collision("fingerprint_collision", *found)
        if self.stage == "archive":
            if not content.copies:
                raise IngestError("job_result_malformed", cause="copies")
            content.put_under_label()
        return passed

    def _complete_chunks(self, chunks: list[list[object]]) -> None:
        Checksum = Pool().get("archiving.checksum")
        if chunks and not Checksum.chunks_of(self.content):
            Checksum.store(self.content, "chunk", chunks)

    def _rejection(
        self, reason: str, cause: str, original: Content | None = None, /, **values: str
    ) -> Values:
        self.content.withdraw(in_favour_of=original)
        return {
            "processing_state": REJECTED,
            "rejection_reason": reason,
            "rejection_details": self.content.explain_rejection(cause, **values),
        }

    def _collision(self, reason: str, original: Content, score: float) -> Values:
        self.content.write([self.content], {"duplicate_of": original.id, "duplicate_score": score})
        return self._rejection(reason, reason, original)

    @classmethod
    def finish(cls, job_id: int, token: str, worker: Identity, goes_on: bool) -> Values | None:
        """Record that the files have moved. With `goes_on`, claim and return the next job."""
        job = cls.held_with(job_id, token)
        if job is None or not job.outcome:
            return None
        content = job.content
        if job.stage == ERASE.name:
            content.purge()
            return None
        if job.stage in ASIDE:
            job.close()
            return None
        values = json.loads(job.outcome)["values"] | {"processing_hostname": job.worker_host}
        state = values.get("processing_state")
        if state:
            is_archived = state == "archived"
            path = fanned_out(content.uuid) if is_archived else content.staged_path(state)
            values["path"] = str(path)
        job.close()
        content.record_progress(values)
        if job.stage == "preview":
            content.render_if_changed()
        if job.stage == "drop":
            cls.search_wider(content)
        following = stage_after(STAGES[job.stage])
        if following is None or following.source != state:
            return None
        next_job = cls.enqueue(content, following.name)
        return next_job.assign(worker) if goes_on else None

    @classmethod
    def fail(cls, job_id: int, token: str, error: str, is_passing: bool) -> str | None:
        """Give a job back, and return its new state. No fault of this kind rejects a file."""
        job = cls.held_with(job_id, token)
        if job is None:
            return None
        if is_passing and job.attempts + 1 < settings.number("job_attempts"):
            job.wait(job.waiting_state, error)
        else:
            job.hold(error)
        return job.state

    @classmethod
    def confirm_copies(
        cls, job_id: int, token: str, hashes: dict[str, str], faults: list[str]
    ) -> list[str] | None:
        """Record the copies that were read back, by storehouse code.

        While there are faults the job waits as `verifying`, for as long as it takes. Return them.
        """
        job = cls.held_with(job_id, token)
        if job is None:
            return None
        pool = Pool()
        known = pool.get("archiving.storehouse").by_code()
        for code, sha256 in hashes.items():
            if code in known:
                pool.get("archiving.copy").confirm(job.content, code, sha256)
            else:
                faults = [*faults, IngestError("target_without_storehouse", code=code).message]
        if faults:
            job.content.write([job.content], {"path": f"{CLOSED}/{job.content.uuid}"})
            job.wait("verifying", "\n".join(faults))
        return faults

    @classmethod
    def search_wider(cls, content: Content) -> None:
        fingerprint = Pool().get("repertoire.fingerprint").of(content)
        if fingerprint and fingerprint.is_long_enough_to_match:
            cls.enqueue(content, MATCH.name)

    def look_ahead(self, findings: Values) -> Values:
        """Do the slow reading before the job's turn, which keeps other writers waiting."""
        Fingerprint = Pool().get("repertoire.fingerprint")
        if self.stage != MATCH.name or not (own := Fingerprint.of(self.content)):
            return findings
        found = Fingerprint.look_up(read_probes(findings["probes"]), besides=own)
        return {"matches": found.matches}

    def record_aside(self, findings: Values) -> None:
        record = self.record_match if self.stage == MATCH.name else self.record_retake
        record(findings)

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
