"""Who holds a share in an object, and whom a change takes from."""

from collections.abc import Iterable

from trytond.pool import Pool

from ...common.batching import batches
from ...repertoire.change import replaced_codes
from ...repertoire.derivation import OF_WORK
from ...repertoire.facts import Facts, RightFacts
from ...repertoire.license import is_as_liberal
from ...repertoire.registered import Registered
from ...repertoire.shares import holder_codes, succession
from ...repertoire.territory import places_of_codes
from .holdings import losing_holders


def published_facts(record: Registered) -> Facts:
    return record.revision_entry.read_facts() if record.revision_entry else {}


def copyright_of(facts: Facts) -> list[RightFacts]:
    return [right for right in facts.get("rights", ()) if right["right_type"] == "copyright"]


def has_lyrics_without_lyricist(facts: Facts) -> bool:
    return bool(facts.get("lyrics")) and not _have_lyrics(facts["rights"])


def holders_of(record: Registered) -> list[Registered]:
    """Return who holds a share by the last revision, also in its work, as publisher or as heir."""
    facts = published_facts(record)
    own = _with_dependants(holder_codes(facts.get("rights", ())), record.code)
    return artists(own | _of_originals(link["creation"] for link in facts.get("originals", ())))


def affected(record: Registered, before: Facts, after: Facts) -> list[Registered]:
    """Return the holders whose consent this change needs."""
    return artists(set().union(*losses(record, before, after).values()))


def losses(record: Registered, before: Facts, after: Facts) -> dict[str, set[str]]:
    """Return, by field, the codes of the holders that a change takes from or binds."""
    changed = {name for name in (*before, *after) if before.get(name) != after.get(name)}
    old, new = _with_present_holders(before.get("rights", [])), after.get("rights", [])
    own: dict[str, set[str]] = {}
    through_others: dict[str, set[str]] = {}
    if "rights" in changed:
        areas = {x for right in old + new for each in succession(right) for x in each.territory}
        own["rights"] = losing_holders(old, new, places_of_codes(areas))
        if _have_lyrics(new) and not _have_lyrics(old):
            # Until then, the composition has got the part of the lyrics too.
            own["rights"] |= holder_codes(x for x in old if x["contribution"] == "composition")
    if "license" in changed and _permits_more(record, after.get("license")):
        own["license"] = holder_codes(old)
    if "tariff_categories" in changed and _moves_society(record, before, after):
        own["tariff_categories"] = holder_codes(old)
        through_others["tariff_categories"] = _of_originals(_links(before))
    if changed & {"originals", "rights"}:
        was, now = _links(before), _links(after)
        if was != now:
            own["originals"] = holder_codes(copyright_of({"rights": old}))
        field = "originals" if was != now else "rights"
        is_recording = any(kind in OF_WORK for kind, _ in was.values())
        # What a cover states for itself comes out of its work's share, or has that held.
        if was != now or (is_recording and _states_more(before, after)):
            through_others[field] = _of_originals(was)
    if "tracks" in changed:
        through_others["tracks.license"] = _bound_by_tracks(before, after)
    found = {name: _with_dependants(codes, record.code) for name, codes in own.items()}
    for name, codes in through_others.items():
        found[name] = found.get(name, set()) | codes
    return {name: codes for name, codes in found.items() if codes}


def artists(codes: Iterable[str]) -> list[Registered]:
    Artist = Pool().get("repertoire.artist")
    present = sorted(set(present_codes(codes).values()))
    return [x for batch in batches(present) for x in Artist.search([("code", "in", batch)])][::-1]


def present_codes(codes: Iterable[str]) -> dict[str, str]:
    """A revision may name an artist whom another has replaced since."""
    plain = {str(code) for code in codes}
    replaced = Pool().get("repertoire.artist").successors_of(plain) | replaced_codes()
    return {code: replaced.get(code, code) for code in plain}


def renamed(right: RightFacts, present: dict[str, str]) -> RightFacts:
    successor = right["successor"] and renamed(right["successor"], present)
    holder = right["holder"] and present.get(right["holder"], right["holder"])
    return {**right, "holder": holder, "successor": successor}


def _with_present_holders(rights: list[RightFacts]) -> list[RightFacts]:
    present = present_codes(holder_codes(rights))
    return [renamed(right, present) for right in rights]


def _have_lyrics(rights: list[RightFacts]) -> bool:
    return any(right["contribution"] == "lyrics" for right in rights)


def _states_more(before: Facts, after: Facts) -> bool:
    return any(right not in copyright_of(before) for right in copyright_of(after))


def _links(facts: Facts) -> dict[str, tuple[str, str | None]]:
    return {str(x["creation"]): (x["kind"], x.get("share")) for x in facts.get("originals", ())}


def _permits_more(creation: Registered, code: str | None) -> bool:
    license = Pool().get("repertoire.license").named(code)
    return bool(license) and not any(is_as_liberal(x, license) for x in creation.granted_licenses)


def _moves_society(creation: Registered, before: Facts, after: Facts) -> bool:
    """A further category takes nothing, unless it overrules what a recording of the work says."""
    old, new = (facts.get("tariff_categories", []) for facts in (before, after))
    own = Pool().get("repertoire.society").own().code
    is_elsewhere = any(each not in old and each["society"] != own for each in new)
    return any(each not in new for each in old) or (is_elsewhere and bool(creation.derivatives))


def _bound_by_tracks(before: Facts, after: Facts) -> set[str]:
    known = {(x["creation"], x["license"]) for x in before.get("tracks", ())}
    new = {(str(x["creation"]), x["license"]) for x in after.get("tracks", ()) if x["license"]}
    creations = {each.code: each for each in _creations(code for code, _ in new - known)}
    bound: set[str] = set()
    for code, license in new - known:
        creation = creations.get(code)
        if creation and creation.revision_entry and _permits_more(creation, license):
            bound |= _with_dependants(holder_codes(published_facts(creation)["rights"]), code)
    return bound


def _of_originals(codes: Iterable[str]) -> set[str]:
    """Return who holds copyright in these creations, or in those that they come from."""
    found: set[str] = set()
    seen: set[str] = set()
    level = set(map(str, codes))
    while level:
        seen |= level
        originals = {each.code: published_facts(each) for each in _creations(level)}
        for code, facts in originals.items():
            found |= _with_dependants(holder_codes(copyright_of(facts)), code)
        level = {code for facts in originals.values() for code in _links(facts)} - seen
    return found


def _with_dependants(codes: Iterable[str], work: str) -> set[str]:
    present = set(present_codes(codes).values())
    return present | Pool().get("repertoire.artist").dependants(present, work) if present else set()


def _creations(codes: Iterable[str]) -> list[Registered]:
    search = Pool().get("repertoire.creation").search
    return [each for batch in batches(sorted(codes)) for each in search([("code", "in", batch)])]
