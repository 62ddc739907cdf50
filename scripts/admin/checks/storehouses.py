"""Each storehouse's inbox holds the copies that the database says, and nothing else."""

import datetime as dt
import hashlib
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePosixPath

import click
from tqdm import tqdm

from society_storage import durable
from society_storage.checksums import Chunk, format_chunks, format_whole
from society_storage.errors import DamagedFile, TargetUnavailable
from society_storage.lock import Lock
from society_storage.mending import damaged_chunks, name_spans
from society_storage.paths import is_uuid
from society_storage.targets.inbox import FIRST_CHARACTERS, MARKER, SET_ASIDE, Inbox, member_names

from ..pool import Pool, Record
from ..repair import reachable_inboxes, sound_copy
from . import Finding, Inspection

REMEDY = "`society check --repair` mends it from the other copies."
BOOKMARK = ".deep-check"
LONGEST_PAUSE = dt.timedelta(days=7)


@dataclass(frozen=True)
class Expected:
    """What one inbox should have of a content."""

    id: int
    uuid: str
    size: int
    sha256: str
    state: str | None  # That of its Copy, if it has one.
    verified_at: dt.datetime | None


def run(inspection: Inspection) -> Iterator[Finding]:
    home = inspection.home
    codes = inspection.read(lambda p: set(p.get("archiving.storehouse").by_code()))
    inboxes = [inbox for inbox in reachable_inboxes(home) if inbox.code in codes]
    bookmark = home.path / BOOKMARK
    with Lock.wait_for(home.path / ".check.lock"):
        begun = _resume(bookmark) if inspection.deep else None
        for inbox in inboxes:
            try:
                yield from InboxCheck(inspection, inbox, inboxes, begun).run()
            except TargetUnavailable as error:
                yield Finding("unavailable", str(inbox), str(error), storehouse=inbox.code)
        if inspection.deep:
            bookmark.unlink()


def _resume(bookmark: Path) -> dt.datetime | None:
    """Return when an interrupted run began, or else note that one begins now."""
    with suppress(OSError, ValueError):
        begun = dt.datetime.fromisoformat(bookmark.read_text().strip())
        # What was read long ago says nothing about today.
        if time.time() - bookmark.stat().st_mtime < LONGEST_PAUSE.total_seconds():
            click.echo(f"Going on with the deep check that began at {begun} UTC.", err=True)
            return begun
    durable.write(bookmark, f"{dt.datetime.now():%Y-%m-%dT%H:%M:%S}\n".encode())
    return None


