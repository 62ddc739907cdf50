"""The files of usage reports are as they arrived. Large ones are read only by a deep check."""

from collections.abc import Iterator
from pathlib import Path

from ..checks import Finding, Inspection
from ..pool import Pool

SMALL = 20_000_000
MESSAGE = "This is the original {name} of usage report {code}. Restore it from a backup."


def run(inspection: Inspection) -> Iterator[Finding]:
    def listed(pool: Pool) -> list[tuple[Path, int, str, str]]:
        return [
            (x.path, x.size, x.sha256, MESSAGE.format(name=x.name, code=x.report.code))
            for x in pool.get("royalties.usage.file").search([])
            if not x.is_erased
        ]

    originals = inspection.read(listed)
    from trytond.modules.royalties.usage.intake.originals import fault_of

    for path, size, sha256, message in originals:
        if fault := fault_of(path, size, sha256 if inspection.deep or size <= SMALL else None):
            yield Finding(f"original_{fault}", str(path), message)
