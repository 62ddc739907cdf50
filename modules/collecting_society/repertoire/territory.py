"""Countries go by their ISO 3166 code (DE), regions by their UN M49 number (150)."""

from collections.abc import Iterable
from typing import TypeAlias

from trytond.modules.country.country import Country, Region
from trytond.pool import Pool
from trytond.transaction import inactive_records

from .shares import Place

Area: TypeAlias = Country | Region
WORLD = "001"
# M49's regions are no tree, as Tryton's are: these two lie in Latin America and in North America.
ALSO_IN = {"013": "003", "029": "003"}


def area_code(area: Area) -> str:
    code = area.code if area.__name__ == "country.country" else area.code_numeric
    return code or str(area)


def place_of(area: Area) -> Place:
    codes = {area_code(area), WORLD}
    region = area.region if area.__name__ == "country.country" else area.parent
    while region:
        codes.add(area_code(region))
        region = region.parent
    return frozenset(codes | {ALSO_IN[code] for code in codes & ALSO_IN.keys()})


def places_to_check(areas: set[Area]) -> set[Place]:
    """Return a place for each way in which these areas overlap, and one outside of them all."""
    places = {frozenset({WORLD}), *map(place_of, areas)}
    named = set(map(area_code, areas))
    shared = (find_area(code) for code, wider in ALSO_IN.items() if wider in named)
    return places | set(map(place_of, filter(None, shared)))


def places_of_codes(codes: Iterable[str]) -> set[Place]:
    """Return a place for each way in which the areas with these codes overlap."""
    return places_to_check(set(filter(None, map(find_area, set(codes)))))


def places_in(area: Area) -> list[Place]:
    """Return those of its countries or, if it has none, its own."""
    is_country = area.__name__ == "country.country"
    places = [] if is_country else map(place_of, Pool().get("country.country").search([]))
    return [place for place in places if area_code(area) in place] or [place_of(area)]


def find_area(code: object) -> Area | None:
    """Return the country or region, or None."""
    if not isinstance(code, str) or not (code := code.strip().upper()).isalnum():
        return None
    model, field = ("region", "code_numeric") if code.isdigit() else ("country", "code")
    with inactive_records():
        return next(iter(Pool().get(f"country.{model}").search([(field, "=", code)])), None)
