import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click
from tqdm import tqdm

from society_storage import durable
from society_storage.errors import TargetUnavailable
from society_storage.paths import Home
from society_storage.targets import read_target, target_files
from society_storage.targets.local import Target

from ..configuration import read_ini, write_ini
from ..errors import CommandError
from ..options import home_option
from .backups import postgresql, sqlite
from .backups.conversion import UPGRADE_FIRST, convert
from .backups.manifest import HOME, Entry, Manifest, copy_and_hash
from .backups.new_folder import new_private_folder, sync_all
from .backups.shards import rebuild_locally
from .database import create_or_upgrade, database_exists
from .encoding import check_encoding
from .first_records import follow_moved_home
from .members_site import has_site, write_site_settings
from .settings import (
    SQLITE,
    database_name,
    database_uri,
    local_url,
    server_uri,
    set_option,
    write_settings,
)
from .web_client import fetch_web_client, web_client_folder

NAMED = 5


@click.command()
@home_option
@click.option(
    "--database",
    metavar="URI",
    envvar="SOCIETY_DATABASE",
    help="The PostgreSQL server to restore into, also for a backup of SQLite."
    " Put a URI with a password into SOCIETY_DATABASE.",
)
@click.option("--port", type=click.IntRange(1, 65535), help="Another port for the server.")
@click.option("--files-only", is_flag=True, help="For a storage host whose PostgreSQL is running.")
@click.option("--despite-damage", is_flag=True, help="Restore damaged files as they are.")
@click.argument(
    "path", type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path)
)
def restore(
    home: Home,
    database: str | None,
    port: int | None,
    files_only: bool,
    despite_damage: bool,
    path: Path,
) -> None:
    """Make a new home and a new database from the backup in PATH.

    Nothing is overwritten, and every file is compared with its checksum.
    """
    manifest = Manifest.read(path)
    uri = database and server_uri(database)
    if manifest.facts["database"] == sqlite.FILE:
        if files_only and uri in (None, "", SQLITE):
            raise CommandError("A SQLite database is part of its home. Leave --files-only out.")
        if uri and uri != SQLITE and not manifest.is_of_this_release:
            raise CommandError(f"The backup is of another release. {UPGRADE_FIRST}")
    elif uri == SQLITE:
        raise CommandError("A backup of PostgreSQL needs PostgreSQL. Name one with --database.")
    if home.path.is_relative_to(path):
        raise CommandError(f"{home.path} is part of the backup. Choose a home outside it.")

    with new_private_folder(home.path, "Restore into a new folder, or move this one away."):
        # It becomes a home only when all is there.
        draft = Home(home.path / ".restoring" / HOME)
        unpacking = Unpacking(path, draft.path.parent, manifest)
        unpacking.essentials()
        former = Path(read_ini(draft.configuration).get("society", "home"))
        _point_at(draft, draft)
        if uri:
            set_option(draft, "database", "uri", uri)
        with _new_database(draft, is_wanted=not files_only):
            unpacking.others(despite_damage)
            if not files_only:
                _load_database(draft, manifest)
            _move_in(draft, home, former, port)
    _warn_of_targets(home)
    click.echo(f"{home.path} is as it was at {manifest.facts['made']}.")
    step = "check --deep" if manifest.is_of_this_release else "init"
    click.echo(f"Now run `society {step} --home {home.path}`.")


