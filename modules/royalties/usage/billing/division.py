"""Divides one use of a creation: by the key into contributions, and those among their holders."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.distribution.allocation import (
    ELSEWHERE,
    HELD,
    NOTHING,
    PAYABLE,
    UNALLOCATED,
    Allocator,
    Portion,
    Terms,
)
from trytond.modules.collecting_society.distribution.declared import Declared, Use
from trytond.modules.collecting_society.distribution.survey import Survey
from trytond.modules.collecting_society.repertoire import shares
from trytond.modules.collecting_society.repertoire.territory import WORLD, find_area, place_of
from trytond.modules.collecting_society.workflow.commits.protection import present_codes, renamed
from trytond.modules.collecting_society.workflow.holders.register import Source
from trytond.modules.collecting_society.workflow.holders.scope import Scope
from trytond.modules.collecting_society.workflow.holders.titles import (
    PUBLIC_DOMAIN,
    Hold,
    Stake,
    Title,
)
from trytond.pool import Pool

FREE, OF_RELEASE = "free", "release."
WHOLE = Fraction(100)
NO_HOLDER = Portion(None, UNALLOCATED, "no_holder", WHOLE)
NEVER = date.max


class Part(NamedTuple):
    contribution: str
    portion: Portion
    fraction: Fraction

    @property
    def counts(self) -> bool:
        """What is represented elsewhere, in the public domain or free weighs nothing."""
        return self.portion.reason not in (ELSEWHERE, PUBLIC_DOMAIN, FREE)


@dataclass
class Licensed(Allocator):
    """It knows from which day a licence has freed a share, and for whom else we collect."""

    # By creation, for each licence that permits these uses: its first day, and each asked holder's.
    frees: dict[str, list[tuple[date, dict[str, date]]]] = field(default_factory=dict)
    partners: Mapping[str, list[tuple[Scope, int]]] = field(default_factory=dict)

    def partner(self, society: str | None, place: shares.Place, day: date) -> int | None:
        """Return the payee of the society, if we collect this use for it."""
        agreed = self.partners.get(society or "", ())
        return next(
            (x for scope, x in agreed if scope.covers(self.terms.category, place, day)), None
        )

    def _judged(
        self, code: str, stake: Stake, share: Fraction, use: Use
    ) -> Iterator[tuple[Portion, Fraction]]:
        licenses = self.frees.get(stake.work, ()) if stake.holder and not stake.holds else ()
        if any(asked.get(str(stake.holder), first) <= use.day for first, asked in licenses):
            yield Portion(stake.holder, UNALLOCATED, FREE, NOTHING), share
            return
        for portion, part in super()._judged(code, stake, share, use):
            if portion.reason == ELSEWHERE and self.partner(portion.society, use.place, use.day):
                portion = replace(portion, status=PAYABLE, reason=None)
            yield portion, part

    def turning_points(self, linked: dict[str, list[Title]]) -> tuple[set[str], set[date]]:
        areas, days = super().turning_points(linked)
        for title in (each for titles in linked.values() for each in titles):
            for first, asked in self.frees.get(title.code, ()):
                days |= {first, *asked.values()} - {NEVER}
        return areas | self._of_partners[0], days | self._of_partners[1]

    @cached_property
    def _of_partners(self) -> tuple[set[str], set[date]]:
        scopes = [scope for agreed in self.partners.values() for scope, _ in agreed]
        return {x for s in scopes for x in s.areas}, {x for s in scopes for x in s.turning_days}


class Division:
    """Call `load` for some creations, and then `of` for each of them."""

    def __init__(
        self, charge: ModelSQL, key: Mapping[str, Decimal], declared: Declared | None = None
    ) -> None:
        pool, version = Pool(), charge.version
        whole = sum(Fraction(share) for share in key.values())
        self.key = {name: Fraction(share) / whole for name, share in key.items()}
        self.society = pool.get("repertoire.society").own().code
        terms = Terms(date.min, date.max, version.tariff.category.code, self.society, ())
        self.survey = Survey(terms, declared)
        self.allocator = Licensed(**vars(self.survey.allocator), partners=charge.collected_for())
        freeing = [("sharing", "=", True), *[("commercial_use", "=", True)] * version.is_commercial]
        every = [("active", "in", [True, False]), *freeing]
        self.licenses = [] if version.is_statutory else pool.get("repertoire.license").search(every)
        self.is_for_our_shares = charge.licensee.kind == "society"
        self._places: dict[str, shares.Place] = {}

    def load(self, codes: list[str]) -> dict[str, Source]:
        sources = self.survey.load(codes)
        self.allocator.frees = self._frees(list(self.survey.register.sources))
        return {source.code: source for source in sources}

    def release_titles(self, source: Source, code: str | None) -> dict[str, Title]:
        """Without the release that was sold, it is the first of the creation's own artist."""
        if not any(name.startswith(OF_RELEASE) for name in self.key):
            return {}
        own = [
            ("tracks.creation.code", "=", source.code),
            ("artist.code", "=", source.facts["artist"]),
        ]
        public = [("revision_entry", "!=", None), ("code", "=", code) if code else own]
        for release in Pool().get("repertoire.release").search(public, order=[("id", "ASC")]):
            facts = release.revision_entry.read_facts()
            if code or any(track["creation"] == source.code for track in facts["tracks"]):
                present = present_codes(shares.holder_codes(facts["rights"]))
                lines = shares.by_contribution(renamed(x, present) for x in facts["rights"])
                holds = self._release_holds(release)
                return {OF_RELEASE + x: Title(release.code, lines[x], holds) for x in lines}
        return {}

    def _release_holds(self, release: ModelSQL) -> tuple[Hold, ...]:
        if release.code in self.survey.register.contested:
            return (Hold("disputed"),)
        if release.claimed_at:
            return (Hold("newly_claimed"),)
        return () if release.is_committed else (Hold(release.commit_state),)

    def _frees(self, codes: list[str]) -> dict[str, list[tuple[date, dict[str, date]]]]:
        """A holder must have agreed before the day of the use."""
        pool, frees = Pool(), defaultdict(list)
        for batch in batches(codes if self.licenses else (), 500):
            about = [("creation.code", "in", batch), ("license", "in", self.licenses)]
            grants = pool.get("repertoire.creation.grant").search(about, order=[])
            asked: dict[tuple, dict[str, date]] = defaultdict(dict)
            for consent in pool.get("repertoire.consent").search(about) if grants else ():
                is_given = consent.state == "given"
                first = consent.answered_at.date() + timedelta(1) if is_given else NEVER
                asked[consent.creation, consent.license][consent.holder.code] = first
            for grant in grants:
                first = grant.create_date.date() + timedelta(1)
                frees[grant.creation.code].append((first, asked[grant.creation, grant.license]))
        return frees

    def place(self, country: str) -> shares.Place:
        if country not in self._places:
            area = find_area(country)
            self._places[country] = place_of(area) if area else frozenset({WORLD})
        return self._places[country]

    def of(self, source: Source, release: str | None = None) -> "Divided":
        return Divided(self, source, release)


