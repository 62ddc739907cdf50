"""`society check` on a home whose storehouse HH1 is a folder, or on another host."""

import datetime as dt
import json
import os
import shutil
import socket
import sqlite3
import subprocess
import time
from contextlib import closing, contextmanager

import pytest

from tests.admin.warm import warm_society
from tests.support.recordings import MIB, archive, flip, make_noise, place
from tests.support.site import SOCIETY, Site, environment

pytestmark = pytest.mark.system
CHUNKS = [[n * MIB, (n + 1) * MIB - 1] for n in range(3)]
LOCAL = pytest.param("local", marks=pytest.mark.sqlite_only)
FIRST_TIER = pytest.param("local", marks=pytest.mark.first_tier)
SSH = pytest.param("ssh", marks=pytest.mark.system)


class Archive:
    def __init__(self, site, ssh, warm, variables):
        self.site, self.home, self.warm, self.variables = site, site.home, warm, variables
        self.inboxes = {code: site.home / "storehouses" / code for code in ("DÜ1", "HH1")}
        (site.home / "storage/targets/HH1").write_text(f"{ssh}{self.inboxes['HH1']}\n")
        self.upload = site.upload
        self.files = archive(self, site.home.parent, 3 * MIB + 100, 100_000)
        self.large, self.small = self.files

    def run(self, command, *arguments, **options):
        return self.site.run(command, *arguments, **self.variables, **options)

    def copy(self, code, uuid):
        return place(self.inboxes[code], uuid)

    def check(self, *options):
        result = self.warm("check", "--home", self.home, "--json", *options)
        found = json.loads(result.stdout)
        assert result.returncode == any(not finding["repaired"] for finding in found)
        return found

    def summary(self, *options):
        found = self.check(*options)
        return sorted((f["kind"], f["subject"].rpartition("/")[2], f["repaired"]) for f in found)

    def sql(self, statement, *values):
        with closing(sqlite3.connect(self.home / "society.sqlite")) as database, database:
            database.execute(statement, values)

    def is_whole(self):
        return all(
            self.copy(code, uuid).read_bytes() == data
            for code in self.inboxes
            for uuid, data in self.files.items()
        )


@contextmanager
def archive_with(request, folder):
    ssh, variables = "", {}
    if request.param == "ssh":
        ssh = request.getfixturevalue("ssh")
        variables["SOCIETY_SSH_CONFIG"] = os.environ["SOCIETY_SSH_CONFIG"]
    (folder / "programs").mkdir()
    path = f"{folder / 'programs'}:{os.environ['PATH']}"
    with Site(folder / "home") as site, warm_society(environment(PATH=path, **variables)) as warm:
        yield Archive(site.start_server(), ssh, warm, variables)


@pytest.fixture(scope="module", params=[LOCAL, SSH])
def kept(request, tmp_path_factory):
    """Each test leaves it whole."""
    with archive_with(request, tmp_path_factory.mktemp("kept")) as kept:
        yield kept


@pytest.fixture(params=[LOCAL, SSH])
def own(request, tmp_path_factory):
    with archive_with(request, tmp_path_factory.mktemp("own")) as own:
        yield own


def test_two_copies_damaged_in_different_places_give_the_whole_file(kept):
    assert kept.is_whole()
    for inbox in kept.inboxes.values():
        shutil.rmtree(inbox / "damaged", ignore_errors=True)
    flip(kept.copy("DÜ1", kept.large), 5)
    flip(kept.copy("HH1", kept.large), 2 * MIB + 5)
    damaged = {code: kept.copy(code, kept.large).read_bytes() for code in kept.inboxes}
    *copies, too_few = kept.check("--deep")
    assert [(f["kind"], f["storehouse"], f["uuid"], f["chunks"]) for f in copies] == [
        ("changed", "DÜ1", kept.large, [CHUNKS[0]]),
        ("changed", "HH1", kept.large, [CHUNKS[2]]),
    ]
    assert too_few["kind"] == "too_few_copies"
    lacking = kept.site.admin.find("archiving.content", [("lacks_copies", "=", True)], "uuid")
    assert [content["uuid"] for content in lacking] == [kept.large]

    assert kept.summary("--repair") == [("changed", kept.large, True)] * 2
    assert kept.is_whole()
    for code, inbox in kept.inboxes.items():
        assert [path.read_bytes() for path in inbox.glob("damaged/*")] == [damaged[code]]


