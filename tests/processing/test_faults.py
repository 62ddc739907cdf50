"""Hosts, disks and targets fail. None of that is the file's fault, or holds up another file."""

import itertools
import os
import resource
import shutil
import subprocess
import sys
from uuid import uuid4

import pytest
import requests

from society.configuration import read_ini
from society_storage.lock import Lock
from society_storage.paths import FileSet
from tests.support.audio import recording, streams
from tests.support.host.sshd import sshd
from tests.support.ports import reserve_port
from tests.support.site import PASSWORDS, SOCIETY, environment, wait_for
from tests.support.web import WebUser

pytestmark = pytest.mark.system
SEEDS = itertools.count(1)


@pytest.fixture(scope="module")
def ada(shared_site):
    return WebUser(shared_site)


class Upload:
    def __init__(self, ada, path):
        self.site, self.data, self.uuid = ada.site, path.read_bytes(), ada.upload(path)

    @property
    def path(self):
        return self.site.home / "storage" / self.site.content(self.uuid, "path")["path"]

    @property
    def job(self):
        return self.site.jobs(self.uuid, "stage", "state", "error", "worker")[-1]

    @property
    def state(self):
        return self.site.content(self.uuid, "processing_state")["processing_state"]

    def process_again(self):
        self.site.admin.call(
            "archiving.content.process_again", [self.site.content(self.uuid)["id"]]
        )

    def assert_archived(self):
        self.site.assert_archived(self.uuid, self.data)


@pytest.fixture
def upload(ada, tmp_path):
    return lambda seconds=3: Upload(ada, recording(tmp_path / "a.wav", next(SEEDS), seconds))


@pytest.fixture
def process(shared_site):
    return lambda *options, **variables: shared_site.run("process", "--once", *options, **variables)


@pytest.mark.sqlite_only
def test_a_locked_file_is_skipped(shared_site, upload, process):
    locked, other = upload(), upload()
    with Lock.wait_for(FileSet(locked.path).lock):
        process("--stage=preview", "--stage=checksum")
    assert (locked.state, locked.job["worker"]) == ("uploaded", None)
    suffixes = ("", ".checksum", ".checksums")
    assert [name for name in shared_site.stored(other.uuid) if "checksummed/" in name] == [
        f"storage/checksummed/{other.path.parent.name}/{other.uuid}{suffix}" for suffix in suffixes
    ]
    process()
    locked.assert_archived()
    assert not list(shared_site.home.glob("storage/*/*/*.lock"))


@pytest.mark.sqlite_only
@pytest.mark.first_tier
def test_a_missing_ffmpeg(upload, process, tmp_path):
    file = upload()
    process(PATH=str(tmp_path))
    assert (file.state, file.job["state"]) == ("uploaded", "ready")
    assert "apt-get install ffmpeg" in file.job["error"]
    process()
    file.assert_archived()


@pytest.mark.sqlite_only
def test_a_decoder_that_hangs_on_one_file(site, tmp_path):
    site.configure(decoder_timeout=8)
    ada = WebUser(site.start_server())
    bad, good = (Upload(ada, recording(tmp_path / "a.wav", seed, 3)) for seed in (1, 2))
    script = f'case "$*" in *{bad.uuid}*) exec sleep 99;; esac\nexec {shutil.which("ffmpeg")} "$@"'
    (tmp_path / "ffmpeg").write_text(f"#!/bin/sh\n{script}\n")
    (tmp_path / "ffmpeg").chmod(0o755)
    site.run("process", "--once", PATH=f"{tmp_path}:{os.environ['PATH']}")
    good.assert_archived()
    assert "no progress for 8 s" in bad.job["error"]
    site.run("process", "--once")
    bad.assert_archived()


