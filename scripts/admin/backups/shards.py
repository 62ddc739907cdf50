"""Brings the parts of the fingerprint index that lay on other servers into a restored database."""

from society_storage.paths import Home

from ..database import in_transaction
from ..fingerprints import index_homeless
from ..pool import Pool


def rebuild_locally(home: Home) -> None:
    in_transaction(home, _give_up_shards)
    index_homeless(home)


def _give_up_shards(pool: Pool) -> None:
    Shard = pool.get("repertoire.fingerprint.shard")
    for number in [shard.number for shard in Shard.search([("number", "!=", 0)])]:
        Shard.detach(number)