@pytest.mark.sqlite_only
@pytest.mark.parametrize("kept", [FIRST_TIER, SSH], indirect=True)
def test_the_last_good_bytes_are_never_overwritten(kept):
    copies = [kept.copy(code, kept.large) for code in kept.inboxes]
    for offset, path in enumerate(copies):
        flip(path, MIB + offset)
    before = [path.read_bytes() for path in copies]
    found = kept.check("--deep", "--repair")
    assert f"No copy at hand has bytes {MIB}-{2 * MIB - 1}" in found[0]["message"]
    assert [path.read_bytes() for path in copies] == before
    for offset, path in enumerate(copies):
        flip(path, MIB + offset)
    assert kept.check() == []


@pytest.mark.sqlite_only
def test_missing_files_come_back_and_untracked_ones_stay(kept):
    kept.copy("HH1", kept.small).unlink()
    kept.copy("DÜ1", kept.small).with_suffix(".checksum").unlink()
    flip(kept.copy("DÜ1", kept.large).with_suffix(".checksums"), 60)
    strays = [
        kept.inboxes["DÜ1"] / "notes.txt",
        kept.copy("HH1", kept.large).with_name("x y"),
        kept.home / "storage/dropped/1/35f0c169-6594-4bf3-b285-451d2aa8c61e",
        place(kept.home / "content/previews", kept.large).with_name("x z"),
    ]
    for path in strays:
        path.parent.mkdir(exist_ok=True)
        path.write_text("?")
    excerpt = place(kept.home / "content/excerpts", kept.large)
    excerpt.rename(kept.home / "away")
    assert kept.summary("--deep", "--repair") == sorted(
        [("missing", name, True) for name in (kept.small, f"{kept.small}.checksum")]
        + [("changed", f"{kept.large}.checksums", True)]
        + [("missing", kept.large, False)]
        + [("untracked", path.name, False) for path in strays]
    )
    for path in strays:
        path.unlink()
    (kept.home / "away").rename(excerpt)
    assert kept.is_whole()


@pytest.mark.sqlite_only
def test_a_deep_check_goes_on_where_it_was_interrupted(kept):
    # The state after a run that began an hour ago, and has read all copies but one.
    begun = dt.datetime.now(dt.UTC).replace(tzinfo=None) - dt.timedelta(hours=1)
    (kept.home / ".deep-check").write_text(begun.isoformat())
    kept.sql(
        "UPDATE archiving_copy SET verified_at = '2020-01-01 00:00:00'"
        " WHERE content = (SELECT id FROM archiving_content WHERE uuid = ?)",
        kept.small,
    )
    for uuid in kept.files:
        flip(kept.copy("DÜ1", uuid), 9)
    assert kept.summary("--deep", "--repair") == [("changed", kept.small, True)]
    assert kept.summary("--deep", "--repair") == [("changed", kept.large, True)]


