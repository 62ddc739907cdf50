"""The parts of the disk commands that need no disk."""

import hashlib
import random
from uuid import uuid4

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from society.storehouse import metadata
from society.storehouse.layers import hashing
from society.storehouse.layers.keys import Key
from society_storage import checksums, mending
from society_storage.checksums import Chunk
from society_storage.disk_record import LAYERS, DiskRecord, FilesystemRecord
from society_storage.errors import DamagedFile
from tests.support.recordings import MIB, flip

DATA = random.Random(0).randbytes(500)


@st.composite
def lanes(draw):
    """Each lane has spans that do not overlap, shared out among two names."""
    result = []
    for lane in range(draw(st.integers(1, 3))):
        cuts = sorted(draw(st.sets(st.integers(0, len(DATA) + 20), min_size=2, max_size=9)))
        parts = {}
        for begin, stop in zip(cuts, cuts[1:], strict=False):
            if name := draw(st.sampled_from(["", f"a{lane}", f"b{lane}"])):
                parts.setdefault(name, []).append((begin, stop - 1))
        result.append(parts)
    return result


@given(lanes(), st.integers(7, 200))
def test_parts_hash_as_if_each_was_read_alone(tmp_path, monkeypatch, lanes, block):
    (device := tmp_path / "device").write_bytes(DATA)
    monkeypatch.setattr(hashing, "BLOCK", block)
    assert hashing.hash_parts(device, lanes, "") == {
        name: hashlib.sha256(b"".join(DATA[a : b + 1] for a, b in spans)).hexdigest()
        if spans[-1][1] < len(DATA)
        else None
        for parts in lanes
        for name, spans in parts.items()
    }


@settings(max_examples=40)
@given(st.lists(st.sets(st.integers(0, 4)), min_size=1, max_size=3))
def test_a_file_is_mended_exactly_when_each_chunk_survives(tmp_path, damage):
    chunks = [Chunk.of(begin, DATA[begin : begin + 100]) for begin in range(0, 500, 100)]
    sources = [tmp_path / f"copy{number}" for number in range(len(damage))]
    for path, numbers in zip(sources, damage, strict=True):
        path.write_bytes(DATA)
        for number in numbers:
            flip(path, number * 100 + 99)
        assert mending.damaged_chunks(path, chunks) == [chunks[n][:2] for n in sorted(numbers)]
    mended = tmp_path / str(uuid4())
    arguments = (mended, hashlib.sha256(DATA).hexdigest(), sources, lambda: [chunks[:2], chunks])
    if set.intersection(*damage):
        with pytest.raises(DamagedFile):
            mending.put_together(*arguments)
        assert not mended.exists()
    else:
        mending.put_together(*arguments)
        assert mended.read_bytes() == DATA
        assert checksums.Checksums.beside(mended) == checksums.Checksums.of(mended)


@settings(max_examples=150)
@given(st.integers(0, 12_000) | st.integers(0, MIB // 4 - 1) | st.integers(-512, -1))
def test_any_flipped_byte_of_the_metadata_shows_and_misleads_nobody(tmp_path, offset):
    span, sums = (512, 512 + MIB // 4 - 1), dict.fromkeys(LAYERS, Chunk(5, 2**40, "a" * 64))
    filesystem = FilesystemRecord(2, "raid1", 1, 2, {}, "00001", sums)
    record = DiskRecord("host", "disk", [filesystem], "UCR-ŁÓ1", checksum=Chunk(0, 9, "b" * 64))
    record.metadata_begin, record.metadata_end = span
    (device := tmp_path / "device").write_bytes(bytes(MIB // 2))
    assert metadata.write(device, span, record, {metadata.header_name(2): DATA}) == []
    flip(device, span[0] + offset % (MIB // 4))
    found = metadata.read(device, span)
    assert not found.is_sane and found.is_ours
    assert found.record in (None, record) and found.headers in ([], [DATA])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_key_saved_by_an_editor_is_the_typed_key(encoding):
    key = Key("Schlüssel 1\r\n".encode(encoding))
    assert "Schlüssel 1".encode() in key.spellings() and "Schl" not in repr(key)