class Unpacking:
    def __init__(self, backup: Path, destination: Path, manifest: Manifest) -> None:
        self._backup, self._destination, self._manifest = backup, destination, manifest
        self._essential = (manifest.facts["database"], f"{HOME}/trytond.conf")

    def essentials(self) -> None:
        self._refuse(self._copy([x for x in self._manifest.entries if x.path in self._essential]))

    def others(self, despite_damage: bool) -> None:
        for folder in self._manifest.folders:
            (self._destination / folder).mkdir(parents=True, exist_ok=True)
        faults = self._copy([x for x in self._manifest.entries if x.path not in self._essential])
        if not despite_damage:
            self._refuse(
                faults, ", or add --despite-damage and run `society check --deep --repair`"
            )
        for fault in faults:
            click.echo(f"Warning: in the backup, {fault}.", err=True)

    def _refuse(self, faults: list[str], alternative: str = "") -> None:
        if faults:
            more = f"; and {len(faults) - NAMED} more" if len(faults) > NAMED else ""
            raise CommandError(
                f"{self._backup} is damaged: {'; '.join(faults[:NAMED])}{more}."
                f" Take another backup{alternative}."
            )

    def _copy(self, entries: list[Entry]) -> list[str]:
        faults = []
        for entry in tqdm(entries, desc="Restoring", unit="file", disable=None, leave=False):
            destination = self._destination / entry.path
            destination.parent.mkdir(parents=True, exist_ok=True)
            try:
                source = (self._backup / entry.path).open("rb")
            except FileNotFoundError:
                faults.append(f"{entry.path!r} is missing")
                continue
            with source:
                if copy_and_hash(source, destination) != (entry.size, entry.sha256):
                    faults.append(f"{entry.path!r} has changed")
            destination.chmod(entry.mode)
            os.utime(destination, ns=(entry.modified, entry.modified))
        return faults


def _point_at(draft: Home, home: Home) -> None:
    set_option(draft, "society", "home", str(home.path))
    set_option(draft, "database", "path", str(home.path))


@contextmanager
def _new_database(home: Home, is_wanted: bool) -> Iterator[None]:
    uri, name = database_uri(home), database_name(home)
    if not is_wanted or uri.startswith("sqlite"):
        yield
        return
    if not database_exists(home):
        postgresql.create(uri, name)
    with postgresql.connected(uri, name, autocommit=True) as connection:
        # Another restore into it waits here, and then finds it filled.
        connection.execute("SELECT pg_advisory_lock(hashtext('society restore'))")
        if not postgresql.is_empty(uri, name):
            raise CommandError(
                f"That PostgreSQL has a database {name}, and nothing is overwritten. Name another"
                " server with --database, rename the database, or keep it with --files-only."
            )
        check_encoding(home)
        try:
            yield
        except BaseException:
            postgresql.clear(uri, name)
            raise


def _load_database(draft: Home, manifest: Manifest) -> None:
    file = draft.path.parent / manifest.facts["database"]
    uri, name = database_uri(draft), database_name(draft)
    if uri.startswith("sqlite"):
        file.rename(draft.path / f"{name}.sqlite")
    elif file.name == sqlite.FILE:
        click.echo("Moving the records into PostgreSQL", err=True)
        convert(file, draft, uri, name)
    else:
        postgresql.load(file, uri, name)
        if manifest.facts["has_shards"]:
            if not manifest.is_of_this_release:
                create_or_upgrade(draft)
            click.echo("Rebuilding the shards of the fingerprint index in this database", err=True)
            rebuild_locally(draft)


def _move_in(draft: Home, home: Home, former: Path, port: int | None) -> None:
    fetch_web_client()
    write_settings(draft, port, None, web_client_folder())
    if port and (logins := read_ini(draft.logins)).has_section("server"):
        logins["server"]["url"] = f"{local_url(draft)}/{database_name(draft)}"
        write_ini(draft.logins, logins)
    if port and has_site(draft):
        write_site_settings(draft)
    _point_at(draft, home)
    for path in draft.path.iterdir():
        if path != draft.configuration:
            path.rename(home.path / path.name)
    follow_moved_home(home, former)
    sync_all(home.path)
    durable.move([(draft.configuration, home.configuration)])
    shutil.rmtree(draft.path.parent)


def _warn_of_targets(home: Home) -> None:
    for code, path in target_files(home).items():
        try:
            inbox = read_target(code, path)
        except TargetUnavailable as error:
            click.echo(f"Warning: {error}", err=True)
            continue
        if not (isinstance(inbox, Target) and inbox.root.is_relative_to(home.path)):
            click.echo(
                f"Warning: this home delivers to {inbox}, which is no part of the backup.", err=True
            )
