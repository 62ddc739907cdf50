from trytond.pool import Pool
from trytond.transaction import inactive_records

from ..common.batching import batches
from ..common.entered import check_page
from ..common.settings import limit as configured
from ..common.values import Page, WebUser
from ..ingest.exceptions import IngestError
from .facade import Facade, reads
from .personal_data import SECTIONS, Section


class Account(Facade):
    __name__ = "portal.account"

    @classmethod
    def sections(cls) -> dict[str, Section]:
        """A module that stores anything about a web user adds a section for it."""
        return dict(SECTIONS)

    @classmethod
    @reads
    def export(
        cls, user: WebUser, section: str | None = None, offset: int = 0, limit: int | None = None
    ) -> Page | dict[str, Page]:
        """Return all that is held on a web user, by section, or one page of one section."""
        sections = cls.sections()
        if section is None:
            return {name: _page(each, user, 0, None) for name, each in sections.items()}
        if not isinstance(section, str) or section not in sections:
            raise IngestError("invalid:section", "export_section", names=", ".join(sections))
        limit = configured("max_page_size") if limit is None else limit
        check_page(offset, limit)
        return _page(sections[section], user, offset, limit)


def _page(section: Section, user: WebUser, offset: int, limit: int | None) -> Page:
    Model = Pool().get(section.model)
    with inactive_records():
        found = Model.search_read(section.domain(user), order=[("id", "ASC")], fields_names=["id"])
    ids = [row["id"] for row in found][offset:][:limit]
    items = [section.show(record, user) for batch in batches(ids) for record in Model.browse(batch)]
    return {"total": len(found), "items": items}
