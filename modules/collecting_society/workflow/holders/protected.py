from ..claims.claim import Claimable


class Protected(Claimable):
    """A creation or a release, whose shares belong to their holders."""
