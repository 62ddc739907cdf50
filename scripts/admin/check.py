import json
import sys
from dataclasses import asdict

import click

from society_storage.errors import TargetUnavailable
from society_storage.paths import Home
from society_storage.targets import read_target, target_files
from society_storage.targets.inbox import MARKER
from society_storage.targets.local import Target

from ..options import home_option, json_option
from .checks import Finding, Inspection, all_checks
from .database import configure, keep_connections, require_database
from .encoding import check_encoding


@click.command()
@home_option
@click.option("--deep", is_flag=True, help="Read every byte. An interrupted run resumes.")
@click.option("--repair", is_flag=True, help="Mend damaged and missing copies from the others.")
@json_option
def check(home: Home, deep: bool, repair: bool, as_json: bool) -> None:
    """Compare the database, the folders and the storehouses.

    Exits with 1 while a finding remains.
    """
    configure(home)
    require_database(home)
    check_encoding(home)
    keep_connections()
    inspection = Inspection(home, deep, repair)
    found: list[tuple[str, Finding]] = []
    for name, run in all_checks(home).items():
        for finding in run(inspection):
            found.append((name, finding))
            if not as_json:
                click.echo(_line(finding))
    remaining = sum(not finding.repaired for _, finding in found)
    if as_json:
        click.echo(json.dumps([{"check": name, **asdict(each)} for name, each in found], indent=2))
    elif found:
        click.echo(f"Findings: {len(found)}, of which repaired: {len(found) - remaining}.")
    else:
        click.echo("All is as recorded.")
    if _copies_share_a_device(home):
        click.echo(
            "Warning: all storehouses' inboxes lie on one device, and would be lost together."
            f" Point the files in {home.targets} at other disks or hosts.",
            err=True,
        )
    sys.exit(1 if remaining else 0)


def _copies_share_a_device(home: Home) -> bool:
    try:
        inboxes = [read_target(code, path) for code, path in target_files(home).items()]
        roots = [inbox.root for inbox in inboxes if isinstance(inbox, Target)]
        devices = {(root / MARKER).stat().st_dev for root in roots}
    except (TargetUnavailable, OSError):
        return False  # That is a finding.
    return len(roots) == len(inboxes) and len(devices) == 1


def _line(finding: Finding) -> str:
    kind = f"{finding.kind}, repaired" if finding.repaired else finding.kind
    line = f"{kind}: {finding.subject}: {finding.message}"
    # File names may hold anything, also what a terminal would obey.
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in line)
