"""The site's own texts in the visitor's language."""

import io
from functools import cache
from gettext import GNUTranslations, NullTranslations
from pathlib import Path

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from flask import g, request, session

LANGUAGES = {"en": "English", "de": "Deutsch"}


@cache
def _translations(language: str) -> NullTranslations:
    path = Path(__file__).with_name("locale") / f"{language}.po"
    if not path.exists():
        return NullTranslations()
    with path.open("rb") as source, io.BytesIO() as compiled:
        write_mo(compiled, read_po(source))
        compiled.seek(0)
        return GNUTranslations(compiled)


def choose_language() -> None:
    asked = (tag.partition("-")[0].lower() for tag in request.accept_languages.values())
    g.language = next((x for x in (session.get("language"), *asked) if x in LANGUAGES), "en")


def _(text: str) -> str:
    return _translations(g.language).gettext(text)


def ngettext(one: str, many: str, count: int) -> str:
    return _translations(g.language).ngettext(one, many, count)


def N_(text: str) -> str:
    """Mark a text that is translated when it is shown."""
    return text
