"""Imports and model names point one way, from the doors down to the files."""

import ast
import re
from importlib.util import resolve_name

import pytest

from tests.support.cache import PROJECT

SOCIETY = "trytond.modules.collecting_society"
# From the top down: the name that each layer is imported by, and its folder.
LAYERS = {
    f"{SOCIETY}.portal": "modules/collecting_society/portal",
    f"{SOCIETY}.ingest": "modules/collecting_society/ingest",
    f"{SOCIETY}.workflow": "modules/collecting_society/workflow",
    f"{SOCIETY}.repertoire": "modules/collecting_society/repertoire",
    "trytond.modules.archiving": "modules/archiving",
    "society_storage": "storage",
}
MODEL_NAME = re.compile(r"\b(?:archiving|repertoire|portal)(?:[.-][a-z_]+)+")


def above(layer):
    return list(LAYERS)[: list(LAYERS).index(layer)]


def imports(package, folder):
    """Yield each file with each absolute name that it imports."""
    for path in (PROJECT / folder).rglob("*.py"):
        within = ".".join([package, *path.parent.relative_to(PROJECT / folder).parts])
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), within)
                yield from ((path, f"{module}.{alias.name}") for alias in node.names)


def offences(package, folder, forbidden):
    assert (PROJECT / folder / "__init__.py").exists()
    found = imports(package, folder)
    prefixes = tuple(f"{name}." for name in forbidden)
    return [(path, name) for path, name in found if f"{name}.".startswith(prefixes)]


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_nothing_above_it(layer):
    assert offences(layer, LAYERS[layer], [*above(layer), "society", "proteus"]) == []


def test_storage_and_archiving_stand_alone():
    assert offences("society_storage", "storage", ["trytond"]) == []
    assert offences("trytond.modules.archiving", "modules/archiving", [SOCIETY]) == []


def test_only_the_admin_scripts_import_trytond():
    found = offences("society", "scripts", ["trytond", "society.admin"])
    assert {path.relative_to(PROJECT).parts[1] for path, _ in found} == {"admin"}


def declared_models(layer):
    texts = [path.read_text() for path in (PROJECT / LAYERS[layer]).rglob("*.py")]
    return {name for text in texts for name in re.findall(r'__name__ = "(.+)"', text)}


@pytest.mark.parametrize("layer", list(LAYERS)[1:])
def test_a_layer_names_no_model_from_above(layer):
    higher = set().union(*map(declared_models, above(layer)))
    lower = set().union(*(declared_models(x) for x in LAYERS if x not in above(layer)))
    assert higher - lower
    for path in (PROJECT / LAYERS[layer]).rglob("*"):
        if path.suffix in (".py", ".xml"):
            assert not set(MODEL_NAME.findall(path.read_text())) & (higher - lower), path
