"""Test reports wait in the home until the server has recorded them."""

import json
import sys
from pathlib import Path
from typing import NotRequired, TypedDict

import click

from society_storage import durable
from society_storage.paths import Home

from ..errors import Refused, ServerAway
from .options import with_station
from .station import Station


class Report(TypedDict):
    """What a test has found on one harddisk."""

    uuid: str
    harddisk: str
    name: str
    timestamp: str
    state: str
    details: str
    reference: str | None  # The checksum that the disk was compared with.
    sent: NotRequired[bool]
    device: NotRequired[str]


def _folder(home: Home) -> Path:
    return home.path / "reports"


def file_report(home: Home, report: Report, station: Station | None) -> Report:
    """Keep a report, and send it with all that still wait. Return it as it was recorded."""
    name = f"{report['timestamp'].replace(':', '')}-{report['uuid']}.json"
    durable.write(_folder(home) / name, json.dumps(report, indent=2).encode())
    try:
        sent = _send_waiting(station) if station else []
    except ServerAway as error:
        click.echo(error.message, err=True)
        sent = []
    return next((each for each in sent if each["uuid"] == report["uuid"]), report | {"sent": False})


def _send_waiting(station: Station) -> list[Report]:
    sent = []
    for path in sorted(_folder(station.home).glob("*.json")):
        try:
            report = json.loads(path.read_bytes())
            sent.append(report | {"state": station.ask("report", report), "sent": True})
            path.unlink(missing_ok=True)
        except (Refused, ValueError) as error:
            click.echo(f"{path} stays unsent: {error}", err=True)
    return sent


def show(report: Report) -> None:
    click.echo(f"{report['name']}: {report['state']}")
    for line in report["details"].splitlines():
        click.echo(f"  {line}")
    if not report["sent"]:
        click.echo("  Not yet recorded. `society disk report` sends it, as does the next test.")


@click.command()
@with_station
def report(station: Station) -> None:
    """Send the reports of tests that ran without the server."""
    for sent in _send_waiting(station):
        show(sent)
    sys.exit(any(_folder(station.home).glob("*.json")))
