"""Portals, scripts and other modules rely on the names in public_names.txt. New ones are free."""

import re
import sys
from importlib import invalidate_caches

import pytest
from trytond.transaction import Transaction

from tests.support.cache import PROJECT
from tests.support.public_names.answers import answer_keys, key_paths
from tests.support.public_names.code import python_names, resolves
from tests.support.public_names.error_codes import error_codes
from tests.support.public_names.interface import interface_names
from tests.support.public_names.listing import LIST, kind_of, recorded

pytestmark = pytest.mark.sqlite_only
MODULE = "royalties"
KINDS = "answer command error field member method model module name option reading report route"


def lost(present):
    present = set(present)
    return [line for line in recorded(present) if line not in present]


def test_the_list_has_every_kind_of_name():
    kinds = {*KINDS.split(), "value", "wizard", "xml"}
    assert set(map(kind_of, LIST.read_text().splitlines())) == kinds


def test_every_import_and_call_still_works(pool):
    assert [line for line in recorded(set(python_names(pool))) if not resolves(line, pool)] == []


def test_no_name_that_clients_or_stored_data_use_disappears(pool):
    assert lost(interface_names(pool)) == []


@pytest.mark.parametrize("kind", ["artist", "release", "creation"])
def test_the_attributes_that_other_modules_may_change_stay(pool, kind):
    promised = "_add_only _answer_only _fill_only _filters _free_edits _publicity _sortings"
    promised = {*promised.split(), "_web_lists", "_web_values"}
    assert set(re.findall(r"cls\.(_\w+)", (PROJECT / "docs/extending.rst").read_text())) == promised
    assert promised <= set(dir(pool.get(f"repertoire.{kind}")))


def test_no_error_code_disappears():
    assert lost(error_codes()) == []


def test_no_answer_loses_a_key(site, tmp_path):
    site.configure(dump_grace=0)
    assert lost(answer_keys(site.start_server(), tmp_path)) == []


SAMPLE = """
LIMIT = 3
def send(file, size=0, *more, wait=False): raise IngestError("too_large:size")
class Parcel:
    def __init__(self, name): ...
    def weigh(self, unit): ...
    @classmethod
    def of(cls, path): ...
"""


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Return a function that replaces the package `sample` with these files."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    (tmp_path / "sample").mkdir()

    def forget():
        for name in [name for name in sys.modules if name.partition(".")[0] == "sample"]:
            del sys.modules[name]

    def install(**files):
        forget()
        for path in tmp_path.glob("sample/*.py"):
            path.unlink()
        for name, text in ({"__init__": ""} | files).items():
            (tmp_path / f"sample/{name}.py").write_text(text)
        invalidate_caches()

    yield install
    forget()


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("LIMIT", "MOST", "LIMIT"),
        ("def send", "def post", "send"),
        ("file, size=0", "file, size", "send"),
        ("file, size=0", "path, size=0", "send"),
        ("file, size=0", "file, name='', size=0", "send"),
        ("file, size=0,", "file, /, size=0,", "send"),
        ("*more", "*", "send"),
        ("wait=False", "wait=False, url", "send"),
        ("self, name", "self, name, size", "Parcel"),
        ("def weigh", "def measure", "Parcel.weigh"),
        ("@classmethod\n    def of(cls", "def of(self", "Parcel.of"),
        ("file, size=0", "file: str, size: int = 1, name=''", None),
        ("def weigh(self", "@classmethod\n    def weigh(cls", None),
    ],
)
def test_a_change_is_noticed_if_it_breaks_a_call(pool, release, old, new, expected):
    release(post=SAMPLE)
    lines = [line for line in python_names(pool, ["sample"]) if kind_of(line) != "member"]
    release(post=SAMPLE.replace(old, new))
    broken = [line.partition("(")[0] for line in lines if not resolves(line, pool)]
    assert broken == ([f"name sample.post:{expected}"] if expected else [])


def test_a_lost_module_or_error_code_is_noticed(pool, release):
    release(post=SAMPLE)
    assert resolves("module sample.post", pool)
    assert list(error_codes(["sample"])) == ["error too_large"]
    release(mail=SAMPLE.replace("too_large", "too_big"))
    assert not resolves("module sample.post", pool)
    assert list(error_codes(["sample"])) == ["error too_big"]


def test_a_models_lost_method_value_or_xml_id_is_noticed(pool, monkeypatch):
    Artist, data = pool.get("repertoire.artist"), pool.get("ir.model.data").__table__()
    monkeypatch.delenv("SOCIETY_ADD_PUBLIC_NAMES", raising=False)
    (line,) = [
        x for x in python_names(pool) if x.startswith("member model repertoire.artist:web_get")
    ]
    monkeypatch.setattr(Artist, "web_get", classmethod(lambda cls, code: None))
    assert not resolves(line, pool)

    states = [each for each in Artist.claim_state.selection if each[0] != "offered"]
    monkeypatch.setattr(Artist.claim_state, "selection", states)
    cursor = Transaction().connection.cursor()
    cursor.execute(*data.delete(where=data.fs_id == "group_portal"))
    assert {
        "value repertoire.artist.claim_state offered",
        "xml collecting_society.group_portal res.group",
    } <= set(lost(interface_names(pool)))


def test_a_key_counts_at_any_depth():
    answer = {"total": 1, "items": [{"rights": [{"share": None}]}]}
    assert list(key_paths(answer)) == [
        ".total",
        ".items",
        ".items[].rights",
        ".items[].rights[].share",
    ]
