"""Lays out the files of a deposit's requests, each under its SHA-256."""

import json
import shutil
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from society_storage import durable
from society_storage.inventory import Listed, examine

from . import package
from .package import Member
from .problems import Limits, Place, Report, Unreadable

INVENTORY = "inventory.json"


def listing(parts: Sequence[Any], limits: Limits, report: Report) -> dict[str, tuple[Any, Member]]:
    """Return each path's part and member. A later part's file replaces an earlier one."""
    found: dict[str, tuple[Any, Member]] = {}
    for part in parts:
        try:
            if part.kind == "file":
                listed = [Member(package.safe_path(part.name), part.path.stat().st_size, False)]
            elif part.kind == "archive":
                with package.opened(part.path, limits) as archive:
                    listed = package.members(archive, report)
            else:
                continue
            found |= {member.path: (part, member) for member in listed}
        except Unreadable as cause:
            report.refuse(cause, Place(part.name))
        if len(found) > limits.files:
            break
    package.check_whole({path: each.size for path, (_, each) in found.items()}, limits, report)
    return found


def each_file(found: dict[str, tuple[Any, Member]], limits: Limits) -> Iterator[tuple[Any, ...]]:
    """Yield each part, its open archive or None, and each of its members."""
    for part in {id(part): part for part, _ in found.values()}.values():
        with ExitStack() as stack:
            is_archive = part.kind == "archive"
            archive = stack.enter_context(package.opened(part.path, limits)) if is_archive else None
            yield from ((part, archive, each) for owner, each in found.values() if owner is part)


def unpack(parts: Sequence[Any], folder: Path, limits: Limits, report: Report) -> list[Listed]:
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
            if archive:
                with scratch.open("wb") as target:
                    package.unpack(archive, member.info, target)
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
