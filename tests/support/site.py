"""A real home with a real server, driven through the `society` command as its users do."""

import glob
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from contextlib import closing
from http.client import HTTPConnection, HTTPSConnection
from pathlib import Path
from tempfile import TemporaryFile
from urllib.parse import urlsplit

import requests

from . import forks
from .cache import BACKEND, BESIDE, PROJECT, USUAL_MODULE, cache_folder, exclusively
from .ports import is_listening, reserve_port
from .postgres import Cluster, program

# Sample data: these open only the throw-away homes of the tests.
PASSWORDS = {
    "SOCIETY_ADMIN_PASSWORD": "sample admin password",
    "SOCIETY_PORTAL_PASSWORD": "sample portal password",
    "SOCIETY_PASSWORD": "sample musician password",
}
ADA, BO = "ada@example.org", "bo@example.org"
LOAD_THE_MODELS = "backup bank check cwr distribute fingerprints member payout usage user"
SOCIETY = [sys.executable, "-m", "society"]


def environment(**changes):
    own = ("TRYTOND_", "DB_", "SOCIETY_")
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(own)}
    # Activating the accounting modules would add half a minute to each `init`.
    return inherited | PASSWORDS | {"SOCIETY_WITHOUT_ROYALTIES": "1"} | changes


def society(*arguments, check=True, timeout=600, may_fork=True, home=None, **variables):
    with TemporaryFile("w+") as stdout, TemporaryFile("w+") as stderr:
        options = {"env": environment(**variables), "stdout": stdout, "stderr": stderr}
        process = forks.start("society", *arguments, may_fork=may_fork, home=home, **options)
        try:
            status = process.wait(timeout)
        finally:
            process.kill()
        stdout.seek(0), stderr.seek(0)
        result = subprocess.CompletedProcess(arguments, status, stdout.read(), stderr.read())
    assert "Traceback" not in result.stderr, result.stderr
    assert not check or result.returncode == 0, result.stdout + result.stderr
    return result


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.03)
    return result


class RpcError(Exception):
    pass


class Rpc:
    """A Tryton user's JSON-RPC session."""

    def __init__(self, url, login, password):
        self.url = f"{url}/rpc/"
        self.headers = {}
        self.user_id, token, _ = self.send("common.db.login", login, {"password": password})
        credentials = requests.auth._basic_auth_str(login, f"{self.user_id}:{token}")
        self.headers = {"Authorization": credentials.replace("Basic", "Session")}

    def send(self, method, *params):
        body = {"id": 1, "method": method, "params": params}
        headers = self.headers | {"Content-Type": "application/json"}
        # `requests` would take as long for a call as the server does.
        address = urlsplit(self.url)
        kind = HTTPSConnection if address.scheme == "https" else HTTPConnection
        with closing(kind(address.netloc, timeout=300)) as connection:
            connection.request("POST", address.path, json.dumps(body).encode(), headers)
            response = connection.getresponse()
            if response.status >= 400:
                raise RpcError(response.status)
            answer = json.load(response)
        if "error" in answer:
            raise RpcError(*answer["error"])
        return answer["result"]

    def call(self, method, *params):
        return self.send(f"model.{method}", *params, {})

    def find(self, model, domain, *fields):
        return self.call(f"{model}.search_read", domain, 0, None, [["id", "ASC"]], fields)


def _init_from_cache(home, uri, module):
    """Run `society init` on the database that the other tests use, which takes a minute to make."""
    home.mkdir(mode=0o700, parents=True)
    variables = {"DB_NAME": "society", "DB_CACHE": str(cache_folder("modules"))}
    variables["SOCIETY_TEST_BESIDE"] = " ".join(BESIDE)
    variables |= {"TRYTOND_DATABASE__PATH": str(home), "TRYTOND_DATABASE__URI": uri}
    variables["PATH"] = f"{Path(program('pg_dump')).parent}:{os.environ['PATH']}"
    restore = [sys.executable, "-m", "tests.support.database", module]
    subprocess.run(restore, env=environment(**variables), cwd=PROJECT, check=True)
    script = "import society.admin.init as m; from society.admin.database import configure"
    script += "; m.create_or_upgrade = lambda home, *_: configure(home); m.init()"
    init = [sys.executable, "-c", script, "--home", home]
    database = [] if uri.startswith("sqlite") else ["--database", uri]
    subprocess.run([*init, *database], env=environment(), check=True)


def _template(module):
    """Return a home with the web users Ada and Bo, made once."""
    folder = cache_folder("modules", "scripts/admin", "etc") / f"site-{module}"
    with exclusively(folder):
        if not (folder / "ready").exists():
            shutil.rmtree(folder, ignore_errors=True)
            cluster = Cluster().start() if BACKEND == "postgresql" else None
            try:
                _init_from_cache(folder / "home", cluster.uri if cluster else "sqlite://", module)
                for email in (ADA, BO):
                    society("user", "add", "--home", folder / "home", email)
                if cluster:
                    cluster.stop()
                    shutil.copytree(cluster.data, folder / "cluster")
            finally:
                if cluster:
                    cluster.remove()
            (folder / "ready").touch()
    return folder


