from trytond.model import ModelSQL, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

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

    collisions = fields.Many2Many(
        "archiving.content.collision",
        "content",
        "original",
        "Collides With",
        readonly=True,
        help="All the recordings for whose sake it was rejected.",
    )
    lost_to = fields.Many2One(
        "archiving.content",
        "Lost To",
        readonly=True,
        ondelete="SET NULL",
        states={"invisible": ~Eval("lost_to")},
        help="The recording that a dispute has given the place of this one.",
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
        rivals = [other for other in originals if not self.may_equal(other)]
        self.note_collisions(rivals := rivals or self._winners_over(sha256))
        original = next(iter(rivals), None)
        self.write([self], {"sha256": sha256, "is_original": not (original or self.is_deleted)})
        return original

    def _winners_over(self, sha256: str) -> list["Content"]:
        """Bytes that were lost in a dispute do not come back while the winner is there."""
        lost = self.search([("sha256", "=", sha256), ("lost_to", "!=", None)])
        winners = [] if self.is_deleted else [each.lost_to for each in lost]
        return [each for each in winners if each.is_usable and each.uploader != self.uploader]

    def note_collisions(self, originals: list["Content"]) -> None:
        if originals:
            self.write([self], {"collisions": [("add", sorted({each.id for each in originals}))]})

    @classmethod
    def process_again(cls, contents: list["Content"]) -> None:
        super().process_again(contents)
        Collision = Pool().get("archiving.content.collision")
        with without_check_access():
            Collision.delete(Collision.search([("content", "in", contents)]))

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
        rivals = [
            (other.content, match.confidence)
            for other, match in matches
            if may_reject and match.is_duplicate and not self.may_equal(other.content)
        ]
        if rivals:
            self.note_collisions([content for content, _ in rivals])
            return rivals[0]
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


class Collision(ModelSQL):
    __name__ = "archiving.content.collision"

    content = fields.Many2One("archiving.content", "Content", required=True, ondelete="CASCADE")
    original = fields.Many2One("archiving.content", "Original", required=True, ondelete="CASCADE")
