from collections.abc import Iterable, Iterator
from typing import TypeVar

from trytond.tools import grouped_slice

Item = TypeVar("Item")
# Building a list of records takes Tryton time in the square of its length.
BATCH = 100


def batches(items: Iterable[Item], size: int = BATCH) -> Iterator[list[Item]]:
    """Yield lists that fit both Tryton's record cache and a query's parameters."""
    return (list(batch) for batch in grouped_slice(list(items), size))