class Site:
    def __init__(self, home, is_empty=False, module=USUAL_MODULE):
        """An empty one is a place for `init` or `restore`, with no cluster yet."""
        self.home = home
        self.port = reserve_port()
        self.url = f"http://127.0.0.1:{self.port}/society"
        self.log = home.parent / f"{home.name}.log"
        self.server = self.cluster = self._admin = self._portal = None
        if not is_empty:
            self._copy(_template(USUAL_MODULE if module == "archiving" else module))

    def _copy(self, template):
        home = self.home
        shutil.copytree(template / "home", home)
        # Its port is nobody's here. `with_members_site` brings it back.
        self._site_settings = (home / "site.conf").read_text()
        (home / "site.conf").unlink()
        if BACKEND == "postgresql":
            self.cluster = Cluster(copy_of=template / "cluster").start()
        # What `society init` does to a moved home, without its slow upgrade of the database.
        for path in (home / "trytond.conf", home / "login.conf", *home.glob("storage/targets/*")):
            lines = path.read_text().replace(str(template / "home"), str(home)).splitlines()
            lines = [line.replace("127.0.0.1:8000", f"127.0.0.1:{self.port}") for line in lines]
            if self.cluster:
                lines = [f"uri = {self.cluster.uri}" if "uri =" in x else x for x in lines]
            path.write_text("\n".join(lines) + "\n")

    def with_members_site(self):
        """Let `serve` start that too, on `site_port`."""
        self.site_port = reserve_port()
        text = self._site_settings.replace("port = 8001", f"port = {self.site_port}")
        (self.home / "site.conf").write_text(text.replace(":8000/", f":{self.port}/"))
        path = self.home / "trytond.conf"
        path.write_text(path.read_text().replace("0.1:8001/", f"0.1:{self.site_port}/"))
        return self

    def configure(self, **options):
        """Add options to [society], which is the last section."""
        with open(self.home / "trytond.conf", "a") as file:
            file.writelines(f"{name} = {value}\n" for name, value in options.items())

    def serve(self, *options):
        with open(self.log, "a") as log:
            start = log.tell()
            self.server = subprocess.Popen(
                [*SOCIETY, "serve", "--home", self.home, *options],
                env=environment(),
                stdout=log,
                stderr=log,
            )
        wait_for(lambda: b"Serving" in self.log.read_bytes()[start:] or self.server.poll())
        assert self.server.poll() is None, self.log.read_text()
        return self

    def start_server(self):
        """The server of `society serve` alone: no worker and no cron act behind a test's back."""
        options = ["-c", self.home / "trytond.conf", "-d", "society"]
        options += ["--logconf", PROJECT / "etc/logging.conf"]
        with open(self.log, "a") as log:
            streams = {"stdout": log, "stderr": log}
            self.server = forks.start(
                "society.admin.server", *options, env=environment(), home=self.home, **streams
            )
        wait_for(lambda: is_listening(self.port) or self.server.poll() is not None)
        assert self.server.poll() is None, self.log.read_text()
        return self

    def stop(self):
        if self.server:
            self.server.send_signal(signal.SIGTERM)
            self.server.wait(60)
            self.server = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()
        if self.cluster:
            self.cluster.remove()

    @property
    def admin(self):
        self._admin = self._admin or Rpc(self.url, "admin", PASSWORDS["SOCIETY_ADMIN_PASSWORD"])
        return self._admin

    @property
    def portal(self):
        password = PASSWORDS["SOCIETY_PORTAL_PASSWORD"]
        self._portal = self._portal or Rpc(self.url, "portal", password)
        return self._portal

    def run(self, command, *arguments, **options):
        """Run a command that takes --home, such as "process" or "user add"."""
        words = command.split()
        home = self.home if words[0] in LOAD_THE_MODELS.split() else None
        return society(*words, "--home", self.home, *arguments, home=home, **options)

    def upload(self, *arguments, email=ADA):
        command = ["upload", "--url", self.url, "--email", email, "--json", *arguments]
        result = society(*command, check=False)
        assert result.stdout, result.stderr
        return json.loads(result.stdout)

    def content(self, uuid, *fields):
        (content,) = self.admin.find("archiving.content", [["uuid", "=", uuid]], *fields)
        return content

    def jobs(self, uuid, *fields):
        return self.admin.find("repertoire.job", [["content.uuid", "=", uuid]], *fields)

    def stored(self, name):
        """Return the paths in the home, as text, of the files whose names start so."""
        # Unlike rglob, this bears a worker that removes a folder meanwhile.
        found = glob.iglob(f"**/{name}*", root_dir=self.home, recursive=True, include_hidden=True)
        return sorted(found)

    def assert_archived(self, uuid, data):
        """The bytes are in both storehouses, with their sidecars, and nowhere else."""
        content = self.content(uuid, "processing_state", "copies")
        assert (content["processing_state"], len(content["copies"])) == ("archived", 2)
        copies = list(self.home.glob(f"storehouses/*/{uuid[0]}/{uuid[1]}/{uuid}"))
        assert [copy.read_bytes() == data for copy in copies] == [True, True]

        def at_rest():
            """The search at other speeds holds a link to the file while it runs."""
            paths = self.stored(uuid)
            return f"storage/cache/{uuid}" not in paths and paths

        left = [path for path in wait_for(at_rest) if not path.endswith(".lock")]
        assert len([path for path in left if not path.startswith("content/")]) == 6, left
