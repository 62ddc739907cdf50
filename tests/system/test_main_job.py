"""From `society upload` to two storehouses, through a running server and its worker."""

import csv
import hashlib
import json
import os
import subprocess
from contextlib import suppress
from pathlib import Path

import numpy as np
import psutil
import pytest
from playwright.sync_api import expect

from tests.support.audio import recording, samples, streams
from tests.support.browser import web_client
from tests.support.site import ADA, BO, Site, society, wait_for
from tests.system.samples import assert_as_expected, write_samples

pytestmark = pytest.mark.database
# Folders with an expected.csv, and the files in them or in their files/.
MORE_SAMPLES = [Path(x) for x in os.environ.get("SOCIETY_TEST_SAMPLES", "").split(":") if x]


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("main") / "home") as site:
        # Tryton tries a login only once, and on SQLite a busy worker could keep it out.
        assert site.serve().admin.user_id
        yield site
        site.stop()
        assert "Traceback" not in site.log.read_text()


@pytest.fixture(scope="module")
def run(served, tmp_path_factory):
    folder = tmp_path_factory.mktemp("samples")
    rows = write_samples(folder)
    command = ["upload", "--url", served.url, "--email", ADA, "--wait", "--json", folder]
    result = society(*command, check=False, may_fork=False)
    assert result.returncode == 1
    statuses = json.loads(result.stdout)
    return {"rows": rows, "statuses": statuses, "paths": sorted(folder.glob("[!.]*"))}


def status_of(run, prefix):
    return next(status for status in run["statuses"] if status["file"].startswith(prefix))


def derived(site, kind, status):
    uuid = status["uuid"]
    return site.home / "content" / kind / uuid[0] / uuid[1] / uuid


def test_each_file_ends_as_it_should(run):
    assert_as_expected(run["rows"], run["statuses"])
    assert "ends at 0:1" in status_of(run, "37")["rejection_details"]


def test_the_bytes_are_kept_in_the_storehouses_or_in_rejected(served, run):
    for path, status in zip(run["paths"], run["statuses"], strict=True):
        data, uuid = path.read_bytes(), status["uuid"]
        if status["state"] == "archived":
            served.assert_archived(uuid, data)
            assert status["sha256"] == hashlib.sha256(data).hexdigest()
        else:
            kept = served.home / "storage" / served.content(uuid, "path")["path"]
            assert (kept.parts[-3], kept.read_bytes()) == ("rejected", data)
            assert not [name for name in served.stored(uuid) if not name.startswith("storage/rej")]


def test_standard_tools_accept_the_sidecars(served, run):
    sidecars = list(served.home.glob("storehouses/*/?/?/*.checksum"))
    assert len(sidecars) >= 28
    for sidecar in sidecars:
        subprocess.run(["sha256sum", "--quiet", "-c", sidecar.name], cwd=sidecar.parent, check=True)
        data = sidecar.with_suffix("").read_bytes()
        rows = list(csv.DictReader(sidecar.with_suffix(".checksums").read_text().splitlines()))
        assert [int(row["begin"]) for row in rows] == list(range(0, len(data), 2**20))
        for row in rows:
            chunk = data[int(row["begin"]) : int(row["end"]) + 1]
            assert (row["algorithm"], row["checksum"]) == (
                "sha256",
                hashlib.sha256(chunk).hexdigest(),
            )
    assert not (served.home / "storage" / "dropped.closed.targets").exists()


def test_preview_and_excerpt(served, run):
    original = status_of(run, "01")
    described = ("codec_name", "sample_rate", "channels", "duration")
    (preview,) = streams(derived(served, "previews", original))
    assert [preview[name] for name in described] == ["vorbis", "16000", 1, "14.000000"]
    (excerpt,) = streams(derived(served, "excerpts", original))
    assert [excerpt[name] for name in described] == ["pcm_s16le", "11025", 1, "60.000000"]
    assert len(streams(derived(served, "previews", status_of(run, "07")))) == 1
    assert np.abs(samples(derived(served, "previews", status_of(run, "11")))).max() > 0.2
    assert not derived(served, "previews", status_of(run, "18")).exists()


def test_the_records(served, run):
    fields = ("uploader.email", "storage_hostname", "processing_hostname", "filesystem_label.code")
    original = served.content(
        status_of(run, "01")["uuid"],
        *fields,
        "fingerprint_logs",
        "checksums",
        "ownership_confirmed_at",
    )
    assert original["uploader."]["email"] == ADA
    assert original["storage_hostname"] == original["processing_hostname"] != ""
    assert original["filesystem_label."]["code"] == "00001"
    (log,) = served.admin.call(
        "repertoire.fingerprint.log.read",
        original["fingerprint_logs"],
        ["timestamp", "user.login", "algorithm", "version"],
    )
    assert (log["user."]["login"], log["algorithm"], log["version"]) == (
        "processing",
        "chromaprint",
        "1",
    )
    assert log["timestamp"] and original["ownership_confirmed_at"]
    assert len(original["checksums"]) == -(-status_of(run, "01")["size"] // 2**20) + 1
    assert (
        0.8 < served.content(status_of(run, "32")["uuid"], "duplicate_score")["duplicate_score"] < 1
    )
    match = served.admin.find("repertoire.fingerprint.match", [], "lower_begin", "higher.rec_name")[
        0
    ]
    assert match["higher."]["rec_name"] == "19-excerpt.flac"
    assert match["lower_begin"] == pytest.approx(30, abs=1)


def test_another_user_does_not_learn_the_original(served, run):
    (status,) = served.upload("--wait", run["paths"][0], email=BO)
    assert (status["rejection_reason"], status["duplicate_of"]) == ("checksum_collision", None)


@pytest.mark.sqlite_only
def test_the_web_client_shows_it(served, run):
    with web_client(served.port) as client:
        client.open("Processing", "Contents")
        client.choose_tab("Rejected")
        row = client.rows.filter(has_text="32-encoded.mp3")
        expect(row).to_contain_text("Fingerprint Collision")
        expect(row).to_contain_text("01-original.flac")
        client.choose_tab("Archived")
        client.open_row("01-original.flac")
        expect(client.field("sha256")).to_have_value(status_of(run, "01")["sha256"])
        client.choose_tab("Copies")
        expect(client.rows).to_contain_text(["HH1", "DÜ1"])


if MORE_SAMPLES:

    @pytest.mark.system
    @pytest.mark.sqlite_only
    @pytest.mark.parametrize("folder", MORE_SAMPLES, ids=lambda folder: folder.name)
    def test_further_samples(site, folder):
        rows = list(csv.DictReader((folder / "expected.csv").read_text().splitlines()))
        files = folder / "files" if (folder / "files").exists() else folder
        statuses = site.serve().upload("--wait", *sorted(files / row["file"] for row in rows))
        assert_as_expected(rows, statuses)


def is_alive(program):
    with suppress(psutil.NoSuchProcess):
        return program.is_running() and program.status() != psutil.STATUS_ZOMBIE


def test_serve_ends_all_its_programs(site, tmp_path):
    site.serve().upload("--wait", recording(tmp_path / "song.wav", 1, 1))
    programs = psutil.Process(site.server.pid).children(recursive=True)
    assert len(programs) >= 3
    site.stop()
    wait_for(lambda: not any(map(is_alive, programs)), 30)
    assert "Traceback" not in site.log.read_text()
