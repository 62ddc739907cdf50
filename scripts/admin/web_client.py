"""Fetches Tryton's web client from npm, once for all homes."""

import os
import shutil
import tempfile
from pathlib import Path

import click
import sh

from society_storage.lock import Lock

VERSION = "8.0.11"
TIMEOUT = 300


def web_client_folder() -> Path:
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    return cache / "collecting-society" / f"tryton-sao-{VERSION}"


def fetch_web_client() -> None:
    """Only warn if that fails: all else works without it."""
    folder = web_client_folder()
    if folder.exists():
        return
    click.echo("Fetching the web client", err=True)
    try:
        with Lock.wait_for(folder.parent / "fetch.lock"):
            if not folder.exists():
                _fetch(folder)
    except sh.CommandNotFound:
        _warn("npm is missing. Run `sudo apt-get install npm`")
    except (sh.ErrorReturnCode, sh.TimeoutException):
        _warn(f"npm could not fetch it. See why with `npm view tryton-sao@{VERSION}`")
    except OSError as error:
        _warn(f"{error}. Point XDG_CACHE_HOME at a writable folder")


def _fetch(folder: Path) -> None:
    npm = sh.Command("npm").bake("--silent", _timeout=TIMEOUT, _tty_out=False)
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        npm("pack", f"tryton-sao@{VERSION}", _cwd=scratch)
        sh.Command("tar")("--no-same-owner", "-xzf", f"tryton-sao-{VERSION}.tgz", _cwd=scratch)
        package = Path(scratch, "package")
        options = ["--omit=dev", "--ignore-scripts", "--legacy-peer-deps", "--no-audit"]
        npm("install", *options, _cwd=str(package))
        # The page asks for these, which are meant for a site's own additions.
        (package / "custom.js").touch()
        (package / "custom.css").touch()
        shutil.move(package, folder)


def _warn(cause: str) -> None:
    click.echo(f"Warning: no web client, as {cause}, then `society init` again.", err=True)
