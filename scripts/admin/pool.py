"""Types for what Tryton hands to these commands, which import it only once it is configured."""

from typing import Any, Protocol

Domain = list[object]


class Record(Protocol):
    id: int

    def __getattr__(self, field: str) -> Any: ...

    def __setattr__(self, field: str, value: object) -> None: ...


class Pool(Protocol):
    def get(self, name: str, type: str = "model") -> Any:
        """Return a model's class, which Tryton puts together when it starts."""
