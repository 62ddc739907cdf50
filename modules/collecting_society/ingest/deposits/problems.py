"""What is wrong with a deposit, or worth knowing, and where."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from trytond.i18n import gettext

from ...common.text import UNSTORABLE

LONGEST_VALUE = 400


class Place(NamedTuple):
    file: str = ""
    sheet: str = ""
    row: int = 0


NOWHERE = Place()


class Problem(NamedTuple):
    """Its text is the message `msg_deposit_CODE`."""

    place: Place
    column: str
    code: str
    values: dict[str, str]

    @classmethod
    def of(cls, code: str, place: Place = NOWHERE, column: str = "", /, **more: Any) -> "Problem":
        return cls(place, column, code, {n: str(v)[:LONGEST_VALUE] for n, v in more.items()})

    @property
    def text(self) -> str:
        file, sheet, row = self.place
        named = {"sheet": sheet, "row": row, "column": self.column}
        where = [file, *(say(f"at_{name}", value=value) for name, value in named.items() if value)]
        parts = (", ".join(filter(None, where)), say(self.code, **self.values))
        return UNSTORABLE.sub("?", " ".join(": ".join(filter(None, parts)).splitlines()))


def say(message: str, /, **values: Any) -> str:
    return gettext(f"collecting_society.msg_deposit_{message}", **values)


class Unreadable(Exception):
    """Ends the reading of a cell, a table or an archive. Whoever catches it knows the place."""

    def __init__(self, code: str, /, row: int = 0, **values: Any) -> None:
        super().__init__(code, values)
        self.code, self.row, self.values = code, row, values


@dataclass
class Report:
    """An error rejects the deposit, and a note does not."""

    errors: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)

    def error(self, code: str, place: Place = NOWHERE, column: str = "", /, **more: Any) -> None:
        self.errors.append(Problem.of(code, place, column, **more))

    def note(self, code: str, place: Place = NOWHERE, column: str = "", /, **more: Any) -> None:
        self.notes.append(Problem.of(code, place, column, **more))

    def refuse(self, cause: Unreadable, place: Place = NOWHERE, column: str = "") -> None:
        self.error(cause.code, place._replace(row=cause.row or place.row), column, **cause.values)

    def lines(self, kind: str) -> list[str]:
        """Return the errors or the notes, in the order of their rows."""
        problems = sorted(getattr(self, kind), key=lambda problem: problem.place)
        return list(dict.fromkeys(problem.text for problem in problems))


@dataclass(frozen=True)
class Limits:
    """Each is the option `max_deposit_NAME`."""

    size: int = 256 * 1024**3
    request: int = 16 * 1024**3
    files: int = 20_000
    rows: int = 50_000
    table: int = 16 * 1024**2
