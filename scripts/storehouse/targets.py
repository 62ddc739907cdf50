import json
import sys

import click

from society_storage.errors import TargetUnavailable
from society_storage.paths import Home
from society_storage.targets import orchestration, read_target, target_files
from society_storage.targets.inbox import MARKER
from society_storage.targets.local import Target

from ..configuration import read_ini
from ..errors import CommandError
from ..options import home_option, json_option
from .inboxes import inbox_of


@click.group()
def targets() -> None:
    """Look after the storehouses that this storage host delivers to."""


@targets.command("list")
@home_option
@json_option
def list_targets(home: Home, as_json: bool) -> None:
    """Show each target, and whether it answers. Exits with 1 if one does not."""
    rows = []
    for code, path in target_files(home).items():
        row: dict[str, str | None] = {"storehouse": code, "location": None, "error": None}
        try:
            inbox = read_target(code, path)
            row["location"] = str(inbox)
            inbox.check_marker()
        except TargetUnavailable as error:
            row["error"] = str(error)
        rows.append(row)
        if not as_json:
            click.echo(row["error"] or f"{code}: {row['location']}")
    if as_json:
        click.echo(json.dumps(rows, indent=2))
    sys.exit(any(row["error"] for row in rows))


@targets.command()
@home_option
@click.option("--from", "location", help="The central folder, instead of [society] orchestration.")
def mirror(home: Home, location: str | None) -> None:
    """Make storage/targets/ the same as this host's folder on the orchestration machine."""
    settings = read_ini(home.configuration)
    location = location or settings.get("society", "orchestration", fallback=None)
    storage = settings.get("society", "hostname", fallback=None)
    if not location or not storage:
        raise CommandError(
            f"Set orchestration and hostname under [society] in {home.configuration}."
        )
    central = orchestration.central_targets(location, storage)
    for code, change in orchestration.mirror(home, central).items():
        click.echo(f"{code}: {change}")


@targets.command()
@home_option
@click.argument("code")
def mark(home: Home, code: str) -> None:
    """Mark a target's folder as the inbox of the storehouse CODE. Mount it first."""
    inbox = inbox_of(home, code)
    if isinstance(inbox, Target) and not inbox.root.is_dir():
        raise CommandError(f"{inbox} is no folder. Mount the storehouse, or make the folder.")
    if MARKER in inbox.sizes(None):
        inbox.check_marker()
    else:
        inbox.create()
    click.echo(f"{inbox} is the inbox of {inbox.code}.")
