"""For which uses a mandate or an agreement holds: when, where, and in which tariff categories."""

import re
from dataclasses import dataclass
from datetime import date

from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Bool, Eval
from trytond.transaction import inactive_records

from ...common.errors import WorkflowError, quoted
from ...common.refusals import read_all
from ...common.values import Answer, Entered, Values
from ...repertoire.shares import DAY, Place
from ...repertoire.territory import area_code, find_area, places_of_codes
from ..editing.reader import Reader

SCOPE_KEYS = ("categories", "territory", "excluded", "start_date", "end_date")
# Staff edit only their own drafts.
ONCE_ANSWERED = {"readonly": (Eval("state") != "requested") | Bool(Eval("requested_by"))}


@dataclass(frozen=True)
class Scope:
    """Without categories it has all of them, and without a territory the world."""

    start: date = date.min
    end: date = date.max
    categories: frozenset[str] = frozenset()
    territory: frozenset[str] = frozenset()
    excluded: frozenset[str] = frozenset()

    @property
    def areas(self) -> frozenset[str]:
        return self.territory | self.excluded

    @property
    def turning_days(self) -> set[date]:
        return {self.start} | ({self.end + DAY} if self.end < date.max else set())

    def has_category(self, category: str | None) -> bool:
        return not self.categories or category in self.categories

    def has_place(self, place: Place) -> bool:
        return (not self.territory or bool(self.territory & place)) and not self.excluded & place

    def covers(self, category: str | None, place: Place, day: date) -> bool:
        return (
            self.start <= day <= self.end and self.has_category(category) and self.has_place(place)
        )

    def overlaps(self, other: "Scope") -> bool:
        return (
            max(self.start, other.start) <= min(self.end, other.end)
            and (not self.categories or any(map(other.has_category, self.categories)))
            and any(
                self.has_place(place) and other.has_place(place)
                for place in places_of_codes(self.areas | other.areas)
            )
        )


class Scoped(ModelView):
    categories = fields.MultiSelection(
        "get_categories", "Tariff Categories", states=ONCE_ANSWERED, help="If none is chosen, all."
    )
    territory = fields.Char(
        "Territory",
        states=ONCE_ANSWERED,
        help="Codes of countries and numbers of regions, such as: DE AT 154. If empty, the world.",
    )
    excluded = fields.Char(
        "Except", states=ONCE_ANSWERED, help="What does not belong to the territory, such as: FR."
    )
    start_date = fields.Date("Start Date", states=ONCE_ANSWERED)
    end_date = fields.Date("End Date", help="The last day on which it holds.")

    @classmethod
    def get_categories(cls) -> list[tuple[str, str]]:
        with inactive_records():
            return [(x.code, x.name) for x in Pool().get("repertoire.tariff_category").search([])]

    @property
    def scope(self) -> Scope:
        return Scope(
            self.start_date or date.min,
            self.end_date or date.max,
            frozenset(self.categories or ()),
            frozenset((self.territory or "").split()),
            frozenset((self.excluded or "").split()),
        )

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        for name in values.keys() & {"territory", "excluded"}:
            codes = {_area_code(x, name) for x in re.findall(r"[^\s,;]+", values[name] or "")}
            values[name] = " ".join(sorted(codes)) or None
        return values

    def check_scope(self) -> None:
        scope = self.scope
        if scope.end < scope.start:
            raise WorkflowError("invalid", "end_date", "scope_period")
        if not scope.overlaps(scope):
            raise WorkflowError("invalid", "excluded", "scope_empty")

    @classmethod
    def read_scope(cls, reader: Reader, values: Entered) -> Values:
        def category(value: object) -> str:
            return reader.required_term("tariff_category", value, "categories").code

        def areas(name: str) -> str:
            return " ".join(reader.rows(values.get(name), name, lambda x: _area_code(x, name)))

        return read_all(
            categories=lambda: sorted(
                set(reader.rows(values.get("categories"), "categories", category))
            ),
            territory=lambda: areas("territory"),
            excluded=lambda: areas("excluded"),
            start_date=lambda: reader.day(values.get("start_date"), "start_date"),
            end_date=lambda: reader.day(values.get("end_date"), "end_date"),
        )

    def shown_scope(self) -> Answer:
        scope = self.scope
        lists = {name: sorted(getattr(scope, name)) for name in SCOPE_KEYS[:3]}
        days = {name: getattr(self, name) for name in SCOPE_KEYS[3:]}
        return lists | {name: day and day.isoformat() for name, day in days.items()}


def _area_code(typed: object, field: str) -> str:
    if not (area := find_area(typed)):
        raise WorkflowError("invalid", field, "unknown_area", value=quoted(typed))
    return area_code(area)