@dataclass
class InboxCheck:
    inspection: Inspection
    inbox: Inbox
    all_inboxes: list[Inbox]
    resumed_from: dt.datetime | None

    def run(self) -> Iterator[Finding]:
        for name in sorted(self.inbox.sizes(None)):
            if name != MARKER and not name.startswith(f"{SET_ASIDE}/"):
                yield self._finding("untracked", name, "This does not belong in an inbox.")
        with tqdm(desc=self.inbox.code, unit="file", disable=None, leave=False) as progress:
            # A sixteenth at a time. The records are read first: a file is there before its record.
            for first in FIRST_CHARACTERS:
                expected = self.inspection.read(partial(self._expected, first))
                sizes = self.inbox.sizes(first)
                for content in expected:
                    yield from self._check(content, sizes)
                    for name in member_names(content.uuid):
                        sizes.pop(name, None)
                    progress.update()
                    if self.inspection.deep:
                        (self.inspection.home.path / BOOKMARK).touch()
                yield from self._untracked(sorted(sizes))

    def _expected(self, first: str, pool: Pool) -> list[Expected]:
        Copy = pool.get("archiving.copy")
        storehouse = pool.get("archiving.storehouse").with_code(self.inbox.code)
        domain = [self.inspection.own_contents, ("uuid", "like", f"{first}%")]
        here = Copy.search([("storehouse", "=", storehouse.id), ("content", "where", domain)])
        copies = {copy.content.id: copy for copy in here}
        archived = ["OR", ("filesystem_label", "!=", None), ("copies", "!=", None)]
        shelved: dict[Record, bool] = {}
        expected = []
        by_name = [("uuid", "ASC")]
        for content in pool.get("archiving.content").search([*domain, archived], order=by_name):
            copy, label = copies.get(content.id), content.filesystem_label
            if copy and copy.inbox == "released":
                if label not in shelved:
                    shelved[label] = bool(Copy.harddisks_holding(label, storehouse))
                if shelved[label]:
                    continue
            if copy or label:
                facts = (content.id, content.uuid, content.size, content.sha256)
                expected.append(Expected(*facts, copy and copy.inbox, copy and copy.verified_at))
        return expected

    def _untracked(self, names: list[str]) -> Iterator[Finding]:
        """Files of other hosts' contents, and those on their way in, are no finding."""
        uuids = {name: PurePosixPath(name).name.partition(".")[0] for name in names}

        def states(pool: Pool) -> dict[str, str | None]:
            wanted = [uuid for uuid in set(uuids.values()) if is_uuid(uuid)]
            contents = pool.get("archiving.content").search([("uuid", "in", wanted)])
            known: dict[str, str | None] = {content.uuid: None for content in contents}
            here = [self._its_storehouse(pool), ("content.uuid", "in", wanted)]
            return known | {
                c.content.uuid: c.inbox for c in pool.get("archiving.copy").search(here)
            }

        known = self.inspection.read(states) if names else {}
        for name, uuid in uuids.items():
            final_name = name.removesuffix(durable.PARTIAL_SUFFIX)
            if uuid not in known or final_name not in member_names(uuid):
                yield self._finding("untracked", name, "No content has this file. Move it away.")
            elif known[uuid] == "released":
                message = "It was released. Run `society disk release` again."
                yield self._finding("untracked", name, message, uuid)

    def _check(self, content: Expected, sizes: dict[str, int]) -> Iterator[Finding]:
        *sidecars, name = names = member_names(content.uuid)
        is_read = content.state == "damaged" or (
            self.inspection.deep and not self._is_done(content)
        )
        hashes = self.inbox.hashes(names) if is_read else {}
        findings = []
        if content.state in (None, "released"):
            message = "The storehouse has no verified copy, in its inbox or on a sane disk."
            findings.append(self._finding("missing", name, message, content.uuid))
        elif name not in sizes:
            findings.append(self._finding("missing", name, "The file is gone.", content.uuid))
        elif sizes[name] != content.size or (is_read and hashes.get(name) != content.sha256):
            findings.append(self._changed(content, name, sizes[name]))
        is_sound = not findings
        for sidecar in sidecars if is_sound else ():
            if sidecar not in sizes:
                findings.append(self._finding("missing", sidecar, "It is gone.", content.uuid))
            elif is_read and hashes.get(sidecar) != self._sidecar_digest(content, sidecar):
                findings.append(self._finding("changed", sidecar, "It has changed.", content.uuid))
        # A copy with a bad sidecar keeps its date, or a resumed run would pass it over.
        if content.state in ("sound", "damaged") and (is_read or not is_sound):
            self._record(content, is_sound, is_done=not findings)
        outcome = self._repair(content) if findings and self.inspection.repair else REMEDY
        for finding in findings:
            message = f"{finding.message} {outcome}".strip()
            yield replace(finding, message=message, repaired=not outcome)

    def _is_done(self, content: Expected) -> bool:
        """An interrupted deep check has left its mark on the copies that it read."""
        begun, verified = self.resumed_from, content.verified_at
        return bool(begun and verified and verified > begun)

    def _chunks(self, content: Expected) -> list[Chunk]:
        def chunks(pool: Pool) -> list[Chunk]:
            record = pool.get("archiving.content")(content.id)
            return pool.get("archiving.checksum").chunks_of(record)

        return self.inspection.read(chunks)

    def _sidecar_digest(self, content: Expected, name: str) -> str:
        if name.endswith(".checksums"):
            return hashlib.sha256(format_chunks(self._chunks(content))).hexdigest()
        return hashlib.sha256(format_whole(content.sha256, content.uuid)).hexdigest()

    def _changed(self, content: Expected, name: str, size: int) -> Finding:
        message = f"It has {size} bytes, not {content.size}. " if size != content.size else ""
        try:
            with self.inbox.reading(name) as path:
                spans = damaged_chunks(path, self._chunks(content))
        except TargetUnavailable:
            # If the host still answers, the fault is this file's, and the check goes on.
            self.inbox.check_marker()
            return self._finding("changed", name, f"{message}It cannot be read.", content.uuid)
        message += f"It is damaged in {name_spans(spans)}." if spans else ""
        finding = self._finding("changed", name, message.strip() or "It has changed.", content.uuid)
        return replace(finding, chunks=tuple(spans))

    def _record(self, content: Expected, is_sound: bool, is_done: bool) -> None:
        def write(pool: Pool) -> None:
            Copy = pool.get("archiving.copy")
            key = [("content", "=", content.id), self._its_storehouse(pool)]
            values: dict[str, object] = {"inbox": "sound" if is_sound else "damaged"}
            values |= {"verified_at": dt.datetime.now()} if is_done else {}
            Copy.write(Copy.search([*key, ("inbox", "!=", "released")]), values)

        self.inspection.write(write)

    def _repair(self, content: Expected) -> str:
        """Return what stands in the way, or nothing once the copy is sound."""
        home, code = self.inspection.home, self.inbox.code
        chunks = self._chunks(content)
        try:
            with sound_copy(home, self.all_inboxes, content.uuid, content.sha256, chunks) as files:
                self.inbox.replace(files, content.sha256)
        except DamagedFile as error:
            return f"{error} Bring it back from a harddisk with `society disk restore --inbox`."
        except TargetUnavailable as error:
            return str(error)

        def confirm(pool: Pool) -> None:
            record = pool.get("archiving.content")(content.id)
            pool.get("archiving.copy").confirm(record, code, content.sha256)

        self.inspection.write(confirm)
        return ""

    def _finding(self, kind: str, name: str, message: str, uuid: str | None = None) -> Finding:
        return Finding(kind, f"{self.inbox}/{name}", message, uuid, self.inbox.code)

    def _its_storehouse(self, pool: Pool) -> tuple[str, str, int]:
        return "storehouse", "=", pool.get("archiving.storehouse").with_code(self.inbox.code).id
