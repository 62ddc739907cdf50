"""Countries go by their ISO 3166 code (DE), regions by their UN M49 number (150)."""

from typing import TypeAlias

from trytond.modules.country.country import Country, Region
from trytond.pool import Pool
from trytond.transaction import inactive_records

from .shares import Place

Area: TypeAlias = Country | Region


def area_code(area: Area) -> str:
    code = area.code if area.__name__ == "country.country" else area.code_numeric
    return code or str(area)


def place_of(area: Area) -> Place:
    codes = {area_code(area)}
    region = area.region if area.__name__ == "country.country" else area.parent
    while region:
        codes.add(area_code(region))
        region = region.parent
    return frozenset(codes)


def find_area(code: object) -> Area | None:
    """Return the country or region, or None."""
    if not isinstance(code, str) or not (code := code.strip().upper()).isalnum():
        return None
    model, field = ("region", "code_numeric") if code.isdigit() else ("country", "code")
    with inactive_records():
        return next(iter(Pool().get(f"country.{model}").search([(field, "=", code)])), None)
