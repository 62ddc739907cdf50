"""Each revision matches its id and its parent, and each committed object its last revision."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from ..pool import Pool
from . import Finding, Inspection

if TYPE_CHECKING:
    from trytond.modules.collecting_society.workflow.commits.committable import Committable
    from trytond.modules.collecting_society.workflow.commits.revision import Revision

PAGE = 200
REMEDY = "Only direct access to the database can do that. Compare it with a backup."
Faults = list[tuple[str, str]]


def run(inspection: Inspection) -> Iterator[Finding]:
    for model in ("revision", "artist", "release", "creation"):
        judge = _revision_faults if model == "revision" else _object_faults
        last: int | None = 0
        while last is not None:
            last, faults = inspection.read(partial(_page, f"repertoire.{model}", judge, last))
            for subject, fault in faults:
                yield Finding("altered", f"{model} {subject}", f"{fault} {REMEDY}")


def _page(
    model: str, judge: Callable[..., Faults], after: int, pool: Pool
) -> tuple[int | None, Faults]:
    records = pool.get(model).search([("id", ">", after)], limit=PAGE, order=[("id", "ASC")])
    return (records[-1].id if records else None), judge(records)


def _revision_faults(revisions: list["Revision"]) -> Faults:
    from trytond.modules.collecting_society.workflow.commits.chain import revision_faults

    return [(each.hash, fault) for each in revisions for fault in revision_faults(each)]


def _object_faults(records: list["Committable"]) -> Faults:
    from trytond.modules.collecting_society.workflow.commits.chain import object_faults

    return list(object_faults(records))
