"""Matching as a step of a report, and what it notes on each item."""

import time
from datetime import datetime, timedelta
from typing import Any

from sql import Null
from trytond import backend
from trytond.model import Index, ModelView, fields
from trytond.modules.collecting_society.common.clock import now
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from ..lines import MATCHED
from . import items, retrying

REASONS = [
    (None, ""),
    ("isrc", "Same ISRC"),
    ("iswc", "Same ISWC"),
    ("ean", "Same EAN"),
    ("artist", "Title and artist agree"),
    ("writers", "Title and writers agree"),
    ("sound", "Recognised by its sound"),
    ("decided", "Decided by staff"),
    ("doubt_title", "The title is only similar"),
    ("doubt_name", "The name is only similar"),
    ("doubt_title_alone", "Nothing but the title agrees"),
    ("doubt_several", "Several fit equally"),
    ("doubt_remix", "Another remix"),
    ("doubt_duration", "The duration differs"),
    ("doubt_other_identifier", "It has another identifier"),
    ("doubt_other_writers", "It has other writers"),
    ("doubt_contradicted", "Same identifier, but another title"),
    ("doubt_stated_later", "Somebody else stated the identifier first"),
    ("doubt_late", "Rests on what was added after the report arrived"),
    ("doubt_foreign", "Nobody has claimed the creation"),
    ("doubt_doubted", "Staff have questioned the match"),
]


class Report(metaclass=PoolMeta):
    __name__ = "royalties.usage.report"

    @without_check_access
    def match(self) -> None:
        """Give each open item its state, and its creation or release. It is safe to repeat."""
        items.match_report(self)
        if backend.name == "postgresql":
            # Others decide and commit meanwhile, and neither side sees what the other does.
            running = (time.monotonic_ns() - Transaction().started_at) // 10**9
            type(self).__queue__.catch_up([self], now() - timedelta(seconds=running + 60))

    @classmethod
    @without_check_access
    def catch_up(cls, reports: list[Any], began: datetime) -> None:
        for report in reports:
            if report.state == "ready":
                retrying.catch_up(report.id, began)


class Item(metaclass=PoolMeta):
    __name__ = "royalties.usage.item"

    reason = fields.Selection(REASONS, "Why", readonly=True, sort=False)
    usage_case = fields.Many2One(
        "royalties.usage.case", "At the Desk", readonly=True, ondelete="RESTRICT"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.report, Index.Range())))
        for column in (table.usage_case, table.creation, table.release):
            cls._sql_indexes.add(Index(table, (column, Index.Range()), where=column != Null))
        is_automatic = (Eval("state") == MATCHED) & (Eval("reason") != "decided")
        cls._buttons["question"] = {"invisible": ~is_automatic, "depends": ["state", "reason"]}

    @classmethod
    @ModelView.button
    def question(cls, records: list[Any]) -> None:
        """Turn automatic matches, and those of all equal lines, into proposals."""
        Pool().get("royalties.usage.case").question([x for x in records if x.state == MATCHED])
