from collections.abc import Sequence
from pathlib import Path

import click

from society_storage import durable

from ..errors import CommandError
from .layers import devices
from .options import with_station
from .station import Station


@click.command()
@with_station
@click.option(
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    default="stickers.pdf",
    show_default=True,
)
@click.argument("disks", metavar="DISK...", nargs=-1, required=True)
def label(station: Station, output: Path, disks: Sequence[str]) -> None:
    """Write stickers into one PDF.

    A DISK is a device, a harddisk's uuid, or a name such as UCR-DÜ1-00001 for all of its disks.
    """
    ids: list[int] = []
    for text in disks:
        name = devices.require_table(Path(text)).uuid if text.startswith("/") else text
        if not (found := station.ask("find", name)):
            raise CommandError(f"No harddisk is registered as {text}. See Archive > Harddisks.")
        ids += [disk["id"] for disk in found if disk["id"] not in ids]
    _, pdf, *_ = station.call("archiving.harddisk.sticker", "execute", ids, {}, kind="report")
    durable.write(output, pdf)
    click.echo(f"Stickers in {output}: {len(ids)}")
