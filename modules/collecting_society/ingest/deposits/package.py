"""Lays out a deposit's files, each under its SHA-256, unless they are unsafe or too large."""

import io
import json
import re
import shutil
import stat
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO, Any, NamedTuple, Protocol

from society_storage import durable, legacy_text
from society_storage.checksums import CHUNK_SIZE
from society_storage.clutter import is_clutter
from society_storage.inventory import Listed, examine

from ...common.tables.problems import Place, Unreadable
from ...common.text import UNSTORABLE
from .problems import Limits, Report

ENCRYPTED, IS_UTF8 = 0x1, 0x800
UNICODE_PATH = 0x7075
LONGEST_PATH, LONGEST_NAME, DEEPEST = 1000, 255, 50
# Of the archive's directory, for a file and the clutter that comes with it.
BYTES_PER_FILE = 1024
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, struct.error, ValueError)

INVENTORY = "inventory.json"


class Part(Protocol):
    """What a client has sent in one piece: a stored request, or the payload of a dry run."""

    @property
    def kind(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def path(self) -> Path: ...


class Member(NamedTuple):
    path: str
    size: int
    executable: bool
    info: zipfile.ZipInfo | None = None
    """None for a file that came by itself."""


class _Bounded(io.FileIO):
    """ZipFile reads an archive's directory in one piece, however large that is."""

    def __init__(self, path: Path, most_files: int) -> None:
        super().__init__(path)
        self.most_files = most_files

    def read(self, size: int | None = -1) -> bytes:
        if (size or 0) > max(self.most_files * BYTES_PER_FILE, 2 * CHUNK_SIZE):
            raise Unreadable("too_many_files", limit=self.most_files)
        return super().read(-1 if size is None else size)


@contextmanager
def opened(path: Path, limits: Limits) -> Iterator[zipfile.ZipFile]:
    with _Bounded(path, limits.files) as file:
        try:
            archive = zipfile.ZipFile(file)
        except DAMAGE:
            raise Unreadable("zip_damaged") from None
        yield archive


def safe_path(name: str) -> str:
    """Return the path with slashes and composed accents, as git stores it."""
    parts = [part for part in name.replace("\\", "/").split("/") if part not in ("", ".")]
    if re.match(r"[/\\]|[A-Za-z]:[/\\]", name) or ".." in parts:
        raise Unreadable("path_leaves")
    is_odd = not parts or UNSTORABLE.search(name) or re.search(r"[\n\t]", name)
    if is_odd or len(name) > LONGEST_PATH or len(parts) > DEEPEST or len(parts[-1]) > LONGEST_NAME:
        raise Unreadable("path_odd")
    return unicodedata.normalize("NFC", "/".join(parts))


def members(archive: zipfile.ZipFile, report: Report) -> list[Member]:
    found: dict[str, Member] = {}
    for info, name in zip(archive.infolist(), _names(archive.infolist()), strict=True):
        mode = info.external_attr >> 16
        is_folder = name.endswith(("/", "\\"))
        if is_folder and not name.strip("./\\") and ".." not in name:
            continue
        try:
            path = safe_path(name)
            if is_folder or is_clutter(path):
                continue
            if stat.S_IFMT(mode) not in (0, stat.S_IFREG):
                raise Unreadable("link")
            if info.flag_bits & ENCRYPTED:
                raise Unreadable("zip_encrypted")
            if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise Unreadable("zip_method")
            if path in found:
                raise Unreadable("path_twice")
            found[path] = Member(path, info.file_size, bool(mode & stat.S_IXUSR), info)
        except Unreadable as cause:
            report.refuse(cause, Place(name[:LONGEST_PATH]))
    return list(found.values())


def _names(infos: list[zipfile.ZipInfo]) -> list[str]:
    """macOS writes UTF-8 without saying so, and Windows the code page of its console."""
    names = [_stated_name(info) for info in infos]
    raw = {at: infos[at].orig_filename.encode("cp437") for at, x in enumerate(names) if x is None}
    encoding = legacy_text.guess(b"\n".join(raw.values()), legacy_text.OF_ARCHIVES) if raw else ""
    return [raw[at].decode(encoding) if name is None else name for at, name in enumerate(names)]


def _stated_name(info: zipfile.ZipInfo) -> str | None:
    if info.flag_bits & IS_UTF8:
        return info.orig_filename
    raw, extra = info.orig_filename.encode("cp437"), info.extra
    while len(extra) >= 4:
        kind, size = struct.unpack("<HH", extra[:4])
        if kind == UNICODE_PATH and extra[5:9] == struct.pack("<I", zlib.crc32(raw)):
            raw = extra[9 : 4 + size]
        extra = extra[4 + size :]
    with suppress(UnicodeError):
        return raw.decode()
    return None


def unpack(archive: zipfile.ZipFile, info: zipfile.ZipInfo, target: IO[bytes]) -> None:
    """ZipFile stops at the size that the directory states, and checks the CRC."""
    try:
        if info.header_offset < 0:
            raise EOFError
        with archive.open(info) as source:
            size = 0
            while data := source.read(CHUNK_SIZE):
                size += target.write(data)
        if size != info.file_size:
            raise EOFError
    except DAMAGE:
        raise Unreadable("zip_damaged") from None


def check_whole(sizes: dict[str, int], limits: Limits, report: Report) -> None:
    """Check all files of a deposit together, given by their paths."""
    if len(sizes) > limits.files:
        report.error("too_many_files", limit=limits.files)
    if sum(sizes.values()) > limits.size:
        report.error("too_large", limit=limits.size)
    folders = {path[: at.start()] for path in sizes for at in re.finditer("/", path)}
    for path in sorted(folders & sizes.keys()):
        report.error("path_twice", Place(path))


def listing(
    parts: Sequence[Part], limits: Limits, report: Report
) -> dict[str, tuple[Part, Member]]:
    """Return each path's part and member. A later part's file replaces an earlier one."""
    found: dict[str, tuple[Any, Member]] = {}
    for part in parts:
        try:
            if part.kind == "file":
                listed = [Member(safe_path(part.name), part.path.stat().st_size, False)]
            elif part.kind == "archive":
                with opened(part.path, limits) as archive:
                    listed = members(archive, report)
            else:
                continue
            found |= {member.path: (part, member) for member in listed}
        except Unreadable as cause:
            report.refuse(cause, Place(part.name))
        if len(found) > limits.files:
            break
    check_whole({path: each.size for path, (_, each) in found.items()}, limits, report)
    return found


def each_file(
    found: dict[str, tuple[Part, Member]], limits: Limits
) -> Iterator[tuple[Part, zipfile.ZipFile | None, Member]]:
    """Yield each part, its open archive or None, and each of its members."""
    for part in {id(part): part for part, _ in found.values()}.values():
        with ExitStack() as stack:
            is_archive = part.kind == "archive"
            archive = stack.enter_context(opened(part.path, limits)) if is_archive else None
            yield from ((part, archive, each) for owner, each in found.values() if owner is part)


def lay_out(parts: Sequence[Part], folder: Path, limits: Limits, report: Report) -> list[Listed]:
    """Nothing is written under a name from an archive, or before the limits are checked."""
    with suppress(FileNotFoundError):
        return [Listed(**each) for each in json.loads((folder / INVENTORY).read_bytes())]
    found = listing(parts, limits, report)
    if report.errors:
        return []
    durable.make_folder(folder)
    files, scratch = [], folder / "next"
    for part, archive, member in each_file(found, limits):
        scratch.unlink(missing_ok=True)
        try:
            if archive and member.info:
                with scratch.open("wb") as target:
                    unpack(archive, member.info, target)
            else:
                shutil.copyfile(part.path, scratch)
        except Unreadable as cause:
            report.refuse(cause, Place(member.path))
            continue
        files.append(examine(scratch, member.path, member.executable))
        durable.sync(scratch)
        scratch.replace(folder / files[-1].sha256)
    if not report.errors:
        durable.write(folder / INVENTORY, json.dumps([vars(file) for file in files]).encode())
    return files
