"""A report's files, bit for bit. They lie among Tryton's attachments, and so are in each backup."""

import hashlib
import io
import shutil
import uuid
from functools import partial
from pathlib import Path

from trytond import config
from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.collecting_society.common.after_commit import AfterCommit
from trytond.modules.collecting_society.common.text import UNSTORABLE
from trytond.modules.collecting_society.common.values import Values
from trytond.transaction import Transaction

from society_storage import durable

from ...common.errors import RoyaltiesError
from .settings import limit

FOLDER = "usage"
Content = bytes | Path


def opened(content: Content) -> io.BufferedIOBase:
    return content.open("rb") if isinstance(content, Path) else io.BytesIO(content)


def size_of(content: Content) -> int:
    return content.stat().st_size if isinstance(content, Path) else len(content)


def sha256_of(content: Content) -> str:
    with opened(content) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def fault_of(path: Path, size: int, sha256: str | None) -> str | None:
    """Return `missing` or `changed`, unless the file is as it arrived."""
    if not path.is_file():
        return "missing"
    return "changed" if size_of(path) != size or (sha256 and sha256_of(path) != sha256) else None


def _path(key: str) -> Path:
    return Path(config.get("database", "path"), Transaction().database.name, FOLDER, key[:2], key)


class _UnlessCommitted(AfterCommit):
    """Acts only if the transaction is rolled back."""

    def tpc_finish(self, transaction: Transaction) -> None:
        super().tpc_abort(transaction)

    def tpc_abort(self, transaction: Transaction) -> None:
        super().tpc_finish(transaction)


def _keep(content: Content) -> Values:
    if size_of(content) > limit("max_report_size"):
        raise RoyaltiesError("report_too_large", limit=limit("max_report_size"))
    path = _path(uuid.uuid4().hex)
    with durable.replacing(path) as new, opened(content) as source:
        new.touch(0o600)
        with new.open("wb") as copy:
            shutil.copyfileobj(source, copy)
    _UnlessCommitted(partial(path.unlink, missing_ok=True))
    return {"key": path.name, "size": size_of(path), "sha256": sha256_of(path)}


class Original(ModelSQL, ModelView):
    __name__ = "royalties.usage.file"

    report = fields.Many2One("royalties.usage.report", "Report", required=True, ondelete="CASCADE")
    name = fields.Char("Name", required=True)
    data = fields.Function(fields.Binary("Content", filename="name"), "get_data", "set_data")
    size = BigInteger("Size", required=True, readonly=True)
    sha256 = fields.Char("SHA-256", required=True, readonly=True)
    key = fields.Char("Key", required=True, readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "ASC")]

    @property
    def path(self) -> Path:
        return _path(self.key)

    def fault(self, deep: bool = True) -> str | None:
        return fault_of(self.path, self.size, self.sha256 if deep else None)

    def get_data(self, name: str) -> bytes | int:
        if Transaction().context.get(f"{self.__name__}.{name}") == "size":
            return int(self.size)
        if self.size > limit("max_report_download"):
            raise RoyaltiesError("report_file_too_large", path=self.path)
        if self.fault():
            raise RoyaltiesError("report_file_lost", name=self.name)
        return self.path.read_bytes()

    @classmethod
    def set_data(cls, files: list["Original"], name: str, value: object) -> None:
        """It makes the field writable. `create` has taken the content, and nothing changes it."""

    @classmethod
    def create(cls, vlist: list[Values]) -> list["Original"]:
        kept = []
        for values in vlist:
            name = UNSTORABLE.sub("?", str(values.get("name") or "report"))[-255:]
            content = values.get("data") or b""
            # A client can send no Path, and a text that it sends is the content.
            content = content.encode() if isinstance(content, str) else content
            kept.append({"report": values.get("report"), "name": name, **_keep(content)})
        return super().create(kept)

    @classmethod
    def check_modification(
        cls,
        mode: str,
        files: list["Original"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, files, values=values, external=external)
        if mode == "write":
            raise RoyaltiesError("report_file_kept")
        for file in files:
            file.report.check_open()

    @classmethod
    def on_modification(
        cls, mode: str, files: list["Original"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, files, field_names=field_names)
        for file in files if mode == "delete" else ():
            AfterCommit(partial(file.path.unlink, missing_ok=True))
