"""CISAC's territories (TIS), as sets of countries' ISO codes."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import TypeAlias

from music_metadata.territories.territory import Territory

Countries: TypeAlias = frozenset[str]
WORLD_CODE = 2136


@cache
def countries(code: int) -> Countries | None:
    """None is for a code that TIS does not have today."""
    if not (territory := Territory.get(str(code))):
        return None
    within = territory.get_descendants(only_countries=True) if territory.is_group else [territory]
    return frozenset(each.tis_a for each in within)


def world() -> Countries:
    return countries(WORLD_CODE) or frozenset()


def classes(sets: Iterable[Countries]) -> list[Countries]:
    """Divide the world, so that each of these is made of whole classes. The largest comes first."""
    found = [world()]
    for each in set(sets) - {world()}:
        found = [part for whole in found for part in (whole & each, whole - each) if part]
    return sorted(found, key=largest_first) if found[1:] else found


def largest_first(some: Countries) -> tuple[int, str]:
    return -len(some), min(some)


def lines(some: Countries) -> Iterator[tuple[bool, int]]:
    """Yield whether each code is included, and the code: the world with exclusions, if shorter."""
    is_most = 2 * len(some) > len(world())
    if is_most:
        yield True, WORLD_CODE
    for code in sorted(int(Territory.get(x).tis_n) for x in (world() - some if is_most else some)):
        yield not is_most, code
