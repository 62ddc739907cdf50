"""The database is away, locked or contended for, and every caller gets a plain answer."""

import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import psycopg
import pytest
import requests

from tests.support.host.units import running
from tests.support.site import ADA, PASSWORDS, environment, wait_for
from tests.support.web import WebUser

pytestmark = pytest.mark.system


def log_in(site):
    secret = {"password": PASSWORDS["SOCIETY_ADMIN_PASSWORD"]}
    call = {"id": 1, "method": "common.db.login", "params": ["admin", secret]}
    return requests.post(f"{site.url}/rpc/", json=call)


def configure(site, text):
    with open(site.home / "trytond.conf", "a") as file:
        file.write(text)


@pytest.mark.postgresql_only
def test_while_postgresql_is_away_all_answer_503_and_the_queue_worker_ends(site):
    configure(site, "[queue]\nworker = True\n")
    ada, admin = WebUser(site.start_server()), site.admin
    program = Path(sys.executable).with_name("trytond-worker")
    command = [program, "-c", site.home / "trytond.conf", "-d", "society", "-n", "1"]
    search = {"id": 1, "method": "model.party.party.search", "params": [[], 0, 1, None, {}]}
    json = {"Accept": "application/json"}
    calls = [
        lambda: requests.get(f"{site.url}/health"),
        lambda: ada.chunk("a.wav", b"RIFF", 0, 4),
        lambda: ada.request("GET", "sword/servicedocument", json),
        lambda: requests.post(admin.url, json=search, headers=admin.headers),
        lambda: log_in(site),
    ]
    with running(site.log, args=command, env=environment()) as worker:
        with psycopg.connect(f"{site.cluster.uri}society", autocommit=True) as database:
            listening = (
                "SELECT FROM pg_stat_activity WHERE query LIKE '%ir_queue%' AND state = 'idle'"
            )
            wait_for(lambda: database.execute(listening).rowcount)
        site.cluster.stop()
        with ThreadPoolExecutor(len(calls)) as threads:
            answers = list(threads.map(lambda call: call(), calls))
        assert [(x.status_code, "server_busy" in x.text) for x in answers] == [(503, True)] * 5
        worker.wait(60)
    site.cluster.start()
    wait_for(lambda: requests.get(f"{site.url}/health").ok)
    assert log_in(site).ok


@pytest.mark.sqlite_only
def test_health_and_metrics_show_a_queue_that_nobody_works_off(site):
    configure(site, "[queue]\nworker = True\n")
    site.start_server()
    assert requests.get(f"{site.url}/health").ok
    with closing(sqlite3.connect(site.home / "society.sqlite")) as database, database:
        database.execute(
            "INSERT INTO ir_queue (name, enqueued_at) VALUES ('a', '2020-01-01 00:00:00')"
        )
    health = requests.get(f"{site.url}/health")
    assert (health.status_code, health.json()) == (503, {"status": "queue_stalled"})
    admin = ("admin", PASSWORDS["SOCIETY_ADMIN_PASSWORD"])
    assert "society_queue_tasks{} 1\n" in requests.get(f"{site.url}/metrics", auth=admin).text


@pytest.mark.sqlite_only
def test_a_locked_sqlite_answers_a_login_with_503(site):
    configuration = site.home / "trytond.conf"
    configuration.write_text(configuration.read_text().replace("retry = 10", "retry = 0"))
    site.start_server()
    with closing(sqlite3.connect(site.home / "society.sqlite")) as database:
        database.execute("BEGIN IMMEDIATE")
        answer = log_in(site)
    assert (answer.status_code, answer.json()["error"][1][1]) == (503, "server_busy")
    assert log_in(site).ok


def test_parties_that_are_made_at_once_get_a_code_each(site):
    admin = site.start_server().admin
    with ThreadPoolExecutor(8) as threads:
        list(threads.map(lambda n: admin.call("party.party.create", [{"name": ADA}]), range(32)))
    codes = [each["code"] for each in admin.find("party.party", [], "code")]
    assert len(set(codes)) == len(codes) > 32
