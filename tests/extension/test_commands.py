"""Another package adds a subcommand, a check and demo data, and patches nothing."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.support.extension import as_if_installed
from tests.support.site import Site, society

pytestmark = pytest.mark.sqlite_only


@pytest.fixture(scope="module", autouse=True)
def installed(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", as_if_installed(tmp_path_factory.mktemp("packages")))
        yield


@pytest.fixture(scope="module")
def fan_site(installed, tmp_path_factory):
    """A home in which the module is activated, with the demo. Its server is not started."""
    with Site(tmp_path_factory.mktemp("fans") / "home") as site:
        site.run("init", "--module", "fan_club", "--demo")
        yield site


def test_the_help_lists_the_subcommand():
    assert "List the fans of all artists." in society("--help").stdout
    assert "No such command" in society("foes", check=False).stderr


def test_the_subcommand_shows_the_demo_data(fan_site):
    assert fan_site.run("fans").stdout == "Die Möwen: Dee Probe\n"


def test_the_check_reports_a_finding(fan_site):
    result = fan_site.run("check", "--json", check=False)
    found = [(each["check"], each["kind"], each["subject"]) for each in json.loads(result.stdout)]
    assert (result.returncode, found) == (1, [("fan_club.addresses", "unreachable", "Dee Probe")])


def test_a_home_without_the_module_is_left_alone(site):
    assert site.run("check", "--json").stdout == "[]\n"
    assert "--module fan_club" in site.run("fans", check=False).stderr


def test_init_upgrades_the_module_without_being_told_again(fan_site, tmp_path):
    with Site(tmp_path / "home", is_empty=True) as copy:
        shutil.copytree(fan_site.home, copy.home)
        with closing(sqlite3.connect(copy.home / "society.sqlite")) as database:
            database.execute("ALTER TABLE fan_club_fan DROP COLUMN email")
        copy.run("init")
        assert copy.run("fans").stdout == "Die Möwen: Dee Probe\n"
        with closing(sqlite3.connect(copy.home / "society.sqlite")) as database:
            assert database.execute("SELECT email FROM fan_club_fan").fetchall() == [(None,)]


def test_init_names_a_module_that_is_not_installed(site):
    result = site.run("init", "--module", "foe_club", check=False)
    assert result.returncode == 1 and "has the module foe_club" in result.stderr
