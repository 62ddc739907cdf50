"""Backups of a real home: one taken while its files move, and one at rest."""

import json
import shutil
import sqlite3
import stat
import subprocess
from contextlib import closing, contextmanager
from types import SimpleNamespace

import psycopg
import pytest
from click.testing import CliRunner

from society.admin import backup as backup_command
from society.admin.backups.postgresql import version_warning
from tests.support.audio import convert, recording
from tests.support.cache import BACKEND
from tests.support.manual import shown, words
from tests.support.postgres import Cluster, program
from tests.support.recordings import flip, make_noise
from tests.support.records import records_of
from tests.support.site import Site, society, wait_for
from tests.support.web import MIB, WebUser

pytestmark = [pytest.mark.system, pytest.mark.database]
SOUND = b"RIFF" + bytes(range(256)) * 8192


def fill(site, user, folder):
    artist = user.call("artist.add", {"name": "Ada\tÖ\\N 🎻"})["code"]
    right = {"holder": artist, "contribution": "composition", "share": "33.33"}
    song = user.call("creation.add", {"title": "Rain", "artist": artist, "rights": [right]})
    user.call("artist.commit", artist)
    note = {"__class__": "bytes", "base64": "AAEC"}
    site.admin.call(
        "ir.attachment.create", [{"name": "Note", "resource": "res.user,1", "data": note}]
    )
    (gone,) = site.admin.call("party.party.create", [{"name": "Gone"}])
    site.admin.call("party.party.delete", [gone])
    user.chunk("half.wav", SOUND, 0, MIB)
    for name in ("unknown/9/stray \udce4.partial", "a new kind/of/file"):
        (site.home / "storage" / name).parent.mkdir(parents=True)
        (site.home / "storage" / name).write_text("kept")
    user.upload(recording(folder / "first.wav", 1))
    return SimpleNamespace(artist=artist, song=song["code"], deleted_party=gone)


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("backups")
    with Site(folder / "home") as site, pytest.MonkeyPatch.context() as patch:
        user = WebUser(site.start_server())
        made = fill(site, user, folder)
        made.site, made.folder = site, folder
        made.twin = user.upload(convert(folder / "first.wav", folder / "twin.flac"))
        site.run("process", "--once", "--stage", "preview")
        made.deleted = user.upload(make_noise(folder / "deleted.wav", 9000, 1))
        real_snapshot = backup_command._snapshot

        @contextmanager
        def at_the_worst_moment(home):
            patch.undo()
            made.just_in = user.upload(make_noise(folder / "just in.wav", 9000, 2))
            with real_snapshot(home) as snapshot:
                made.too_late = user.upload(make_noise(folder / "too late.wav", 9000, 3))
                user.call("content.remove", made.deleted)
                site.run("process", "--once")
                yield snapshot

        patch.setattr(backup_command, "_snapshot", at_the_worst_moment)
        arguments = ["--home", str(site.home), str(folder / "busy")]
        result = CliRunner().invoke(backup_command.backup, arguments, catch_exceptions=False)
        assert (result.exit_code, result.stderr) == (0, "")
        assert user.status(made.twin)["state"] == "rejected"
        site.stop()
        site.run("backup", folder / "calm")
        yield made


def empty_site(home):
    """A place to restore into, with a PostgreSQL of its own if the tests run on that."""
    site = Site(home, is_empty=True)
    site.cluster = Cluster().start() if BACKEND == "postgresql" else None
    return site


@pytest.fixture
def new_site(tmp_path):
    with empty_site(tmp_path / "new home") as site:
        yield site


@pytest.fixture
def site(made, tmp_path):
    """A home like the original, which a test may change."""
    with empty_site(tmp_path / "home") as site:
        restore(site, made.folder / "calm")
        yield site


def restore(site, backup, *options, check=True):
    uri = site.cluster.uri if site.cluster else ""
    arguments = [backup, "--port", site.port, *options]
    return site.run("restore", *arguments, check=check, SOCIETY_DATABASE=uri)


def refusal(result):
    assert result.returncode == 1
    return result.stderr.splitlines()[-1]


def files(home):
    skipped = ("*.conf", "*.sqlite*", "*.lock", ".doorbell", "targets/*", "cache/*")
    return {
        path.relative_to(home): (path.read_bytes(), path.stat().st_mode, path.stat().st_mtime_ns)
        for path in home.rglob("*")
        if path.is_file() and not any(map(path.match, skipped))
    }


