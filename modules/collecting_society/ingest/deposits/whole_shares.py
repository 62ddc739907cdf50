"""Publishers state shares of a whole work, and ours are of its composition or of its lyrics."""

from collections.abc import Hashable, Mapping
from decimal import Decimal
from fractions import Fraction
from math import lcm
from typing import NamedTuple, TypeVar

from ...repertoire.right import SHARE_PLACES

Name = TypeVar("Name", bound=Hashable)
MUSIC, TEXT = frozenset({"composition"}), frozenset({"lyrics"})
BOTH = MUSIC | TEXT
# Shares with two decimals may miss the whole by so much.
TOLERANCE = Fraction(6, 100)


class Key(NamedTuple):
    """The percentages of a work that its composition and its lyrics are worth."""

    music: Fraction
    text: Fraction


DEFAULT_KEY = Key(Fraction(64), Fraction(36))


class Part(NamedTuple):
    contributions: frozenset[str]
    share: Fraction
    is_known: bool = True


class Divided(NamedTuple):
    shares: list[dict[str, Decimal]]
    """For each part, by contribution. None of them is zero."""
    is_exact: bool
    """Whether the key makes the stated shares of them again."""


def apportioned(total: int, weights: Mapping[Name, Fraction | int]) -> dict[Name, int]:
    """Split a whole number by the largest remainders. Of equal ones the first wins."""
    scale = lcm(*(weight.denominator for weight in weights.values()))
    whole = {name: x.numerator * (scale // x.denominator) for name, x in weights.items()}
    if not (of := sum(whole.values())):
        return dict.fromkeys(weights, 0)
    parts = {name: total * weight // of for name, weight in whole.items()}
    by_remainder = sorted(whole, key=lambda name: -(total * whole[name] % of))
    for name in by_remainder[: total - sum(parts.values())]:
        parts[name] += 1
    return parts


def divided(parts: list[Part], key: Key) -> Divided:
    """Whoever has written both takes what the others leave of each. So does the unstated rest."""
    rest = 100 - sum(part.share for part in parts)
    every = [x if x.is_known else x._replace(contributions=BOTH) for x in parts]
    every += [Part(BOTH, Fraction(rest), False)] if rest > TOLERANCE else []
    # Without a lyricist's right, the composition gets all of the money.
    if not any(x.is_known and x.share and "lyrics" in x.contributions for x in every):
        every, key = (
            [x._replace(contributions=MUSIC) for x in every],
            Key(Fraction(100), Fraction()),
        )
    total = sum(part.share for part in every)
    both = sum(part.share for part in every if part.contributions == BOTH)
    shares: list[dict[str, Decimal]] = [{} for _ in every]
    paid = [Fraction()] * len(every)
    for alone, worth in ((MUSIC, key.music), (TEXT, key.text)):
        (name,) = alone
        weights = {at: x.share for at, x in enumerate(every) if x.contributions == alone}
        left = max(worth * total / 100 - sum(weights.values()), Fraction())
        if both:
            sharing = {at: x.share for at, x in enumerate(every) if x.contributions == BOTH}
            weights |= {at: share * left / both for at, share in sharing.items()}
        for at, units in apportioned(100 * 10**SHARE_PLACES, weights).items():
            if units:
                shares[at][name] = Decimal(units).scaleb(-SHARE_PLACES)
                paid[at] += worth * units / (100 * 10**SHARE_PLACES)
    is_exact = all(abs(x - part.share) <= TOLERANCE for x, part in zip(paid, every, strict=True))
    return Divided(shares[: len(parts)], is_exact)


def as_share(percent: Fraction) -> Decimal:
    """Cut off what cannot be stored, so that parts never add up to more than the whole."""
    return Decimal(int(percent * 10**SHARE_PLACES + Fraction(1, 1000))).scaleb(-SHARE_PLACES)
