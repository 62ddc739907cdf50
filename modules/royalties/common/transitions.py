"""States whose changes are declared."""

from collections.abc import Callable
from typing import Self

from trytond.modules.collecting_society.common.transitions import StrictWorkflow
from trytond.modules.collecting_society.common.values import Values

from .errors import RoyaltiesError


class Staged(StrictWorkflow):
    """Each write of the state is checked."""

    def wrong_state(self) -> Exception:
        return RoyaltiesError("invalid", "state", "answered", record=self.code)

    @classmethod
    def on_write(cls, records: list[Self], values: Values) -> list[Callable[[], object]]:
        if "state" in values:
            state = values["state"]
            cls.check_transition((each for each in records if each.state != state), state)
        return super().on_write(records, values)
