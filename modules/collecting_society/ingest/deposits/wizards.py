"""The client's dialogues for importing and exporting a web user's catalogue."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Eval
from trytond.transaction import without_check_access
from trytond.wizard import Button, StateAction, StateView, Wizard

from society_storage import durable

from ...common.values import Values, WebUser
from ..uploads.upload import clean_name
from . import settings
from .export import export
from .loading import delivery_of
from .problems import Report, say
from .request import Payload, incoming, kind_of

TOOL = "Tryton"


def _web_user(help_: str) -> fields.Many2One:
    validated = [("email_valid", "=", True)]
    return fields.Many2One("web.user", "Web User", required=True, domain=validated, help=help_)


class ImportStart(ModelView):
    __name__ = "repertoire.deposit.import.start"

    web_user = _web_user("Who will administer what the table lists.")
    data = fields.Binary(
        "File",
        required=True,
        filename="name",
        help="A table as CSV, XLSX or ODS, or any other file that a deposit takes.",
    )
    name = fields.Char("File Name")
    external_id = fields.Char(
        "External Id",
        help="The id of an earlier deposit updates that catalogue. If empty, the file's name.",
    )


class ImportReport(ModelView):
    __name__ = "repertoire.deposit.import.report"

    report = fields.Text("Report", readonly=True)
    has_errors = fields.Boolean("Has Errors", readonly=True)


class Import(Wizard):
    __name__ = "repertoire.deposit.import"

    start = StateView(
        "repertoire.deposit.import.start",
        "collecting_society.deposit_import_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Check", "check", "tryton-search"),
            Button("Import", "load", "tryton-ok", default=True),
        ],
    )
    check = StateView(
        "repertoire.deposit.import.report",
        "collecting_society.deposit_import_report_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Back", "start", "tryton-back"),
            Button(
                "Import",
                "load",
                "tryton-ok",
                default=True,
                states=dict.fromkeys(("invisible", "readonly"), Eval("has_errors", False)),
            ),
        ],
    )
    load = StateAction("collecting_society.act_deposit_imported")

    def default_start(self, names: list[str]) -> Values:
        """What was entered is still there after a check."""
        kept = {name: getattr(self.start, name, None) for name in ("external_id", "name", "data")}
        web_user = getattr(self.start, "web_user", None)
        return kept | {"web_user": web_user and web_user.id}

    @contextmanager
    def _payload(self) -> Iterator[tuple[Payload, str]]:
        """Yield the file, and the external id."""
        name, data = clean_name(self.start.name or "catalogue.csv"), bytes(self.start.data or b"")
        with TemporaryDirectory(dir=incoming()) as folder, without_check_access():
            path = Path(folder, "body")
            durable.write(path, data)
            kind = kind_of(path, name)
            if kind == "file" and len(data) <= settings.limits().table:
                kind = "table"  # Whatever it is called.
            payload = Payload(path, kind, name, hashlib.sha256(data).hexdigest())
            yield payload, self.start.external_id or Path(name).stem

    def default_check(self, names: list[str]) -> Values:
        Deposit, report = Pool().get("repertoire.deposit"), Report()
        with self._payload() as (payload, external_id):
            delivery = delivery_of([payload], payload.path.with_name("unpacked"), report)
            status = Deposit.dry_run(self._client(), external_id, delivery, report)
        lines = status["errors"] or [say("checked")]
        text = "\n".join([*lines, "", *status["notes"]])
        return {"report": text, "has_errors": status["status"] == "rejected"}

    def do_load(self, action: Values) -> tuple[Values, Values]:
        Deposit = Pool().get("repertoire.deposit")
        with self._payload() as (payload, external_id):
            deposit = Deposit.start(self._client(), None, external_id, by_staff=True)
            deposit.receive([payload], TOOL)
            deposit.complete()
        return action, {"res_id": [deposit.id]}

    def _client(self) -> WebUser:
        return Pool().get("web.user")(self.start.web_user.id)


class ExportStart(ModelView):
    __name__ = "repertoire.deposit.export.start"

    web_user = _web_user("The table has all creations that they administer.")
    format = fields.Selection([("xlsx", "XLSX"), ("csv", "CSV")], "Format", required=True)

    @classmethod
    def default_format(cls) -> str:
        return "xlsx"


class ExportResult(ModelView):
    __name__ = "repertoire.deposit.export.result"

    data = fields.Binary("Table", readonly=True, filename="name")
    name = fields.Char("File Name", readonly=True)


class Export(Wizard):
    __name__ = "repertoire.deposit.export"

    start = StateView(
        "repertoire.deposit.export.start",
        "collecting_society.deposit_export_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Export", "result", "tryton-ok", default=True),
        ],
    )
    result = StateView(
        "repertoire.deposit.export.result",
        "collecting_society.deposit_export_result_view_form",
        [Button("Close", "end", "tryton-close", default=True)],
    )

    @without_check_access
    def default_result(self, names: list[str]) -> Values:
        table = export(Pool().get("web.user")(self.start.web_user.id), self.start.format)
        return {"data": table.data, "name": table.name}
