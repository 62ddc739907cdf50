"""Without a server, a damaged filesystem still accounts for each file that it held."""

import shutil
from uuid import UUID

import pytest

from society.storehouse import volume
from society_storage.checksums import Checksums
from society_storage.disk_record import ContentRecord
from tests.support.recordings import flip, place

UUIDS = [str(UUID(int=number, version=4)) for number in (1, 2)]


@pytest.fixture
def written(tmp_path):
    """Two copies of one label, and its contents."""
    root, contents = tmp_path / "first", []
    for uuid in UUIDS:
        (path := place(root, uuid)).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(uuid)
        (sums := Checksums.of(path)).save_beside(path)
        contents.append(ContentRecord(uuid, sums.size, sums.sha256))
    volume.describe(root, "00001", contents)
    return root, shutil.copytree(root, tmp_path / "second"), contents


def test_the_manifest_stands_in_for_the_catalogue_and_a_sidecar(written):
    root, _, contents = written
    flip(root / volume.CATALOGUE, 5)
    flip(place(root, UUIDS[0]).with_suffix(".checksums"), 5)
    assert volume.contents_of([root]) == (contents, set())


def test_a_sound_catalogue_wins_over_another_disks_sidecar(written):
    first, second, contents = written
    flip(second / volume.CATALOGUE, 5)
    place(second, UUIDS[0]).with_suffix(".checksum").write_text(f"{'0' * 64}  {UUIDS[0]}\n")
    assert volume.contents_of([first, second]) == (contents, set())
    assert volume.contents_of([second, first]) == (contents, set())


@pytest.mark.parametrize("lost", [[f"0/0/{UUIDS[0]}*"], ["MANIFEST*", f"0/0/{UUIDS[0]}.*"]])
def test_a_file_that_cannot_be_verified_is_named(written, lost):
    root, _, contents = written
    for pattern in (volume.CATALOGUE, *lost):
        for path in root.glob(pattern):
            path.unlink()
    assert volume.contents_of([root]) == (contents[1:], {UUIDS[0]})
