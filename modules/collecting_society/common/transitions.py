"""States whose changes are declared."""

from collections.abc import Iterable
from typing import Self

from trytond.model import ModelSQL, Workflow


class StrictWorkflow(Workflow, ModelSQL):
    """Refuses a change that `_transitions` lacks, which `Workflow.transition` would skip."""

    def wrong_state(self) -> Exception:
        """Return the error for a change that its present state does not allow."""
        raise NotImplementedError

    @classmethod
    def check_transition(cls, records: Iterable[Self], state: str) -> None:
        for record in records:
            if (record.state, state) not in cls._transitions:
                raise record.wrong_state()