class Divided:
    """One creation. Days and countries that its rights do not tell apart share one result."""

    def __init__(self, division: Division, source: Source, release: str | None) -> None:
        self.division, self.source = division, source
        register = division.survey.register
        titles = register.titles(source).by_contribution if source.facts else {}
        titles = titles | (division.release_titles(source, release) if source.facts else {})
        self.key = dict(division.key)
        if "lyrics" in self.key and "lyrics" not in titles and not self._has_text(titles):
            self.key["composition"] = self.key.get("composition", 0) + self.key.pop("lyrics")
        self.linked = {name: x.with_originals() for name, x in titles.items() if name in self.key}
        self.areas, days = division.allocator.turning_points(self.linked)
        self.days = sorted(days)
        self._parts: dict[tuple, list[Part]] = {}

    def _has_text(self, titles: dict[str, Title]) -> bool:
        """Only the work's text counts: a cover cannot take a part away from its composer."""
        works = [titles["composition"]] if titles else []
        while any(each.works for each in works):
            works = [work for each in works for work in each.works or [each]]
        sources = self.division.survey.register.sources
        return any(sources[x.code].facts.get("lyrics") for x in works if x.code in sources)

    def stretch(self, day: date) -> int:
        """Days with the same number have the same shares."""
        return bisect_right(self.days, day)

    def tell_apart(self, days: set[date]) -> None:
        self.days, self._parts = sorted({*self.days, *days}), {}

    def moment(self, country: str, first: date, last: date) -> tuple:
        """Uses with the same moment have the same parts."""
        stretch = self.stretch(first)
        when = stretch if first == last or stretch == self.stretch(last) else (first, last)
        return self.division.place(country) & self.areas, when

    def parts(self, country: str, first: date, last: date) -> list[Part]:
        """Return parts that add up to 1. The days of the period weigh alike."""
        place, when = self.moment(country, first, last)
        if (place, when) not in self._parts:
            parts = [
                Part(
                    name,
                    portion,
                    _of_whole(*share.as_integer_ratio(), *portion.share.as_integer_ratio()),
                )
                for name, share in self.key.items()
                for portion in self._portions(name, place, first, last)
            ]
            self._parts[place, when] = (
                _only_ours(parts) if self.division.is_for_our_shares else parts
            )
        return self._parts[place, when]

    def _portions(self, name: str, place: shares.Place, first: date, last: date) -> list[Portion]:
        if not self.source.facts:
            return [Portion(None, HELD, self.source.state, WHOLE)]
        if name not in self.linked:
            return [NO_HOLDER]
        pieces = shares.weighted_days(set(self.days), first, last)
        return self.division.allocator.portions(
            self.source.code,
            name.removeprefix(OF_RELEASE),
            self.linked[name],
            place,
            pieces,
            (first, last),
        )


def _only_ours(parts: list[Part]) -> list[Part]:
    """Another society has kept the rest already. What it sends for none of ours is held."""
    ours = [each for each in parts if each.counts]
    if not (total := sum(each.fraction for each in ours)):
        return [Part(parts[0].contribution, NO_HOLDER, Fraction(1))]
    return [each._replace(fraction=each.fraction / total) for each in ours]


@lru_cache(4096)
def _of_whole(part: int, of: int, percent: int, by: int) -> Fraction:
    """Few different keys and shares occur, and a fraction is slow to make and to hash."""
    return Fraction(part * percent, of * by * 100)
