"""Each content with a preview has its files in content/, and no other content has any."""

import os
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from society_storage import durable
from society_storage.stages import ERASE, REJECTED
from society_storage.targets.inbox import FIRST_CHARACTERS

from ..pool import Pool, Record
from . import Finding, Inspection
from .folders import SECONDS_TO_SETTLE


def run(inspection: Inspection) -> Iterator[Finding]:
    suspects = {first: set(_compare(inspection, first)) for first in FIRST_CHARACTERS}
    if any(suspects.values()):
        # A worker may have been between a file and its record.
        time.sleep(SECONDS_TO_SETTLE)
    for first, earlier in suspects.items():
        if earlier:
            yield from (each for each in _compare(inspection, first) if each in earlier)


def _records(
    inspection: Inspection, first: str, pool: Pool
) -> tuple[dict[str, set[str]], set[str]]:
    """Return the uuids that must have each kind of file, and those that may. Hosts share them."""

    def contents(*domain: object) -> list[Record]:
        return pool.get("archiving.content").search([("uuid", "like", f"{first}%"), *domain])

    rendered = contents(inspection.own_contents, ("preview_hash", "!=", None))
    current = (x for x in rendered if x.preview_hash == x.preview_inputs_hash())
    needed = {
        "previews": {content.uuid for content in current if content.wants_preview},
        "excerpts": {content.uuid for content in rendered},
    }
    withdrawn = set(contents(("processing_state", "in", [REJECTED, ERASE.result])))
    return needed, {content.uuid for content in contents() if content not in withdrawn}


def _compare(inspection: Inspection, first: str) -> Iterator[Finding]:
    home = inspection.home
    needed, allowed = inspection.read(partial(_records, inspection, first))
    for kind, place in (("previews", home.preview), ("excerpts", home.excerpt)):
        for uuid in sorted(needed[kind]):
            if not place(uuid).exists():
                message = "It is gone. Mount content/, or bring it back from a backup."
                yield Finding("missing", str(place(uuid)), message, uuid)
        for folder, _, names in os.walk(home.content / kind / first):
            for name in sorted(names):
                if name.removesuffix(durable.PARTIAL_SUFFIX) not in allowed:
                    message = "No content should have this file. Remove it."
                    yield Finding("untracked", str(Path(folder, name)), message)
