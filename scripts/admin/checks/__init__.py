"""What `society check` looks at. Each file here is one check, and is found by being here.

A check defines `run(inspection: Inspection) -> Iterator[Finding]`.
"""

import importlib
import pkgutil
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from society_storage.paths import Home

from ..database import in_transaction
from ..extensions import of_activated_modules
from ..pool import Domain, Pool
from ..settings import host_name

Result = TypeVar("Result")


@dataclass(frozen=True)
class Finding:
    """Something that is not as the records say."""

    kind: str  # A stable word for scripts, such as "missing".
    subject: str  # A path, or the name of a record.
    message: str  # The cause and the remedy.
    uuid: str | None = None
    storehouse: str | None = None
    chunks: tuple[tuple[int, int], ...] = ()  # The first and last byte of each damaged chunk.
    repaired: bool = False


@dataclass(frozen=True)
class Inspection:
    """One run of `society check`."""

    home: Home
    deep: bool = False
    repair: bool = False

    @property
    def own_contents(self) -> Domain:
        """The domain of this host's contents. Rebuilt ones belong to no host, and so to each."""
        hostname = host_name(self.home)
        return ["OR", ("storage_hostname", "=", hostname), ("storage_hostname", "=", None)]

    def read(self, work: Callable[[Pool], Result]) -> Result:
        """Call `work(pool)`. Keep it short and return plain values: the server runs meanwhile."""
        return in_transaction(self.home, work, readonly=True)

    def write(self, work: Callable[[Pool], Result]) -> Result:
        return in_transaction(self.home, work)


Check = Callable[[Inspection], Iterator[Finding]]


def all_checks(home: Home | None = None) -> dict[str, Check]:
    """Return our own checks, followed by those of the modules that are activated in a home."""
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    own = {name: importlib.import_module(f"{__name__}.{name}").run for name in names}
    others = of_activated_modules(home, "society.checks") if home else []
    return own | {each.name: each.load() for each in others}
