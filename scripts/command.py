"""The `society` command. A subcommand is imported when it is used, so that each starts quickly."""

import importlib
import os
import sys
from collections.abc import Callable

import click

from society_storage.errors import StorageError

SUBCOMMANDS = {
    "backup": "society.admin.backup",
    "bank": "society.admin.royalties.bank",
    "check": "society.admin.check",
    "cwr": "society.admin.exchange.cwr",
    "deposit": "society.client.deposit",
    "disk": "society.storehouse.disk",
    "distribute": "society.admin.royalties.distribute",
    "fingerprints": "society.admin.fingerprints",
    "identify": "society.client.identify",
    "init": "society.admin.init",
    "match": "society.client.match",
    "member": "society.admin.royalties.member",
    "payout": "society.admin.royalties.payout",
    "process": "society.processing.process",
    "restore": "society.admin.restore",
    "serve": "society.admin.serve",
    "services": "society.admin.services",
    "shard": "society.admin.shard",
    "upload": "society.client.upload",
    "targets": "society.storehouse.targets",
    "usage": "society.admin.royalties.usage",
    "user": "society.admin.user",
}


def _of_other_packages() -> dict[str, Callable[[], click.Command]]:
    # Reading the installed packages takes time, which our own commands do not spend.
    from importlib.metadata import entry_points

    return {each.name: each.load for each in entry_points(group="society.commands")}


class LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(SUBCOMMANDS.keys() | _of_other_packages())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in SUBCOMMANDS:
            return getattr(importlib.import_module(SUBCOMMANDS[cmd_name]), cmd_name)
        load = _of_other_packages().get(cmd_name)
        return load() if load else None


@click.group(cls=LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="collecting-society")
def society() -> None:
    """The back office of a music collecting society."""


def main() -> None:
    # Or importing numpy starts a spinning thread on each core, for algebra that is never used.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        society(prog_name="society")
    except (StorageError, OSError) as error:
        sys.exit(f"Error: {error}")