def rows(site):
    if not site.cluster:
        with closing(sqlite3.connect(site.home / "society.sqlite")) as database:
            return list(database.iterdump())
    command = [program("pg_dump"), "--data-only", f"{site.cluster.uri}society"]
    dump = subprocess.run(command, capture_output=True, check=True, text=True).stdout
    return sorted(line for line in dump.splitlines() if "restrict " not in line)


def test_a_restored_home_equals_the_original(made, new_site):
    restore(new_site, made.folder / "calm")
    assert rows(new_site) == rows(made.site)
    assert files(new_site.home) == files(made.site.home)
    assert len(list(new_site.home.glob("society/*/*/*"))) == 1
    target = (new_site.home / "storage/targets/HH1").read_text()
    assert target == f"{new_site.home}/storehouses/HH1\n"
    assert new_site.url in (new_site.home / "login.conf").read_text()


def test_work_goes_on_from_the_instant_of_the_snapshot(made, new_site):
    restore(new_site, made.folder / "busy")
    assert new_site.stored(made.too_late) == []
    for uuid, folder in ((made.twin, "previewed"), (made.just_in, "uploaded")):
        places = {x.partition(".")[0] for x in new_site.stored(uuid) if x.startswith("stor")}
        assert [place.split("/")[1::2] for place in places] == [[folder, uuid]]
    assert (new_site.home / f"content/previews/{made.twin[0]}/{made.twin[1]}/{made.twin}").exists()
    user = WebUser(new_site.serve())
    unfinished = [["state", "!=", "done"]]
    wait_for(lambda: not new_site.admin.find("repertoire.job", unfinished))
    new_site.assert_archived(made.deleted, (made.folder / "deleted.wav").read_bytes())
    new_site.assert_archived(made.just_in, (made.folder / "just in.wav").read_bytes())
    assert user.status(made.twin)["rejection_reason"] == "fingerprint_collision"
    assert user.send("half.wav", SOUND, begin=MIB)["size"] == len(SOUND)
    wait_for(lambda: not new_site.admin.find("repertoire.job", unfinished))
    shutil.rmtree(new_site.home / "storage/unknown")
    assert "lie on one device" in new_site.run("check", "--deep").stderr


def test_only_the_owner_can_read_it(made):
    backup = made.folder / "calm"
    private = [backup, *(path for path in backup.rglob("*") if path.is_file())]
    assert {stat.S_IMODE(path.stat().st_mode) for path in private} == {0o700, 0o600}


@pytest.mark.sqlite_only
def test_nothing_is_overwritten(made):
    calm, before = made.folder / "calm", files(made.folder)
    assert "not empty" in refusal(made.site.run("restore", calm, check=False))
    assert "not empty" in refusal(made.site.run("backup", calm, check=False))
    inside = made.site.run("backup", made.site.home / "backup", check=False)
    assert "outside" in refusal(inside)
    assert files(made.folder) == before


def test_damage_is_named(made, new_site, tmp_path):
    backup = shutil.copytree(made.folder / "calm", tmp_path / "backup")
    (copy,) = backup.glob(f"home/storehouses/HH1/?/?/{made.just_in}")
    flip(copy, 100)
    (backup / "home/storage/a new kind/of/file").unlink()
    said = refusal(restore(new_site, backup, check=False))
    assert "is damaged" in said
    assert f"{made.just_in}' has changed" in said
    assert "of/file' is missing" in said
    assert not new_site.home.exists()
    assert "has changed" in restore(new_site, backup, "--despite-damage").stderr
    assert len(files(new_site.home)) == len(files(made.site.home)) - 1


@pytest.mark.sqlite_only
@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("database.sqlite", "'database.sqlite' has changed"),
        ("manifest.jsonl", "does not match"),
        ("manifest.jsonl.checksum", "incomplete"),
    ],
)
def test_damage_that_nothing_gets_past(made, new_site, tmp_path, name, said):
    backup = shutil.copytree(made.folder / "calm", tmp_path / "backup")
    (backup / name).unlink() if said == "incomplete" else flip(backup / name, 200)
    assert said in refusal(restore(new_site, backup, "--despite-damage", check=False))
    assert not new_site.home.exists()


