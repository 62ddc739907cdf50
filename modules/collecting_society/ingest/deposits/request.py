"""What a client has sent. Each part of each request is kept as it came."""

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.big_integer import BigInteger

from society_storage import durable
from society_storage.inventory import may_be_table

from ...common.clock import now
from ...common.tables.problems import Unreadable
from ...common.tables.workbooks import is_workbook
from .. import settings as site
from . import atom, package, settings
from .exceptions import DepositError

KINDS = [("metadata", "Atom Entry"), ("table", "Table"), ("archive", "Archive"), ("file", "File")]
MEDIA = ("archive", "table", "file")


@dataclass(frozen=True)
class Payload:
    """A part of a request, in a file that whoever made it will remove."""

    path: Path
    kind: str
    name: str
    sha256: str


def kind_of(path: Path, name: str, media_type: str = "") -> str:
    """A workbook is a ZIP file too."""
    with path.open("rb") as file:
        is_zip = file.read(2) == b"PK"
    if is_zip:
        with suppress(Unreadable), package.opened(path, settings.limits()) as archive:
            return "table" if is_workbook(archive) else "archive"
    if may_be_table(name) or media_type in ("text/csv", "text/tab-separated-values"):
        return "table"
    is_archive = is_zip or name.lower().endswith(".zip") or media_type == "application/zip"
    return "archive" if is_archive else "file"


class Request(ModelSQL, ModelView):
    __name__ = "repertoire.deposit.request"

    deposit = fields.Many2One(
        "repertoire.deposit", "Deposit", required=True, readonly=True, ondelete="CASCADE"
    )
    date = fields.DateTime("Date", required=True, readonly=True)
    kind = fields.Selection(KINDS, "Kind", required=True, readonly=True, sort=False)
    name = fields.Char("File Name", required=True, readonly=True)
    size = BigInteger("Size", required=True, readonly=True, help="In bytes.")
    sha256 = fields.Char("SHA-256", required=True, readonly=True, help="Also its name on disk.")
    tool = fields.Char("Tool", readonly=True, help="The program that sent it.")
    replaced = fields.Boolean("Replaced", readonly=True, help="A later request took it back.")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.deposit, Index.Range())))
        cls._order = [("id", "ASC")]

    @property
    def path(self) -> Path:
        return self.deposit.folder / self.sha256

    @classmethod
    def keep(cls, deposit: ModelSQL, payload: Payload, tool: str | None) -> "Request":
        """Link the file before it is recorded. Both bear being repeated."""
        size, limit = payload.path.stat().st_size, settings.limits()
        if payload.kind == "table" and size > limit.table:
            raise DepositError("table_too_large", limit=limit.table)
        sizes = {request.sha256: request.size for request in deposit.requests}
        if sum((sizes | {payload.sha256: size}).values()) > limit.size:
            raise DepositError("too_large", limit=limit.size)
        if len(deposit.requests) >= limit.files:
            raise DepositError("too_many_files", limit=limit.files)
        if payload.kind == "metadata":
            tool = atom.read_entry(payload.path).generator or tool
        durable.make_folder(deposit.folder)
        with suppress(FileExistsError):
            os.link(payload.path, deposit.folder / payload.sha256)
        durable.sync(deposit.folder)
        values = {"deposit": deposit.id, "date": now(), "size": size, "tool": tool}
        values |= {"kind": payload.kind, "name": payload.name, "sha256": payload.sha256}
        return cls.create([values | {"replaced": False}])[0]


def incoming() -> Path:
    """Return the folder for bodies that are still arriving."""
    folder = site.home().storage / "deposits" / "incoming"
    durable.make_folder(folder)
    return folder


def left_behind(seconds: int) -> Iterator[Path]:
    """Yield the folders of requests that a crash has cut short."""
    for path in incoming().iterdir():
        with suppress(FileNotFoundError):
            if path.stat().st_mtime < now().timestamp() - seconds:
                yield path
