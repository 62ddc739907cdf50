"""What Python code can import and call: modules, their names, and the members of classes."""

import ast
import inspect
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TypeVar

from trytond.pool import PoolMeta

from . import signatures

MODULES = tuple(
    f"trytond.modules.{x}" for x in ("archiving", "collecting_society", "royalties", "exchange")
)
PACKAGES = ("society", "society_storage", *MODULES)
KINDS = ("model", "wizard", "report")
# The clients call these for a form, and learn of them from that form.
FOR_FORMS = ("on_change_", "autocomplete_")


def source_files(packages):
    """Yield each module's name and file."""
    for package in packages:
        folder = Path(find_spec(package).origin).parent
        for path in sorted(folder.rglob("*.py")):
            parts = path.relative_to(folder).with_suffix("").parts
            yield ".".join([package, *parts]).removesuffix(".__init__"), path


def own_bases(cls, packages=PACKAGES):
    prefixes = tuple(f"{package}." for package in packages)
    return [base for base in cls.__mro__ if f"{base.__module__}.".startswith(prefixes)]


def pool_classes(pool):
    """Yield the kind, name and class of all that we have a part in."""
    for kind in KINDS:
        yield from ((kind, name, cls) for name, cls in pool.iterobject(kind) if own_bases(cls))


def python_names(pool, packages=PACKAGES):
    parts = {base for _, _, cls in pool_classes(pool) for base in cls.__mro__}
    for name, path in source_files(packages):
        module = import_module(name)
        yield f"module {name}"
        for defined in _defined_in(path):
            value = getattr(module, defined)
            is_class = inspect.isclass(value) and value.__module__ == name
            # A model's methods are called on the pool's class, whichever of its parts has them.
            if is_class and value not in parts and not isinstance(value, PoolMeta):
                yield f"name {name}:{defined}{_constructor(value, packages)}"
                yield from (f"name {name}:{defined}.{x}" for x in _members(value, packages))
            elif inspect.isroutine(value):
                yield f"name {name}:{defined}{signatures.text_of(value)}"
            elif not isinstance(value, TypeVar) and defined != "logger":
                yield f"name {name}:{defined}"
    for kind, name, cls in pool_classes(pool):
        yield from (f"member {kind} {name}:{member}" for member in _members(cls, PACKAGES))


def _defined_in(path):
    for node in ast.parse(path.read_text()).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names = [node.name]
        elif isinstance(node, ast.Assign | ast.AnnAssign) and node.value:
            stored = getattr(node, "targets", None) or [node.target]
            nodes = [x for target in stored for x in ast.walk(target)]
            names = [x.id for x in nodes if isinstance(x, ast.Name) and type(x.ctx) is ast.Store]
        else:
            names = []
        yield from (name for name in names if not name.startswith("_"))


def _constructor(cls, packages):
    is_ours = any({"__init__", "__new__"} & vars(x).keys() for x in own_bases(cls, packages))
    is_protocol = getattr(cls, "_is_protocol", False)
    return signatures.text_of(cls) if is_ours and not is_protocol else ""


def _members(cls, packages):
    """Yield what our classes add, without a model's fields, which are listed as such."""
    own = own_bases(cls, packages)
    others = [base for base in cls.__mro__[1:] if base not in own]
    names = {name for base in own for name in vars(base)} | _data_fields(cls)
    is_model = isinstance(getattr(cls, "_fields", None), dict)
    for name in names - {x for base in others for x in vars(base)}:
        if not name.startswith(("_", *FOR_FORMS)) and not (is_model and name in cls._fields):
            member = getattr(cls, name, None)
            is_method = inspect.isfunction(member) or inspect.ismethod(member)
            yield name + (signatures.text_of(member) if is_method else "")


def _data_fields(cls):
    return set(getattr(cls, "__dataclass_fields__", ()))


def resolves(line, pool):
    """Import or look up a line of `python_names`, as a program would."""
    kind, _, rest = line.partition(" ")
    place, _, name = rest.partition(":")
    name, bracket, parameters = name.partition("(")
    try:
        found = pool.get(*reversed(place.split())) if kind == "member" else import_module(place)
        for part in filter(None, name.split(".")):
            owner = found
            if inspect.isclass(owner) and part in _data_fields(owner):
                return True
            found = getattr(owner, part)
    except (ImportError, AttributeError, KeyError):
        return False
    if not bracket:
        return True
    without_self = parameters.startswith("self") and not signatures.takes_instance(owner, part)
    return signatures.takes_calls_of(bracket + parameters, found, without_self)