@pytest.mark.sqlite_only
def test_linked_folders_and_lost_files(made, new_site, tmp_path):
    restore(new_site, made.folder / "busy")
    (new_site.home / "content").rename(tmp_path / "mounted")
    (new_site.home / "content").symlink_to(tmp_path / "mounted")
    assert "outside" in refusal(new_site.run("backup", tmp_path / "mounted/in", check=False))
    (lost,) = new_site.home.glob(f"storage/uploaded/*/{made.just_in}")
    lost.unlink()
    assert f": 1, such as {lost}." in new_site.run("backup", tmp_path / "second").stderr
    assert files(tmp_path / "second/home/content").keys() == files(tmp_path / "mounted").keys()
    assert files(tmp_path / "mounted")


@pytest.mark.postgresql_only
def test_a_database_is_never_overwritten(made, tmp_path):
    arguments = ["restore", "--home", tmp_path / "home", made.folder / "calm"]
    before = rows(made.site)
    assert "has a database society" in refusal(society(*arguments, check=False))
    assert "needs PostgreSQL" in refusal(society(*arguments, "--database=sqlite://", check=False))
    society(*arguments, "--files-only")
    assert (rows(made.site), files(tmp_path / "home")) == (before, files(made.site.home))


@pytest.mark.sqlite_only
def test_growing_into_postgresql(made, new_site):
    new_site.cluster = Cluster().start()
    with psycopg.connect(f"{new_site.cluster.uri}postgres", autocommit=True) as connection:
        connection.execute("CREATE USER plain PASSWORD 'sample'")
        connection.execute("CREATE DATABASE society OWNER plain")
    new_site.cluster.uri = new_site.cluster.uri.replace("society@", "plain:sample@")
    own = {"/srv/society": f"'{new_site.home}'", "postgresql:///": new_site.cluster.uri}
    own["/mnt/backups/last-on-sqlite"] = made.folder / "calm"
    (command,) = shown("society restore .* --database", own)
    assert "Warning" not in society(*words(command), "--port", new_site.port).stderr
    assert not list(new_site.home.glob("*.sqlite"))
    original, restored = records_of(made.site.home), records_of(new_site.home)
    assert original["repertoire.revision"]
    for model in original.keys() | restored.keys():
        assert restored[model] == original[model], model
    shutil.rmtree(new_site.home / "storage/unknown")
    assert json.loads(new_site.run("check", "--deep", "--json").stdout) == []

    user = WebUser(new_site.serve())
    assert int(user.call("artist.add", {"name": "Next"})["code"][1:]) == int(made.artist[1:]) + 1
    assert new_site.admin.call("party.party.create", [{"name": "New"}])[0] > made.deleted_party
    uuid = user.upload(convert(made.folder / "first.wav", new_site.log.with_name("again.mp3")))
    wait_for(lambda: user.status(uuid)["state"] in ("archived", "rejected"))
    assert user.status(uuid)["rejection_reason"] == "fingerprint_collision"


@pytest.mark.postgresql_only
def test_a_restored_database_leaves_the_originals_shards_alone(site, new_site, tmp_path):
    shard = f"{site.cluster.uri}shard"
    site.run("shard add", shard)
    user = WebUser(site.start_server())
    user.upload(recording(tmp_path / "sharded.wav", 2))
    site.run("process", "--once")
    site.run("backup", tmp_path / "backup")
    with psycopg.connect(shard) as connection:
        ((far,),) = connection.execute("SELECT count(*) FROM society_shard")
    restore(new_site, tmp_path / "backup")
    index = "SELECT key, fingerprint, position FROM repertoire_fingerprint_index ORDER BY 1, 2, 3"
    with (
        psycopg.connect(f"{site.cluster.uri}society") as original,
        psycopg.connect(f"{new_site.cluster.uri}society") as restored,
    ):
        assert far
        assert restored.execute(index).fetchall() == original.execute(index).fetchall()
        assert restored.execute("SELECT * FROM pg_foreign_server").fetchall() == []


def test_a_pg_dump_that_is_newer_than_the_server_is_warned_of():
    said = "pg_dump (PostgreSQL) 17.2 (Debian 17.2-1.pgdg120+1)"
    assert "postgresql-client-15" in version_warning(said, 150018)
    assert version_warning(said, 170005) is None
