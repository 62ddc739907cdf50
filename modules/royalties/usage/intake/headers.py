"""What a licensee's own headers mean. Staff say it once, and it is kept."""

import json
from itertools import islice, zip_longest

from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.common.tables.writing import as_csv
from trytond.modules.collecting_society.common.text import UNSTORABLE, one_line
from trytond.modules.collecting_society.common.values import Values
from trytond.pool import Pool
from trytond.wizard import Button, StateTransition, StateView, Wizard

from ...common.amounts import plain
from ...common.errors import RoyaltiesError
from ..reading import formats
from ..reading.names import COLUMNS
from ..reading.result import Use
from ..reading.tables.header import NAMING, key_of
from ..reading.tables.preview import columns_of
from ..report import OPEN

IGNORED = "ignored"


class Header(ModelSQL, ModelView):
    __name__ = "royalties.usage.header"

    licensee = fields.Many2One("royalties.licensee", "Licensee", required=True, ondelete="CASCADE")
    name = fields.Char("Header", required=True)
    meaning = fields.Selection(list(COLUMNS.items()), "Meaning", required=True, sort=False)

    @classmethod
    def kept_for(cls, licensee: ModelSQL) -> dict[str, str]:
        headers = cls.search([("licensee", "=", licensee.id)], order=[("id", "ASC")])
        return {header.name: header.meaning for header in headers}

    @classmethod
    def keep(cls, licensee: ModelSQL, meanings: dict[str, str]) -> None:
        keys = set(map(key_of, meanings))
        theirs = cls.search([("licensee", "=", licensee.id)])
        cls.delete([header for header in theirs if key_of(header.name) in keys])
        cls.create([{"licensee": licensee.id, "name": x, "meaning": meanings[x]} for x in meanings])


class AssignedColumn(ModelView):
    __name__ = "royalties.usage.assign.column"

    name = fields.Char("Header", readonly=True)
    examples = fields.Char("Examples", readonly=True)
    cells = fields.Char("Cells", readonly=True)
    meaning = fields.Selection(list(COLUMNS.items()), "Meaning", required=True, sort=False)


class AssignStart(ModelView):
    __name__ = "royalties.usage.assign.start"

    columns = fields.One2Many("royalties.usage.assign.column", None, "Columns")
    preview = fields.Text("Preview", readonly=True, help="The first rows, as they would be read.")

    @fields.depends("columns")
    def on_change_with_preview(self) -> str:
        return _preview([(x.name, x.meaning, x.cells) for x in self.columns or () if x.name])


def _preview(columns: list[tuple[str, str, str]]) -> str:
    meanings = {name: meaning or IGNORED for name, meaning, _ in columns}
    rows = zip_longest(*(json.loads(cells or "[]") for *_, cells in columns), fillvalue="")
    table = as_csv([[name for name, *_ in columns], *rows])
    with formats.read([("", table)], headers=meanings) as reading:
        if not NAMING & set(meanings.values()):
            return str(RoyaltiesError("report_no_title").message)
        errors = [gettext(f"royalties.msg_usage_{x.code}", **x.values) for x in reading.errors]
        return "\n".join([*map(_shown, islice(reading.uses(), 5)), *dict.fromkeys(errors)])


def _shown(use: Use) -> str:
    music = use.music
    time = None if use.seconds is None else f"{plain(use.seconds)} s"
    money = None if use.amount is None else f"{plain(use.amount)} {use.currency or ''}".strip()
    name = " – ".join(filter(None, (music.artist, music.title)))
    facts = name, music.writers, music.isrc, music.iswc, use.day, use.country, f"{use.count} ×"
    return " · ".join(map(str, filter(None, (*facts, time, money))))


class Assign(Wizard):
    __name__ = "royalties.usage.assign"

    start = StateView(
        "royalties.usage.assign.start",
        "royalties.usage_assign_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Keep and Read", "keep", "tryton-ok", default=True),
        ],
    )
    keep = StateTransition()

    def default_start(self, names: list[str]) -> Values:
        kept = Pool().get("royalties.usage.header").kept_for(self.record.licensee)
        files = [file for file in self.record.files if not file.fault(deep=False)]
        failed = {remark.file for remark in self.record.remarks if remark.kind == "error"}
        for file in sorted(files, key=lambda each: each.name not in failed):
            if shown := columns_of(file.name, file.path, kept):
                break
        else:
            raise RoyaltiesError("report_no_table")
        columns = [
            {
                "name": _tidy(header),
                "meaning": meaning or IGNORED,
                "examples": " | ".join(map(_tidy, examples)),
                "cells": json.dumps(list(map(_tidy, examples))),
            }
            for header, meaning, examples in shown
        ]
        preview = _preview([(each["name"], each["meaning"], each["cells"]) for each in columns])
        return {"columns": columns, "preview": preview}

    def transition_keep(self) -> str:
        report = self.record
        chosen: dict[str, str] = {}
        for column in self.start.columns:
            if column.meaning != IGNORED and column.meaning in chosen:
                first = chosen[column.meaning]
                raise RoyaltiesError("report_column_twice", first=first, second=column.name)
            chosen[column.meaning] = column.name
        if not chosen.keys() & NAMING:
            raise RoyaltiesError("report_no_title")
        meanings = {column.name: column.meaning for column in self.start.columns}
        Pool().get("royalties.usage.header").keep(report.licensee, meanings)
        if report.state in OPEN:
            self.model.hand_in([report])
        return "end"


def _tidy(cell: str) -> str:
    return one_line(UNSTORABLE.sub(" ", cell[:100]))
