"""From the files and tables of a deposit to its catalogue. This needs no database."""

import base64
import io
import json
import posixpath
import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from society_storage.checksums import is_digest
from society_storage.inventory import Listed, may_be_table

from ...common.tables.problems import Place, Unreadable
from ...common.tables.reader import Line
from ...common.text import one_line
from ...common.values import Entered
from . import package, settings, tagged
from .catalogue import Catalogue, assemble
from .exceptions import DepositError
from .problems import Limits, Report
from .table import TableReader
from .whole_shares import DEFAULT_KEY, Key

OTHER_TABLES = (".xls", ".xlsb", ".numbers", ".fods")
AUDIO_SUFFIXES = (".wav", ".flac", ".aif", ".aiff", ".mp3", ".m4a", ".ogg", ".opus", ".wma")

# An export tells files of one name apart by their creation's code.
EXPORTED_FOLDER = re.compile(r"C\d{10}/")

BYTES_PER_FILE = 2048
HEAD = 65_536


class Document(NamedTuple):
    """A file or table that another module reads."""

    name: str
    size: int
    open: Callable[[], IO[bytes]]


@dataclass
class Delivery:
    files: list[Listed]
    read: Callable[[Listed], bytes]
    tables: list[tuple[str, bytes]] = field(default_factory=list)
    """Those that were sent beside the files. They win over any among the files."""
    earlier: list[Listed] = field(default_factory=list)
    """The files of earlier deposits, which a table may name without their being sent again."""
    used: list[tuple[str, bytes]] = field(default_factory=list)
    """The tables, or else the tags, that the catalogue was read from."""
    folder: Path | None = None
    """Where the files lie. A dry run may have only their list."""

    def open(self, file: Listed) -> IO[bytes]:
        if self.folder:
            return (self.folder / file.sha256).open("rb")
        return io.BytesIO(self.read(file))

    def documents(self, is_wanted: Callable[[str, bytes], bool]) -> list[Document]:
        """Return what is no recording, and is wanted by its name and its first bytes."""
        every = [Document(name, len(data), partial(io.BytesIO, data)) for name, data in self.tables]
        every += [
            Document(x.path, x.size, partial(self.open, x)) for x in self.files if not x.format
        ]
        found = []
        for document in sorted(every, key=lambda each: each.name):
            with suppress(Unreadable), document.open() as file:
                if is_wanted(document.name, file.read(HEAD)):
                    found.append(document)
        return found

    def without(self, documents: list[Document]) -> "Delivery":
        names = {document.name for document in documents}
        files = [file for file in self.files if file.path not in names]
        return replace(self, files=files, tables=[x for x in self.tables if x[0] not in names])

    @property
    def has_table(self) -> bool:
        """A text file among the files is likely prose."""
        paths = (file.path for file in self.files if not file.path.lower().endswith(".txt"))
        return bool(self.tables) or any(map(may_be_table, paths))

    def catalogue(
        self, licenses: Mapping[str, str], limits: Limits, report: Report, key: Key = DEFAULT_KEY
    ) -> Catalogue:
        reader = TableReader(licenses, limits, report, key)
        self.used = []
        if self._read_tables(reader, report):
            if not reader.lines and not report.errors:
                report.error("no_rows")
            self._find_files(reader.lines, report)
            lines = reader.lines
            for file in self._unreadable_recordings():
                report.note("file_format", Place(file.path), value=file.path)
        else:
            lines = self._read_tags(reader, report)
        return self.assembled(lines, report)

    def assembled(self, lines: list[Line], report: Report) -> Catalogue:
        """The column `file` must have each file's own path."""
        catalogue = assemble(lines, report)
        by_path = {file.path: file for file in (*self.earlier, *self.files)}
        for work in catalogue.works:
            work.file = by_path.get(work.values.get("file", ""))
        return catalogue

    def _read_tables(self, reader: TableReader, report: Report) -> bool:
        """Return whether there is a table, readable or not. Tags never stand in for a bad one."""
        beside, others = dict(self.tables), Report()
        among = {file.path: file for file in self.files if may_be_table(file.path)}
        for name in beside or sorted(among):
            is_text = not beside and name.lower().endswith(".txt")
            try:
                if not beside and among[name].size > reader.limits.table:
                    raise Unreadable("table_too_large", limit=reader.limits.table)
                data = beside[name] if beside else self.read(among[name])
                if reader.read(name, data):
                    self.used.append((name, data))
                elif not is_text:
                    others.error("no_header", Place(name))
            except Unreadable as cause:
                if not is_text or cause.code != "table_too_large":
                    report.refuse(cause, Place(name))
        for file in () if beside else self.files:
            if file.path.lower().endswith(OTHER_TABLES):
                others.error("table_format", Place(file.path))
        (report.notes if self.used else report.errors).extend(others.errors)
        return bool(self.used or report.errors)

    def finder(self) -> Callable[[str, str], list[Listed]]:
        """Return a function that gives the files which a name may mean in a table at this path."""
        indexes = [_by_name(self.files), _by_name(self.earlier)]

        def find(typed: str, table: str) -> list[Listed]:
            # An earlier file's very path counts for more than a new one that ends alike.
            tries = (
                _closest(typed, table, index, loosely)
                for loosely in (False, True)
                for index in indexes
            )
            return next(filter(None, tries), [])

        return find

    def _find_files(self, lines: list[Line], report: Report) -> None:
        """Put each file's own path in place of what was typed. A table alone may find none."""
        find = self.finder()
        for line in lines:
            if typed := line.values.get("file"):
                found = find(typed, line.place.file)
                if len(found) == 1 and found[0].format:
                    line.values["file"] = found[0].path
                elif self.files:
                    code = {0: "file_missing", 1: "file_format"}.get(len(found), "file_ambiguous")
                    report.error(code, *line.at("file"), value=typed)

    def _unreadable_recordings(self) -> list[Listed]:
        return [x for x in self.files if not x.format and x.path.lower().endswith(AUDIO_SUFFIXES)]

    def _read_tags(self, reader: TableReader, report: Report) -> list[Line]:
        recordings = sorted((file for file in self.files if file.is_audio), key=lambda f: f.path)
        for file in self._unreadable_recordings():
            report.error("file_format", Place(file.path), value=file.path)
        if self.files and not recordings and not report.errors:
            report.error("nothing")
        if recordings:
            tags = json.dumps({file.path: file.tags for file in recordings}, sort_keys=True)
            self.used.append(("tags.json", tags.encode()))
        return list(tagged.lines_of(recordings, reader, report))


