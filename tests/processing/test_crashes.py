"""Workers and servers are killed, and with no help each file ends exactly once."""

import itertools
import os
import random
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from tests.support import forks
from tests.support.audio import convert, recording
from tests.support.ports import is_listening
from tests.support.processes import child_with
from tests.support.site import SOCIETY, environment, wait_for
from tests.support.web import WebUser

pytestmark = pytest.mark.system


def dying(kind, fuse, *arguments, home=None):
    variables = environment(SOCIETY_TEST_FUSE=str(fuse))
    with open(os.devnull, "w") as null:
        options = {"env": variables, "stdout": null, "stderr": null, "home": home}
        return forks.start("tests.processing.dying", kind, *arguments, **options)


def dying_server(site, fuse):
    return dying("server", fuse, "-c", site.home / "trytond.conf", "-d", "society", home=site.home)


@contextmanager
def doomed_server(site, fuse, steps):
    """Replace the site's server with one that dies after so many steps."""
    site.stop()
    fuse.write_text(str(steps))
    server = dying_server(site, fuse)
    try:
        wait_for(lambda: is_listening(site.port))
        yield server
    finally:
        server.kill()
        server.wait()


def assert_clean(site):
    for folder in ("temporary", "unknown", "dropped.closed", "cache"):
        files = (site.home / "storage" / folder).rglob("*")
        assert [path for path in files if path.is_file() and path.suffix != ".lock"] == []
    assert site.admin.find("repertoire.job", [["state", "!=", "done"]], "state", "error") == []
    site.run("check", "--deep")


@pytest.mark.sqlite_only
def test_the_worker_is_killed_at_every_step(site, tmp_path):
    ada, fuse, files = WebUser(site.start_server()), tmp_path / "fuse", {}
    for steps in itertools.count(1):
        path = recording(tmp_path / f"{steps}.wav", steps, 1)
        files[ada.upload(path)] = path
        fuse.write_text(str(steps))
        if dying("worker", fuse, "process", "--once", "--home", site.home).wait() == 0:
            break
        site.run("process", "--once")
    assert steps > 30
    for uuid, path in files.items():
        site.assert_archived(uuid, path.read_bytes())
        assert len([name for name in site.stored(uuid) if name.startswith("content/")]) == 2
    assert_clean(site)


@pytest.mark.sqlite_only
def test_the_worker_is_killed_at_every_step_of_a_rejection(site, tmp_path):
    ada, fuse = WebUser(site.start_server()), tmp_path / "fuse"
    path = recording(tmp_path / "song.wav", 1, 1)
    original = ada.upload(path)
    site.run("process", "--once")
    for steps in itertools.count(1):
        uuid = ada.upload(path)
        site.run("process", "--once", "--stage", "preview")
        fuse.write_text(str(steps))
        status = dying("worker", fuse, "process", "--once", "--home", site.home).wait()
        site.run("process", "--once")
        assert ada.status(uuid)["duplicate_of"] == original
        assert [name.split("/")[1] for name in site.stored(uuid)] == ["rejected"] * 3
        if status == 0:
            break
    assert steps > 6
    assert_clean(site)


@pytest.mark.sqlite_only
def test_the_server_is_killed_after_every_step(site, tmp_path):
    """It gets one step further in each life, while the command and the worker keep trying."""
    fuse, path = tmp_path / "fuse", recording(tmp_path / "song.wav", 1, 7)
    fuse.write_text("0")
    server = dying_server(site, fuse)
    wait_for(lambda: is_listening(site.port))
    worker = subprocess.Popen([*SOCIETY, "process", "--home", site.home], env=environment())
    deaths = 0
    try:
        wait_for(lambda: site.admin.find("repertoire.worker", []))
        fuse.write_text("1")
        with ThreadPoolExecutor() as client:
            upload = client.submit(site.upload, "--wait", path)
            while not upload.done():
                time.sleep(0.1)
                if server.poll() is not None:
                    deaths += 1
                    # A chunk counts only after its step. A takeover is a step too, and the
                    # archive stage has three before its outcome.
                    fuse.write_text(str(1 if deaths in (1, 4, 5) else 2 if deaths < 12 else 3))
                    server = dying_server(site, fuse)
        # A running one could be about to burn the fuse.
        server.kill()
        server.wait()
        fuse.write_text("0")
        server = dying_server(site, fuse)
        wait_for(lambda: is_listening(site.port))
        site.assert_archived(upload.result()[0]["uuid"], path.read_bytes())
        assert deaths > 10
        assert len(site.admin.find("archiving.content", [])) == 1
        assert_clean(site)
    finally:
        for process in (worker, server):
            process.kill()
            process.wait()


