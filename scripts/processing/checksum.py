from society_storage.job_protocol import Findings

from .item import Item


def checksum(item: Item) -> Findings:
    """Hash the file, and compare it with the checksums taken at upload."""
    sums = item.verified_checksums(item.files.path)
    sums.save_beside(item.files.path)
    missing = [] if item.job["chunks"] else [list(chunk) for chunk in sums.chunks]
    return {"sha256": sums.sha256, "chunks": missing}
