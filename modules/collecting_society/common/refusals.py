"""Finds all that is wrong with what somebody has entered, and not just the first."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypedDict, TypeVar

from trytond.exceptions import UserError

CODE = re.compile(r"[a-z_]+(:.*)?", re.DOTALL)
Read = TypeVar("Read")


class Problem(TypedDict):
    code: str
    field: str | None
    row: int | None  # In the list that the field names, from 1.
    message: str


def problems_of(error: UserError) -> list[Problem]:
    code, _, field = error.description.partition(":")
    alone = Problem(code=code, field=field or None, row=None, message=error.message)
    return getattr(error, "problems", [alone])


class Refusals:
    """Collects refusals. `raise_first` raises the first, which then carries them all."""

    def __init__(self) -> None:
        self.first: UserError | None = None
        self.problems: list[Problem] = []

    def add(self, error: UserError, row: int | None = None) -> None:
        self.first = self.first or error
        self.problems += [{**each, "row": each["row"] or row} for each in problems_of(error)]

    @contextmanager
    def noting(self, row: int | None = None) -> Iterator[None]:
        try:
            yield
        except UserError as error:
            # One without a code may be the database's, which takes no further query then.
            if not CODE.fullmatch(error.description or ""):
                raise
            self.add(error, row)

    @contextmanager
    def noting_other_fields(self) -> Iterator[None]:
        """For a rule that would find the same fault again, or miss a value that was refused."""
        later = Refusals()
        with later.noting():
            yield
        known = {each["field"] for each in self.problems}
        self.first = self.first or later.first
        self.problems += [each for each in later.problems if each["field"] not in known]

    def good_rows(self, items: Iterable[Any], read: Callable[[Any], Read]) -> dict[int, Read]:
        rows = {}
        for row, item in enumerate(items, 1):
            with self.noting(row):
                rows[row] = read(item)
        return rows

    def raise_first(self) -> None:
        if self.first:
            self.first.problems = self.problems
            raise self.first


def read_rows(items: Iterable[Any], read: Callable[[Any], Read]) -> list[Read]:
    refusals = Refusals()
    rows = refusals.good_rows(items, read)
    refusals.raise_first()
    return list(rows.values())


def read_all(**readers: Callable[[], Any]) -> dict[str, Any]:
    """Return what each function reads, by its name."""
    refusals, values = Refusals(), {}
    for name, read in readers.items():
        with refusals.noting():
            values[name] = read()
    refusals.raise_first()
    return values
