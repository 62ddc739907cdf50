"""Verifies the revisions against their ids, and the committed objects against their revisions."""

import json
from collections.abc import Iterator

from . import evidence
from .committable import Committable
from .revision import Revision


def revision_faults(revision: Revision) -> Iterator[str]:
    if evidence.sha256(revision.header) != revision.hash:
        yield "Its id does not match its header or its parent."
    if evidence.sha256(revision.public_text or "") != revision.public_hash:
        yield "Its public text was changed."
    is_erased = revision.erased and revision.private_text is None
    if not is_erased and evidence.sha256(revision.private_text or "") != revision.private_hash:
        yield "Its private text was changed."
    entries = revision.entries
    if evidence.facts_hash([(entry.code, entry.facts) for entry in entries]) != revision.facts_hash:
        yield "The facts of its objects were changed."
    texts = evidence.sections(revision.public_text)
    for entry in entries:
        lines = texts.get(entry.code, "").splitlines()[1:2]
        named = [line.split()[-1] for line in lines if line.startswith("  previous revision:")]
        if named != ([entry.previous.revision.hash] if entry.previous else []):
            yield f"The previous revision of {entry.code} is not the one that it names."


def object_faults(records: list[Committable]) -> Iterator[tuple[str, str]]:
    """Yield the code and the fault of each object that has left its chain."""
    if not records:
        return
    Entry = type(records[0]).revision_entry.get_target()
    entries = Entry.search([("code", "in", [record.code for record in records])])
    latest = {entry.code: entry for entry in entries}
    for record in records:
        entry = latest.get(record.code)
        if entry != record.revision_entry or (record.is_committed and not entry):
            yield record.code, "It does not point to its latest revision."
        elif entry and record.is_committed:
            now = json.loads(evidence.canonical(record.facts()))
            if names := [n for n, value in entry.read_facts().items() if now.get(n) != value]:
                yield record.code, f"It differs from its revision in: {', '.join(names)}."
