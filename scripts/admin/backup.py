import datetime as dt
from contextlib import AbstractContextManager, suppress
from pathlib import Path

import click
from tqdm import tqdm

from society_storage.errors import TargetUnavailable
from society_storage.paths import Home
from society_storage.targets import read_target, target_files
from society_storage.targets.local import Target, sha256_on_disk

from ..configuration import OWNER_ONLY
from ..errors import CommandError
from ..options import home_option
from .backups import postgresql, sqlite
from .backups.arrangement import DERIVED, Arrangement, Records
from .backups.collector import GROWING, LEFT_OUT, Collector, Listing
from .backups.manifest import HOME, RELEASE, Entry, Facts, Manifest
from .backups.new_folder import new_private_folder, sync_all
from .database import require_database
from .settings import data_folder, database_name, database_uri, host_name, sqlite_file

ROUNDS = 5
Snapshot = sqlite.Snapshot | postgresql.Snapshot


@click.command()
@home_option
@click.argument("path", type=click.Path(file_okay=False, resolve_path=True, path_type=Path))
def backup(home: Home, path: Path) -> None:
    """Copy the database and the home's files into the new folder PATH.

    The server and the workers may run meanwhile. Only you can read the backup.
    """
    require_database(home)
    if path.is_relative_to(home.path):
        raise CommandError(f"{path} is part of the home. Put the backup outside it.")
    with (
        new_private_folder(path, "Name a new folder."),
        tqdm(desc="Copying", unit="B", unit_scale=True, disable=None, leave=False) as progress,
    ):
        name = database_name(home)
        # Tryton keeps attachments in a folder that is named after the database.
        attachments = {name: data_folder(home) / name}
        collector = Collector(
            home.path, path, attachments, (*LEFT_OUT, f"{name}.sqlite*"), progress.update
        )
        manifest, gaps = _collect(home, collector)
        sync_all(path)
        manifest.write(path)
    if lacking := sorted(gaps | collector.broken_links):
        click.echo(
            f"Warning: files that the home lacks, and so does the backup: {len(lacking)},"
            f" such as {home.path / lacking[0]}. Run `society check`.",
            err=True,
        )
    size = tqdm.format_sizeof(sum(entry.size for entry in manifest.entries), "B")
    click.echo(f"{path} holds the database and {len(manifest.entries) - 1} files, {size} in all.")


def _collect(home: Home, collector: Collector) -> tuple[Manifest, set[str]]:
    # What changes fastest is listed closest to the snapshot.
    busy = [home.content.name, home.storage.name]
    calm = [name for name in collector.names() if name not in busy]
    collector.gather(*calm, *busy)
    earlier_gaps: set[str] = set()
    for rounds_left in reversed(range(ROUNDS)):
        before = collector.gather(*calm, *busy)
        with _snapshot(home) as snapshot:
            made = dt.datetime.now(dt.UTC)
            after = collector.gather(*reversed(busy), *calm)
            records = Records.read(snapshot.rows, host_name(home))
            found = Arrangement(records, before, after, collector.seen, _inboxes(home))
            # A file that two rounds miss in one place is really gone. A preview may be.
            fresh = found.gaps - earlier_gaps
            if not any(rounds_left or not path.startswith(DERIVED) for path in fresh):
                facts = Facts(release=RELEASE, made=f"{made:%FT%TZ}")
                return _finish(collector, snapshot, found.plan, facts), found.gaps
        earlier_gaps = found.gaps
    raise CommandError("Files come and go faster than they are copied. Stop the workers meanwhile.")


def _snapshot(home: Home) -> AbstractContextManager[Snapshot]:
    if file := sqlite_file(home):
        return sqlite.snapshot(file)
    return postgresql.snapshot(database_uri(home), database_name(home))


def _inboxes(home: Home) -> dict[str, str]:
    """Return the storehouse code of each inbox in the home, by its path there."""
    inboxes = {}
    for code, path in target_files(home).items():
        with suppress(TargetUnavailable):
            inbox = read_target(code, path)
            if isinstance(inbox, Target):
                for root in (inbox.root.resolve(), inbox.root):
                    if root.is_relative_to(home.path):
                        inboxes[f"{root.relative_to(home.path)}/"] = code
    return inboxes


def _finish(collector: Collector, snapshot: Snapshot, plan: Listing, facts: Facts) -> Manifest:
    facts = facts | snapshot.save(collector.backup)
    file = collector.backup / facts["database"]
    file.chmod(OWNER_ONLY)
    status = file.stat()
    database = Entry(
        file.name, status.st_size, sha256_on_disk(file), OWNER_ONLY, status.st_mtime_ns
    )
    # An upload that has gone on since the snapshot is left out.
    kept = {
        path: stamp
        for path, stamp in plan.items()
        if not path.startswith(GROWING) or collector.fetch(path, stamp) == stamp
    }
    folders = [f"{HOME}/{folder}" for folder in sorted(collector.folders)]
    return Manifest(facts, folders, [database, *collector.lay_out(kept, HOME)])
