from .item import Item
from .job import Findings


def drop(item: Item) -> Findings:
    """Hand the file over to the archive. Nothing is left to do but to clear the cache."""
    item.home.cached_fingerprint(item.uuid).unlink(missing_ok=True)
    return {}
