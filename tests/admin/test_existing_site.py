"""A Tryton site with a name and a configuration of its own takes the modules in."""

import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.support.audio import recording
from tests.support.host.units import running
from tests.support.manual import shown, words
from tests.support.ports import is_listening, reserve_port
from tests.support.site import ADA, PASSWORDS, Rpc, environment, society, wait_for
from tests.support.web import WebUser

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]
PROGRAMS = Path(sys.executable).parent
PASSWORD = PASSWORDS["SOCIETY_ADMIN_PASSWORD"]


def test_adding_the_modules_with_trytond_admin(tmp_path):
    data, home, port = tmp_path / "data", tmp_path / "home", reserve_port()
    data.mkdir()
    (data / "erp.sqlite").touch()
    configuration = tmp_path / "trytond.conf"
    configuration.write_text(f"[database]\npath = {data}\n[web]\nlisten = 127.0.0.1:{port}\n")
    (tmp_path / "password").write_text(PASSWORD)
    variables = environment(TRYTONPASSFILE=str(tmp_path / "password"))
    site = ["-c", configuration, "-d", "erp"]

    def administer(*options):
        command = [PROGRAMS / "trytond-admin", *options]
        subprocess.run(command, env=variables, stdin=subprocess.DEVNULL, check=True)

    administer(*site, "--activate-dependencies", "-u", "party", "--email", "admin@example.org")
    with closing(sqlite3.connect(data / "erp.sqlite")) as database, database:
        database.execute("INSERT INTO party_party (name, code, active) VALUES ('Old', 'P1', 1)")

    # From here on, the steps of docs/production.rst.
    (home / "storage/targets").mkdir(parents=True)
    (home / "trytond.conf").symlink_to(configuration)
    with configuration.open("a") as file:
        file.write(f"[society]\nhome = {home}\nhostname = storage001\ndatabase = erp\n")
    administer(*words(*shown("trytond-admin", {"/etc/tryton": tmp_path})))
    url = f"http://127.0.0.1:{port}/erp"
    with running(tmp_path / "log", args=[PROGRAMS / "trytond", *site], env=variables) as server:
        wait_for(lambda: is_listening(port) or server.poll() is not None)
        admin = Rpc(url, "admin", PASSWORD)
        (group,) = admin.find("res.group", [["name", "=", "Processing"]])
        worker = {"name": "Worker", "login": "processing", "password": "sample worker password"}
        admin.call("res.user.create", [worker | {"groups": [["add", [group["id"]]]]}])
        (home / "login.conf").write_text(
            f"[server]\nurl = {url}\n[processing]\nlogin = processing\n"
            f"password = {worker['password']}\n"
        )
        for code in ("A1", "B1"):
            admin.call("archiving.storehouse.create", [{"code": code, "admin": admin.user_id}])
            (tmp_path / code).mkdir()
            (home / "storage/targets" / code).write_text(f"{tmp_path / code}\n")
            society("targets", "mark", "--home", home, code)
        admin.call(
            "web.user.create",
            [{"email": ADA, "email_valid": True, "password": PASSWORDS["SOCIETY_PASSWORD"]}],
        )

        user, path = WebUser(SimpleNamespace(url=url)), recording(tmp_path / "song.wav", 1, 5)
        uuid = user.upload(path)
        society("process", "--home", home, "--once")
        assert user.status(uuid)["state"] == "archived"
        copies = [copy.read_bytes() for copy in tmp_path.glob(f"?1/?/?/{uuid}")]
        assert copies == [path.read_bytes()] * 2
        assert admin.find("party.party", [["name", "=", "Old"]])
        note = {"__class__": "bytes", "base64": "AAEC"}
        admin.call("ir.attachment.create", [{"name": "N", "resource": "res.user,1", "data": note}])

    society("backup", "--home", home, tmp_path / "backup")
    restored = society("restore", "--home", tmp_path / "again", tmp_path / "backup")
    assert f"delivers to {tmp_path / 'A1'}" in restored.stderr
    assert [path.read_bytes() for path in tmp_path.glob("again/erp/*/*/*")] == [b"\0\1\2"]
    society("check", "--home", tmp_path / "again", "--deep")
