"""Options and prompts that several commands share."""

import os
import sys
from collections.abc import Callable
from pathlib import Path

import click

from society_storage.paths import Home

from .errors import CommandError

home_option = click.option(
    "--home",
    required=True,
    envvar="SOCIETY_HOME",
    type=click.Path(file_okay=False, resolve_path=True, path_type=Path),
    callback=lambda context, option, path: Home(path),
    help="The folder with the configuration and the files.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")


def web_user_options(command: Callable[..., None]) -> Callable[..., None]:
    url = click.option("--url", required=True, help="Such as http://127.0.0.1:8000/society.")
    email = click.option("--email", required=True, help="The web user's email address.")
    return url(email(command))


def web_user_password(email: str, *, confirm: bool = False) -> str:
    if password := os.environ.get("SOCIETY_PASSWORD"):
        return password
    if not sys.stdin.isatty():
        raise CommandError("No terminal to ask for the password on. Set SOCIETY_PASSWORD.")
    return click.prompt(
        f"Password of {email}", hide_input=True, confirmation_prompt=confirm, err=True
    )
