"""Tells artists of whatever newly names them. Each gets one notice for a whole commit."""

from collections import defaultdict
from collections.abc import Callable, Iterable

from trytond.pool import Pool

from ...common.batching import batches
from ...common.values import WebUser
from ...repertoire.facts import Facts
from ...repertoire.registered import Registered
from ...repertoire.shares import holder_codes
from ..commits.protection import has_lyrics_without_lyricist, holders_of
from ..notification import listing
from .clashes import clashes, stated_in
from .register import conflicts
from .titles import WORK_DIFFERS

Naming = dict[str, list[Registered]]


def newly_named(records: list[Registered], named_in: Callable[[Facts], Iterable[str]]) -> Naming:
    """Return, by code, the records whose last revision names it and whose former did not."""
    found = defaultdict(list)
    for record in records:
        entry = record.revision_entry
        if codes := set(named_in(entry.read_facts())):
            before = named_in(entry.previous.read_facts()) if entry.previous else ()
            for code in sorted(codes.difference(before)):
                found[code].append(record)
    return found


def newly_holding(records: list[Registered]) -> Naming:
    return newly_named(records, lambda facts: holder_codes(facts["rights"]))


def tell_members(groups: list[Registered], actor: WebUser | None) -> None:
    naming = newly_named([each for each in groups if each.group], lambda facts: facts["members"])
    for member in _found("artist", naming):
        _tell(set(member.administrators) - {actor}, "member", member, naming[member.code])


def tell_holders(records: list[Registered], actor: WebUser | None) -> None:
    naming = newly_holding(records)
    for holder in _found("artist", naming):
        _tell(set(holder.administrators) - {actor}, "holder", holder, naming[holder.code])


def tell_track_owners(releases: list[Registered], actor: WebUser | None) -> None:
    naming = newly_named(releases, lambda facts: (x["creation"] for x in facts["tracks"]))
    theirs: dict[tuple[WebUser, Registered], list[Registered]] = defaultdict(list)
    for creation in _found("creation", naming):
        for release in naming[creation.code]:
            for user in set(creation.administrators) - {actor, *release.administrators}:
                theirs[user, release].append(creation)
    for (user, release), creations in theirs.items():
        _tell([user], "track", release, creations)


def tell_of_derivatives(creations: list[Registered], actor: WebUser | None) -> None:
    naming = newly_named(creations, lambda facts: (x["creation"] for x in facts["originals"]))
    for original in _found("creation", naming):
        users = _concerned(original)
        if original.is_foreign:
            # It was typed as a title and an artist, and may be that artist's song.
            users.update((original.artist.duplicate_of or original.artist).representatives)
        _tell(users - {actor}, "original", original, naming[original.code])


def tell_of_lyrics(creations: list[Registered], actor: WebUser | None) -> None:
    """Adding the text is a free edit, but the composition no longer gets the part of the lyrics."""
    for creation in creations:
        entry = creation.revision_entry
        had_none = entry.previous and not entry.previous.read_facts().get("lyrics")
        if had_none and has_lyrics_without_lyricist(entry.read_facts()):
            users = _concerned(creation) - {actor}
            Pool().get("repertoire.notification").tell(
                users, "right", creation.code, "lyrics_added", **creation.summary()
            )


def tell_of_conflicts(creations: list[Registered], derived: list[Registered]) -> None:
    """`derived` are the derivatives whose copyright these revisions may have changed."""
    tell = Pool().get("repertoire.notification").tell
    stated = newly_named(creations, stated_in)
    for clash in clashes(stated):
        if clash.later in stated[clash.identifier]:
            names = {"identifier": clash.identifier, "code": clash.later.code}
            names |= {"name": clash.later.public_name, "first": clash.first.public_name}
            names["first_code"] = clash.first.code
            later = _concerned(clash.later)
            tell(later, "clash", clash.later.code, "clash_later", **names)
            tell(_concerned(clash.first) - later, "clash", clash.first.code, "clash_first", **names)
    found = conflicts(derived) if derived else {}
    for creation in derived:
        if found.get(creation.code) == WORK_DIFFERS:
            names = {"name": creation.public_name, "code": creation.code}
            tell(_concerned(creation), "clash", creation.code, WORK_DIFFERS, **names)


def _concerned(creation: Registered) -> set[WebUser]:
    holders = holders_of(creation)
    return {*creation.administrators, *(user for x in holders for user in x.representatives)}


def _found(kind: str, codes: Iterable[str]) -> list[Registered]:
    search = Pool().get(f"repertoire.{kind}").search
    return [each for batch in batches(codes) for each in search([("code", "in", batch)])]


def _tell(
    users: Iterable[WebUser], role: str, subject: Registered, listed: list[Registered]
) -> None:
    if users := list(users):
        about = subject if role == "track" else listed[0]
        # A draft's name is nobody else's business.
        public = [each for each in listed if each.is_committed]
        Pool().get("repertoire.notification").tell(
            users,
            "named",
            about.code,
            f"named_as_{role}",
            listing(public),
            name=subject.public_name or subject.code,
            code=subject.code,
        )
