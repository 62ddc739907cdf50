"""`society fingerprints`: makes the index, or the fingerprints, anew while uploads go on."""

import time
from collections.abc import Callable
from functools import partial

import click
from tqdm import tqdm

from society_storage.paths import Home

from ..options import home_option
from .database import in_transaction
from .pool import Pool

MODEL = "repertoire.fingerprint"
# Lets the workers in between two batches.
PAUSE = 0.1


@click.group()
def fingerprints() -> None:
    """Rebuild the fingerprint index, or the fingerprints themselves."""


def _in_batches(home: Home, work: Callable[[int, Pool], tuple[int, int] | None]) -> int:
    after = count = 0
    with tqdm(unit="fingerprint", disable=None, leave=False) as progress:
        while done := in_transaction(home, partial(work, after)):
            after, count = done[0], count + done[1]
            progress.update(done[1])
            time.sleep(PAUSE)
    return count


def index_homeless(home: Home) -> int:
    """Index the fingerprints whose shard was given up, and return their number."""
    return _in_batches(home, lambda _, pool: pool.get(MODEL).index_homeless())


@fingerprints.command()
@home_option
def reindex(home: Home) -> None:
    """Write both indexes anew from the stored fingerprints."""
    count = _in_batches(home, lambda after, pool: pool.get(MODEL).reindex(after))
    in_transaction(home, lambda pool: pool.get(MODEL).count_common_keys())
    signed = in_transaction(
        home, lambda pool: pool.get("repertoire.signature").tend_index(anew=True), readonly=True
    )
    click.echo(f"Indexed {count} fingerprints. This host recognises {signed} recordings.")


@fingerprints.command()
@home_option
@click.option("--all", "everything", is_flag=True, help="Also those of the present version.")
def retake(home: Home, everything: bool) -> None:
    """Have the workers take the fingerprints that are outdated or lacking, from the archive."""
    count = _in_batches(home, lambda after, pool: pool.get(MODEL).queue_retakes(after, everything))
    click.echo(f"The workers will take {count} fingerprints again. See Processing / Jobs.")
