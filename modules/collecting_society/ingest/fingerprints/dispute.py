"""Who made a recording that was rejected as a duplicate."""

from typing import Any

from trytond.model import fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from society_storage.paths import is_uuid
from society_storage.stages import REJECTED, UPLOADED

from ...common.clock import iso_time
from ...common.errors import WorkflowError, quoted
from ...common.savepoints import savepoint
from ...repertoire.change import changing
from ...workflow.commits import evidence
from ...workflow.commits.free_edits import upheld
from ...workflow.disputes.dispute import OPEN

COLLISIONS = ("checksum_collision", "fingerprint_collision")


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    is_disputed = fields.Function(
        fields.Boolean("Disputed", help="An open dispute is about it, as duplicate or original."),
        "get_is_disputed",
    )

    @without_check_access
    def get_is_disputed(self, name: str) -> bool:
        about = ["OR", ("object", "=", str(self)), ("original", "=", self.id)]
        return bool(Pool().get("repertoire.dispute").search([OPEN, about], limit=1))

    @classmethod
    def on_modification(
        cls, mode: str, contents: list[Any], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, contents, field_names=field_names)
        if mode == "delete":
            Pool().get("repertoire.dispute").forget_objects(contents)

    def check_is_duplicate(self, field: str | None = None) -> None:
        if self.processing_state != REJECTED or self.rejection_reason not in COLLISIONS:
            raise WorkflowError("not_a_duplicate", field, record=self.rec_name)

    @without_check_access
    def keep_as_version(self, web_user: Any) -> None:
        """Process a duplicate of the uploader's own recording again, as a further version."""
        with savepoint():
            Pool().get("repertoire.job").take_turn(self)
            content = type(self)(self.id)
            if web_user is None or content.uploader != web_user or content.is_deleted:
                raise WorkflowError("not_found", "uuid", value=content.uuid)
            content.check_is_duplicate()
            original = content.duplicate_of
            if original and original.is_deleted:
                original = None
            if original and original.uploader != web_user:
                raise WorkflowError("dispute_needed", None, "not_own_version", record=self.rec_name)
            self.write([content], {"version_of": original and original.id})
            self.process_again([content])

    def versions(self) -> list[Any]:
        """Return this content and all that its uploader keeps as versions of the same recording."""
        found, level = {self}, [self]
        while level:
            near = self.search([("version_of", "in", level)]) + [c.version_of for c in level]
            level = list({c for c in near if c and c.uploader == self.uploader} - found)
            found.update(level)
        return sorted(found, key=int)

    def forfeit(self, winner: Any, reason: str) -> None:
        """Take the recording from its uploader. Its bytes stay, under a tombstone."""
        with changing(), upheld(reason):
            for creation in self.creations:
                creation.write([creation], {"contents": [("remove", [self.id])]})
        # Discarding would erase a file in these states.
        if self.processing_state not in (UPLOADED, REJECTED) and not self.is_deleted:
            self.discard()
        self.withdraw(in_favour_of=winner)


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    original = fields.Many2One(
        "archiving.content",
        "Original",
        readonly=True,
        ondelete="SET NULL",
        states={"invisible": ~Eval("original")},
        help="The earlier upload that the disputed content matches.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.case.selection.append(("authorship", "Authorship"))
        cls.object.selection.append(("archiving.content", "Content"))

    @classmethod
    def read_authorship(cls, web_user: Any, values: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
        pool = Pool()
        uuid = values["object"]
        theirs = [("uuid", "=", uuid), ("uploader", "=", web_user.id)]
        is_known = isinstance(uuid, str) and is_uuid(uuid)
        found = pool.get("archiving.content").search(theirs) if is_known else []
        if not found or found[0].is_deleted:
            raise WorkflowError("not_found", "object", value=quoted(uuid))
        content = found[0]
        for each in filter(None, (content, content.duplicate_of)):
            pool.get("repertoire.job").take_turn(each)
        content.check_is_duplicate("object")
        if content.duplicate_of and content.duplicate_of.uploader == web_user:
            raise WorkflowError("invalid", "case", "own_version", record=content.rec_name)
        return content, {}

    def _lost(self) -> list[Any]:
        """Return the contents that upholding would take from the other party."""
        original = self.object.duplicate_of
        return original.versions() if original and original.uploader != self.requester else []

    def lock_object(self) -> None:
        if self.case != "authorship":
            super().lock_object()
            return
        for content in (self.object, *self._lost()):
            Pool().get("repertoire.job").take_turn(content)

    def names(self) -> dict[str, str]:
        if self.object.__name__ != "archiving.content":
            return super().names()
        return {"object_code": self.object.uuid, "object_name": self.object.rec_name}

    def object_for(self, web_user: Any) -> tuple[str | None, str]:
        """Each party is shown its own file."""
        if self.case != "authorship" or web_user == self.requester:
            return super().object_for(web_user)
        is_theirs = self.original and self.original.uploader == web_user
        return (self.original.uuid, self.original.rec_name) if is_theirs else (None, self.code)

    def other_parties(self) -> list[Any]:
        if self.case != "authorship":
            return super().other_parties()
        return [content.uploader for content in self._lost() if content.uploader]

    def evidence_codes(self) -> list[str]:
        creations = self.original.creations if self.original else ()
        return super().evidence_codes() + [creation.code for creation in creations]

    def standing(self) -> str:
        if self.case != "authorship" or not self.object:
            return super().standing()
        content = self.object
        values = upload_facts(content) | {
            "state": content.processing_state,
            "rejected_for": content.rejection_reason,
            "match_score": content.duplicate_score,
            "matches": [upload_facts(each) for each in self._lost()],
        }
        return evidence.section(f"Content {content.uuid}", values)

    def look(self) -> dict[str, Any]:
        if self.case != "authorship":
            return super().look()
        original = self.object.duplicate_of
        return super().look() | {"original": original and original.id}

    def uphold_authorship(self) -> None:
        content = self.object
        content.check_is_duplicate()
        for lost in self._lost():
            lost.forfeit(content, self.reason)
        content.process_again([content])


def upload_facts(content: Any) -> dict[str, Any]:
    creation = content.creation
    return {
        "uuid": content.uuid,
        "file": quoted(content.name),
        "uploader": content.uploader and content.uploader.email,
        "uploaded": iso_time(content.create_date),
        "sha256": content.sha256,
        "length": content.length,
        "creation": creation and f"{creation.code} {creation.title}",
        "deleted": iso_time(content.deleted_at),
    }


class Creation(metaclass=PoolMeta):
    __name__ = "repertoire.creation"

    @classmethod
    def held_codes(cls) -> dict[str, str]:
        disputes = Pool().get("repertoire.dispute").search([OPEN, ("original", "!=", None)])
        sides = [side for x in disputes for side in (x.original, x.object) if side]
        contents = [each for side in sides for each in side.versions()]
        return super().held_codes() | {c.code: "disputed" for x in contents for c in x.creations}

    def get_disputes(self, name: str) -> list[int]:
        contents = list(self.contents)
        about = (
            Pool()
            .get("repertoire.dispute")
            .search(
                ["OR", ("original", "in", contents), ("object", "in", list(map(str, contents)))]
            )
        )
        return super().get_disputes(name) + [dispute.id for dispute in about]
