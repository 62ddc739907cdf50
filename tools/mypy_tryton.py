"""Tells mypy that a class with the metaclass PoolMeta gets further bases when Tryton starts."""

from collections.abc import Callable

from mypy.nodes import NameExpr
from mypy.plugin import ClassDefContext, Plugin


def _open_if_extension(context: ClassDefContext) -> None:
    metaclass = context.cls.metaclass
    if isinstance(metaclass, NameExpr) and metaclass.name == "PoolMeta":
        context.cls.info.fallback_to_any = True


class TrytonPlugin(Plugin):
    def get_customize_class_mro_hook(self, fullname: str) -> Callable[[ClassDefContext], None]:
        return _open_if_extension


def plugin(version: str) -> type[Plugin]:
    return TrytonPlugin
