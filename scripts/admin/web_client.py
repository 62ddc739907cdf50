"""Fetches Tryton's web client and the files of the members' site from npm, once for all homes."""

import base64
import hashlib
import os
import shutil
import tarfile
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click
import sh

from society_storage.lock import Lock
from society_storage.paths import Home
from society_web.settings import FETCHED

VERSION = "8.0.11"
TIMEOUT = 300


class Package(NamedTuple):
    name: str
    version: str
    sha512: str
    files: dict[str, str]
    """By their path in the package, the names under which they are kept."""


SITE_PACKAGES = (
    Package(
        "tus-js-client",
        "4.3.1",
        "ZLeYmjrkaU1fUsKbIi8JML52uAocjEZtBx4DKjRrqzrZa0O4MYwT6db+oqePlspV+FxXJAyFBc/L5gwUi2OFsg==",
        {"dist/tus.min.js": "tus.js", "LICENSE": "tus-licence.txt"},
    ),
    Package(
        "@fontsource-variable/inter",
        "5.3.2",
        "uCZvVMkXSHx/ZIfx4ahVFFH1iyI+Lm2utPI5X12NXXfoAjWBm50tC6N9clm5vBrAl0Fm0sa5Vrnr1qYGcEs67A==",
        {"files/inter-latin-wght-normal.woff2": "inter.woff2", "LICENSE": "inter-licence.txt"}
        | {"files/inter-latin-ext-wght-normal.woff2": "inter-extended.woff2"},
    ),
)


def _cache() -> Path:
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "collecting-society"


def web_client_folder() -> Path:
    return _cache() / f"tryton-sao-{VERSION}"


def fetch_web_client() -> None:
    _once(web_client_folder(), _fetch, "the web client", f"tryton-sao@{VERSION}")


def fetch_site_files(home: Home) -> None:
    """Without them the site uploads by a plain form, and has the device's font."""
    for package in SITE_PACKAGES:
        if (folder := fetched(package)).exists():
            shutil.copytree(folder, home.path / FETCHED, dirs_exist_ok=True)


def fetched(package: Package) -> Path:
    """Return the folder with a package's files, which is missing if npm has failed."""
    folder = _cache() / f"{package.name.rpartition('/')[2]}-{package.version}"
    _once(folder, partial(_fetch_files, package), package.name, "@".join(package[:2]))
    return folder


def _once(folder: Path, fetch: Callable[[Path], None], what: str, release: str) -> None:
    """Only warn if that fails: all else works without it."""
    if folder.exists():
        return
    click.echo(f"Fetching {what}", err=True)
    try:
        with Lock.wait_for(folder.parent / "fetch.lock"):
            if not folder.exists():
                fetch(folder)
    except sh.CommandNotFound:
        _warn(what, "npm is missing. Run `sudo apt-get install npm`")
    except (sh.ErrorReturnCode, sh.TimeoutException, ValueError):
        _warn(what, f"npm could not fetch it. See why with `npm view {release}`")
    except OSError as error:
        _warn(what, f"{error}. Point XDG_CACHE_HOME at a writable folder")


def _npm() -> sh.Command:
    return sh.Command("npm").bake("--silent", _timeout=TIMEOUT, _tty_out=False)


def _fetch_files(package: Package, folder: Path) -> None:
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        _npm()("pack", "@".join(package[:2]), _cwd=scratch)
        (archive,) = Path(scratch).glob("*.tgz")
        if hashlib.sha512(archive.read_bytes()).digest() != base64.b64decode(package.sha512):
            raise ValueError("It is not the package that was released.")
        (kept := Path(scratch, "kept")).mkdir()
        with tarfile.open(archive) as packed:
            for path, name in package.files.items():
                if file := packed.extractfile(f"package/{path}"):
                    (kept / name).write_bytes(file.read())
        kept.rename(folder)


def _fetch(folder: Path) -> None:
    npm = _npm()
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


def _warn(what: str, cause: str) -> None:
    missing = what.removeprefix("the ")
    click.echo(f"Warning: no {missing}, as {cause}, then `society init` again.", err=True)