@pytest.mark.sqlite_only
def test_the_server_is_killed_between_a_rejection_and_removing_its_preview(site, tmp_path):
    ada, fuse = WebUser(site.start_server()), tmp_path / "fuse"
    path = recording(tmp_path / "song.wav", 1, 1)
    ada.upload(path)
    site.run("process", "--once")
    uuid = ada.upload(path)
    site.run("process", "--once", "--stage", "preview")
    # The claim, then the removal.
    with doomed_server(site, fuse, steps=2) as server, ThreadPoolExecutor() as background:
        worker = background.submit(site.run, "process", "--once")
        assert server.wait(120) == -signal.SIGKILL
        assert any(name.startswith("content/previews/") for name in site.stored(uuid))
        site.start_server()
        worker.result()
    assert [name.split("/")[1] for name in site.stored(uuid)] == ["rejected"] * 3
    assert_clean(site)


@pytest.mark.sqlite_only
def test_the_server_is_killed_between_a_deletion_and_removing_its_preview(site, tmp_path):
    ada, fuse = WebUser(site.start_server()), tmp_path / "fuse"
    uuid = ada.upload(recording(tmp_path / "song.wav", 1, 1))
    site.run("process", "--once")
    with doomed_server(site, fuse, steps=1) as server:
        with pytest.raises(ConnectionError):
            ada.call("content.remove", uuid)
        assert server.wait(120) == -signal.SIGKILL
    assert any(name.startswith("content/previews/") for name in site.stored(uuid))
    site.start_server().run("process", "--once")
    assert [name.split("/")[0] for name in site.stored(uuid)] == ["storehouses"] * 6
    assert_clean(site)


SIGNALLED_IN_A_WAIT = """
import importlib, signal, threading, types
process = importlib.import_module("society.processing.process")
process.GRACE = 600
ending = threading.Event()
process._end_on_signal(types.SimpleNamespace(ending=ending))
with ending._cond:  # As `wait` does for an instant, ten times a second in an idle worker.
    signal.raise_signal(signal.SIGTERM)
print(ending.wait(30))
"""


def test_a_worker_ends_wherever_the_signal_finds_it():
    command = [sys.executable, "-c", SIGNALLED_IN_A_WAIT]
    assert subprocess.check_output(command, text=True, timeout=60) == "True\n"


def test_random_kills_under_load_with_two_workers(site, tmp_path):
    ada = WebUser(site.serve("--no-workers"))
    groups = []
    for seed in range(6):
        path = recording(tmp_path / f"{seed}.wav", seed, 25)
        paths = [path, path, convert(path, path.with_suffix(".mp3"))]
        groups.append({ada.upload(each): each for each in paths})

    def start_worker():
        command = [*SOCIETY, "process", "--jobs", "2", "--home", site.home, "--name", next(names)]
        return subprocess.Popen(command, env=environment(), stderr=subprocess.DEVNULL)

    def done():
        return len(site.admin.find("repertoire.job", [["state", "=", "done"]]))

    names = (f"worker {number}" for number in itertools.count())
    dice, workers = random.Random(0), [start_worker(), start_worker()]
    try:
        for progress in range(4, 40, 6):
            wait_for(lambda progress=progress: done() >= progress)
            victim = dice.randrange(2)
            workers[victim].kill()
            workers[victim].wait()
            workers[victim] = start_worker()
        # A worker that finds no server at its start ends, so one must have called in.
        living = [["name", "in", [worker.args[-1] for worker in workers]]]
        wait_for(lambda: site.admin.find("repertoire.worker", living))
        server = child_with("society.admin.server", site.server.pid)
        server.kill()
        wait_for(lambda: not server.is_running() and is_listening(site.port))
        wait_for(lambda: not site.admin.find("repertoire.job", [["state", "!=", "done"]]))
    finally:
        for worker in workers:
            worker.send_signal(signal.SIGKILL)
            worker.wait()
    for group in groups:
        statuses = [ada.status(uuid) for uuid in group]
        (winner,) = [status["uuid"] for status in statuses if status["state"] == "archived"]
        assert {status["duplicate_of"] for status in statuses} == {None, winner}
        site.assert_archived(winner, group[winner].read_bytes())
    assert_clean(site)
