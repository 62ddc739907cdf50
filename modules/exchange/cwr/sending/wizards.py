"""The client's dialogues for sending works, and for reading the answer."""

import io
from functools import partial

from trytond.i18n import gettext
from trytond.model import ModelView, fields
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.ingest.deposits.delivery import Document
from trytond.modules.collecting_society.ingest.uploads.upload import clean_name
from trytond.pool import Pool
from trytond.pyson import Eval, Id
from trytond.wizard import Button, StateAction, StateTransition, StateView, Wizard

from . import answers
from .export import export


class SendStart(ModelView):
    __name__ = "exchange.send.start"

    society = fields.Many2One(
        "repertoire.society",
        "Society",
        required=True,
        domain=[
            ("cisac_number", "!=", None),
            ("id", "!=", Id("collecting_society", "society_own")),
        ],
        help="It gets the committed works that are new to it, or have changed.",
    )


class SendResult(ModelView):
    __name__ = "exchange.send.result"

    report = fields.Text("Report", readonly=True)
    file = fields.Many2One(
        "exchange.file", "Logged As", readonly=True, states={"invisible": ~Eval("file")}
    )
    name = fields.Char("File Name", readonly=True)
    data = fields.Binary(
        "File", readonly=True, filename="name", states={"invisible": ~Eval("file")}
    )


class Send(Wizard):
    __name__ = "exchange.send"

    start = StateView(
        "exchange.send.start",
        "exchange.send_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Write the File", "write", "tryton-ok", default=True),
        ],
    )
    write = StateTransition()
    result = StateView(
        "exchange.send.result",
        "exchange.send_result_view_form",
        [Button("Close", "end", "tryton-close", default=True)],
    )

    def transition_write(self) -> str:
        done = export(Pool().get("repertoire.society")(self.start.society.id))
        counts = {name: done.counts[name] for name in ("NWR", "REV", "unchanged", "withheld")}
        lines = [gettext("exchange.msg_out_summary", **counts), *(x.text for x in done.remarks)]
        self.result.report, self.result.file = "\n\n".join(lines), done.file
        return "result"

    def default_result(self, names: list[str]) -> Values:
        values = {"report": self.result.report}
        if file := self.result.file:
            values |= {"file": file.id, "name": file.name, "data": b"".join(file.pieces())}
        return values


class ReadStart(ModelView):
    __name__ = "exchange.read.start"

    data = fields.Binary(
        "File",
        required=True,
        filename="name",
        help="A society's answer to works that we have sent.",
    )
    name = fields.Char("File Name")


class Read(Wizard):
    __name__ = "exchange.read"

    start = StateView(
        "exchange.read.start",
        "exchange.read_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Read", "load", "tryton-ok", default=True),
        ],
    )
    load = StateAction("exchange.act_file_form")

    def do_load(self, action: Values) -> tuple[Values, Values]:
        data, name = bytes(self.start.data or b""), clean_name(self.start.name or "acknowledgement")
        file = answers.receive(Document(name, len(data), partial(io.BytesIO, data)))
        while answers.read_portion(type(file)(file.id)):
            pass
        return action, {"res_id": [file.id]}
