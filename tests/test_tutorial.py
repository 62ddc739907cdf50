"""The tutorial's commands print what it shows."""

import doctest
import re

import pytest
from docutils import nodes

from tests.support import manual
from tests.support.cache import PROJECT

pytestmark = pytest.mark.sqlite_only
# A command with its further lines, and then its output.
STEP = re.compile(r"^\$ (.*\n(?:> .*\n)*)((?:[^$].*\n)*)", re.MULTILINE)


def steps():
    blocks = manual.document(PROJECT / "docs/tutorial.rst").findall(nodes.literal_block)
    return [step for block in blocks for step in STEP.findall(f"{block.astext()}\n")]


def test_from_a_file_to_a_committed_creation(site):
    site.serve()
    *before_the_commit, last = steps()

    def follow(command, expected):
        command = command.replace("\n> ", "\n").replace(":8000/", f":{site.port}/")
        # An upload that is rejected ends with status 1.
        printed = manual.run(["set +e", command, "true"], site.home.parent)
        assert doctest.OutputChecker().check_output(expected, printed, doctest.ELLIPSIS), printed

    for step in before_the_commit:
        follow(*step)
    (band,) = site.admin.find("repertoire.artist", [["name", "=", "The Clouds"]])
    site.admin.call("repertoire.artist.commit", [band["id"]])
    follow(*last)

    (release,) = site.portal.call("portal.release.find", None, "Weather")["items"]
    (song,) = site.portal.call("portal.creation.find", None, "Rain")["items"]
    assert [track["creation"] for track in release["tracks"]] == [song["code"]]
    assert [right["holder_name"] for right in song["rights"]] == ["Ada Wolke", "Bo Nebel"]
    (content,) = song["contents"]
    site.assert_archived(content["uuid"], (site.home.parent / "rain.flac").read_bytes())
