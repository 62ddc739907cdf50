from society_storage.job_protocol import Findings

from .item import Item


def erase(item: Item) -> Findings:
    """Remove an original that its uploader deleted before it was processed, or after rejection."""
    item.home.erase(item.job["user"], item.uuid)
    return {}
