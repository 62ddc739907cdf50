"""The files in the log are as they were. Large ones are read only by a deep check."""

from collections.abc import Iterator
from functools import partial

from ..checks import Finding, Inspection
from ..pool import Pool
from ..royalties.check_originals import SMALL


def run(inspection: Inspection) -> Iterator[Finding]:
    def listed(pool: Pool) -> list[tuple[int, str, str]]:
        chosen = [] if inspection.deep else [("size", "<=", SMALL)]
        return [(x.id, x.code, x.name) for x in pool.get("exchange.file").search(chosen)]

    def is_intact(id_: int, pool: Pool) -> bool:
        return pool.get("exchange.file")(id_).is_intact()

    for id_, code, name in inspection.read(listed):
        if not inspection.read(partial(is_intact, id_)):
            message = f"The log's copy of {name} has changed. Restore the database from a backup."
            yield Finding("exchanged_file_damaged", code, message)
