"""Whose a creation is, through its work and its originals. It needs no database."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from ...repertoire.derivation import OF_WORK
from ...repertoire.facts import Facts
from ...repertoire.right import MATRIX
from ...repertoire.shares import WHOLE, Place, Tenure, Timeline, by_contribution

COPYRIGHT = MATRIX["creation", "copyright"]
WORK_DIFFERS, CONSENT_MISSING, CLASH = "work_differs", "consent_missing", "identifier_clash"
PUBLIC_DOMAIN = "public_domain"
# Originals of originals are followed so far. What lies deeper is a conflict.
DEEPEST = 30
Lines = list[list[Tenure]]


class Hold(NamedTuple):
    """It covers the part without a holder, and every holder unless it names or spares some."""

    reason: str
    holders: frozenset[str] | None = None
    spared: frozenset[str] = frozenset()

    def covers(self, holder: str | None) -> bool:
        is_named = self.holders is None or holder in self.holders
        return holder is None or (is_named and holder not in self.spared)


def reason_for(holds: tuple[Hold, ...], holder: str | None) -> str | None:
    return next((hold.reason for hold in holds if hold.covers(holder)), None)


class Stake(NamedTuple):
    """Without a holder it lies in the public domain, if its role says so, or else has no right."""

    holder: str | None
    society: str | None
    role: str | None
    work: str
    holds: tuple[Hold, ...]


@dataclass(eq=False)
class Title:
    """The rights to one contribution. Originals' parts come first, and the works get the rest."""

    code: str
    lines: Lines
    holds: tuple[Hold, ...] = ()
    parts: list[tuple[Fraction, "Title"]] = field(default_factory=list)
    works: list["Title"] = field(default_factory=list)
    _timelines: dict[Place, Timeline] = field(default_factory=dict)
    _stakes: dict[tuple[Place, date], dict[Stake, Fraction]] = field(default_factory=dict)

    def with_originals(self) -> list["Title"]:
        found = [self]
        for title in found:
            found += [x for x in (*(x for _, x in title.parts), *title.works) if x not in found]
        return found

    def tenures(self) -> Iterator[Tenure]:
        return (x for title in self.with_originals() for line in title.lines for x in line)

    def timeline(self, place: Place) -> Timeline:
        if place not in self._timelines:
            self._timelines[place] = Timeline(self.lines, place)
        return self._timelines[place]

    def stakes(self, place: Place, day: date) -> dict[Stake, Fraction]:
        """Return percentages that add up to 100."""
        if (place, day) not in self._stakes:
            self._stakes[place, day] = self._work_out(place, day)
        return self._stakes[place, day]

    def _work_out(self, place: Place, day: date) -> dict[Stake, Fraction]:
        found: dict[Stake, Fraction] = defaultdict(Fraction)
        left = own = WHOLE - sum(part for part, _ in self.parts) if self.parts else WHOLE
        for tenure, share in self.timeline(place).on(day):
            role = tenure.role if tenure.holder else PUBLIC_DOMAIN
            share = share * own / WHOLE if self.parts else share
            stake = Stake(tenure.holder, tenure.society, role, self.code, self.holds)
            found[stake] = found[stake] + share if stake in found else share
            left -= share
        if not self.works:
            found[Stake(None, None, None, self.code, self.holds)] = left
        for part, title in [*self.parts, *((left / len(self.works), x) for x in self.works)]:
            for stake, share in title.stakes(place, day).items():
                holds = tuple(dict.fromkeys(self.holds + stake.holds))
                found[stake._replace(holds=holds)] += share * part / WHOLE
        return {stake: share for stake, share in found.items() if share}


class Published(NamedTuple):
    """A creation's last revision, and why shares in it are held."""

    facts: Facts
    holds: tuple[Hold, ...] = ()


class Titles(NamedTuple):
    by_contribution: dict[str, Title]
    conflict: str | None = None

    def tenures(self) -> list[Tenure]:
        """Those of the copyright."""
        titles = (self.by_contribution.get(name) for name in COPYRIGHT)
        return [tenure for title in titles if title for tenure in title.tenures()]

    def holders(self) -> set[str]:
        return {tenure.holder for tenure in self.tenures() if tenure.holder}


