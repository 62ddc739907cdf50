"""The programs of a production site, started from the files that `society services` writes."""

import shutil
import socket
import subprocess
from contextlib import ExitStack
from ipaddress import ip_address
from types import SimpleNamespace

import psycopg
import pytest
import requests

from society.admin.members_site import write_site_settings
from society_storage.paths import Home
from tests.support.audio import convert, recording
from tests.support.cache import BESIDE
from tests.support.host.units import command_of, nginx_command, running, values
from tests.support.manual import shown, words
from tests.support.ports import is_listening, reserve_port
from tests.support.site import BO, Site, society, wait_for
from tests.support.web import MIB, WebUser
from tests.web.browsing import Plain

pytestmark = [pytest.mark.database, pytest.mark.postgresql_only]


def self_signed(folder):
    certificate, key = folder / "certificate.pem", folder / "key.pem"
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1"
    command += " -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1,DNS:localhost"
    subprocess.run([*command.split(), "-out", certificate, "-keyout", key], check=True)
    return certificate, key


def worker_home(site, folder):
    """A further machine: it has the storage host's folders mounted, and calls through nginx."""
    folder.mkdir()
    for name in ("storage", "content"):
        (site.home / name).mkdir(exist_ok=True)
        (folder / name).symlink_to(site.home / name)
    logins = (site.home / "login.conf").read_text()
    (folder / "login.conf").write_text(logins.replace(f"http://127.0.0.1:{site.port}", site.origin))
    hostname = (site.home / "trytond.conf").read_text().rpartition("hostname")[2]
    (folder / "trytond.conf").write_text(f"[society]\nhostname{hostname}")
    return folder


@pytest.fixture(scope="module")
def production(tmp_path_factory):
    folder = tmp_path_factory.mktemp("production")
    etc, port = folder / "etc", reserve_port()
    certificate, key = self_signed(folder)
    with Site(folder / "home").with_members_site() as site, ExitStack() as stack:
        write_site_settings(Home(site.home), site.site_port, members := f"https://localhost:{port}")
        variables = stack.enter_context(pytest.MonkeyPatch.context())
        for name in ("REQUESTS_CA_BUNDLE", "SSL_CERT_FILE"):
            variables.setenv(name, str(certificate))
        site.origin = f"https://127.0.0.1:{port}"
        site.url = f"{site.origin}/society"
        own = {"/srv/society": site.home, "/etc/society": etc, "music.example.org": "127.0.0.1"}
        own |= {"/etc/ssl/music.pem": certificate, "/etc/ssl/private/music.key": key}
        own["443 --listen '[::]:443'"] = f"127.0.0.1:{port}"
        services = words(*shown("society services .* --server-name", own))
        society(*services)
        programs = {}

        def start(name, command):
            programs[name] = stack.enter_context(running(site.log, **command))

        start("nginx", nginx_command(etc / "nginx.conf", folder))
        first, *later = values(etc / "society.target", "Wants")
        start(first, command_of(etc / first))
        wait_for(lambda: is_listening(site.port) or programs[first].poll() is not None)
        assert programs[first].poll() is None, site.log.read_text()
        for unit in later:
            assert first in values(etc / unit, "After")
            start(unit, command_of(etc / unit))
        yield SimpleNamespace(**locals())


def test_systemd_accepts_the_units(production):
    units = [*production.etc.glob("*.service"), production.etc / "society.target"]
    command = ["systemd-analyze", "verify", "--man=no", *units]
    result = subprocess.run(command, capture_output=True, text=True)
    assert (len(units), result.returncode) == (6, 0), result.stderr
    assert "society" not in result.stderr


def test_the_main_job_through_the_proxy(production, tmp_path):
    site, original = production.site, recording(tmp_path / "a.wav", 1)
    kept, twin = site.upload("--wait", original, convert(original, tmp_path / "b.mp3"))
    site.assert_archived(kept["uuid"], original.read_bytes())
    assert (twin["state"], twin["duplicate_of"]) == ("rejected", kept["uuid"])
    user = WebUser(site)
    part = user.request("GET", f"preview/{kept['uuid']}", {"Range": "bytes=0-3"})
    assert (part.status_code, part.content) == (206, b"OggS")

    user.call("content.remove", twin["uuid"])
    with psycopg.connect(f"{site.cluster.uri}society", autocommit=True) as database:
        # The server would mark a task of its own as taken only when it is finished.
        by_the_worker = "SELECT 1 FROM ir_queue WHERE finished_at > dequeued_at + '1 ms'"
        wait_for(lambda: database.execute(by_the_worker).fetchall())
    wait_for(lambda: site.admin.find("ir.cron", [["next_call", "!=", None]]))
    assert [name for name, each in production.programs.items() if each.poll() is not None] == []
    assert "Traceback" not in site.log.read_text()


