"""What is wrong with a deposit, or worth knowing, and where."""

from collections import Counter
from dataclasses import dataclass

from trytond.i18n import gettext

from ...common.tables import problems
from ...common.text import UNSTORABLE

# So many problems with one code are spelled out, and the rest is counted.
MOST_OF_A_COLUMN = 20
MOST_OF_A_CODE = 100


class Problem(problems.Problem):
    """Its text is the message `msg_deposit_CODE`."""

    __slots__ = ()

    @property
    def where(self) -> str:
        file, sheet, row = self.place
        named = {"sheet": sheet, "row": row, "column": self.column}
        where = [file, *(say(f"at_{name}", value=value) for name, value in named.items() if value)]
        return _printable(", ".join(filter(None, where)))

    @property
    def text(self) -> str:
        return _printable(": ".join(filter(None, (self.where, say(self.code, **self.values)))))


def _printable(text: str) -> str:
    return UNSTORABLE.sub("?", " ".join(text.splitlines()))


class Report(problems.Report):
    """An error rejects the deposit, and a note does not."""

    problem = Problem

    def lines(self, kind: str) -> list[str]:
        """Return the errors or the notes, in the order of their rows."""
        found: list[Problem] = sorted(getattr(self, kind), key=lambda problem: problem.place)
        distinct = {(*problem[:3], *problem.values.values()): problem for problem in found}
        counts: Counter[str | tuple[str, str]] = Counter()
        groups: dict[int | str | tuple[str, str], list[Problem]] = {}
        for at, problem in enumerate(distinct.values()):
            code, in_column = problem.code, (problem.code, problem.column)
            if counts[in_column] >= MOST_OF_A_COLUMN:
                groups.setdefault(in_column, []).append(problem)
            elif counts[code] >= MOST_OF_A_CODE:
                groups.setdefault(code, []).append(problem)
            else:
                counts.update((code, in_column))
                groups[at] = [problem]
        return list(dict.fromkeys(map(_summary, groups.values())))


def _summary(alike: list[Problem]) -> str:
    if len(alike) == 1:
        return alike[0].text
    return f"{alike[0].text} {say('more_alike', count=len(alike) - 1, last=alike[-1].where)}"


def say(message: str, /, **values: object) -> str:
    """Another module names its own message in full, with its module and a dot."""
    xml_id = message if "." in message else f"collecting_society.msg_deposit_{message}"
    return gettext(xml_id, **values)


@dataclass(frozen=True)
class Limits:
    """Each is the option `max_deposit_NAME`."""

    size: int = 256 * 1024**3
    request: int = 16 * 1024**3
    files: int = 20_000
    rows: int = 50_000
    table: int = 16 * 1024**2
