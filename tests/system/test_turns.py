"""On PostgreSQL, whoever waits at a turnstile must start again each time that another passes."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import psycopg
import pytest

from society.connection import Connection
from society_storage.paths import Home
from tests.support.audio import recording
from tests.support.jobs import worker
from tests.support.site import wait_for
from tests.support.web import WebUser

pytestmark = pytest.mark.postgresql_only
# More than `[database] retry`.
OVERTAKERS = 15
IS_AWAITED = """
    SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))
"""


class Claimed:
    def __init__(self, site, server, path):
        self.site, self.server, self.uuid = site, server, WebUser(site).upload(path)
        (job,) = site.jobs(self.uuid, "hostname", "content")
        self.id, self.content = job["id"], job["content"]
        self.worker = worker() | {"storage": job["hostname"]}
        self.token = server.call("repertoire.job", "claim", self.id, self.worker)["token"]

    def __getitem__(self, field):
        return self.site.jobs(self.uuid, field)[0][field]

    def renew(self):
        return self.server.call("repertoire.job", "renew", self.worker, [(self.id, self.token)])

    def cancel(self):
        self.site.admin.call("repertoire.job.cancel", [self.id])

    @contextmanager
    def rival(self):
        """Yield a connection that is in the turnstile of the content's jobs."""
        with psycopg.connect(f"{self.site.cluster.uri}society", autocommit=True) as connection:
            connection.execute(self._entering)
            yield connection

    @property
    def _entering(self):
        name = f"jobs {self.content}"
        return f"BEGIN; UPDATE archiving_turnstile SET write_date = now() WHERE name = '{name}'"

    def overtaken(self, call):
        """Make a call while other transactions pass before it, each just as it gets there."""
        with ThreadPoolExecutor() as threads, self.rival() as rival:
            result = threads.submit(call)
            for _ in range(OVERTAKERS):
                wait_for(lambda: result.done() or rival.execute(IS_AWAITED).rowcount)
                rival.execute(f"COMMIT; {self._entering}")
        return result.result()


@pytest.fixture
def job(shared_site, tmp_path):
    with Connection(Home(shared_site.home), "processing") as server:
        yield Claimed(shared_site, server, recording(tmp_path / "a.wav", 1, 1))


def test_a_lease_is_renewed_however_many_pass_first(job):
    before = job["lease_until"]
    job.overtaken(job.renew)
    assert job["lease_until"] != before


def test_a_button_works_however_many_pass_first(job):
    job.overtaken(job.cancel)
    assert job["state"] == "held"


def test_a_lease_that_has_ended_does_not_wait_for_the_files_later_jobs(job):
    job.cancel()
    with ThreadPoolExecutor() as threads, job.rival() as rival:
        result = threads.submit(job.renew)
        wait_for(lambda: result.done() or rival.execute(IS_AWAITED).rowcount)
        assert result.done()
    assert result.result() == 30


def test_sixteen_calls_on_one_object_all_get_their_turn(shared_site):
    ada = WebUser(shared_site)
    code = ada.call("artist.add", {"name": "Ada"})["code"]
    with ThreadPoolExecutor(16) as threads:
        edits = threads.map(lambda n: ada.call("artist.edit", code, {"name": f"{n}"}), range(48))
    assert [each["name"] for each in edits] == [f"{n}" for n in range(48)]


def test_offers_to_different_emails_do_not_wait_for_each_other(shared_site):
    ada = WebUser(shared_site)

    def name_member(email):
        band = {"name": "Band", "group": True, "members": [{"name": "Cy", "email": email}]}
        return ada.call("artist.add", band)

    name_member("cy@example.org")
    uri = f"{shared_site.cluster.uri}society"
    with ThreadPoolExecutor() as threads, psycopg.connect(uri) as rival:
        entering = "UPDATE archiving_turnstile SET write_date = now() WHERE name LIKE '%offer%'"
        assert rival.execute(entering).rowcount
        result = threads.submit(name_member, "di@example.org")
        wait_for(lambda: result.done() or rival.execute(IS_AWAITED).rowcount)
        assert result.done()
    assert result.result()["members"]
