from typing import Any, Self

from trytond.pool import Pool

from ..common.quick_records import QuickRecord
from ..common.values import Values
from .change import changing


class Part(QuickRecord):
    """A record that belongs to an artist, release or creation: changing it changes them."""

    _owners: tuple[str, ...]  # The Many2One fields that lead to the object.

    @classmethod
    def touch(cls, ids: list[int]) -> None:
        parts = cls.browse(ids)
        cls._touch_owners([{name: getattr(part, name) for name in cls._owners} for part in parts])

    @classmethod
    def _touch_owners(cls, vlist: list[Values]) -> None:
        for name in cls._owners:
            if ids := {int(values[name]) for values in vlist if values.get(name) is not None}:
                Pool().get(cls._fields[name].model_name).touch(sorted(ids))

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        with changing():
            # A client's context can supply the owner as a default.
            defaults = cls.default_get(list(cls._owners), with_rec_name=False)
            cls._touch_owners([defaults | values for values in vlist])
            return super().create(vlist)

    @classmethod
    def write(cls, *args: Any) -> None:
        with changing():
            cls.touch([int(part) for parts in args[::2] for part in parts])
            cls._touch_owners(list(args[1::2]))
            super().write(*args)

    @classmethod
    def delete(cls, parts: list[Self]) -> None:
        with changing():
            cls.touch([int(part) for part in parts])
            super().delete(parts)
