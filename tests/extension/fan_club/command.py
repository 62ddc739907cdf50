import click

from society.admin.database import in_transaction
from society.admin.extensions import require_activated
from society.admin.pool import Pool
from society.options import home_option
from society_storage.paths import Home


@click.command()
@home_option
def fans(home: Home) -> None:
    """List the fans of all artists."""

    def lines(pool: Pool) -> list[str]:
        return [f"{fan.artist.name}: {fan.name}" for fan in pool.get("fan_club.fan").search([])]

    require_activated(home, "fan_club")
    click.echo("\n".join(in_transaction(home, lines, readonly=True)))
