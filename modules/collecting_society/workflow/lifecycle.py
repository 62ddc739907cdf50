"""Puts together all that may happen to an artist, a release or a creation."""

from .claims.claim import Claim
from .claims.offering import Offering
from .commits.commit import Commit
from .commits.committable import Committable
from .disputable import Disputable
from .editing.web import ForWebUsers
from .unclaimed.exposure import Exposing
from .unclaimed.recommit import Recommit


class Lifecycle(Disputable, Claim, Offering, Recommit, Exposing, ForWebUsers, Commit, Committable):
    """A deletion passes through these from left to right."""
