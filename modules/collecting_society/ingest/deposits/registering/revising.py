"""Brings an object that exists in line with the table, as far as the rules allow."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from trytond.exceptions import UserError
from trytond.pool import Pool

from ....common.tables.problems import Cell
from ....common.values import Values, WebUser
from ..problems import Report, say
from .holdings import Held

Where = Callable[[str], Cell]
COLUMNS = {"rights": "contributor", "contents": "file", "tracks": "track", "kind": "artist"}
COLUMNS |= {"ipi_name_number": "ipi", "positions": "track", "discs": "disc"}
COLUMNS |= {"originals": "original", "societies": "society"}


class Reviser:
    def __init__(self, web_user: WebUser, deposit: str, report: Report) -> None:
        self.web_user, self.deposit, self.report = web_user, deposit, report
        self.remembered: dict[str, Values] = {}
        """By code, what this deposit has said of each object that its origin has made."""

    def changes(self, held: Held, wanted: Values, current: set[str], at: Where) -> Values:
        """Return the wanted values that are news. `current` names those that hold already.

        A value that the origin has sent before is none: somebody has edited the object since.
        Of an object from elsewhere, only a draft's gaps are filled.
        """
        other = {
            name: value
            for name, value in wanted.items()
            if name not in current and value != held.values.get(name)
        }
        if held.deposited is not None:
            news = {
                n: v for n, v in other.items() if (v or None) != (held.deposited.get(n) or None)
            }
            if held.is_theirs:
                self.remembered[held.code] = self.remembered.get(held.code, held.deposited) | wanted
                return news
            if news:
                self.report.note("not_theirs", *self._at(at, min(news)), code=held.code)
            return {}
        news = {}
        for name, value in other.items():
            if value and (held.is_committed or held.values.get(name)):
                self.report.note("from_elsewhere", *self._at(at, name), code=held.code)
            elif value:
                news[name] = value
        return news

    @staticmethod
    def _at(at: Where, name: str) -> Cell:
        return at(COLUMNS.get(name, name))

    def postpone(self, held: Held, name: str) -> None:
        """Let the next deposit try this field again."""
        if held.deposited is not None:
            self.remembered[held.code][name] = held.deposited.get(name)

    @contextmanager
    def reporting(self, where: Cell, is_lenient: bool = False) -> Iterator[None]:
        """A refused edit stores nothing, so that the other rows can still be tried."""
        try:
            yield
        except UserError as error:
            (self.report.note if is_lenient else self.report.error)(
                "refused", *where, cause=error.message
            )

    def edit(self, held: Held, values: Values, at: Where) -> None:
        """Make the edits that are free, and ask for the others in one dispute."""
        if not values:
            return
        may = held.record.editability(self.web_user)
        free = {
            n: v for n, v in values.items() if n in may["editable"] and n not in may["add_only"]
        }
        bound = {name: value for name, value in values.items() if name not in free}
        with self.reporting(self._at(at, min(values))):
            if free:
                held.record.web_edit(self.web_user, held.code, free)
            for name in bound.keys() & set(may["add_only"]):
                if self._has_only_added(held, {name: bound[name]}):
                    del bound[name]
            if bound:
                self._dispute(held, bound, at)

    def _has_only_added(self, held: Held, values: Values) -> bool:
        try:
            held.record.web_edit(self.web_user, held.code, values)
        except UserError as error:
            if not error.description.startswith("dispute_needed"):
                raise
            return False
        return True

    def _dispute(self, held: Held, changes: Values, at: Where) -> None:
        motivation = say("motivation", code=self.deposit)
        request = {"case": "change", "object": held.code, "changes": changes}
        where = self._at(at, min(changes))
        try:
            Pool().get("repertoire.dispute").web_request(
                self.web_user, request | {"motivation": motivation}
            )
        except UserError as error:
            if error.description != "too_many_requests":
                raise
            self.report.note("dispute_postponed", *where, code=held.code)
            for name in changes:
                self.postpone(held, name)
        else:
            self.report.note("disputed", *where, code=held.code)
