"""Puts together all that may happen to an artist, a release or a creation."""

from .claim import Claim
from .commit import Commit
from .committable import Committable
from .disputable import Disputable
from .exposure import Exposing
from .offering import Offering
from .recommit import Recommit
from .web import ForWebUsers


class Lifecycle(Disputable, Claim, Offering, Recommit, Exposing, ForWebUsers, Commit, Committable):
    """A deletion passes through these from left to right."""
