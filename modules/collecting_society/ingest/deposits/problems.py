"""What is wrong with a deposit, or worth knowing, and where."""

from dataclasses import dataclass

from trytond.i18n import gettext

from ...common.tables import problems
from ...common.text import UNSTORABLE


class Problem(problems.Problem):
    """Its text is the message `msg_deposit_CODE`."""

    __slots__ = ()

    @property
    def text(self) -> str:
        file, sheet, row = self.place
        named = {"sheet": sheet, "row": row, "column": self.column}
        where = [file, *(say(f"at_{name}", value=value) for name, value in named.items() if value)]
        parts = (", ".join(filter(None, where)), say(self.code, **self.values))
        return UNSTORABLE.sub("?", " ".join(": ".join(filter(None, parts)).splitlines()))


class Report(problems.Report):
    """An error rejects the deposit, and a note does not."""

    problem = Problem

    def lines(self, kind: str) -> list[str]:
        """Return the errors or the notes, in the order of their rows."""
        found = sorted(getattr(self, kind), key=lambda problem: problem.place)
        return list(dict.fromkeys(problem.text for problem in found))


def say(message: str, /, **values: object) -> str:
    return gettext(f"collecting_society.msg_deposit_{message}", **values)


@dataclass(frozen=True)
class Limits:
    """Each is the option `max_deposit_NAME`."""

    size: int = 256 * 1024**3
    request: int = 16 * 1024**3
    files: int = 20_000
    rows: int = 50_000
    table: int = 16 * 1024**2
