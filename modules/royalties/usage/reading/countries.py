"""Knows a country by its codes, and by its English and German names."""

import gettext
from functools import cache

import pycountry
from trytond.modules.collecting_society.common.tables.layout import squeezed

ALSO = {"uk": "GB", "greatbritain": "GB", "grossbritannien": "GB", "russia": "RU", "turkey": "TR"}


@cache
def _codes() -> dict[str, str]:
    return {code: x.alpha_2 for x in pycountry.countries for code in (x.alpha_2, x.alpha_3)}


@cache
def _names() -> dict[str, str]:
    german = gettext.translation("iso3166-1", pycountry.LOCALES_DIR, ["de"], fallback=True)
    return ALSO | {
        squeezed(form): country.alpha_2
        for country in pycountry.countries
        for key in ("name", "official_name", "common_name")
        if (name := getattr(country, key, None) if key in vars(country)["_fields"] else None)
        for form in (name, german.gettext(name))
    }


def country_of(text: str) -> str | None:
    return _codes().get(text.strip().upper()) or _names().get(squeezed(text[:100]))
