"""The pages. Each file has a blueprint `pages`, and its templates lie in a folder of its name."""

from importlib import import_module
from pkgutil import iter_modules

from flask import Blueprint, abort

from ..api import about


def blueprints() -> list[Blueprint]:
    return [import_module(f"{__name__}.{each.name}").pages for each in iter_modules(__path__)]


def with_royalties(pages: Blueprint) -> Blueprint:
    """These pages are missing where the back office keeps no books."""

    @pages.before_request
    def require_royalties() -> None:
        if not about()["has_royalties"]:
            abort(404)

    return pages
