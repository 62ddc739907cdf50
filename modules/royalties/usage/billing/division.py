"""Divides one use of a creation: by the key into contributions, and those among their holders."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.batching import batches
from trytond.modules.collecting_society.distribution.allocation import (
    ELSEWHERE,
    HELD,
    NOTHING,
    UNALLOCATED,
    Allocator,
    Portion,
    Terms,
)
from trytond.modules.collecting_society.distribution.declared import Use
from trytond.modules.collecting_society.distribution.survey import Survey
from trytond.modules.collecting_society.repertoire import shares
from trytond.modules.collecting_society.repertoire.territory import WORLD, find_area, place_of
from trytond.modules.collecting_society.workflow.holders.register import Source
from trytond.modules.collecting_society.workflow.holders.titles import PUBLIC_DOMAIN, Stake, Title
from trytond.pool import Pool

FREE = "free"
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
    """It knows from which day a licence has freed a share."""

    # By creation, for each licence that permits these uses: its first day, and each asked holder's.
    frees: dict[str, list[tuple[date, dict[str, date]]]] = field(default_factory=dict)

    def _judged(
        self, code: str, stake: Stake, share: Fraction, use: Use
    ) -> Iterator[tuple[Portion, Fraction]]:
        licenses = self.frees.get(stake.work, ()) if stake.holder and not stake.holds else ()
        if any(asked.get(str(stake.holder), first) <= use.day for first, asked in licenses):
            yield Portion(stake.holder, UNALLOCATED, FREE, NOTHING), share
        else:
            yield from super()._judged(code, stake, share, use)

    def turning_points(self, linked: dict[str, list[Title]]) -> tuple[set[str], set[date]]:
        areas, days = super().turning_points(linked)
        for title in (each for titles in linked.values() for each in titles):
            for first, asked in self.frees.get(title.code, ()):
                days |= {first, *asked.values()} - {NEVER}
        return areas, days


class Division:
    """Call `load` for some creations, and then `of` for each of them."""

    def __init__(self, version: ModelSQL, key: Mapping[str, Decimal]) -> None:
        pool = Pool()
        self.key = {name: Fraction(share) / WHOLE for name, share in key.items()}
        society = pool.get("repertoire.society").own().code
        terms = Terms(date.min, date.max, version.tariff.category.code, society, ())
        self.survey = Survey(terms)
        self.allocator = Licensed(**vars(self.survey.allocator))
        freeing = [("sharing", "=", True), *[("commercial_use", "=", True)] * version.is_commercial]
        every = [("active", "in", [True, False]), *freeing]
        self.licenses = [] if version.is_statutory else pool.get("repertoire.license").search(every)
        self._places: dict[str, shares.Place] = {}

    def load(self, codes: list[str]) -> dict[str, Source]:
        sources = self.survey.load(codes)
        self.allocator.frees = self._frees(list(self.survey.register.sources))
        return {source.code: source for source in sources}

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

    def of(self, source: Source) -> "Divided":
        return Divided(self, source)


class Divided:
    """One creation. Days and countries that its rights do not tell apart share one result."""

    def __init__(self, division: Division, source: Source) -> None:
        self.division, self.source = division, source
        register = division.survey.register
        titles = register.titles(source).by_contribution if source.facts else {}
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

    def parts(self, country: str, first: date, last: date) -> list[Part]:
        """Return parts that add up to 1. The days of the period weigh alike."""
        place = self.division.place(country) & self.areas
        stretch = self.stretch(first)
        when = stretch if stretch == self.stretch(last) else (first, last)
        if (place, when) not in self._parts:
            self._parts[place, when] = [
                Part(name, portion, share * portion.share / WHOLE)
                for name, share in self.key.items()
                for portion in self._portions(name, place, first, last)
            ]
        return self._parts[place, when]

    def _portions(self, name: str, place: shares.Place, first: date, last: date) -> list[Portion]:
        if not self.source.facts:
            return [Portion(None, HELD, self.source.state, WHOLE)]
        if name not in self.linked:
            return [NO_HOLDER]
        pieces = shares.weighted_days(set(self.days), first, last)
        return self.division.allocator.portions(
            self.source.code, name, self.linked[name], place, pieces, (first, last)
        )
