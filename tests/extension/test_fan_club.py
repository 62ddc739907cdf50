"""Another package adds one of each thing that is open to it, and patches nothing."""

import json
import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.support.host.extension import as_if_installed
from tests.support.site import ADA, Rpc, RpcError, Site, society
from tests.support.web import WebUser

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]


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


@pytest.fixture(scope="module")
def served(fan_site, tmp_path_factory):
    """A copy with the module's option set, in which Ada and another are fans of Ada's band."""
    with Site(tmp_path_factory.mktemp("served") / "home", is_empty=True) as site:
        shutil.copytree(fan_site.home, site.home)
        site.run("init", "--port", site.port)
        site.configure(fans_per_letter=1)
        site.serve("--no-workers")
        band = WebUser(site).call("artist.add", {"name": "Ada's Band"})["code"]
        (artist,) = site.admin.find("repertoire.artist", [["code", "=", band]])
        fans = [{"name": x[0], "email": x, "artist": artist["id"]} for x in (ADA, "z@example.org")]
        site.admin.call("fan_club.fan.create", fans)
        yield site


def test_its_option_is_checked_like_ours(site):
    site.configure(fans_per_letter="many", fans_per_leter=3)
    said = site.run("serve", check=False).stderr
    assert "fans_per_letter must be a whole number" in said
    assert "Did you mean fans_per_letter?" in said


def test_its_facts_are_private_and_locked_unless_it_says_otherwise(served):
    ada = WebUser(served)
    code = ada.call("artist.add", {"name": "Ada", "motto": "Louder", "fan_mail": "Box 7"})["code"]
    committed = ada.call("artist.commit", code)
    assert committed["fan_mail"] == "Box 7"
    assert "motto" in committed["editable"] and "fan_mail" in committed["dispute_needed"]
    seen = served.portal.call("portal.artist.get", None, code)
    assert seen["motto"] == "Louder" and "fan_mail" not in seen

    assert ada.call("artist.edit", code, committed | {"motto": "Softer"})["motto"] == "Softer"
    with pytest.raises(RpcError, match="dispute_needed:fan_mail"):
        ada.call("artist.edit", code, {"fan_mail": "Box 8"})
    edit, _ = ada.call("artist.revisions", code)
    assert "motto: Softer" in edit["public_text"] and "Box 7" not in edit["public_text"]
    assert "Box 7" in edit["private_text"]


def test_its_service_user_may_call_its_method_and_nothing_else(served):
    (group,) = served.admin.find("res.group", [["name", "=", "Fan Mailer"]])
    user = {"name": "Mailer", "login": "mailer", "password": "sample mailer password"}
    served.admin.call("res.user.create", [user | {"groups": [["add", [group["id"]]]]}])
    mailer = Rpc(served.url, user["login"], user["password"])
    assert mailer.call("fan_club.fan.addresses") == [ADA]
    with pytest.raises(RpcError, match="403"):
        mailer.find("fan_club.fan", [])
    with pytest.raises(RpcError, match="workers_only"):
        served.admin.call("fan_club.fan.addresses")


def test_its_section_is_in_the_personal_data(served):
    fandom = WebUser(served).call("account.export")["fandom"]
    assert fandom == {"total": 1, "items": [{"name": "a", "artist": "Ada's Band"}]}


def test_its_page_is_on_the_dashboard_and_its_duty_on_the_overview(served):
    dashboard = WebUser(served).call("dashboard.get")
    assert dashboard["fans"]["total"] == 2 and "uncommitted" in dashboard
    duties = served.admin.find("repertoire.waiting", [], "duty", "count")
    assert [each["count"] for each in duties if each["duty"] == "fans"] == [1]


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
