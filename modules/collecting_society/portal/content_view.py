from typing import Self

from trytond.model import fields
from trytond.pool import PoolMeta

from society_storage.paths import is_uuid

from ..common.clock import iso_time
from ..common.entered import read_search_text
from ..common.paging import page_of
from ..common.search import has_words
from ..common.text import fold
from ..common.values import Answer, Domain, Page, Values, WebUser
from ..ingest import settings
from ..ingest.contents.content import AUDIO_PROPERTIES, DELETED
from ..ingest.exceptions import IngestError


class Content(metaclass=PoolMeta):
    """What a web user is shown of a content."""

    __name__ = "archiving.content"

    search_text = fields.Char("Search Text", readonly=True)

    @classmethod
    def by_uuid(cls, uuid: object) -> Self:
        if isinstance(uuid, str) and is_uuid(uuid):
            for content in cls.search([("uuid", "=", uuid)]):
                if not content.is_deleted:
                    return content
        raise IngestError("not_found")

    @classmethod
    def uploaded_by(cls, web_user: WebUser, uuid: object) -> Self:
        content = cls.by_uuid(uuid)
        if content.uploader != web_user:
            raise IngestError("not_found")
        return content

    def _check_power(self, web_user: WebUser) -> None:
        """Once it is in a creation, a content is in the hands of that one's administrators."""
        creation = self.creation
        if not creation:
            is_theirs = self.uploader == web_user
        else:
            is_theirs = creation.is_administered_by(web_user) and not (
                creation.claimed_at and (creation.claim_locks or self.uploader != web_user)
            )
        if is_theirs:
            return
        if self.uploader != web_user:
            raise IngestError("not_found")
        raise IngestError("forbidden", "content_creation_lost", content=self.name)

    def choose_preview(self, web_user: WebUser, values: object) -> None:
        self._check_power(web_user)
        super().choose_preview(web_user, values)

    def link_to(self, web_user: WebUser, code: str | None) -> None:
        """An uploader can always take back what was never public."""
        entry = self.creation and self.creation.revision_entry
        if entry and self.uuid in entry.read_facts()["contents"]:
            self._check_power(web_user)
        super().link_to(web_user, code)

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if values.get("name"):
            values["search_text"] = fold(values["name"])
        return values

    @classmethod
    def web_find(
        cls, web_user: WebUser, text: object, offset: int, limit: int, domain: Domain | None = None
    ) -> Page:
        """Return the total and one page of a web user's contents, newest first."""
        text = read_search_text(text)
        words = has_words(text)
        named = ["OR", words, ("uuid", "=", fold(text))] if words else []
        own = [("uploader", "=", web_user.id), ("processing_state", "!=", DELETED)]
        total, page = page_of(cls, [own, named, domain or []], offset, limit)
        return {"total": total, "items": [x.describe() for x in page]}

    def describe(self) -> Answer:
        return self.upload_status() | {
            "uploaded": iso_time(self.create_date),
            "creation": self.creation and self.creation.code,
            "committed": self.committed,
            "version_of": self.version_of and self.version_of.uuid,
            "preview": self.chosen_preview(),
            "tags": dict(self.tags or {}),
            "waveform": self.loudness if self.has_preview else None,
        }

    @property
    def has_preview(self) -> bool:
        is_wanted = self.wants_preview and not self.rejection_reason
        return bool(is_wanted and self.loudness) and settings.home().preview(self.uuid).exists()

    def is_known_to(self, web_user: WebUser | None) -> bool:
        is_theirs = web_user is not None and self.uploader == web_user
        return not self.is_deleted and (is_theirs or self.committed)

    def upload_status(self) -> Answer:
        original = self.duplicate_of
        is_shown = original and self.rejection_reason and original.is_known_to(self.uploader)
        return {
            "file": self.name,
            "uuid": self.uuid,
            "state": self.processing_state,
            "rejection_reason": self.rejection_reason,
            "rejection_details": self.rejection_details,
            "duplicate_of": original.uuid if is_shown else None,
            "sha256": self.sha256,
            "size": self.size,
            "mime_type": self.mime_type,
            **{name: getattr(self, name) for name in AUDIO_PROPERTIES},
            "delay": self._delay(),
        }

    def _delay(self) -> str | None:
        """Say that a file is stuck, but not why: a job's error names hosts and paths."""
        for job in self.jobs:
            if job.state != "done" and not job.is_aside:
                return "held" if job.state == "held" else "waiting" if job.attempts else None
        return None
