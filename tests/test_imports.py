"""Imports and model names point one way, from the doors down to the files."""

import ast
import re
from collections import Counter
from importlib.util import resolve_name

import pytest

from tests.support.cache import PROJECT

SOCIETY = "trytond.modules.collecting_society"
ROYALTIES = "trytond.modules.royalties"
EXCHANGE = "trytond.modules.exchange"
PACKAGES = {
    EXCHANGE: "modules/exchange",
    ROYALTIES: "modules/royalties",
    SOCIETY: "modules/collecting_society",
    "trytond.modules.archiving": "modules/archiving",
    "society_storage": "storage",
    "society": "scripts",
    "society_web": "web",
}
# From the top down. A file belongs to the longest of these names that it begins with.
LAYERS = [f"{EXCHANGE}.{name}" for name in ("portal", "cwr", "ddex", "log")]
LAYERS += [
    f"{ROYALTIES}.{name}"
    for name in (
        "portal",
        "reporting",
        "payouts",
        "runs",
        "members",
        "usage",
        "licensing",
        "books",
        "common",
    )
]
LAYERS += [
    f"{SOCIETY}.{name}"
    for name in (
        "portal",
        "ingest",
        "ingest.deposits",
        "ingest.dumps",
        "ingest.recognition",
        "ingest.fingerprints",
        "ingest.jobs",
        "ingest.uploads",
        "ingest.contents",
        "ingest.removal",
        "ingest.ir",
        "ingest.exceptions",
        "ingest.settings",
        "distribution",
        "workflow",
        "workflow.holders",
        "workflow.unclaimed",
        "workflow.disputes",
        "workflow.claims",
        "workflow.editing",
        "workflow.commits",
        "workflow.notification",
        "workflow.mailing",
        "workflow.settings",
        "repertoire",
        "common",
        "common.tables",
        "common.text",
    )
] + ["trytond.modules.archiving", "society_storage"]
MODEL_NAME = re.compile(r"\b(?:archiving|repertoire|royalties|exchange|portal)(?:[.-][a-z_]+)+")
MOST_FILES = 25


def is_within(name, package):
    return f"{name}.".startswith(f"{package}.")


def files(suffix):
    """Return each file of the source by the name that it would be imported by."""
    return {
        ".".join([package, *path.relative_to(PROJECT / folder).with_suffix("").parts]): path
        for package, folder in PACKAGES.items()
        for path in (PROJECT / folder).rglob(f"*{suffix}")
    }


def layer_of(name):
    return max((layer for layer in LAYERS if is_within(name, layer)), key=len, default=None)


def imports():
    """Yield each module with each absolute name that it imports."""
    for name, path in files(".py").items():
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                yield from ((name, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                relative = "." * node.level + (node.module or "")
                module = resolve_name(relative, name.rpartition(".")[0])
                yield from ((name, f"{module}.{alias.name}") for alias in node.names)


IMPORTS = list(imports())


def imported_by(package, *forbidden):
    own = [(name, other) for name, other in IMPORTS if is_within(name, package)]
    assert own
    return [(name, other) for name, other in own if any(is_within(other, x) for x in forbidden)]


def test_every_file_of_the_modules_is_in_a_layer():
    outside = {name for name in files(".py") if is_within(name, "trytond") and not layer_of(name)}
    assert outside == {
        *(f"{x}.__init__" for x in (EXCHANGE, ROYALTIES, SOCIETY)),
        f"{SOCIETY}.moved",
    }


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_nothing_above_it(layer):
    above = LAYERS[: LAYERS.index(layer)]
    own = [(name, other) for name, other in IMPORTS if layer_of(name) == layer]
    assert own
    assert [(name, other) for name, other in own if layer_of(other) in above] == []
    assert imported_by(layer, "society", "proteus") == []


def test_storage_and_archiving_stand_alone():
    assert imported_by("society_storage", "trytond") == []
    assert imported_by("trytond.modules.archiving", SOCIETY) == []


def test_the_members_site_knows_the_back_office_only_from_outside():
    assert imported_by("society_web", "trytond", "proteus", "society", "society_storage") == []


def test_only_the_admin_scripts_import_trytond():
    found = imported_by("society", "trytond", "society.admin")
    assert {name.split(".")[1] for name, _ in found} == {"admin"}


def test_the_source_uses_no_former_import_path():
    present = {name.removesuffix(".__init__") for name in files(".py")}
    ours = [(name, x) for name, x in IMPORTS if any(is_within(x, each) for each in PACKAGES)]
    assert [(name, x) for name, x in ours if not {x, x.rpartition(".")[0]} & present] == []


def test_no_layer_names_a_model_from_above():
    """A model belongs to the lowest layer that has a class for it.

    The folders of ingest count as one here: a content starts its job, and the job moves it on.
    """

    def rank(layer):
        ingest = f"{SOCIETY}.ingest"
        return LAYERS.index(ingest if is_within(layer, ingest) else layer)

    depth = {}
    for name, path in files(".py").items():
        for model in re.findall(r'__name__ = "(.+)"', path.read_text()):
            if layer := layer_of(name):
                depth[model] = max(depth.get(model, 0), rank(layer))
    assert LAYERS[depth["repertoire.dispute"]] == f"{SOCIETY}.workflow.disputes"
    offences = {
        (path.name, model)
        for name, path in [*files(".py").items(), *files(".xml").items()]
        if (layer := layer_of(name))
        for model in MODEL_NAME.findall(path.read_text())
        if depth.get(model, len(LAYERS)) < rank(layer)
    }
    assert offences == set()


def test_common_names_none_of_our_models():
    for name, path in files(".py").items():
        if is_within(name, f"{SOCIETY}.common"):
            assert not re.search(r'"(archiving|repertoire|portal)\.', path.read_text()), name


def test_each_folder_is_small_and_says_what_lives_there():
    tops = [*PACKAGES.values(), "tests", "benchmarks"]
    sizes = Counter(path.parent for top in tops for path in (PROJECT / top).rglob("*.py"))
    assert {folder: size for folder, size in sizes.items() if size > MOST_FILES} == {}
    for folder in {path.parent for path in files(".py").values()}:
        assert ast.get_docstring(ast.parse((folder / "__init__.py").read_text())), folder
