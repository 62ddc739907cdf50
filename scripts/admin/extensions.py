"""Finds the checks and demo data that other Tryton modules offer as entry points."""

from importlib.metadata import EntryPoint, entry_points

from society_storage.paths import Home

from ..errors import CommandError
from .database import in_transaction
from .pool import Pool


def of_activated_modules(home: Home, group: str) -> list[EntryPoint]:
    """An entry point's name is its module's, up to a dot. A module follows those that it needs."""
    offered = sorted(entry_points(group=group), key=lambda each: each.name)
    modules = in_transaction(home, _activated, readonly=True) if offered else []
    return [each for name in modules for each in offered if each.name.partition(".")[0] == name]


def is_activated(home: Home, module: str) -> bool:
    return module in in_transaction(home, _activated, readonly=True)


def require_activated(home: Home, module: str) -> None:
    """For a module's subcommands, which are there as soon as its package is installed."""
    if not is_activated(home, module):
        raise CommandError(
            f"{module} is not activated. Run `society init --home {home.path} --module {module}`."
        )


def _activated(pool: Pool) -> list[str]:
    from trytond.modules import create_graph

    modules = pool.get("ir.module").search([("state", "in", ["activated", "to upgrade"])])
    return [node.name for node in create_graph({module.name for module in modules})]
