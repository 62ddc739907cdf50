from ..claims.claim import Claimable


class Holder(Claimable):
    """An artist, as the holder of shares."""
