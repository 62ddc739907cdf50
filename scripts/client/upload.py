import json
from pathlib import Path

import click
from tqdm import tqdm

from ..errors import CommandError
from ..options import json_option, web_user_options, web_user_password
from .answers import UploadStatus
from .sending import display_name, files_in, is_settled, send_file, wait_until_settled
from .session import RouteError, WebSession

# With these errors the next file may still go through.
ABOUT_ONE_FILE = ("upload_max_file_size", "upload_name_invalid", "upload_digest_mismatch")


@click.command()
@web_user_options
@click.option("--wait", is_flag=True, help="Return when each file is archived or rejected.")
@json_option
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
def upload(url: str, email: str, wait: bool, as_json: bool, paths: tuple[Path, ...]) -> None:
    """Upload files and folders. Run it again to resume an interrupted upload.

    By uploading you confirm that the content is yours, and the society records that.

    The password comes from SOCIETY_PASSWORD, or is asked for. The exit status is 1 if a file was
    rejected or could not be sent.
    """
    files = list(files_in(paths))
    if not files:
        raise CommandError("There are no files in that folder. Name one with recordings.")
    session = WebSession(url, email, web_user_password(email))
    statuses: list[UploadStatus] = []
    try:
        for path in files:
            if status := _send(session, path):
                statuses.append(status)
        if wait:
            for index in tqdm(range(len(statuses)), "Processing", leave=False, disable=None):
                statuses[index] = wait_until_settled(session, statuses[index])
    finally:
        # Also after an error: these files have arrived, and need not be sent again.
        if as_json:
            click.echo(json.dumps(statuses, indent=2))
        elif statuses:
            click.echo(describe(statuses))
    has_failed = any(is_settled(x) and x["state"] != "archived" for x in statuses)
    if has_failed or len(statuses) < len(files):
        raise SystemExit(1)


def _send(session: WebSession, path: Path) -> UploadStatus | None:
    try:
        return send_file(session, path)
    except OSError as error:
        cause = error.strerror
    except RouteError as error:
        if error.answer["error"] not in ABOUT_ONE_FILE:
            raise
        cause = error.message
    click.echo(f"Error: {display_name(path)} was not sent: {cause}", err=True)
    return None


def describe(statuses: list[UploadStatus]) -> str:
    names = {status["uuid"]: status["file"] for status in statuses}
    lines = []
    for status in statuses:
        lines.append(f"{status['state']:<13} {status['uuid']}  {status['file']}")
        if status["rejection_reason"]:
            lines.append(f"{'':14}{status['rejection_reason']}: {status['rejection_details']}")
        if original := status["duplicate_of"]:
            lines.append(f"{'':14}duplicate of {names.get(original, original)}")
        if status["delay"] == "held" or status["state"] == "unknown":
            lines.append(f"{'':14}The file has arrived, but an operator must look at it.")
    return "\n".join(lines)