@pytest.mark.sqlite_only
@pytest.mark.parametrize("room", [0, 200_000])
def test_a_disk_that_takes_no_more(shared_site, upload, process, room):
    """With a little room the decoding succeeds, and the delivery fails."""
    file = upload()
    subprocess.run(
        [*SOCIETY, "process", "--once", "--home", shared_site.home],
        env=environment(PYTHONDONTWRITEBYTECODE="1"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        capture_output=True,
        check=True,
    )
    assert (file.state, file.job["state"]) == (
        ("dropped", "verifying") if room else ("uploaded", "ready")
    )
    assert "too large" in file.job["error"]
    process()
    file.assert_archived()


@pytest.mark.sqlite_only
@pytest.mark.parametrize("broken", ["step._move", "worker.stage_after"])
def test_an_unforeseen_fault_holds_the_job(shared_site, upload, process, broken):
    file = upload()
    script = (
        "from society.processing import step, worker; from society.command import main;"
        f"{broken} = lambda *_: 1 / 0; main()"
    )
    subprocess.run(
        [sys.executable, "-c", script, "process", "--once", "--home", shared_site.home],
        env=environment(),
        capture_output=True,
        check=True,
        timeout=120,
    )
    job = file.job
    assert job["state"] == "held"
    assert "ZeroDivisionError" in job["error"]
    shared_site.admin.call("repertoire.job.retry", [job["id"]])
    process()
    file.assert_archived()


def test_an_unmounted_storehouse_keeps_nothing_from_the_other(shared_site, upload, process):
    folder = shared_site.home / "storehouses" / "HH1"
    away = folder.rename(folder.with_name("away"))
    folder.mkdir()
    files = [upload(), upload()]
    process()
    pending = shared_site.home / "storage" / "dropped.closed.targets"
    for file in files:
        assert (file.state, file.job["state"], file.path.parent.name) == (
            "dropped",
            "verifying",
            "dropped.closed",
        )
        assert len(shared_site.content(file.uuid, "copies")["copies"]) == 1
    assert ([path.name for path in pending.iterdir()], list(folder.iterdir())) == (["HH1"], [])

    credentials = ("admin", PASSWORDS["SOCIETY_ADMIN_PASSWORD"])
    metrics = requests.get(f"{shared_site.url}/metrics", auth=credentials).text
    assert 'stage="archive",state="waiting"} 2\n' in metrics
    assert "society_worker_last_seen_timestamp_seconds{" in metrics
    assert requests.get(f"{shared_site.url}/metrics").status_code == 401
    assert requests.get(f"{shared_site.url}/health").json() == {"status": "ok"}

    away.replace(folder)
    process()
    for file in files:
        file.assert_archived()
    assert not pending.exists()


@pytest.mark.sqlite_only
@pytest.mark.first_tier
def test_with_no_target_nothing_is_archived(shared_site, upload, process):
    targets = shared_site.home / "storage" / "targets"
    away = targets.rename(targets.with_name("away"))
    file = upload()
    assert "names no storehouse" in process().stderr
    assert (file.state, file.job["worker"]) == ("dropped", None)
    away.rename(targets)
    process()
    file.assert_archived()


@pytest.mark.sqlite_only
@pytest.mark.parametrize("stages", [[], ["preview"], ["preview", "checksum", "fingerprint"]])
def test_a_file_that_our_disk_damaged_is_held(shared_site, upload, process, stages):
    damaged = upload()
    if stages:
        process(*(f"--stage={stage}" for stage in stages))
    damaged.path.write_bytes(b"XXXX" + damaged.data[4:])
    other = upload()
    process()
    other.assert_archived()
    assert damaged.job["state"] == "held"
    assert "changed since" in damaged.job["error"]
    assert not list(shared_site.home.glob(f"storehouses/*/?/?/{damaged.uuid}"))

    (path,) = shared_site.home.glob(f"storage/**/{damaged.uuid}")
    path.write_bytes(damaged.data)
    shared_site.admin.call("repertoire.job.retry", [damaged.job["id"]])
    process()
    damaged.assert_archived()


def test_files_without_a_valid_content_go_to_unknown_and_can_come_back(
    shared_site, upload, process
):
    misplaced, ahead = upload(), upload()
    user = misplaced.path.parent.name
    stray = misplaced.path.with_name(str(uuid4()))
    stray.write_text("nobody knows me")
    for file, folder in ((misplaced, "fingerprinted"), (ahead, "previewed")):
        (shared_site.home / "storage" / folder / user).mkdir(parents=True, exist_ok=True)
        for path in list(file.path.parent.glob(f"{file.uuid}*")):
            path.rename(shared_site.home / "storage" / folder / user / path.name)
    process()
    ahead.assert_archived()
    assert (misplaced.state, misplaced.path.read_bytes() == misplaced.data) == ("unknown", True)
    assert shared_site.stored(stray.name) == [f"storage/unknown/{user}/{stray.name}"]
    misplaced.process_again()
    process()
    misplaced.assert_archived()


@pytest.mark.sqlite_only
def test_a_rejected_file_is_processed_again_under_a_wider_limit(site, tmp_path):
    site.configure(max_length=2)
    file = Upload(WebUser(site.start_server()), recording(tmp_path / "a.wav", 1, 3))
    site.run("process", "--once")
    assert "longer than 0:02" in site.content(file.uuid, "rejection_details")["rejection_details"]
    site.stop()
    settings = site.home / "trytond.conf"
    settings.write_text(settings.read_text().replace("max_length = 2", ""))
    site.serve()
    file.process_again()
    wait_for(lambda: file.state == "archived")

    # Setting a password ends the user's sessions, and the worker logs in again by itself.
    (user,) = site.admin.find("res.user", [["login", "=", "processing"]])
    password = read_ini(site.home / "login.conf")["processing"]["password"]
    site.admin.call("res.user.write", [user["id"]], {"password": password})
    assert site.upload("--wait", recording(tmp_path / "b.wav", 2, 3))[0]["state"] == "archived"


def test_an_archived_content_gets_a_new_preview(shared_site, upload, process):
    file = upload(20)
    process()
    (preview,) = shared_site.home.glob(f"content/previews/?/?/{file.uuid}")

    def change(**values):
        shared_site.admin.call(
            "archiving.content.write", [shared_site.content(file.uuid)["id"]], values
        )

    ranges = [{"begin": 10, "end": 15}, {"begin": 0, "end": 4, "crossfade": 1}]
    change(preview_mode="ranges", preview_ranges=[["create", ranges]])
    change(preview_mode="profile")
    before = preview.stat()
    process()
    assert preview.stat().st_mtime_ns == before.st_mtime_ns

    change(preview_mode="ranges", preview_ranges=[["create", [{"begin": 18, "end": 19}]]])
    process()
    assert float(streams(preview)[0]["duration"]) == pytest.approx(9)
    change(preview_mode="none")
    process()
    assert not preview.exists()
    file.assert_archived()


@pytest.mark.sqlite_only
def test_a_target_that_is_unreachable_then_corrupts_what_it_gets(site, tmp_path):
    file = Upload(WebUser(site.start_server()), recording(tmp_path / "a.wav", 1, 3))
    target, folder = site.home / "storage/targets/HH1", site.home / "storehouses/HH1"
    # It changes the first byte of each large file after the real rsync has sent it.
    spoil = (
        f"find {folder} -type f -size +100k -exec dd if=/dev/zero of={{}} count=1 conv=notrunc ';'"
    )
    (tmp_path / "rsync").write_text(f'#!/bin/sh\n{shutil.which("rsync")} "$@" && {spoil}\n')
    (tmp_path / "rsync").chmod(0o755)
    (tmp_path / "sshd").mkdir()
    with sshd(tmp_path / "sshd") as (url, config):
        variables = {"SOCIETY_SSH_CONFIG": str(config)}
        for location, fault in (
            (f"ssh://127.0.0.1:{reserve_port()}{folder}", "refused"),
            (f"{url}{folder}", "reads back changed"),
        ):
            target.write_text(location)
            site.run("process", "--once", PATH=f"{tmp_path}:{os.environ['PATH']}", **variables)
            assert (file.job["state"], fault in file.job["error"]) == ("verifying", True), file.job
        site.run("process", "--once", **variables)
        file.assert_archived()
        site.run("check", "--deep", **variables)


def test_a_broken_upload_and_a_wrong_digest_hold_nothing_up(site, tmp_path):
    ada = WebUser(site.start_server())
    file = Upload(ada, recording(tmp_path / "a.wav", 1, 3))
    ada.chunk("broken.wav", file.data, 0, 1000)
    (broken,) = site.admin.find("repertoire.upload", [["name", "=", "broken.wav"]], "uuid")
    file.path.with_name(f"{broken['uuid']}.checksums").touch()
    (temporary,) = site.home.glob("storage/temporary/*/*.checksums")
    temporary.with_suffix("").unlink()
    digest = {"Repr-Digest": f"sha-256=:{'A' * 43}=:"}
    wrong = ada.chunk("wrong.wav", file.data, 0, len(file.data), **digest).json()["uuid"]
    site.run("process", "--once")
    file.assert_archived()
    assert "announced with its digest" in ada.status(wrong)["rejection_details"]
