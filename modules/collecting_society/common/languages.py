"""The languages of ISO 639."""

import pycountry


def language_code(typed: str) -> str | None:
    """Take a code or an English name. Return the two-letter code if there is one, else three."""
    for key in ("alpha_2", "alpha_3", "bibliographic", "name"):
        if language := pycountry.languages.get(**{key: typed}):
            return getattr(language, "alpha_2", language.alpha_3)
    return None


def common_languages() -> dict[str, str]:
    """Return the English name of each language that has a two-letter code."""
    return {each.alpha_2: each.name for each in pycountry.languages if hasattr(each, "alpha_2")}
