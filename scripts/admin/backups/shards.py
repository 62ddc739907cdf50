"""Brings the parts of the fingerprint index that lay on other servers into a restored database."""

from typing import Any

from tqdm import tqdm

from society_storage.paths import Home

from ..database import in_transaction


def rebuild_locally(home: Home) -> None:
    in_transaction(home, _give_up_shards)
    with tqdm(desc="Indexing", unit="fingerprint", disable=None, leave=False) as progress:
        while count := in_transaction(home, _index_some):
            progress.update(count)


def _give_up_shards(pool: Any) -> None:
    Shard = pool.get("repertoire.fingerprint.shard")
    for number in [shard.number for shard in Shard.search([("number", "!=", 0)])]:
        Shard.detach(number)


def _index_some(pool: Any) -> int:
    return pool.get("repertoire.fingerprint").index_homeless()