def test_the_server_learns_the_clients_address_from_nginx_alone(production):
    site, user = production.site, WebUser(production.site)
    forged = {f"X-Forwarded-{name}": "7" for name in ("For", "Host", "Port", "Prefix", "Proto")}
    headers = {"Tus-Resumable": "1.0.0", "Upload-Length": "9", "Upload-Metadata": "filename YQ=="}
    created = user.request("POST", "tus/", headers | forged | {"Origin": site.origin})
    assert created.headers["Location"].startswith(f"{site.url}/tus/")
    assert "max-age" in requests.get(f"{site.url}/health").headers["Strict-Transport-Security"]
    too_large = user.chunk("large.wav", bytes(66 * MIB), 0, 66 * MIB)
    assert too_large.json()["error"] == "upload_max_chunk_size"


def test_the_members_site_through_the_proxy(production, tmp_path):
    site = production.site
    wait_for(lambda: is_listening(site.site_port))
    assert f"{production.members}/validate" in (site.home / "trytond.conf").read_text()
    bo = Plain(production.members, BO)
    assert [(x.name, x.secure) for x in bo.http.cookies] == [("__Host-society_site", True)]
    take = recording(tmp_path / "take.wav", 9, 2).read_bytes()
    assert (
        "take.wav" in bo.open("/uploads").send("Upload", files={"files": ("take.wav", take)}).text
    )
    bo.open("/money", 200 if "royalties" in BESIDE else 404)

    stranger = Plain(production.members)
    stranger.http.headers["X-Forwarded-For"] = "192.0.2.7"
    stranger.open("/login").send("Log in", email="eve@example.org", password="guess", status=422)
    with psycopg.connect(f"{site.cluster.uri}society") as database:
        counted = database.execute(
            "SELECT ip_address FROM web_user_authenticate_attempt"
        ).fetchall()
    assert [ip_address(each).is_loopback for (each,) in counted] == [True]


@pytest.fixture
def no_local_worker(production):
    unit = "society-process.service"
    production.programs[unit].terminate()
    production.programs[unit].wait(60)
    yield
    production.start(unit, command_of(production.etc / unit))


def test_a_worker_on_a_further_host(production, no_local_worker, tmp_path):
    site, home = production.site, worker_home(production.site, tmp_path / "home")
    own = {"/srv/society": home, "/etc/society": tmp_path / "etc"}
    society(*words(*shown("society services .* --worker-only", own)))
    (unit,) = values(tmp_path / "etc/society.target", "Wants")
    trust = {"SSL_CERT_FILE": str(production.certificate)}
    with running(site.log, **command_of(tmp_path / "etc" / unit, **trust)):
        user, path = WebUser(site), recording(tmp_path / "far.wav", 2, 5)
        uuid = user.upload(path)
        wait_for(lambda: not site.admin.find("repertoire.job", [["state", "!=", "done"]]))
    site.assert_archived(uuid, path.read_bytes())


def test_an_upgrade_waits_for_the_server_and_keeps_edited_units(production):
    assert "Stop that first" in production.site.run("init", check=False).stderr
    unit = production.etc / "society-cron.service"
    shipped = unit.read_text()
    unit.write_text(shipped + "Nice=5\n")
    society(*production.services)
    assert "Nice" in unit.read_text()
    assert [path.read_text() for path in production.etc.glob("*.new")] == [shipped]


def test_a_wrong_option_stops_each_program(production, tmp_path):
    home = production.site.home
    sound = shutil.copy(home / "trytond.conf", tmp_path)
    production.site.configure(max_file_sise=1, job_lease="2 min")
    try:
        for name in ("server", "queue", "cron"):
            command = command_of(production.etc / f"society-{name}.service")
            result = subprocess.run(**command, capture_output=True, text=True, timeout=120)
            (line,) = result.stderr.splitlines()
            assert result.returncode == (name != "queue")
            assert "Did you mean max_file_size?" in line
            assert "job_lease must be a whole number" in line
    finally:
        shutil.copy(sound, home)


def test_a_refusal_does_not_reset_the_connection_of_whoever_still_sends(production):
    """nginx would then answer 502, if it had not read the refusal by that time."""
    size = 66 * MIB
    head = f"POST /society/upload HTTP/1.1\r\nHost: x\r\nContent-Length: {size}\r\n"
    with socket.create_connection(("127.0.0.1", production.site.port), 60) as connection:
        connection.sendall(f"{head}Connection: close\r\n\r\n".encode())
        assert connection.recv(2**16).startswith(b"HTTP/1.1 4")
        connection.sendall(bytes(size))
