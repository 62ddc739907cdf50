"""Each shard answers, and still has its oldest and its newest fingerprint."""

from collections.abc import Iterator

from ...errors import CommandError
from ..pool import Pool
from . import Finding, Inspection

SUBJECT = "repertoire.fingerprint"


def run(inspection: Inspection) -> Iterator[Finding]:
    def lacking(pool: Pool) -> list[int]:
        Fingerprint = pool.get(SUBJECT)
        Fingerprint.require_whole_index()
        return [
            shard.number
            for shard in pool.get("repertoire.fingerprint.shard").search([])
            if not all(
                fingerprint.is_in_index
                for order in ("ASC", "DESC")
                for fingerprint in Fingerprint.search(
                    [("shard", "=", shard.number)], limit=1, order=[("id", order)]
                )
            )
        ]

    try:
        numbers = inspection.read(lacking)
    except CommandError as error:
        yield Finding("index_incomplete", SUBJECT, error.message)
        return
    for number in numbers:
        message = f"Shard {number} has lost rows. Run `society fingerprints reindex`."
        yield Finding("index_incomplete", SUBJECT, message)
