"""Records and fields that only the module's own methods write.

The permission lives here, where no client can reach it: a context key would be theirs to set.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from trytond.model import ModelSQL
from trytond.transaction import without_check_access

from .errors import WorkflowError
from .values import Values

_internal: ContextVar[bool] = ContextVar("internal", default=False)


@contextmanager
def internally() -> Iterator[None]:
    """Allow writes that only the module's own methods make: states, revisions, distributions."""
    token = _internal.set(True)
    try:
        with without_check_access():
            yield
    finally:
        _internal.reset(token)


def is_internal() -> bool:
    return _internal.get()


def immutable(Model: type[ModelSQL]) -> WorkflowError:
    return WorkflowError("immutable", **Model.__names__())


class Internal(ModelSQL):
    """Only the module's own methods make, change or delete such a record."""

    @classmethod
    def check_modification(
        cls,
        mode: str,
        records: list[ModelSQL],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, records, values=values, external=external)
        if not is_internal():
            raise immutable(cls)


class Sealed(ModelSQL):
    """Its rows are written in SQL. Through the model nobody makes, changes or deletes one."""

    @classmethod
    def check_modification(
        cls,
        mode: str,
        records: list[ModelSQL],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        raise immutable(cls)


class Permanent(ModelSQL):
    """Only the module's own methods make such a record, and nobody deletes it."""

    @classmethod
    def create(cls, vlist: list[Values]) -> list[ModelSQL]:
        if not is_internal():
            raise immutable(cls)
        return super().create(vlist)

    @classmethod
    def delete(cls, records: list[ModelSQL]) -> None:
        if not all(record.goes_with_its_owner() for record in records):
            raise immutable(cls)
        super().delete(records)

    def goes_with_its_owner(self) -> bool:
        """Whether what it belongs to is being deleted, and takes it along."""
        return False


class WrittenOnce(Permanent):
    """Nobody changes it either."""

    @classmethod
    def write(cls, *args: list[ModelSQL] | Values) -> None:
        raise immutable(cls)
