"""One page of a search, and how many records there are on all pages."""

from trytond.model import ModelSQL

from .entered import check_page
from .values import Domain

NEWEST_FIRST = [("id", "DESC")]


def page_of(
    Model: type[ModelSQL],
    domain: Domain,
    offset: int,
    limit: int,
    order: list[tuple[str, str]] | None = None,
) -> tuple[int, list]:
    """Return the total and the page. The last page tells the total without a second search."""
    check_page(offset, limit)
    found = Model.search(domain, offset, limit, order) if limit else []
    is_last = len(found) < limit and (found or not offset)
    return offset + len(found) if is_last else Model.search(domain, count=True), found
