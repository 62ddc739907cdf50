"""Works out where the files lay at the instant of the database's snapshot.

The home is listed before and after that instant. A file that is the same in both listings is
steady, and was there. For the others the snapshot's records decide.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from society_storage.paths import CLOSED, FileSet, fanned_out, is_uuid
from society_storage.stages import ERASE, FOLDERS, UNKNOWN, UPLOADED

from .collector import GROWING, Listing

SET_ASIDE = f"storage/{UNKNOWN}/"
STAGED = tuple(f"storage/{folder}/" for folder in (*FOLDERS, CLOSED))
DERIVED = ("content/previews/", "content/excerpts/")


class Content(NamedTuple):
    is_own: bool = True
    staged_at: str | None = None  # Its path in the home, until it is archived.
    is_rendered: bool = False
    awaits_preview: bool = False


Row = tuple[Any, ...]


@dataclass(frozen=True)
class Records:
    contents: dict[str, Content]
    copies: set[tuple[str, str]] = field(default_factory=set)  # Storehouse code and uuid.
    codes: set[str] | None = None  # The present ones. A target may bear a former one.

    @classmethod
    def read(cls, rows: Callable[[str], Iterable[Row]], hostname: str) -> "Records":
        erasing = f"SELECT content FROM repertoire_job WHERE stage = '{ERASE.name}'"
        doomed = {content for (content,) in rows(erasing)}
        contents = {}
        for number, uuid, host, path, label, preview, state in rows(
            "SELECT id, uuid, storage_hostname, path, filesystem_label, preview_hash,"
            " processing_state FROM archiving_content"
        ):
            is_own = host in (hostname, None)
            is_staged = is_own and path and not label and number not in doomed
            place = f"storage/{path}" if is_staged else None
            contents[uuid] = Content(is_own, place, bool(preview), state == UPLOADED)
        copies = rows(
            "SELECT s.code, c.uuid FROM archiving_copy AS k"
            " JOIN archiving_storehouse AS s ON s.id = k.storehouse"
            " JOIN archiving_content AS c ON c.id = k.content WHERE k.inbox != 'released'"
        )
        held = {(code, uuid) for code, uuid in copies}
        codes = {code for (code,) in rows("SELECT code FROM archiving_storehouse")}
        return cls(contents, held, codes)


def _uuid(path: str) -> str | None:
    stem = path.rpartition("/")[2].partition(".")[0]
    return stem if is_uuid(stem) else None


class Arrangement:
    """`plan` is what goes where. `gaps` are the paths that the records ask for in vain."""

    def __init__(
        self,
        records: Records,
        before: Listing,
        after: Listing,
        seen: Listing,
        inboxes: dict[str, str],
    ) -> None:
        """`seen` has all that was ever copied; `inboxes` the code of each inbox in the home."""
        self.plan: Listing = {}
        self.gaps: set[str] = set()
        self._records, self._after, self._inboxes = records, after, inboxes
        self._steady = {path for path, stamp in after.items() if before.get(path) == stamp}
        staged: dict[str, Listing] = defaultdict(dict)
        for path, stamp in (before | after).items():
            uuid = _uuid(path)
            if uuid and path.startswith(STAGED):
                staged[uuid][path] = stamp
            elif path in self._steady or self._was_there(path, uuid):
                self.plan[path] = stamp
        originals = {x.name: x for path, x in seen.items() if path.startswith((*STAGED, *inboxes))}
        for uuid in staged.keys() | records.contents.keys():
            self._place(uuid, staged.get(uuid, {}), originals)
        self._find_derived_gaps()

    def _was_there(self, path: str, uuid: str | None) -> bool:
        """Judge a file that came, went or changed."""
        if path.startswith(GROWING):
            return False  # Its sender starts again.
        if uuid and path.startswith(DERIVED):
            content = self._records.contents.get(uuid)
            return bool(content and (content.is_rendered or content.awaits_preview))
        for folder, code in self._inboxes.items():
            is_known = self._records.codes is None or code in self._records.codes
            if uuid and is_known and path.startswith(f"{folder}{fanned_out(uuid)}"):
                return (code, uuid) in self._records.copies
        return True  # A file too many is the lesser harm.

    def _place(self, uuid: str, files: Listing, originals: Listing) -> None:
        content = self._records.contents.get(uuid)
        wanted = content.staged_at if content else None
        is_found = wanted in self.plan or any(stamp.name == uuid for stamp in files.values())
        if files.keys() <= self._steady and (is_found or not wanted):
            self.plan |= files
            return
        for path in files:
            is_stray = path in self._steady or (not content and path in self._after)
            if is_stray and path.startswith(SET_ASIDE):
                self.plan[path] = files[path]
        if not (content and wanted):
            return
        for member in map(str, FileSet(Path(wanted)).members):
            if stamp := files.get(member) or originals.get(Path(member).name):
                self.plan[member] = stamp
        if wanted not in self.plan:
            self.gaps.add(wanted)

    def _find_derived_gaps(self) -> None:
        for uuid, content in self._records.contents.items():
            if content.is_own and content.is_rendered:
                preview, excerpt = (f"{folder}{fanned_out(uuid)}" for folder in DERIVED)
                # Not every content has a preview, so only a busy one's is missed.
                needed = [excerpt] if excerpt in self._steady else [excerpt, preview]
                self.gaps.update(path for path in needed if path not in self.plan)
