import hashlib
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from society_storage.checksums import CHUNK_SIZE, Checksums, format_chunks, read_chunks, read_whole
from society_storage.errors import DamagedFile
from society_storage.lock import Lock
from society_storage.partial_upload import PartialUpload
from society_storage.paths import FileSet

DATA = hashlib.shake_128().digest(3 * CHUNK_SIZE + 5)


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    path = tmp_path_factory.mktemp("stored") / "file"
    path.write_bytes(DATA)
    Checksums.of(path).save_beside(path)
    return FileSet(path)


def test_verify_names_the_damaged_chunk(stored, tmp_path):
    (tmp_path / "file").write_bytes(DATA[:CHUNK_SIZE] + b"x" + DATA[CHUNK_SIZE + 1 :])
    with pytest.raises(DamagedFile, match="Bytes 1048576 to 2097151"):
        Checksums.of(tmp_path / "file").verify(read_chunks(stored.checksums))


@given(st.integers(0, 400), st.integers(0, 3), st.binary(max_size=3))
def test_a_damaged_sidecar_is_refused_or_still_well_formed(stored, at, removed, added):
    for sidecar, reader in ((stored.checksums, read_chunks), (stored.checksum, read_whole)):
        text, damaged = sidecar.read_bytes(), sidecar.with_name("damaged")
        damaged.write_bytes(text[:at] + added + text[at + removed :])
        try:
            result = reader(damaged)
        except DamagedFile as error:
            assert "damaged" in str(error)
        else:
            digests = [result] if reader is read_whole else [chunk.checksum for chunk in result]
            assert all(len(bytes.fromhex(digest)) == 32 for digest in digests)


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(st.integers(1, 2 * CHUNK_SIZE), st.integers(0, 200), st.integers(0, 50)),
        max_size=5,
    )
)
@example([(CHUNK_SIZE, 0, 0), (CHUNK_SIZE, 10, 0), (5, 0, 7)])
def test_pieces_of_any_size_and_crashes_give_the_same_file(stored, steps):
    with tempfile.TemporaryDirectory() as folder:
        upload = PartialUpload(FileSet(Path(folder, "upload")))
        for size, rows_lost, garbage in steps:
            upload.append(DATA[upload.offset :][:size])
            rows = upload.files.checksums.read_bytes()
            upload.files.checksums.write_bytes(rows[: max(0, len(rows) - rows_lost)])
            with upload.files.path.open("ab") as file:
                file.write(bytes(garbage))
        upload.append(DATA[upload.offset :])
        assert upload.files.path.read_bytes() == DATA
        assert upload.files.checksums.read_bytes() == format_chunks(
            Checksums.of(stored.path).chunks
        )


def test_a_move_overwrites_nothing(tmp_path):
    for name in "ab":
        (tmp_path / name).write_text(name)
    with pytest.raises(FileExistsError):
        FileSet(tmp_path / "a").move_to(FileSet(tmp_path / "b"))
    assert [(tmp_path / name).read_text() for name in "ab"] == ["a", "b"]


def test_a_dead_process_frees_its_lock(tmp_path):
    script = (
        "import pathlib, sys; from society_storage.lock import Lock;"
        " Lock.wait_for(pathlib.Path(sys.argv[1])); print(flush=True); input()"
    )
    command = [sys.executable, "-c", script, tmp_path / "a.lock"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        assert Lock.attempt(tmp_path / "a.lock") is None
        holder.kill()
    Lock.attempt(tmp_path / "a.lock").release()
    assert not (tmp_path / "a.lock").exists()
