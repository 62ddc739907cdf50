"""Every archived content is in as many storehouses as required. This runs after the repairs."""

from collections.abc import Iterator

from ..pool import Pool
from . import Finding, Inspection


def run(inspection: Inspection) -> Iterator[Finding]:
    def count(pool: Pool) -> tuple[int, int]:
        Content = pool.get("archiving.content")
        lacking = [inspection.own_contents, ("lacks_copies", "=", True)]
        return Content.search_count(lacking), Content.required_copies()

    number, required = inspection.read(count)
    if number:
        message = (
            f"Contents with fewer than {required} sound copies: {number}."
            " See Archive > Contents > Too Few Copies."
        )
        yield Finding("too_few_copies", "archiving.content", message)