def parts_to_agree(facts: Facts) -> dict[str, Fraction]:
    """Return what each original gets. A plain recording or cover leaves its work all, unasked."""
    links = facts.get("originals", ())
    parts = {str(x["creation"]): Fraction(x.get("share") or 0) for x in links}
    if works := [str(x["creation"]) for x in links if x["kind"] in OF_WORK]:
        arrangers = _arrangers(by_contribution(facts["rights"]))
        arranged = min(WHOLE, sum(max(x.share or 0 for x in line) for line in arrangers))
        rest = (WHOLE - sum(parts.values())) * (WHOLE - arranged) / WHOLE
        parts |= dict.fromkeys(works, rest / len(works))
        if len(links) == 1 and not arranged:
            return {}
    return parts


def _arrangers(lines: dict[str, Lines]) -> Lines:
    return [line for line in lines.get("composition", ()) if line[0].role]


@dataclass
class Tracer:
    """Follows one creation's links."""

    original: Callable[[str], Published]
    is_agreed: Callable[[str, str, Fraction], bool]
    _traced: dict[str, Titles] = field(default_factory=dict)

    def titles(self, code: str, published: Published, path: tuple[str, ...] = ()) -> Titles:
        facts, holds = published
        lines = {"composition": [], **by_contribution(facts.get("rights", ()))}
        links = {str(link["creation"]): link for link in facts.get("originals", ())}
        # Revisions of different ages can form a loop.
        is_endless = len(path) > DEEPEST or not links.keys().isdisjoint(path)
        if is_endless or not links:
            holds += (Hold(WORK_DIFFERS),) * is_endless
            titles = {name: Title(code, each, holds) for name, each in lines.items()}
            return Titles(titles, WORK_DIFFERS if is_endless else None)
        originals = {each: self._of_original(each, (*path, code)) for each in links}
        works = [originals[each] for each, link in links.items() if link["kind"] in OF_WORK]
        parts = [(Fraction(x["share"]), originals[at]) for at, x in links.items() if x.get("share")]
        own, conflict = {name: lines[name] for name in COPYRIGHT if lines.get(name)}, None
        of_copyright: tuple[Hold, ...] = ()
        if any(work.tenures() for work in works):
            stated = {
                x.holder for each in own.values() for line in each for x in line if not x.role
            }
            if stated - {tenure.holder for work in works for tenure in work.tenures()}:
                conflict, of_copyright = WORK_DIFFERS, (Hold(WORK_DIFFERS),)
            own = {"composition": _arrangers(lines), "lyrics": []}
        elif len(_arrangers(lines)) < sum(map(len, own.values())):
            works = []  # The work states nothing, so what the cover says counts.
        if any(
            originals[original].holders() and not self.is_agreed(code, original, part)
            for original, part in parts_to_agree(facts).items()
        ):
            conflict = conflict or CONSENT_MISSING
            if works and len(links) == 1:
                arrangers = {x.holder for line in own["composition"] for x in line if x.holder}
                of_copyright += (Hold(CONSENT_MISSING, frozenset(arrangers)),)
            else:
                holds += (Hold(CONSENT_MISSING),)
        titles = {name: Title(code, x, holds) for name, x in lines.items() if name not in COPYRIGHT}
        sources = [*works, *(original for _, original in parts)]
        has_lyrics = own.get("lyrics") or any("lyrics" in x.by_contribution for x in sources)
        for name in reversed(COPYRIGHT if has_lyrics else COPYRIGHT[:1]):
            # Where one side has no lyrics its composers stand in, so that each gets its part.
            title = Title(
                code,
                own.get(name, [] if works or name != "lyrics" else own.get("composition", [])),
                holds + of_copyright,
                [(part, _title(original, name)) for part, original in parts],
                [_title(work, name) for work in works],
            )
            titles = {name: title} | titles
        return Titles(titles, conflict)

    def _of_original(self, code: str, path: tuple[str, ...]) -> Titles:
        if code not in self._traced:
            self._traced[code] = self.titles(code, self.original(code), path)
        return self._traced[code]


def _title(titles: Titles, contribution: str) -> Title:
    return titles.by_contribution.get(contribution) or titles.by_contribution["composition"]