def _loose(path: str) -> str:
    return one_line(path.replace("\\", "/")).casefold()


def _by_name(files: list[Listed]) -> dict[str, list[Listed]]:
    """A recording is also found without its extension."""
    by_name = defaultdict(list)
    for file in files:
        path = PurePosixPath(_loose(file.path))
        for name in {path.name, path.stem} if file.format else {path.name}:
            by_name[name].append(file)
    return by_name


def _closest(
    typed: str, table: str, by_name: dict[str, list[Listed]], loosely: bool
) -> list[Listed]:
    """Prefer the path beside the table, then from the top, then any that ends alike."""
    typed = posixpath.normpath(typed.replace("\\", "/"))
    namesakes = by_name.get(posixpath.basename(_loose(typed)), [])
    beside = posixpath.normpath(posixpath.join(posixpath.dirname(table), typed))
    for form in (str, _loose):
        for wanted in (form(beside), form(typed)):
            if found := [file for file in namesakes if form(file.path) == wanted]:
                return found
    if not loosely or EXPORTED_FOLDER.match(typed):
        return []
    ending = "/" + _loose(typed)

    def ends_alike(path: str) -> bool:
        return path.endswith(ending) or ending.endswith(path) or _stem(path).endswith(ending)

    return [file for file in namesakes if ends_alike(f"/{_loose(file.path)}")]


def _stem(path: str) -> str:
    return posixpath.splitext(path)[0]


def announced(path: Path, report: Report) -> Delivery:
    limits = settings.limits()
    if path.stat().st_size > (most := 2 * limits.table + BYTES_PER_FILE * limits.files):
        raise DepositError("request_too_large", limit=most)
    try:
        sent = json.loads(path.read_bytes())
        tables = {sha256: base64.b64decode(data) for sha256, data in sent["tables"].items()}
        listed = [_listed(each, report) for each in sent["files"]]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise DepositError("body_malformed") from None
    files = [file for file in listed if file]
    package.check_whole({file.path: file.size for file in files}, limits, report)

    def read(file: Listed) -> bytes:
        if file.sha256 not in tables:
            raise Unreadable("table_too_large", limit=limits.table)
        return tables[file.sha256]

    return Delivery(files, read)


def _listed(values: Entered, report: Report) -> Listed | None:
    file = Listed(**values)
    texts = (file.path, file.format or "", file.mime_type or "", *file.tags.values())
    is_sound = type(file.size) is int and is_digest(file.sha256) and len(bytes.fromhex(file.blob))
    if not is_sound or not all(isinstance(text, str) for text in texts):
        raise ValueError(file.path)
    try:
        return replace(file, path=package.safe_path(file.path))
    except Unreadable as cause:
        report.refuse(cause, Place(file.path))
        return None
