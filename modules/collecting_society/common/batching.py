from collections.abc import Iterable, Iterator
from typing import TypeVar

from trytond.tools import grouped_slice

Item = TypeVar("Item")
# Tryton caches 2,000 records of a model, and each of these may have several parts.
BATCH = 250


def batches(items: Iterable[Item], size: int = BATCH) -> Iterator[list[Item]]:
    """Yield lists that fit both Tryton's record cache and a query's parameters."""
    return (list(batch) for batch in grouped_slice(list(items), size))
