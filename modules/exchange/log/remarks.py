"""What is wrong with a file or a work, or worth knowing. Its text is the message `msg_CODE`."""

import json
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from defusedxml import ElementTree
from trytond.i18n import gettext
from trytond.modules.collecting_society.common.tables.problems import Place
from trytond.modules.collecting_society.common.text import UNSTORABLE
from trytond.modules.collecting_society.ingest.deposits.problems import Report

# What is rejected, by CWR's letters. A note rejects nothing.
FILE, WORK, RECORD, FIELD, NOTE = "ETRFN"
LONGEST_VALUE = 300


class Remark(NamedTuple):
    level: str
    code: str
    values: dict[str, str]
    line: int = 0
    record: str = ""
    sequence: int = 0
    """The record's number in its transaction."""
    field: str = ""
    rule: str = ""
    """The level and number of the specification's validation, such as F004."""

    @classmethod
    def of(cls, level: str, code: str, /, **values: object) -> "Remark":
        texts = {name: UNSTORABLE.sub("?", str(x))[:LONGEST_VALUE] for name, x in values.items()}
        return cls(level, code, texts)

    @property
    def is_error(self) -> bool:
        return self.level in (FILE, WORK)

    @property
    def where(self) -> str:
        return f"{self.record} {self.field}".strip()

    @property
    def english(self) -> str:
        """This needs no database."""
        return _english()[f"msg_{self.code}"] % self.values

    @property
    def text(self) -> str:
        said = gettext(f"exchange.msg_{self.code}", **self.values)
        line = gettext("exchange.msg_at_line", line=self.line) if self.line else ""
        return ": ".join(filter(None, (", ".join(filter(None, (line, self.where))), said)))

    def tell(self, report: Report, file: str, as_error: bool = False) -> None:
        add = report.error if as_error else report.note
        add(f"exchange.msg_{self.code}", Place(file, "", self.line), self.where, **self.values)


@cache
def _english() -> dict[str, str]:
    paths = Path(__file__).parents[1].rglob("message.xml")
    records = (x for path in paths for x in ElementTree.parse(path).iter("record"))
    return {each.get("id"): each.findtext("field") for each in records}


def stored(remarks: Iterable[Remark]) -> str | None:
    return json.dumps(found) if (found := list(remarks)) else None


def restored(text: str | None) -> list[Remark]:
    return [Remark(*each) for each in json.loads(text or "[]")]
