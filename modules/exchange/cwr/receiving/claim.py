"""One work of a file, on its way in."""

import hashlib
import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.ingest.deposits.registering.cast import Named
from trytond.modules.collecting_society.ingest.deposits.whole_shares import Key

from ...log.remarks import FIELD, RECORD, Remark, stored
from ..terms import Terms
from ..works import Work


class Earlier(NamedTuple):
    """What the sender has last submitted under the same number."""

    id: int
    creation: int
    code: str
    state: str
    digest: str | None
    made: str
    stated: str | None


@dataclass(eq=False)
class Claim:
    entry: int
    work: Work
    lines: list[str]
    key: Key
    earlier: Earlier | None = None
    status: str = "RJ"
    creation: Named | None = None
    remarks: list[Remark] = field(default_factory=list)

    @cached_property
    def terms(self) -> Terms:
        return Terms(self.work, self.key)

    def digest(self, societies: dict[str, Named]) -> str:
        """A society that has been added to our list since makes it news too."""
        listed = sorted({x.society for x in self.work.writers if x.society in societies})
        said = [x[:3] * bool(at) + x[19:] for at, x in enumerate(filter(None, self.lines))]
        return hashlib.sha256(json.dumps([said, listed]).encode()).hexdigest()[:32]

    def tell(
        self, level: str, code: str, name: str = "", rule: str = "", /, **more: object
    ) -> None:
        remark = self.work.record.remark(level, code, name, rule, **more)
        self.remarks += [] if remark in self.remarks else [remark]

    def accept(self) -> None:
        self.remarks += self.terms.remarks
        is_changed = any(x.level in (FIELD, RECORD) for x in (*self.work.remarks, *self.remarks))
        self.status = "AC" if is_changed else "AS"

    def as_entry(self) -> Values:
        id_, code = self.creation or (None, None)
        values = {"title": self.work.title, "number": self.work.number, "status": self.status}
        remarks = stored([*self.work.remarks, *self.remarks])
        return values | {"creation": id_, "code": code, "remarks": remarks}
