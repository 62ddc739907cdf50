"""ZIP files as they come, and identifiers as git and swh.model compute them."""

import stat
import subprocess
import unicodedata
import zipfile
from datetime import UTC, datetime

import pytest
from swh.model import from_disk, model
from trytond.modules.collecting_society.ingest.deposits.package import lay_out
from trytond.modules.collecting_society.ingest.deposits.problems import Limits, Report
from trytond.modules.collecting_society.ingest.deposits.request import Payload

from society.client import parcel
from society.errors import Refused
from society_storage import swhid
from tests.support.tables import zipped

FILES = {"Möwen/Café, später.txt": b"one", "Möwen.txt": b"", "Möwen-2/a/b": b"two", "z": b"3"}
TIME = datetime(2026, 3, 14, 9, 30)


def unpacked(folder, *archives, **limits):
    folder = folder / str(len(list(folder.iterdir())))
    folder.mkdir()
    parts = [Payload(folder / f"{n}.zip", "archive", "a.zip", "") for n in range(len(archives))]
    for part, data in zip(parts, archives, strict=True):
        part.path.write_bytes(data)
    report = Report()
    files = lay_out(parts, folder / "unpacked", Limits(**limits), report)
    directory = swhid.directory((file.path, file.blob, file.executable) for file in files)
    return [error.code for error in report.errors] or directory


def unmarked(files, encoding):
    """Return a ZIP whose names are in this encoding, and which does not say so."""
    names = {name.encode(encoding): chr(65 + n) for n, name in enumerate(files)}
    stand_ins = {raw: (letter * len(raw)).ljust(len(raw)) for raw, letter in names.items()}
    stand_ins = {raw: raw.decode() if raw.isascii() else x for raw, x in stand_ins.items()}
    data = zipped(dict(zip(stand_ins.values(), files.values(), strict=True)))
    for raw, stand_in in stand_ins.items():
        data = data.replace(stand_in.encode(), raw)
    return data


def git(folder, *arguments, data=None):
    command = ["git", "-C", folder, *arguments]
    return (
        subprocess.run(command, input=data, capture_output=True, check=True).stdout.decode().strip()
    )


def tree_by_git(folder):
    git(folder, "init")
    git(folder, "add", "-A")
    return f"swh:1:dir:{git(folder, 'write-tree')}"


def tree_by_swh(folder):
    return str(from_disk.Directory.from_disk(path=bytes(folder), max_content_length=None).swhid())


@pytest.mark.parametrize("tree", [tree_by_swh, pytest.param(tree_by_git, marks=pytest.mark.system)])
def test_a_folder_in_parts_has_the_hash_that_git_and_swh_give_it(tmp_path, tree):
    folder = tmp_path / "folder"
    for name, data in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    (folder / "z").chmod(0o755)
    theirs = tree(folder)
    archives = []
    for part in parcel.in_parts(list(parcel.files_of(folder)), 700):
        with open(tmp_path / "part", "w+b") as file:
            parcel.pack(part, file)
        archives.append((tmp_path / "part").read_bytes())
    assert [len(data) <= 700 for data in archives] == [True, True]
    assert unpacked(tmp_path, *archives) == theirs


@pytest.fixture
def manifest():
    tree, parent = swhid.directory([]), "swh:1:rev:" + "12" * 20
    blob = swhid.object_id("blob", b"title,artist")
    return swhid.revision_manifest(tree, parent, "Society <>", TIME, [blob], "Möwen")


@pytest.mark.system
def test_a_revision_is_a_commit_of_git(manifest, tmp_path):
    by_git = git(tmp_path, "hash-object", "-t", "commit", "--stdin", data=manifest.encode())
    assert swhid.revision(manifest) == f"swh:1:rev:{by_git}"


def test_revisions_and_snapshots_are_those_of_swh(manifest):
    person = model.Person.from_fullname(b"Society <>")
    date = model.TimestampWithTimezone.from_datetime(TIME.replace(tzinfo=UTC))
    revision = model.Revision(
        message="Möwen\n".encode(),
        author=person,
        committer=person,
        date=date,
        committer_date=date,
        type=model.RevisionType.TAR,
        directory=model.Directory(entries=()).id,
        synthetic=True,
        parents=(b"\x12" * 20,),
        extra_headers=(
            (b"metadata", str(model.Content.from_data(b"title,artist").swhid()).encode()),
        ),
    )
    assert swhid.revision(manifest) == str(revision.swhid())
    branch = model.SnapshotBranch(revision.id, model.SnapshotTargetType.REVISION)
    snapshot = model.Snapshot(branches={b"master": branch})
    assert swhid.snapshot(swhid.revision(manifest)) == str(snapshot.swhid())


def test_zips_from_macos_and_windows_hold_the_same(tmp_path):
    mac = {unicodedata.normalize("NFD", name): data for name, data in FILES.items()}
    mac |= {"__MACOSX/._z": b"fork", ".DS_Store": b"view", "empty/": b""}
    windows = {name.replace("/", "\\"): data for name, data in FILES.items()}
    windows |= {"Thumbs.db": b"x", "desktop.ini": b"x", "~$Katalog.xlsx": b"x"}
    clean = unpacked(tmp_path, zipped(FILES))
    assert clean.startswith("swh:1:dir:")
    assert unpacked(tmp_path, unmarked(mac, "utf-8")) == clean
    for encoding in ("cp437", "cp850", "cp1252"):
        assert unpacked(tmp_path, unmarked(windows, encoding)) == clean
    assert unpacked(tmp_path, zipped(FILES | {"z": b"old"}), zipped({"z": b"3"})) == clean


def link():
    info = zipfile.ZipInfo("link.flac")
    info.external_attr = (stat.S_IFLNK | 0o777) << 16
    return info


@pytest.mark.parametrize(
    "files, limits, code",
    [
        *(
            ({name: b"x"}, {}, "path_leaves")
            for name in ("../x", "a/../../x", "/x", "C:\\x", "..\\x")
        ),
        ({link(): b"z"}, {}, "link"),
        ({"a": b"x", "a/b": b"x"}, {}, "path_twice"),
        ({"a/" * 60 + "b": b"x"}, {}, "path_odd"),
        ({"a": bytes(100_000)}, {"size": 99_999}, "too_large"),
        (FILES, {"files": 3}, "too_many_files"),
    ],
)
def test_a_refusal_comes_before_anything_is_unpacked(tmp_path, files, limits, code):
    assert unpacked(tmp_path, zipped(files), **limits) == [code]
    assert [path.name for path in tmp_path.rglob("*")] == ["0", "0.zip"]


def test_two_files_that_would_get_one_path_are_refused(tmp_path):
    for name in ("caf\xe9.wav", "cafe\u0301.wav"):
        (tmp_path / name).touch()
    with pytest.raises(Refused, match="Rename one"):
        parcel.check_limits(list(parcel.files_of(tmp_path)), vars(Limits()))


def test_damage_is_noticed(tmp_path):
    info = zipfile.ZipInfo("a")
    data = zipped({info: b"sound bytes"})
    for damaged in (data[:-30], data.replace(b"sound", b"wrong"), data[10:]):
        assert unpacked(tmp_path, damaged) == ["zip_damaged"]
