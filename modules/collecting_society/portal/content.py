from trytond.i18n import gettext
from trytond.pool import Pool

from society_storage.paths import is_uuid

from ..common.values import Answer, Entered, Page, WebUser
from ..ingest.contents.content import SET_ASIDE
from . import content_view
from .facade import PAGE, Facade, read_list, reads, writes


def _own(user: WebUser, uuid: str) -> content_view.Content:
    return Pool().get("archiving.content").uploaded_by(user, uuid)


class Content(Facade):
    __name__ = "portal.content"

    @classmethod
    @reads
    def find(
        cls,
        user: WebUser,
        text: str = "",
        offset: int = 0,
        limit: int = PAGE,
        only_unused: bool = False,
    ) -> Page:
        unused = [("creations", "=", None), ("processing_state", "not in", SET_ASIDE)]
        Content = Pool().get("archiving.content")
        return Content.web_find(user, text, offset, limit, unused if only_unused else None)

    @classmethod
    @reads
    def waveforms(cls, visitor: WebUser | None, uuids: list[str]) -> dict[str, str]:
        """Return the loudness of each of these whose preview the caller may hear."""
        named = [x for x in read_list(uuids, "uuids") if isinstance(x, str) and is_uuid(x)]
        found = Pool().get("archiving.content").search([("uuid", "in", named)])
        return {x.uuid: x.loudness for x in found if x.is_known_to(visitor) and x.has_preview}

    @classmethod
    @reads
    def get(cls, user: WebUser, uuid: str) -> Answer:
        return _own(user, uuid).describe()

    @classmethod
    @writes
    def link(cls, user: WebUser, uuid: str, creation: str | None) -> Answer:
        _own(user, uuid).link_to(user, creation)
        return cls.get(user, uuid)

    @classmethod
    @writes
    def keep(cls, user: WebUser, uuid: str) -> Answer:
        _own(user, uuid).keep_as_version(user)
        return cls.get(user, uuid)

    @classmethod
    @writes
    def set_preview(cls, user: WebUser, uuid: str, values: Entered) -> Answer:
        content = Pool().get("archiving.content").by_uuid(uuid)
        content.choose_preview(user, values)
        return type(content)(content.id).describe()

    @classmethod
    @writes
    def remove(cls, user: WebUser, uuid: str) -> Answer:
        is_kept = not _own(user, uuid).delete_as(user)
        message = "msg_content_deleted_but_kept" if is_kept else "msg_content_deleted"
        return {"original_kept": is_kept, "message": gettext(f"collecting_society.{message}")}
