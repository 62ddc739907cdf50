"""What the parties and the mediator say to each other in a dispute, and their evidence."""

import base64
import hashlib
from contextlib import suppress
from typing import TYPE_CHECKING, Self

from trytond.model import Index, ModelView, fields
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...common.clock import iso_time, now
from ...common.entered import MAX_STATEMENT
from ...common.errors import WorkflowError
from ...common.numbering import Numbered
from ...common.text import UNSTORABLE, many_lines, one_line
from ...common.values import Answer, Values, WebUser
from ...common.write_once import immutable, internally, is_internal

if TYPE_CHECKING:
    from .dispute import Dispute

KINDS = [(kind, kind.capitalize()) for kind in ("reply", "acceptance", "refusal", "withdrawal")]
MIB = 2**20
MAX_FILE = 5 * MIB
MAX_FILE_NAME = 200
# For each party to a dispute.
MAX_STATEMENTS = 50
MAX_EVIDENCE = 25 * MIB
MADE = {"readonly": Eval("id", -1) >= 0}
OF_CONSENT = {"invisible": ~Eval("version")}


class Statement(Numbered, ModelView):
    __name__ = "repertoire.dispute.statement"
    __string__ = "Statement"
    _letter = "E"

    dispute = fields.Many2One("repertoire.dispute", "Dispute", required=True, ondelete="CASCADE")
    kind = fields.Selection(KINDS, "Kind", required=True, readonly=True, sort=False)
    author = fields.Many2One(
        "web.user", "Author", readonly=True, ondelete="RESTRICT", help="Empty for the mediator."
    )
    time = fields.DateTime("Time", readonly=True)
    text = fields.Text("Text", states=MADE)
    file = fields.Binary("Evidence", filename="file_name", states=MADE)
    file_name = fields.Char("File Name", states=MADE)
    size = fields.Integer("Size", readonly=True)
    sha256 = fields.Char("SHA-256", readonly=True, states={"invisible": ~Eval("sha256")})
    version = fields.Integer("Version", readonly=True, states=OF_CONSENT)
    spoke_for = fields.Char(
        "Spoke For",
        readonly=True,
        states=OF_CONSENT,
        help="The holders that its author represented, and the objects that they administered.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.dispute, table.author):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._order = [("id", "ASC")]

    @classmethod
    def default_kind(cls) -> str:
        return "reply"

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if mode != "create":
            return values
        if not is_internal():
            # Staff speak for nobody else.
            values |= {"kind": "reply", **dict.fromkeys(("author", "version", "spoke_for"))}
        values |= _evidence(values.get("file_name"), values.get("file"))
        is_needed = values.get("kind") == "reply" and not values["file"]
        return values | {"text": _text(values.get("text"), is_needed), "time": now()}

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        statements = super().create(vlist)
        with without_check_access():
            for statement in cls.browse(statements):
                (dispute,) = statement.dispute._take_open([statement.dispute])
                # Of a withdrawal they are told as the outcome.
                for user in () if statement.kind == "withdrawal" else dispute.parties:
                    if user != statement.author:
                        dispute._tell(user, "dispute_reply", "dispute_reply")
        return statements

    @classmethod
    def write(cls, *args: list[Self] | Values) -> None:
        raise immutable(cls)

    @classmethod
    def delete(cls, statements: list[Self]) -> None:
        raise immutable(cls)

    @classmethod
    def make(cls, dispute: "Dispute", author: WebUser, kind: str, **values: object) -> Self:
        """Call this in a savepoint. Nobody is ever kept from refusing or withdrawing."""
        with internally():
            values |= {"dispute": dispute.id, "author": author.id, "kind": kind}
            (statement,) = cls.create([values])
        theirs = cls.search([("dispute", "=", dispute.id), ("author", "=", author.id)])
        takes_back = kind == "refusal" and [x.kind for x in theirs[-2:-1]] != ["refusal"]
        is_too_much = len(theirs) > MAX_STATEMENTS and not (takes_back or kind == "withdrawal")
        if is_too_much or sum(each.size or 0 for each in theirs) > MAX_EVIDENCE:
            limits = {"statements": MAX_STATEMENTS, "size": MAX_EVIDENCE // MIB}
            raise WorkflowError("too_many", None, "too_many_statements", **limits)
        return cls(statement.id)

    def describe(self, web_user: WebUser) -> Answer:
        """The author is named only by their role."""
        role = "requester" if self.author == self.dispute.requester else "respondent"
        file = {"name": self.file_name, "size": self.size, "sha256": self.sha256}
        return {
            "code": self.code,
            "kind": self.kind,
            "role": role if self.author else "mediator",
            "is_mine": self.author == web_user,
            "time": iso_time(self.time),
            "text": self.text or None,
            "version": self.version,
            "file": file if self.size else None,
        }


def decoded(data: object) -> bytes:
    if isinstance(data, str) and len(data) > 2 * MAX_FILE:
        raise _bad_file("too_long")
    with suppress(ValueError):
        if isinstance(data, str) and (file := base64.b64decode("".join(data.split()), None, True)):
            return file
    raise _bad_file("invalid")


def _bad_file(code: str) -> WorkflowError:
    return WorkflowError(code, "data", "evidence_data", limit=MAX_FILE // MIB)


def _text(value: object, is_needed: bool) -> str | None:
    if not isinstance(value, str | None) or UNSTORABLE.search(value or ""):
        code = "invalid"
    elif len(value or "") > MAX_STATEMENT:
        code = "too_long"
    elif (text := many_lines(value or "")) or not is_needed:
        return text or None
    else:
        code = "required"
    raise WorkflowError(code, "text", "statement_text", limit=MAX_STATEMENT)


def _evidence(name: object, file: bytes | None) -> Values:
    if not file:
        return dict.fromkeys(("file", "file_name", "size", "sha256"))
    if len(file) > MAX_FILE:
        raise _bad_file("too_long")
    name = one_line(name) if isinstance(name, str) and not UNSTORABLE.search(name) else ""
    if not name.strip(".") or len(name) > MAX_FILE_NAME or "/" in name or "\\" in name:
        raise WorkflowError("invalid", "name", "evidence_name", limit=MAX_FILE_NAME)
    digest = hashlib.sha256(file).hexdigest()
    return {"file": file, "file_name": name, "size": len(file), "sha256": digest}
