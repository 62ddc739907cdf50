"""The manual's pages are sound, and its commands do what it says.

Those that need a long set-up are run by the tests that have it, also through `shown`.
"""

import re
import shutil
import socket
from urllib.parse import urlsplit

import pytest
from docutils import nodes

from tests.storehouse.lab.kernel import Kernel
from tests.support import manual
from tests.support.audio import convert, recording
from tests.support.cache import PROJECT
from tests.support.manual import shown
from tests.support.recordings import archive, place
from tests.support.site import BO
from tests.support.tables import as_csv

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]


@pytest.mark.parametrize("page", manual.PAGES, ids=lambda page: page.name)
@pytest.mark.first_tier
def test_links_lead_somewhere(page):
    document = manual.document(page)
    links = [link.get("refuri", "") for link in document.findall(nodes.reference)]
    links += [image["uri"] for image in document.findall(nodes.image)]
    for link in map(urlsplit, links):
        if link.path and not link.scheme:
            assert (target := (page.parent / link.path).resolve()).exists()
            assert not link.fragment or link.fragment in manual.document(target).ids


@pytest.mark.first_tier
def test_every_command_is_run_by_a_test():
    sources = "".join(path.read_text() for path in PROJECT.glob("tests/**/test_*.py"))
    patterns = "|".join(re.findall(r'shown\(\s*r?"([^"]+)"', sources))
    assert patterns
    assert [command for command in manual.commands() if not re.match(patterns, command)] == []


def test_from_new_disks_to_the_shelf_and_to_their_next_version(site):
    folder = site.home.parent
    ((uuid, data),) = archive(site.start_server(), folder, 100_000).items()
    (label,) = site.admin.find("archiving.filesystem.label", [])
    site.admin.call("archiving.filesystem.label.close", [label["id"]])
    (folder / "key").write_text("sample key of the throw-away test disks")
    own = {"/dev/sd": "/dev/ubd", "/media/": "", "00007": "00001"}
    own["35f0c169-6594-4bf3-b285-451d2aa8c61e"] = uuid
    own["52cd69a5-9f51-4842-b92f-f9a3618ab55a"] = "UCR-DÜ1-00001"
    # In place of the prompts, and of SOCIETY_HOME.
    home, key = ["--home", site.home], ["--key-file=key"]
    given = {"prepare": [*key, "--random-key", "--yes"], "label": home, "release": home}
    with Kernel(folder, site.port, [34] * 4) as kernel:
        for command in map(manual.words, shown("society disk", own)):
            onto = ["--onto-key-file=key"] * ("--onto" in command)
            kernel.society(*command, *given.get(command[1], home + key), *onto)
    disks = site.admin.find("archiving.harddisk", [["closed", "=", True]], "version")
    assert [disk["version"] for disk in disks] == [1, 1, 2, 2]
    assert place(folder / "out", uuid).read_bytes() == data
    assert (folder / "stickers.pdf").exists()


@pytest.fixture
def own(shared_site, tmp_path):
    """What stands in for the manual's home and server. Its catalogue is in the test's folder."""
    (tmp_path / "Catalogue").mkdir()
    (tmp_path / "Catalogue/table.csv").write_bytes(as_csv([{"title": "Rain", "artist": "Ada"}]))
    shutil.make_archive(tmp_path / "catalogue", "zip", tmp_path / "Catalogue")
    addresses = dict.fromkeys(["HOST:PORT", "127.0.0.1:8000"], f"127.0.0.1:{shared_site.port}")
    return {"--home home": f"--home {shared_site.home}", "~/": ""} | addresses


def test_musicians_and_labels(shared_site, own, tmp_path):
    (tmp_path / "Music").mkdir()
    convert(recording(tmp_path / "Music/song.wav", 1), tmp_path / "song.mp3")
    shutil.copy(tmp_path / "song.mp3", tmp_path / "night.mp3")
    worker = f"society process --home {shared_site.home} & trap 'kill $!; wait' EXIT"
    said = manual.run(
        [worker, *shown("society (user add|upload|match|identify|deposit)", own)], tmp_path
    )
    (song,) = shared_site.admin.find("archiving.content", [["name", "=", "song.wav"]], "uuid")
    assert "archived" in said and song["uuid"] in said.rpartition("song.mp3")[2]
    rain = [["title", "=", "Rain"], ["administrators.email", "=", "you@example.org"]]
    assert shared_site.admin.find("repertoire.creation", rain)


def test_a_label_that_uses_curl(own, tmp_path):
    own["-u you@example.org"] = f'-u "{BO}:$SOCIETY_PASSWORD" --fail'
    assert "sword/deposit/" in manual.run(shown("curl", own), tmp_path)


def test_backup_and_restore(site, tmp_path):
    archive(site.start_server(), tmp_path, 100_000)
    own = {"/mnt/backups/": "", "/srv/society": site.home}
    manual.run(shown("society backup", own), tmp_path)
    (backup,) = tmp_path.glob("????-??-??")
    own |= {"2026-12-21": backup.name, "/srv/society": "restored"}
    said = manual.run(shown(r"society (restore|check) --home \S+ (/mnt|--deep)", own), tmp_path)
    assert "All is as recorded" in said


def test_a_further_storehouse(site, tmp_path):
    archive(site.start_server(), tmp_path, 100_000, 200_000)
    central = tmp_path / socket.gethostname()
    shutil.copytree(site.home / "storage/targets", central)
    (central / "ŁÓ1").write_text(f"{tmp_path}/inbox")
    (tmp_path / "inbox").mkdir()
    site.configure(orchestration=tmp_path)
    site.admin.call("archiving.storehouse.create", [{"code": "ŁÓ1", "admin": site.admin.user_id}])
    home = f"export SOCIETY_HOME={site.home}"
    manual.run([home, *shown("society (targets|check --repair)")], tmp_path)
    assert len(list(tmp_path.glob("inbox/?/?/*.checksum"))) == 2
