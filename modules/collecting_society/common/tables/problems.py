"""What is wrong with a table, or worth knowing, and where. The caller words it."""

from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

LONGEST_VALUE = 400


class Place(NamedTuple):
    file: str = ""
    sheet: str = ""
    row: int = 0


NOWHERE = Place()
# A place, and what the table calls the column.
Cell = tuple[Place, str]


class Problem(NamedTuple):
    """A code, and the values that its message needs."""

    place: Place
    column: str
    code: str
    values: dict[str, str]

    @classmethod
    def of(
        cls, code: str, place: Place = NOWHERE, column: str = "", /, **more: object
    ) -> "Problem":
        return cls(place, column, code, {n: str(v)[:LONGEST_VALUE] for n, v in more.items()})


class Unreadable(Exception):
    """Ends the reading of a cell, a table or an archive. Whoever catches it knows the place."""

    def __init__(self, code: str, /, row: int = 0, **values: object) -> None:
        super().__init__(code, values)
        self.code, self.row, self.values = code, row, values


@dataclass
class Report:
    """An error refuses the input, and a note does not."""

    problem: ClassVar[type[Problem]] = Problem
    errors: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)

    def error(self, code: str, place: Place = NOWHERE, column: str = "", /, **more: object) -> None:
        self.errors.append(self.problem.of(code, place, column, **more))

    def note(self, code: str, place: Place = NOWHERE, column: str = "", /, **more: object) -> None:
        self.notes.append(self.problem.of(code, place, column, **more))

    def refuse(self, cause: Unreadable, place: Place = NOWHERE, column: str = "") -> None:
        self.error(cause.code, place._replace(row=cause.row or place.row), column, **cause.values)


@dataclass(frozen=True)
class Limits:
    rows: int
    """Of all tables that one reader is given."""
    table: int
    """The size of one file, in bytes."""
