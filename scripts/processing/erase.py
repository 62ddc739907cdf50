from .item import Item
from .job import Findings


def erase(item: Item) -> Findings:
    """Remove an original that its uploader deleted before it was processed, or after rejection."""
    item.home.erase(item.job["user"], item.uuid)
    return {}
