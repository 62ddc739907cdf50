"""Words errors and notes in English, from the messages that Tryton translates."""

from functools import cache
from pathlib import Path

from defusedxml import ElementTree
from trytond.modules.collecting_society.common.tables.problems import Problem


@cache
def _texts() -> dict[str, str]:
    records = ElementTree.parse(Path(__file__).with_name("message.xml")).iter("record")
    return {each.get("id"): each.findtext("field") for each in records}


def described(problem: Problem) -> dict[str, str | int | None]:
    place, column, code, values = problem
    return {
        "file": place.file or None,
        "sheet": place.sheet or None,
        "row": place.row or None,
        "column": column or None,
        "code": code,
        "message": _texts()[f"msg_usage_{code}"] % values,
    }
