"""A report's errors and notes. They are kept as codes, and worded in the reader's language."""

import json

from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.common.tables.problems import Problem
from trytond.modules.collecting_society.common.text import UNSTORABLE
from trytond.modules.collecting_society.common.values import Values


class Remark(ModelSQL, ModelView):
    __name__ = "royalties.usage.remark"
    _rec_name = "code"

    report = fields.Many2One("royalties.usage.report", "Report", required=True, ondelete="CASCADE")
    kind = fields.Selection([("error", "Error"), ("note", "Note")], "Kind", required=True)
    file = fields.Char("File")
    sheet = fields.Char("Sheet")
    row = fields.Integer("Row")
    column = fields.Char("Column")
    code = fields.Char("Code", required=True)
    details = fields.Text("Details")
    message = fields.Function(fields.Text("Message"), "get_message")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("kind", "ASC"), ("id", "ASC")]

    @classmethod
    def add(cls, report: ModelSQL, kind: str, problems: list[Problem]) -> None:
        def storable(text: str) -> str | None:
            return UNSTORABLE.sub("?", text) or None

        cls.create(
            [
                {
                    "report": report.id,
                    "kind": kind,
                    "file": storable(place.file),
                    "sheet": storable(place.sheet),
                    "row": place.row or None,
                    "column": storable(column),
                    "code": code,
                    "details": json.dumps({k: UNSTORABLE.sub("?", v) for k, v in values.items()}),
                }
                for place, column, code, values in problems
            ]
        )

    def get_message(self, name: str) -> str:
        return str(gettext(f"royalties.msg_usage_{self.code}", **json.loads(self.details)))

    def describe(self) -> Values:
        """Return it as `society usage read --json` prints it."""
        names = ("file", "sheet", "row", "column", "code", "message")
        return {name: getattr(self, name) for name in names}
