from trytond.model import fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval

from society_storage.checksums import Chunk, is_digest
from society_storage.fingerprints import Probe

from ..exceptions import IngestError, VersionLacking


def read_probes(sent: object) -> list[Probe]:
    try:
        if not isinstance(sent, list) or not sent:
            raise ValueError("send a list of one or more")
        return [Probe.from_plain(each) for each in sent]
    except ValueError as error:
        raise IngestError("invalid:fingerprints", "fingerprint_malformed", cause=error) from None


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

    def may_equal(self, other: "Content") -> bool:
        return self.version_of is not None and other.uploader == self.uploader

    def claim_checksum(self, sha256: str) -> "Content | None":
        """Record the hash, and return the content that had these bytes first, if any."""
        if not is_digest(sha256):
            raise IngestError("job_result_malformed", cause="sha256")
        Pool().get("repertoire.fingerprint").take_turn()
        if not self.sha256 and self.size:
            whole = Chunk(0, self.size - 1, sha256)
            Pool().get("archiving.checksum").store(self, "file", [whole])
        same = [("sha256", "=", sha256), ("is_original", "=", True), ("id", "!=", self.id)]
        originals = [] if self.is_deleted else self.search(same, order=[("id", "ASC")])
        original = next((other for other in originals if not self.may_equal(other)), None)
        self.write([self], {"sha256": sha256, "is_original": not (original or self.is_deleted)})
        return original

    def claim_fingerprint(
        self, probes: list[Probe], program: str, may_reject: bool = True
    ) -> "tuple[Content, float] | None":
        """Store the fingerprint, or return the content that had this sound first, and the score."""
        pool = Pool()
        Fingerprint = pool.get("repertoire.fingerprint")
        Fingerprint.take_turn()
        if not self.is_original:
            return None
        plain = {probe.version: probe for probe in probes if (probe.pitch, probe.begin) == (1, 0)}
        versions = Fingerprint.versions()
        if not plain.keys() >= set(versions):
            raise VersionLacking("version_lacking", versions=", ".join(versions))
        self.forget_fingerprint()
        matches = Fingerprint.look_up([plain[version] for version in versions]).matches
        Fingerprint.count_matches(matches)
        pool.get("repertoire.fingerprint.log").record(self, plain[versions[0]], program)
        for other, match in matches:
            if may_reject and match.is_duplicate and not self.may_equal(other.content):
                return other.content, match.confidence
        leaders = (x for x, match in matches if match.is_close and not x.representative)
        stored = Fingerprint.store(self, plain[versions[0]], leader := next(leaders, None))
        pool.get("repertoire.fingerprint.match").queue(stored, matches)
        if leader:
            Fingerprint.elect([leader, *Fingerprint(leader.id).members])
        return None

    def forget_fingerprint(self) -> None:
        Fingerprint = Pool().get("repertoire.fingerprint")
        if fingerprint := Fingerprint.of(self):
            Fingerprint.delete([fingerprint])

    def withdraw(self, in_favour_of: "Content | None" = None) -> None:
        """Stop making other uploads duplicates, and take the preview away."""
        Pool().get("repertoire.fingerprint").take_turn()
        self.write([self], {"is_original": False})
        self.forget_fingerprint()
        self.remove_derived()
        if in_favour_of and (copies := self.search([("duplicate_of", "=", self.id)])):
            self.write(copies, {"duplicate_of": in_favour_of.id})
