"""States whose changes are declared."""

from collections.abc import Callable
from typing import Self

from trytond.model import ModelSQL, Workflow
from trytond.modules.collecting_society.common.values import Values

from .errors import RoyaltiesError


class Staged(Workflow, ModelSQL):
    """Refuses a change that `_transitions` lacks, which `Workflow.transition` would skip."""

    @classmethod
    def on_write(cls, records: list[Self], values: Values) -> list[Callable[[], object]]:
        for record in records if "state" in values else ():
            old, new = record.state, values["state"]
            if old != new and (old, new) not in cls._transitions:
                raise RoyaltiesError("invalid", "state", "answered", record=record.code)
        return super().on_write(records, values)
