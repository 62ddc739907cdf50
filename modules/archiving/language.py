"""Texts in the language of whoever will read them."""

from contextlib import AbstractContextManager

from trytond.model import Model, ModelSQL
from trytond.transaction import Transaction


def in_language_of(user: ModelSQL) -> AbstractContextManager[object]:
    """The user is one of the staff or a web user."""
    chosen = user.languages if user.__name__ == "web.user" else [user.language]
    language = next((each.code for each in chosen if each), None)
    return Transaction().set_context(language=language)


def option_text(model: type[Model], field: str, value: str) -> str:
    """Return a selection's option as the client shows it."""
    return dict(model.fields_get([field])[field]["selection"])[value]
