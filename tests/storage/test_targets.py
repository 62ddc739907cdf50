"""Both kinds of target keep the same promises, and so do both kinds of orchestration folder."""

import random
from pathlib import Path
from uuid import uuid4

import pytest

from society_storage.checksums import Checksums
from society_storage.errors import StorageError, TargetUnavailable
from society_storage.paths import FileSet, Home
from society_storage.targets import orchestration, parse_location, read_target
from society_storage.targets.inbox import member_names
from society_storage.targets.ssh_location import SshLocation
from tests.support.ports import reserve_port
from tests.support.recordings import flip, place


@pytest.fixture(params=["local", pytest.param("ssh", marks=pytest.mark.system)])
def prefix(request):
    return request.getfixturevalue("ssh") if request.param == "ssh" else ""


@pytest.fixture
def root(tmp_path):
    (root := tmp_path / "Düsseldorf's $(inbox); [1]").mkdir()
    return root


def target(tmp_path, location, code="DÜ1"):
    (tmp_path / "target").write_text(f"{location}\n")
    return read_target(code, tmp_path / "target")


@pytest.fixture
def files(tmp_path):
    path = tmp_path / str(uuid4())
    path.write_bytes(random.Random(1).randbytes(5000))
    (sums := Checksums.of(path)).save_beside(path)
    return FileSet(path), sums.sha256


def test_a_copy_is_delivered_listed_replaced_and_removed(tmp_path, prefix, root, files):
    inbox, path = target(tmp_path, f"{prefix}{root}"), files[0].path
    inbox.create()
    # As a wildcard, the inbox's name would mean this folder.
    decoy = place(root.with_name(root.name.replace("[1]", "1")), path.name)
    decoy.parent.mkdir(parents=True)
    decoy.write_text("another file")
    inbox.deliver(*files)
    names, copy = member_names(path.name), place(root, path.name)
    sizes = [member.stat().st_size for member in files[0].members]
    assert inbox.sizes(path.name[0]) == dict(zip(names, sizes, strict=True))
    assert inbox.hashes([names[2], "0/0/none"]) == {names[2]: files[1]}

    flip(copy, 7)
    damaged = copy.read_bytes()
    inbox.replace(*files)
    with inbox.reading(names[2]) as fetched, inbox.reading("0/0/none") as absent:
        assert fetched.read_bytes() == path.read_bytes() and not absent.exists()
    (kept,) = inbox.sizes(None).keys() - {"STOREHOUSE"}
    assert kept.startswith(f"damaged/{path.name}") and (root / kept).read_bytes() == damaged
    inbox.remove(names)
    assert inbox.sizes(path.name[0]) == {}


def test_nothing_goes_to_the_wrong_place_or_arrives_changed(tmp_path, prefix, root, files):
    inbox = target(tmp_path, f"{prefix}{root}")
    with pytest.raises(TargetUnavailable, match="[Mm]ount"):
        inbox.deliver(*files)
    (root / "STOREHOUSE").write_text("HH1\n")
    with pytest.raises(TargetUnavailable, match="another storehouse"):
        inbox.deliver(*files)
    assert [path.name for path in root.iterdir()] == ["STOREHOUSE"]
    inbox.create()
    flip(files[0].path, 7)
    with pytest.raises(TargetUnavailable, match="reads back changed"):
        inbox.deliver(*files)
    assert not place(root, files[0].path.name).exists()


@pytest.mark.system
def test_a_host_that_is_down_is_unavailable(tmp_path, ssh, files):
    with pytest.raises(TargetUnavailable, match="Connection refused"):
        target(tmp_path, f"ssh://127.0.0.1:{reserve_port()}/srv").deliver(*files)


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("keeper@store.example:/srv/in box", ("keeper", "store.example", None, "/srv/in box")),
        ("ssh://[::1]:2222/srv/D%C3%9C1", (None, "[::1]", 2222, "/srv/DÜ1")),
        ("-oProxyCommand=x:/srv", None),
        ("store:relative", None),
        ("https://store.example/srv", None),
        ("C:/archive", None),
    ],
)
def test_locations(text, parts):
    assert parse_location(text) == (parts and SshLocation(*parts[:3], Path(parts[3])))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_a_target_file_is_read_as_editors_save_it(tmp_path, encoding):
    (tmp_path / "target").write_text("# The cellar\r\n /srv/DÜ1 \r\n\r\n", encoding)
    assert read_target("DÜ1", tmp_path / "target").root == Path("/srv/DÜ1")


def test_a_path_in_another_code_page_is_not_guessed_at(tmp_path):
    (tmp_path / "target").write_text("/srv/DÜ1", "cp1252")
    with pytest.raises(TargetUnavailable, match="UTF-8"):
        read_target("DÜ1", tmp_path / "target")


def test_targets_mirror_the_central_folder(tmp_path, prefix, root):
    home, central = Home(tmp_path / "home"), root / "storage001"
    for folder, targets in ((home.targets, {"DÜ1": "/a", "HH1": "/b"}), (central, {})):
        folder.mkdir(parents=True)
        for code, location in targets.items():
            (folder / code).write_text(location)
    with pytest.raises(StorageError, match="no target file"):
        orchestration.central_targets(f"{prefix}{root}", "storage001")
    (central / "DU\N{COMBINING DIAERESIS}1").write_text("/c")
    (central / "ŁÓ1").write_text("nonsense")
    with pytest.raises(StorageError, match="one line"):
        orchestration.central_targets(f"{prefix}{root}", "storage001")
    (central / "ŁÓ1").write_text("lodz:/d")
    wanted = orchestration.central_targets(f"{prefix}{root}", "storage001")
    assert orchestration.mirror(home, wanted) == {
        "DÜ1": "changed",
        "HH1": "removed",
        "ŁÓ1": "added",
    }
    assert {p.name: p.read_text() for p in home.targets.iterdir()} == {
        "DÜ1": "/c",
        "ŁÓ1": "lodz:/d",
    }
