import tempfile
from collections import defaultdict
from collections.abc import Sequence
from contextlib import ExitStack, nullcontext
from pathlib import Path

import click
from tqdm import tqdm

from society_storage.disk_record import ContentRecord
from society_storage.errors import DamagedFile
from society_storage.paths import FileSet, Home

from ..errors import CommandError
from ..options import home_option
from . import options, volume
from .closed_disk import ClosedDisk
from .inboxes import inbox_at
from .layers import devices
from .layers.keys import Key
from .mirror import Mirror
from .register import register_disks
from .station import Station
from .writing import Source, write_content, write_contents

Roots = dict[str, list[Path]]  # By filesystem label, where its copies are mounted.


@click.command()
@home_option
@options.login_option
@options.key_option
@options.header_option
@options.offline_option
@click.option("--content", "uuids", metavar="UUID", multiple=True, help="Only this content.")
@click.option("--label", metavar="CODE", help="Only this filesystem label.")
@click.option("--to", type=click.Path(file_okay=False, path_type=Path), help="Into this folder.")
@click.option("--inbox", metavar="CODE", help="Into this storehouse's inbox.")
@click.option(
    "--onto",
    type=options.DEVICE,
    metavar="DEVICE",
    multiple=True,
    help="Onto each of these prepared disks, as the label's next version in --storehouse.",
)
@click.option("--storehouse", metavar="CODE", help="Where the new disks belong.")
@click.option("--position", help="Where the new disks will lie, if not where the old ones do.")
@click.option("--onto-key-file", type=options.FILE, help="The key of the new disks.")
@options.devices_argument
def restore(
    home: Home,
    login: str,
    key_file: Path | None,
    headers: list[bytes],
    offline: bool,
    uuids: Sequence[str],
    label: str | None,
    to: Path | None,
    inbox: str | None,
    onto: Sequence[Path],
    storehouse: str | None,
    onto_key_file: Path | None,
    disks: Sequence[Path],
    position: str | None = None,
) -> None:
    """Bring contents back from finalized disks, verified.

    From several damaged disks, each file is put together chunk by chunk.
    """
    if sum(map(bool, (to, inbox, onto))) != 1:
        raise click.UsageError("Say where to, with one of --to, --inbox and --onto.")
    if bool(onto) != bool(storehouse) or (onto and (uuids or label)):
        raise click.UsageError("--onto goes with --storehouse, and takes all that is on a disk.")
    with ExitStack() as stack:
        stack.enter_context(devices.claimed([*disks, *onto]))
        station = stack.enter_context(options.station_if_any(home, login, offline))
        if station is None and not to:
            raise CommandError("--inbox and --onto need the server. Start it, or use --to.")
        sources = [ClosedDisk(device, station) for device in disks]
        roots = _mount(stack, sources, Key.read(key_file), headers, label)
        if onto and station and storehouse:
            key = Key.read(onto_key_file, of="the new disks")
            _make_next_version(station, sources, roots, onto, key, storehouse, position)
            return
        trusted = station if all(source.is_in_database for source in sources) else None
        chosen, unknown = _choose(roots, {uuid.strip().lower() for uuid in uuids}, trusted)
        failures = []
        for code, contents in chosen.items():
            if to:
                failures += write_contents(to, contents, _source(roots[code]), station)
            elif station and inbox:
                failures += _deliver(station, inbox, contents, _source(roots[code]))
    click.echo(f"Restored and verified: {sum(map(len, chosen.values())) - len(failures)} files.")
    failures += [f"{uuid}: These disks have lost its checksum." for uuid in sorted(unknown)]
    if failures:
        raise CommandError("\n".join([*failures, "Name a second disk with this label, too."]))


def _mount(
    stack: ExitStack, sources: list[ClosedDisk], key: Key, headers: list[bytes], label: str | None
) -> Roots:
    roots: Roots = defaultdict(list)
    for source in sources:
        for filesystem in source.require_record().filesystems:
            if filesystem.label and (label or filesystem.label).zfill(5) == filesystem.label:
                member = stack.enter_context(source.open(filesystem, key, headers))
                copies = roots[filesystem.label]
                if root := member.mount():
                    copies.append(root)
                for layer, text in member.faults:
                    click.echo(f"{source.device}, {layer}: {text}", err=True)
    if not roots:
        raise CommandError(f"The label {label} is not on these disks. See their stickers.")
    if closed := [code for code in roots if not roots[code]]:
        raise CommandError(f"The label {closed[0]} cannot be opened. Use another disk that has it.")
    return roots


def _source(roots: list[Path]) -> Source:
    return lambda content: nullcontext([root / volume.name_of(content) for root in roots])


def _choose(
    roots: Roots, uuids: set[str], station: Station | None
) -> tuple[dict[str, list[ContentRecord]], set[str]]:
    """Return the contents by label, and the uuids of those that cannot be verified."""
    chosen = {}
    unknown: set[str] = set()
    for code, copies in roots.items():
        if station:
            contents = station.label(code).contents
        else:
            contents, lost = volume.contents_of(copies)
            unknown |= lost & uuids if uuids else lost
        chosen[code] = [each for each in contents if not uuids or each.uuid in uuids]
    if absent := uuids - unknown - {each.uuid for found in chosen.values() for each in found}:
        raise CommandError(
            f"{', '.join(sorted(absent))} is not on these disks. Its copies show where it is."
        )
    return chosen, unknown


def _deliver(
    station: Station, code: str, contents: list[ContentRecord], source: Source
) -> list[str]:
    inbox, failures = inbox_at(station, code), []
    for content in tqdm(contents, desc="Delivering", unit="file", disable=None):
        with tempfile.TemporaryDirectory(dir=station.home.path, prefix=".restoring-") as scratch:
            path = Path(scratch, content.uuid)
            try:
                write_content(path, content, source, station)
            except DamagedFile as error:
                failures.append(f"{content.uuid}: {error}")
                continue
            inbox.replace(FileSet(path), content.sha256)
        station.ask("confirm", inbox.code, content.uuid, content.sha256)
    return failures


def _make_next_version(
    station: Station,
    sources: list[ClosedDisk],
    roots: Roots,
    onto: Sequence[Path],
    key: Key,
    storehouse: str,
    position: str | None,
) -> None:
    labels = {source.require_record().label for source in sources}
    if len(labels) > 1:
        raise CommandError("The disks to read from have different labels. Name those of one.")
    if any(len(devices.require_table(device).members) != len(roots) for device in onto):
        raise CommandError(f"Prepare the new disks with --filesystems {len(roots)}.")
    records = register_disks(station, onto, key, storehouse, labels.pop(), position)
    mirror = Mirror(station, onto)
    for code, copies in roots.items():
        mirror.fill(station.label(code), key, _source(copies))
    for device, record in zip(onto, records, strict=True):
        click.echo(f"{device} is {record.name}. Now run `society disk finalize` on it.")