@pytest.mark.sqlite_only
@pytest.mark.parametrize("kept", [SSH], indirect=True)
def test_a_killed_deep_check_loses_no_finding(kept):
    bookmark = kept.home / ".deep-check"
    flip(sidecar := kept.copy("DÜ1", kept.large).with_suffix(".checksums"), 60)
    command = [*SOCIETY, "check", "--home", kept.home, "--deep"]
    # The run goes on from an earlier one, so that all dates it writes are later than its start.
    bookmark.write_text("2021-01-01T00:00:00")
    kept.sql("UPDATE archiving_copy SET verified_at = '2020-01-01 00:00:00'")
    slow = kept.home.parent / "slow-ssh"
    slow.write_text(f'Include "{os.environ["SOCIETY_SSH_CONFIG"]}"\nMatch exec "sleep 0.3"\n')
    variables = environment(SOCIETY_SSH_CONFIG=str(slow))
    with subprocess.Popen(command, env=variables, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout.readline().startswith(f"changed: {sidecar}: ")
        process.kill()
    assert bookmark.exists()
    assert kept.summary("--deep", "--repair") == [("changed", sidecar.name, True)]
    assert not bookmark.exists()


@pytest.mark.sqlite_only
def test_a_deep_check_that_was_interrupted_long_ago_starts_over(kept):
    (bookmark := kept.home / ".deep-check").write_text("2020-01-01T00:00:00")
    os.utime(bookmark, (time.time() - 8 * 86400,) * 2)
    flip(kept.copy("DÜ1", kept.small), 9)
    assert kept.summary("--deep", "--repair") == [("changed", kept.small, True)]


@pytest.mark.sqlite_only
@pytest.mark.parametrize("kept", [SSH], indirect=True)
def test_a_remote_file_that_cannot_be_read_does_not_hide_the_others(kept):
    # Root reads any file, so rsync stands in for the bad sector: it ends as it does on one.
    failing = kept.home.parent / "programs/rsync"
    failing.write_text("#!/bin/sh\necho 'read errors mapping: Input/output error' >&2; exit 23\n")
    failing.chmod(0o755)
    for uuid in kept.files:
        flip(kept.copy("HH1", uuid), 9)
    *copies, too_few = kept.check("--deep")
    failing.unlink()
    assert [(f["kind"], f["uuid"]) for f in copies] == [("changed", u) for u in sorted(kept.files)]
    assert "It cannot be read." in copies[0]["message"] and too_few["kind"] == "too_few_copies"
    assert kept.summary("--repair") == [("changed", uuid, True) for uuid in sorted(kept.files)]


def test_copies_whose_target_file_is_gone_are_not_passed_over(kept):
    (target := kept.home / "storage/targets/HH1").rename(kept.home / "away")
    found = kept.summary()
    (kept.home / "away").rename(target)
    assert found == [("unavailable", "HH1", False)]


def test_a_storehouse_added_later_is_filled_from_the_others(own, tmp_path):
    central = tmp_path / socket.gethostname()
    shutil.copytree(own.home / "storage/targets", central)
    (central / "ŁÓ1").write_text(f"{tmp_path}/inbox")
    own.site.configure(orchestration=tmp_path)
    own.site.admin.call("archiving.storehouse.create", [{"code": "ŁÓ1", "admin": 1}])
    assert own.summary() == [("changed", "ŁÓ1", False)]
    assert own.run("targets mirror").stdout == "ŁÓ1: added\n"
    assert "ŁÓ1: cannot read" in own.run("targets list", check=False).stdout
    assert "is no folder" in own.run("targets mark", "ŁÓ1", check=False).stderr
    (tmp_path / "inbox").mkdir()
    own.run("targets mark", "ŁÓ1")
    own.inboxes["ŁÓ1"] = tmp_path / "inbox"
    assert own.summary("--repair") == sorted(("missing", uuid, True) for uuid in own.files)
    assert own.is_whole()
    contents = own.site.admin.find("archiving.content", [], "sound_copies")
    assert [content["sound_copies"] for content in contents] == [3, 3]


@pytest.mark.sqlite_only
def test_files_on_their_way_are_checked_and_mended_too(own, tmp_path):
    (own.inboxes["HH1"] / "STOREHOUSE").unlink()
    ((waiting, data),) = archive(own, tmp_path, MIB + 100, seed=7).items()
    (lost,) = own.site.upload(make_noise(tmp_path / "lost.wav", 100_000, 8))
    next(own.home.glob(f"storage/uploaded/*/{lost['uuid']}")).unlink()
    flip(closed := own.home / "storage/dropped.closed" / waiting, 3)
    assert own.summary("--deep", "--repair") == [
        ("changed", waiting, True),
        ("missing", lost["uuid"], False),
        ("unavailable", "HH1", False),
    ]
    assert closed.read_bytes() == data
