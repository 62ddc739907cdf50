from society_storage.job_protocol import Findings

from .item import Item


def drop(item: Item) -> Findings:
    """Hand the file over to the archive. Nothing is left to do but to clear the cache."""
    item.home.cached_fingerprint(item.uuid).unlink(missing_ok=True)
    item.home.cached_signature(item.uuid).unlink(missing_ok=True)
    return {}
