from typing import Any

from trytond.model import fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval

from society_storage.checksums import Chunk, is_digest
from society_storage.fingerprints import Values

from .exceptions import IngestError

TURNSTILE = "originals"


class Content(metaclass=PoolMeta):
    """Which of two equal contents is the original: the one that is decided on first."""

    __name__ = "archiving.content"

    is_original = fields.Boolean(
        "Original", readonly=True, help="A later upload of the same recording is rejected."
    )
    version_of = fields.Many2One(
        "archiving.content",
        "Further Version Of",
        readonly=True,
        ondelete="SET NULL",
        states={"invisible": ~Eval("version_of")},
        help="The uploader keeps this file beside another of the same recording.",
    )

    @classmethod
    def default_is_original(cls) -> bool:
        return False

    def may_equal(self, other: Any) -> bool:
        return self.version_of is not None and other.uploader == self.uploader

    def claim_checksum(self, sha256: str) -> Any:
        """Record the hash, and return the content that had these bytes first, if any."""
        if not is_digest(sha256):
            raise IngestError("job_result_malformed", cause="sha256")
        Pool().get("archiving.turnstile").enter(TURNSTILE)
        if not self.sha256 and self.size:
            whole = Chunk(0, self.size - 1, sha256)
            Pool().get("archiving.checksum").store(self, "file", [whole])
        same = [("sha256", "=", sha256), ("is_original", "=", True), ("id", "!=", self.id)]
        originals = [] if self.is_deleted else self.search(same, order=[("id", "ASC")])
        original = next((other for other in originals if not self.may_equal(other)), None)
        self.write([self], {"sha256": sha256, "is_original": not (original or self.is_deleted)})
        return original

    def claim_fingerprint(self, values: Values, program: str) -> tuple[Any, float] | None:
        """Store the fingerprint, or return the content that had this sound first, and the score."""
        pool = Pool()
        Fingerprint = pool.get("repertoire.fingerprint")
        pool.get("archiving.turnstile").enter(TURNSTILE)
        if not self.is_original:
            return None
        Fingerprint.delete(Fingerprint.search([("content", "=", self.id)]))
        matches = Fingerprint.look_up(values)
        pool.get("repertoire.fingerprint.log").record(self, program)
        for other, match in matches:
            if match.is_duplicate and not self.may_equal(other.content):
                return other.content, round(match.confidence, 3)
        stored = Fingerprint.store(self, values)
        pool.get("repertoire.fingerprint.match").queue(stored, matches)
        return None

    def withdraw(self, in_favour_of: Any = None) -> None:
        """Stop making other uploads duplicates, and take the preview away."""
        pool = Pool()
        Fingerprint = pool.get("repertoire.fingerprint")
        pool.get("archiving.turnstile").enter(TURNSTILE)
        self.write([self], {"is_original": False})
        Fingerprint.delete(Fingerprint.search([("content", "=", self.id)]))
        self.remove_derived()
        if in_favour_of and (copies := self.search([("duplicate_of", "=", self.id)])):
            self.write(copies, {"duplicate_of": in_favour_of.id})
