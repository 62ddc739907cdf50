from collections.abc import Iterator

from society.admin.checks import Finding, Inspection
from society.admin.pool import Pool


def run(inspection: Inspection) -> Iterator[Finding]:
    def unreachable(pool: Pool) -> list[str]:
        return [fan.name for fan in pool.get("fan_club.fan").search([("email", "=", None)])]

    for name in inspection.read(unreachable):
        yield Finding("unreachable", name, "This fan has no email. Ask for one.")
