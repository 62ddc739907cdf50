from datetime import datetime

import click

from society_storage.paths import Home

from ...errors import CommandError
from ...options import home_option
from ..pool import Pool
from .running import as_the_server_would
from .usage_add import DAY


@click.group()
def member() -> None:
    """Look after members."""


@member.command()
@home_option
@click.option("--since", type=DAY, metavar="DAY", help="The first day of use that we represent.")
@click.argument("artist")
def admit(home: Home, since: datetime | None, artist: str) -> None:
    """Admit whoever has applied for the artist with this code."""

    def work(pool: Pool) -> str:
        Application, code = pool.get("royalties.application"), artist.strip().upper()
        named = ["OR", ("artist.code", "=", code), ("code", "=", code)]
        found = Application.search([named, ("state", "=", "requested")])
        if not found:
            raise CommandError(f"No application for {artist} is open. Check the artist's code.")
        if len(found) > 1:
            listed = ", ".join(f"{each.code} ({each.name})" for each in found)
            raise CommandError(f"Several have applied. Give the code of one application: {listed}.")
        if since:
            Application.write(found, {"since": since.date()})
        Application.admit(found)
        return found[0].name

    click.echo(f"Admitted {as_the_server_would(home, work)}.")
