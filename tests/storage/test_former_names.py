"""A package that was rearranged, as a program for its earlier release sees it."""

import sys
from importlib import import_module
from unittest.mock import patch

import pytest

from society_storage import former_names

TABLE = {
    "post": "mail.letters",
    "post:weigh": "scales:Scales.weigh",
    "scales:Balance": "scales:Scales",
    "scales:dumps": "/json:dumps",
    "mail:LIMIT": "mail.letters:LIMIT",
    "dissolved:LIMIT": "mail.letters:LIMIT",
}
FILES = {
    "__init__.py": "from society_storage.former_names import keep_importable\n"
    f"keep_importable(__name__, {TABLE})",
    "mail/__init__.py": "",
    "mail/letters.py": "LIMIT = 3\ndef limit(): return LIMIT",
    "scales.py": "class Scales:\n    @staticmethod\n    def weigh(): return 7",
}


@pytest.fixture(autouse=True)
def office(tmp_path, monkeypatch):
    (tmp_path / "office/mail").mkdir(parents=True)
    for name, text in FILES.items():
        (tmp_path / "office" / name).write_text(text)
    monkeypatch.syspath_prepend(tmp_path)
    with (
        patch.dict(sys.modules),
        patch.dict(former_names._modules),
        patch.dict(former_names._names),
    ):
        yield


def test_a_moved_module_has_its_names_and_runs_its_successor():
    from office import post

    assert "office.mail.letters" in sys.modules
    assert post.limit is import_module("office.mail.letters").limit
    assert post.weigh() == 7
    assert {"LIMIT", "weigh"} <= set(dir(post))


def test_a_name_leads_out_of_a_module_that_is_still_there_or_gone():
    import json

    from office import dissolved, mail
    from office.scales import Balance, Scales, dumps

    assert (Balance, dumps, mail.LIMIT, dissolved.LIMIT) == (Scales, json.dumps, 3, 3)
    assert import_module("office.mail.letters").LIMIT == 3


@pytest.mark.parametrize(
    ("module", "expected"),
    [
        ("post", {"LIMIT", "limit", "weigh"}),
        ("scales", {"Balance", "Scales", "dumps"}),
        ("dissolved", {"LIMIT"}),
    ],
)
def test_a_star_imports_the_former_names(module, expected):
    names = {}
    exec(f"from office.{module} import *", names)
    assert names.keys() - {"__builtins__"} == expected


def test_a_patch_through_the_former_path_reaches_the_code_and_is_undone():
    from office.mail.letters import limit

    with patch("office.post.LIMIT", 5):
        assert limit() == 5
    assert limit() == 3


def test_what_never_was_there_is_still_missing():
    for module in ("post", "scales", "dissolved"):
        assert not hasattr(import_module(f"office.{module}"), "stamp")
    with pytest.raises(ModuleNotFoundError):
        import_module("office.telegraph")
