from typing import Any

from trytond.model import ModelSQL

from ..repertoire.change import is_internal
from .exceptions import WorkflowError


class WrittenOnce(ModelSQL):
    """Only the module's own methods make such a record, and nobody changes or deletes it."""

    @classmethod
    def create(cls, vlist: list[dict[str, Any]]) -> list[Any]:
        if not is_internal():
            raise WorkflowError("immutable", **cls.__names__())
        return super().create(vlist)

    @classmethod
    def write(cls, *args: Any) -> None:
        raise WorkflowError("immutable", **cls.__names__())

    @classmethod
    def delete(cls, records: list[Any]) -> None:
        raise WorkflowError("immutable", **cls.__names__())
