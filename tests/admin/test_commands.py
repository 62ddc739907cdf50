"""The commands as an operator meets them: a wrong use gets one clear line."""

import configparser
import socket
import sqlite3
import stat
from contextlib import closing

import pytest

from society.command import SUBCOMMANDS
from society.configuration import read_ini
from tests.support.audio import recording
from tests.support.manual import shown, words
from tests.support.ports import reserve_port
from tests.support.site import ADA, PASSWORDS, Rpc, RpcError, society

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]


def one_line(result):
    assert result.returncode == 1
    (line,) = result.stderr.splitlines()
    return line


@pytest.mark.parametrize("command", SUBCOMMANDS)
@pytest.mark.first_tier
def test_help(command):
    assert f"Usage: society {command}" in society(command, "--help", may_fork=False).stdout


def test_a_stopped_server(site):
    upload = ["upload", "--url", site.url, "--email", ADA, __file__]
    assert "server is running" in one_line(society(*upload, check=False))
    assert "society serve" in one_line(site.run("process", "--once", check=False))


def test_a_port_in_use(site):
    with socket.create_server(("127.0.0.1", site.port)):
        serve = words(*shown("society serve ", {"/srv/society": site.home}))
        assert "already in use" in one_line(society(*serve, check=False))


def test_no_home_and_no_postgresql(tmp_path):
    assert "society init" in one_line(society("serve", "--home", tmp_path, check=False))
    uri = f"postgresql://me:secret-word@127.0.0.1:{reserve_port()}/"
    result = society("init", "--home", tmp_path, check=False, SOCIETY_DATABASE=uri)
    assert "Cannot reach PostgreSQL" in result.stderr.splitlines()[-1]
    assert "secret-word" not in result.stderr


def test_wrong_passwords_and_addresses(shared_site, tmp_path):
    upload = ["upload", "--email", "nobody@example.org", __file__, "--url"]
    assert "password is wrong" in one_line(society(*upload, shared_site.url, check=False))
    for url in (shared_site.url + "x", shared_site.url.removesuffix("/society"), "localhost"):
        assert "http://HOST:PORT/society" in one_line(society(*upload, url, check=False))
    logins = (shared_site.home / "login.conf").read_text()
    (tmp_path / "login.conf").write_text(logins.replace("password = ", "password = x"))
    assert "refused the password" in one_line(society("process", "--home", tmp_path, check=False))


def test_a_home_in_use(site):
    assert "in use" in one_line(site.serve("--no-workers").run("serve", check=False))


def test_user_add_refuses(shared_site):
    assert "already" in one_line(shared_site.run("user add", ADA.upper(), check=False))
    short = shared_site.run("user add", "cy@example.org", check=False, SOCIETY_PASSWORD="x")
    assert "at least 8" in one_line(short)


def test_stages_one_at_a_time(shared_site, tmp_path):
    path = recording(tmp_path / "steps.wav", 1)
    (status,) = shared_site.upload(path)
    uuid = status["uuid"]
    stages = {"preview": "previewed", "checksum": "checksummed", "fingerprint": "fingerprinted"}
    for stage, state in (stages | {"drop": "dropped"}).items():
        shared_site.run("process", "--once", "--stage", stage)
        content = shared_site.content(uuid, "processing_state", "path")
        assert content["processing_state"] == content["path"].split("/")[0] == state
        assert (shared_site.home / "storage" / content["path"]).exists()
        # The fingerprint stage must do without it.
        (shared_site.home / "storage" / "cache" / f"{uuid}.fingerprint").unlink(missing_ok=True)
    shared_site.run("process", "--once")
    shared_site.assert_archived(uuid, path.read_bytes())
    assert shared_site.admin.find("repertoire.fingerprint", [["content.uuid", "=", uuid]])


@pytest.mark.first_tier
def test_the_worker_may_do_nothing_but_its_work(shared_site):
    logins = configparser.ConfigParser()
    logins.read(shared_site.home / "login.conf")
    worker = Rpc(shared_site.url, "processing", logins["processing"]["password"])
    for model in ("web.user", "party.party", "archiving.content", "repertoire.job", "res.user"):
        with pytest.raises(RpcError, match="403"):
            worker.find(model, [], "rec_name")
    with pytest.raises(RpcError, match="workers_only"):
        shared_site.admin.call("repertoire.job.claim", 1, {})


def test_the_demo_twice_in_a_home_that_moves(tmp_path):
    without = dict.fromkeys(PASSWORDS, "")
    first = society("init", "--home", tmp_path / "a", "--port", reserve_port(), "--demo", **without)
    outcomes = [line for line in first.stdout.splitlines() if line.startswith(("arch", "rej"))]
    assert [line.split()[0] for line in outcomes] == ["archived"] * 3 + ["rejected"] * 3
    passwords = (tmp_path / "a" / "passwords.conf").read_text()
    assert all(
        line.partition(" = ")[2] not in first.stdout
        for line in passwords.split("\n")
        if "=" in line
    )

    home = (tmp_path / "a").rename(tmp_path / "b")
    assert "was made as" in one_line(society("serve", "--home", home, check=False))
    hostname = read_ini(home / "trytond.conf")["society"]["hostname"]
    (home / "login.conf").unlink()
    settings = (home / "trytond.conf").read_text()
    assert "show_tokens = 1\n" in settings
    (home / "trytond.conf").write_text(settings.replace("show_tokens = 1\n", ""))
    second = society("init", "--home", home, "--demo", "--language", "de", **without)
    assert "show_tokens" not in (home / "trytond.conf").read_text()
    assert set(outcomes) <= set(second.stdout.splitlines())
    assert (home / "passwords.conf").read_text() == passwords
    assert read_ini(home / "trytond.conf")["society"]["hostname"] == hostname
    with closing(sqlite3.connect(home / "society.sqlite")) as database:
        german = "SELECT value FROM ir_translation WHERE lang = 'de' AND src = 'Mediation'"
        assert database.execute(german).fetchall() == [("Schlichtung",)]
    assert (home / "storage/targets/HH1").read_text() == f"{home}/storehouses/HH1\n"
    for name in ("passwords.conf", "login.conf", "trytond.conf"):
        assert stat.S_IMODE((home / name).stat().st_mode) == 0o600
