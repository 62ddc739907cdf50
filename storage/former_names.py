"""Keeps the import paths of earlier releases working, from one table for each top-level package.

A table maps what a release had to its successor, both relative to the package:

    "old.module": "new.module"                  the whole module, with the names that it kept
    "old.module:name": "new.module:new_name"    one name, also of a module that is still there

A successor that begins with "/" lies in another package, and is named in full.
"""

import sys
from collections.abc import Mapping, Sequence
from functools import partial, reduce
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

_modules: dict[str, str] = {}
_names: dict[str, dict[str, str]] = {}


def keep_importable(package: str, table: Mapping[str, str]) -> None:
    for former, successor in table.items():
        module, _, name = f"{package}.{former}".partition(":")
        successor = successor[1:] if successor.startswith("/") else f"{package}.{successor}"
        if name:
            _names.setdefault(module, {})[name] = successor
        else:
            _modules[module] = successor
    if _FINDER not in sys.meta_path:
        sys.meta_path.insert(0, _FINDER)


def _whereabouts(module: str, name: str) -> tuple[object, str]:
    """Return what holds a former name now, and what it is called there."""
    if successor := _names.get(module, {}).get(name):
        place, _, path = successor.partition(":")
        *owners, attribute = path.split(".")
        return reduce(getattr, owners, import_module(place)), attribute
    if module in _modules and not name.startswith("__"):
        return import_module(_modules[module]), name
    raise AttributeError(f"module {module!r} has no attribute {name!r}")


def _successor(module: str, name: str) -> object:
    if name == "__all__":
        return [name for name in _all_names(module) if not name.startswith("_")]
    return getattr(*_whereabouts(module, name))


def _all_names(module: str) -> list[str]:
    kept = vars(import_module(_modules.get(module, module)))
    return sorted({*kept, *_names.get(module, ())})


class _MovedModule(ModuleType):
    """Holds nothing itself, so that a value set here is the one that the successor uses."""

    def __getattr__(self, name: str) -> object:
        return _successor(self.__name__, name)

    def __setattr__(self, name: str, value: object) -> None:
        if name.startswith("__"):
            super().__setattr__(name, value)
        else:
            setattr(*_whereabouts(self.__name__, name), value)

    def __delattr__(self, name: str) -> None:
        delattr(*_whereabouts(self.__name__, name))

    def __dir__(self) -> list[str]:
        return _all_names(self.__name__)


class _LoaderOfRemainingModule(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        vars(module)["__getattr__"] = partial(_successor, module.__name__)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name not in _modules and name not in _names:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec and spec.origin:
            spec.loader = _LoaderOfRemainingModule(name, spec.origin)
            return spec
        return ModuleSpec(name, self)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _MovedModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        # What the module did when it was imported, such as adding routes, still happens.
        if successor := _modules.get(module.__name__):
            import_module(successor)


_FINDER = _Finder()
