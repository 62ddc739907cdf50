from collections.abc import Iterator
from uuid import uuid4

from sql import Select
from trytond import backend
from trytond.transaction import Transaction


def streamed(query: Select, size: int = 5000) -> Iterator[tuple]:
    """Yield its rows without holding them all. Other queries may run meanwhile."""
    connection = Transaction().connection
    cursor = connection.cursor(*[uuid4().hex] * (backend.name == "postgresql"))
    cursor.execute(*query)
    while rows := cursor.fetchmany(size):
        yield from rows
    cursor.close()
