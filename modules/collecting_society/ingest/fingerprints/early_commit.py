"""A creation can be committed before its content is hashed and checked for duplicates."""

from trytond.i18n import gettext
from trytond.modules.archiving.language import in_language_of
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from society_storage.stages import REJECTED, UNKNOWN, UPLOADED

from ...common.batching import batches
from ...common.values import Values
from ...repertoire.change import changing
from ...repertoire.registered import Registered
from ...workflow.commits.free_edits import upheld
from .dispute import COLLISIONS

UNCHECKED = (UPLOADED, "previewed", "checksummed", UNKNOWN)
HELD_FOR = "content_unchecked"


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    def record_progress(self, values: Values) -> None:
        super().record_progress(values)
        state = values.get("processing_state")
        if state not in (REJECTED, "checksummed"):
            return
        with without_check_access(), changing():
            content = type(self)(self.id)
            # A commit at this moment either sees the result, or is seen here.
            Pool().get("repertoire.creation").touch(list(map(int, content.creations)))
            for creation in type(self)(self.id).creations:
                if creation.is_committed and state == REJECTED:
                    content._leave(creation)
                elif creation.is_committed:
                    content._prove(creation)

    def _prove(self, creation: Registered) -> None:
        """The private text has the hash, and only its committer and staff can read that."""
        if self.sha256 in (creation.revision.private_text or ""):
            return
        committer = self.uploader if creation.may_be_edited_by(self.uploader) else None
        reason = gettext("collecting_society.msg_reason_hashed", uuid=self.uuid)
        Pool().get("repertoire.revision").record([creation], "edit", committer, reason)

    def _leave(self, creation: Registered) -> None:
        with in_language_of(self.uploader):
            reason = gettext("collecting_society.msg_reason_content_rejected", uuid=self.uuid)
        is_anothers = self.duplicate_of and self.duplicate_of.uploader != self.uploader
        is_unfounded = is_anothers and self.uuid in _first_contents([creation])[creation.code]
        with upheld(reason):
            creation.write([creation], {"contents": [("remove", [self.id])]})
            creation = type(creation)(creation.id)
            creation.publish([creation], "upheld", None, reason)
        if is_unfounded:
            creation.reject([type(creation)(creation.id)], reason)


def _first_contents(creations: list[Registered]) -> dict[str, list[str]]:
    """A file that an administrator adds later must not take a song from its other holders."""
    Entry = Pool().get("repertoire.revision.entry")
    return {
        entry.code: entry.read_facts()["contents"]
        for codes in batches(creation.code for creation in creations)
        for entry in Entry.search([("code", "in", codes), ("previous", "=", None)])
    }


class Creation(metaclass=PoolMeta):
    __name__ = "repertoire.creation"

    @classmethod
    def held_codes(cls) -> dict[str, str]:
        """Release 8.0.0 left a rejected duplicate in its creation, which is held as well."""
        duplicate = [("processing_state", "=", REJECTED), ("rejection_reason", "in", COLLISIONS)]
        in_doubt = ["OR", ("processing_state", "in", UNCHECKED), duplicate]
        contents = Pool().get("archiving.content").search([in_doubt, ("committed", "=", True)])
        songs = {content.uuid: content.creations[0] for content in contents}
        first = _first_contents(list(songs.values()))
        held = {song.code: HELD_FOR for uuid, song in songs.items() if uuid in first[song.code]}
        return held | super().held_codes()


class Line(metaclass=PoolMeta):
    __name__ = "repertoire.distribution.line"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.reason.selection.append((HELD_FOR, "Content Not Checked"))
