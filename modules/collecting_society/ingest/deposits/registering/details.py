"""Turns the columns of details into a web user's values, and back."""

from functools import cache
from typing import Any

from trytond.pool import Pool

from ....common.tables.problems import Cell
from ....common.values import Values
from ....repertoire.creation import Creation
from ....repertoire.vocabulary import Term
from ..catalogue import Person, Work, key
from ..details import DESCRIBING
from ..problems import Report

LISTS = ("other_isrcs", "work_numbers", "tariff_categories")


class Details:
    def __init__(self, report: Report) -> None:
        self.report = report
        self._find = cache(lambda model, typed: Pool().get(f"repertoire.{model}").named(typed))
        self._own = Pool().get("repertoire.society").own()

    def term(self, model: str, typed: str, where: Cell) -> Term | None:
        if not (term := self._find(model, typed)):
            self.report.note("term_unknown", *where, value=typed)
        return term

    def wanted(self, work: Work) -> Values:
        """Return those that the table states, as `held` has them."""
        values = {name: work.values.get(name) for name in DESCRIBING if work.states(name)}
        for name in values.keys() & {"other_titles", "other_isrcs"}:
            values[name] = list(values[name] or ())
        if "work_numbers" in values:
            where = work.at("work_numbers")
            found = [(self.term("society", x, where), n) for x, n in values["work_numbers"] or ()]
            numbers = {society.code: number for society, number in found if society}
            values["work_numbers"] = [{"society": x, "number": numbers[x]} for x in sorted(numbers)]
        if "tariff_categories" in values:
            where, societies = work.at("tariff_categories"), {}
            for typed, named in values["tariff_categories"] or ():
                society = self.term("society", named, where) if named else self._own
                if (category := self.term("tariff_category", typed, where)) and society:
                    societies[category.code] = society.code
            entries = sorted(societies.items())
            values["tariff_categories"] = [{"category": x, "society": s} for x, s in entries]
        return values

    def societies(self, work: Work) -> dict[tuple[Person, str], Term]:
        found = {
            credit: self.term("society", row.values["society"], row.at("society"))
            for credit, row in work.rows.items()
            if "society" in row.values and not credit[0].is_public_domain
        }
        return {credit: society for credit, society in found.items() if society}

    def stored(self, wanted: Values) -> Values:
        """Return the values that create a creation with these details."""

        def row(item: Any) -> Values:
            if isinstance(item, str):
                return {"isrc": item}
            terms = {"society": "society", "category": "tariff_category"}
            return {n: self._find(terms[n], x).id if n in terms else x for n, x in item.items()}

        return {
            name: [("create", list(map(row, wanted[name])))] if name in LISTS else wanted[name]
            for name in DESCRIBING
            if wanted.get(name)
        }


def held(creation: Creation) -> Values:
    numbers = sorted((each.society.code, each.number) for each in creation.work_numbers)
    entries = sorted((each.category.code, each.society.code) for each in creation.tariff_categories)
    return {
        "other_titles": creation.alternative_names,
        "other_isrcs": sorted(each.isrc for each in creation.other_isrcs),
        "duration": creation.duration,
        "language": creation.language,
        "work_numbers": [{"society": code, "number": number} for code, number in numbers],
        "tariff_categories": [{"category": x, "society": society} for x, society in entries],
    }


def as_remembered(societies: dict[tuple[Person, str], Term]) -> list[list[str]]:
    return sorted([key(person.name), role, x.code] for (person, role), x in societies.items())


def as_cells(values: Values, own: str) -> dict[str, str]:
    """`own` is the code of our society, which a category need not name."""
    seconds = values["duration"]
    categories = (
        x["category"] if x["society"] == own else f"{x['category']}: {x['society']}"
        for x in values["tariff_categories"]
    )
    return {
        "other_titles": "; ".join(values["other_titles"]),
        "other_isrcs": "; ".join(values["other_isrcs"]),
        "duration": str(seconds or ""),
        "work_numbers": "; ".join(f"{x['society']}: {x['number']}" for x in values["work_numbers"]),
        "tariff_categories": "; ".join(categories),
    }
