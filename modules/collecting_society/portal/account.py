from typing import Any

from trytond.pool import Pool
from trytond.transaction import inactive_records

from ..common.batching import batches
from ..common.entered import check_page
from ..common.settings import limit as configured
from ..ingest.exceptions import IngestError
from .catalogue import Answer
from .facade import Facade, reads
from .personal_data import SECTIONS, Section


class Account(Facade):
    __name__ = "portal.account"

    @classmethod
    @reads
    def export(
        cls, user: Any, section: str | None = None, offset: int = 0, limit: int | None = None
    ) -> Answer:
        """Return all that is held on a web user, by section, or one page of one section."""
        if section is None:
            return {name: _page(each, user, 0, None) for name, each in SECTIONS.items()}
        if not isinstance(section, str) or section not in SECTIONS:
            raise IngestError("invalid:section", "export_section", names=", ".join(SECTIONS))
        limit = configured("max_page_size") if limit is None else limit
        check_page(offset, limit)
        return _page(SECTIONS[section], user, offset, limit)


def _page(section: Section, user: Any, offset: int, limit: int | None) -> Answer:
    Model = Pool().get(section.model)
    with inactive_records():
        found = Model.search_read(section.domain(user), order=[("id", "ASC")], fields_names=["id"])
    ids = [row["id"] for row in found][offset:][:limit]
    items = [section.show(record, user) for batch in batches(ids) for record in Model.browse(batch)]
    return {"total": len(found), "items": items}
