"""Test reports wait in the home until the server has recorded them."""

import json
import sys
from pathlib import Path
from typing import NotRequired, TypedDict, cast

import click

from society_storage import durable
from society_storage.paths import Home

from ..errors import Refused, ServerAway
from .options import with_station
from .station import Station

REFUSED = "refused"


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
    refusal: NotRequired[str]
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
    answered = []
    for path in sorted(_folder(station.home).glob("*.json")):
        try:
            answered.append(_send(station, path))
        except FileNotFoundError:
            continue  # A test in another slot has sent it.
        except Refused as error:
            # The server takes not even word of the refusal, so the report is not at fault.
            click.echo(f"{path} stays unsent: {error.message}", err=True)
    return answered


def _send(station: Station, path: Path) -> Report:
    try:
        report: Report = json.loads(path.read_bytes())
        if not Report.__required_keys__ <= set(report):
            raise ValueError("it is incomplete")
    except (ValueError, TypeError) as error:
        unknown = dict.fromkeys(("uuid", "harddisk", "timestamp", "details"), "")
        report = cast(Report, unknown | {"name": path.name, "state": "unreadable"})
        return _set_aside(station, path, report, f"The report cannot be read: {error}.")
    try:
        recorded = report | {"state": station.ask("report", report), "sent": True}
    except Refused as error:
        return _set_aside(station, path, report, error.message)
    path.unlink(missing_ok=True)
    return recorded


def _set_aside(station: Station, path: Path, report: Report, reason: str) -> Report:
    station.ask("refused", report, reason)
    refused = _folder(station.home) / REFUSED
    durable.make_folder(refused)
    path.rename(refused / path.name)
    click.echo(f"The server refused {path.name}, which is kept in {refused}.", err=True)
    return report | {"sent": False, "refusal": reason}


def show(report: Report) -> None:
    click.echo(f"{report['name']}: {report['state']}")
    for line in report["details"].splitlines():
        click.echo(f"  {line}")
    if reason := report.get("refusal"):
        click.echo(f"  Refused, and the administrator is told: {reason}")
        click.echo("  Once that is put right, `society disk report --again` sends it.")
    elif not report["sent"]:
        click.echo("  Not yet recorded. `society disk report` sends it, as does the next test.")


@click.command()
@with_station
@click.option("--again", is_flag=True, help="Also those that the server has refused before.")
def report(station: Station, again: bool = False) -> None:
    """Send the reports of tests that ran without the server."""
    folder = _folder(station.home)
    for path in list((folder / REFUSED).glob("*.json")) if again else ():
        path.rename(folder / path.name)
    answered = _send_waiting(station)
    for each in answered:
        show(each)
    sys.exit(any(folder.glob("*.json")) or not all(each["sent"] for each in answered))
