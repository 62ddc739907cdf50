"""What would keep a creation from earning, told before it is committed."""

from collections.abc import Iterator

from trytond.i18n import gettext
from trytond.pool import Pool

from ...repertoire.derivation import OF_WORK
from ...repertoire.facts import Facts
from ...repertoire.registered import Registered
from ...repertoire.right import contribution_name
from ...repertoire.shares import WHOLE, Tenure, Timeline, by_contribution, holder_codes
from ...repertoire.territory import places_of_codes
from ..commits.protection import copyright_of, has_lyrics_without_lyricist, losses
from .clashes import rivals
from .register import Register
from .titles import parts_to_agree

Found = Iterator[tuple[str, dict[str, object]]]


def of(record: Registered) -> list[dict[str, str]]:
    facts = record.facts()
    found = [*_of_shares(record, facts), *_of_recommit(record, facts)]
    if record.__name__ == "repertoire.creation":
        found += [*_of_copyright(record, facts), *_of_mandates(record, facts)]
        for identifier, other in rivals(record):
            found.append(("identifier_clash", {"identifier": identifier, "other": other.code}))
    name = record.display_name
    return [
        {
            "code": code,
            "message": gettext(f"collecting_society.msg_warning_{code}", record=name, **values),
        }
        for code, values in found
    ]


def _of_shares(record: Registered, facts: Facts) -> Found:
    is_recording = any(link["kind"] in OF_WORK for link in facts.get("originals", ()))
    for contribution, lines in by_contribution(facts["rights"]).items():
        tenures = [tenure for line in lines for tenure in line]
        totals, earning = set(), set()
        for place in places_of_codes(code for each in tenures for code in each.territory):
            timeline = Timeline(lines, place)
            for held in filter(None, map(timeline.on, timeline.days)):
                totals.add(sum(share for _, share in held))
                earning |= {tenure.holder for tenure, share in held if share}
        name = contribution_name(contribution)
        is_arranged = is_recording and all(tenure.role for tenure in tenures)
        if (least := min(totals, default=WHOLE)) < WHOLE and not is_arranged:
            yield "shares_incomplete", {"contribution": name, "total": f"{float(least):.7g}"}
        for holder in _holders(tenures) - earning:
            yield "holder_gets_nothing", {"contribution": name, "holder": _name(holder, record)}


def _of_recommit(record: Registered, facts: Facts) -> Found:
    before = record.protected_facts
    if codes := before and set().union(*losses(record, before, facts).values()):
        yield "takes_from_holders", {"holders": ", ".join(sorted(codes))}


def _of_copyright(creation: Registered, facts: Facts) -> Found:
    works = [link.original for link in creation.originals if link.kind in OF_WORK]
    own = [right for right in copyright_of(facts) if not right.get("role")]
    register = Register()
    register.load(work.code for work in works)
    of_works = {x.holder for work in works for x in register.original_titles(work.code).tenures()}
    # A work that is committed along with its recording has no revision yet.
    drafts = [x for x in works if not x.revision_entry and creation.shares_owner(x, None)]
    of_works |= {right["holder"] for x in drafts for right in copyright_of(x.facts())}
    if not (of_works or any(right["contribution"] == "composition" for right in own)):
        yield "no_rights", {}
    if has_lyrics_without_lyricist(facts) and not of_works:
        yield "no_lyricist", {}
    if of_works and {right["holder"] for right in own} - of_works:
        yield "work_differs", {}
    if parts_to_agree(facts):
        yield "consent_missing", {}


def _of_mandates(record: Registered, facts: Facts) -> Found:
    """A tariff category puts a share into a basis, but it takes a mandate to be paid."""
    own = Pool().get("repertoire.society").own().code
    unrepresented = holder_codes(x for x in facts["rights"] if x["society"] in (None, own))
    for code in sorted(unrepresented):
        if not any(mandate.is_in_force for mandate in code.record.mandates):  # type: ignore[attr-defined]
            yield "no_mandate", {"holder": _name(code, record)}


def _holders(tenures: list[Tenure]) -> set[str]:
    return {tenure.holder for tenure in tenures if tenure.holder}


def _name(code: str, record: Registered) -> str:
    """A draft is named only if all who may read the warning know it."""
    artist = code.record  # type: ignore[attr-defined]
    is_known = set(record.administrators) <= set(artist.administrators)
    return artist.public_name or (artist.name if is_known else str(code))
