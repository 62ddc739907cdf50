import base64
import json
import time
from collections.abc import Iterator
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO
from urllib.parse import quote

import click
from tqdm import tqdm

from society_storage import durable, inventory

from ..errors import CommandError, Refused, ServerAway
from ..options import json_option, web_user_options, web_user_password
from . import parcel
from .answers import DepositStatus
from .sending import display_name
from .session import WebSession

KEYS = ("id", "status", "errors", "directory", "revision", "parent")
UNDER_WAY = ("deposited", "verified", "loading")
COLLECTION = "sword/collection/personal"
Payload = bytes | parcel.Body


@click.command()
@web_user_options
@click.option(
    "--external-id",
    help="Deposits with one id are versions of one catalogue. The default is the name of PATH.",
)
@click.option("--dry-run", is_flag=True, help="Report all errors, and store nothing.")
@click.option("--wait", is_flag=True, help="Return when the deposit is loaded or rejected.")
@click.option(
    "--answer-to",
    type=click.Path(exists=True, file_okay=False, writable=True, path_type=Path),
    help="Wait, and save the acknowledgements of CWR files in this folder.",
)
@json_option
@click.argument("path", type=click.Path(exists=True, path_type=Path))
def deposit(
    url: str,
    email: str,
    external_id: str | None,
    dry_run: bool,
    wait: bool,
    as_json: bool,
    path: Path,
    answer_to: Path | None = None,
) -> None:
    """Hand over a catalogue: a folder, a ZIP file, a table (CSV, XLSX or ODS), CWR or ERN.

    By depositing you confirm that the contents are yours, and the society records that.

    The password comes from SOCIETY_PASSWORD, or is asked for. The exit status is 1 if the deposit
    was rejected or has failed.
    """
    name = display_name(path.resolve().name if path.is_dir() else path.stem)
    sender = Sender(WebSession(url, email, web_user_password(email)), external_id or name, dry_run)
    try:
        status = sender.send_folder(path) if path.is_dir() else sender.send_file(path)
    except Refused as refusal:
        status = {"status": "rejected", "errors": [refusal.message]}
    if wait or answer_to:
        status = sender.wait(status)
    if answer_to:
        sender.save_acknowledgements(status, answer_to)
    for note in status.get("notes", ()):
        click.echo(f"Note: {note}", err=True)
    if as_json:
        click.echo(json.dumps({key: status.get(key) for key in KEYS}, indent=2))
    else:
        click.echo(describe(status, dry_run))
    if status["status"] in ("rejected", "failed"):
        raise SystemExit(1)


def describe(status: DepositStatus, dry_run: bool) -> str:
    shown = ("id", "external_id", "status", "directory", "revision", "parent")
    lines = [f"Error: {error}" for error in status["errors"]]
    lines += [f"{key.replace('_', ' '):<12} {x}" for key in shown if (x := status.get(key))]
    if dry_run:
        lines.append("This was a dry run. Nothing has been stored.")
    elif status["status"] in UNDER_WAY:
        lines.append("The server goes on by itself, and notifies you if it rejects the deposit.")
    return "\n".join(lines)


def _usual_headers() -> dict[str, str]:
    return {"Accept": "application/json", "User-Agent": f"society/{version('collecting-society')}"}


class Sender:
    def __init__(self, session: WebSession, external_id: str, dry_run: bool) -> None:
        self.session, self.dry_run = session, dry_run
        self.slug = quote(display_name(external_id), safe="")
        service = session.request("GET", "sword/servicedocument", headers=_usual_headers())
        self.limits: dict[str, int] = service["limits"]

    def _request(
        self,
        method: str,
        path: str,
        headers: dict[str, str] | None = None,
        data: Payload | None = None,
    ) -> DepositStatus:
        headers = _usual_headers() | (headers or {})
        return self.session.request(method, path, headers=headers, data=data)

    def _create(self, headers: dict[str, str], data: Payload) -> DepositStatus:
        own = {"Slug": self.slug, "X-No-Op": str(self.dry_run).lower(), "In-Progress": "true"}
        return self._request("POST", COLLECTION, own | headers, data)

    def send_file(self, path: Path) -> DepositStatus:
        if (size := path.stat().st_size) > self.limits["request"]:
            raise Refused(
                f"The server takes no more than {self.limits['request']} bytes at once."
                " Unpack the file and deposit the folder, which is sent in parts."
            )
        with path.open("rb") as file:
            return self._send(iter([(display_name(path.name), file)]), size)

    def send_folder(self, folder: Path) -> DepositStatus:
        files = list(parcel.files_of(folder))
        if not files:
            raise Refused("There are no files in that folder. Name one with recordings or a table.")
        parcel.check_limits(files, self.limits)
        if self.dry_run:
            announced = parcel.announce(files, self.limits["table"])
            return self._create({"Packaging": inventory.PACKAGING}, announced)

        def parts() -> Iterator[tuple[str, IO[bytes]]]:
            for number, part in enumerate(parcel.in_parts(files, self.limits["request"]), 1):
                with TemporaryFile() as file:
                    parcel.pack(part, file)
                    yield f"part-{number}.zip", file

        return self._send(parts(), sum(found.size for found in files))

    def _send(self, parts: Iterator[tuple[str, IO[bytes]]], size: int) -> DepositStatus:
        """Only the last, empty request completes the deposit, so each bears being repeated."""
        address = None
        bar = tqdm(desc="Sending", total=size, unit="B", unit_scale=True, leave=False, disable=None)
        try:
            for name, file in parts:
                body = parcel.Body(file, bar)
                headers = {
                    "Content-Type": "application/octet-stream",
                    "Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}",
                    "Content-MD5": body.md5(),
                    "In-Progress": "true",
                }
                if address:
                    self._request("POST", f"{address}/media", headers, body)
                    continue
                status = self._create(headers, body or b"")
                if self.dry_run:
                    return status
                address = f"sword/deposit/{status['id']}"
        except (Refused, OSError, KeyboardInterrupt):
            if address:
                with suppress(CommandError):
                    self._request("DELETE", address)
            raise
        finally:
            bar.close()
        return self._request("POST", str(address), {"In-Progress": "false"})

    def save_acknowledgements(self, status: DepositStatus, folder: Path) -> None:
        for name in status.get("acknowledgements", ()):
            address = f"sword/deposit/{status['id']}/acknowledgement/{quote(name, safe='')}"
            answer = self.session.request("GET", address, headers=_usual_headers())
            path = folder / Path(name).name
            durable.write(path, base64.b64decode(answer["data"]), 0o600)
            click.echo(f"The acknowledgement is in {path}.", err=True)

    def wait(self, status: DepositStatus) -> DepositStatus:
        pause = 0.1
        with tqdm(bar_format="{desc} {elapsed}", leave=False, disable=None) as bar:
            while status.get("id") and status["status"] in UNDER_WAY:
                bar.set_description_str(status["status"].capitalize())
                time.sleep(pause)
                pause = min(2.0, pause * 1.3)
                try:
                    latest = self._request("GET", f"sword/deposit/{status['id']}/status")
                except ServerAway as error:
                    raise ServerAway(
                        f"{error.message} The deposit {status['id']} has arrived, and will go on."
                    ) from None
                if latest["waiting"] and not status["waiting"]:
                    click.echo("The deposit is safe, but the server has to try again.", err=True)
                status = latest
        return status
