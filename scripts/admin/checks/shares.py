"""No stored shares pass 100%. They can since the regions follow UN M49."""

from collections.abc import Iterator

from ..pool import Pool
from . import Finding, Inspection

MESSAGE = "Its shares pass 100% in some country, and are held. Have its rights corrected."


def run(inspection: Inspection) -> Iterator[Finding]:
    def exceeding(pool: Pool) -> list[str]:
        return [
            f"{kind} {record.code}"
            for kind in ("creation", "release")
            for record in pool.get(f"repertoire.{kind}").search([("shares_exceeded", "=", True)])
        ]

    yield from (Finding("shares_exceeded", name, MESSAGE) for name in inspection.read(exceeding))
