import pytest
from trytond.modules.archiving.exceptions import ArchivingError

from society_storage.checksums import CHUNK_SIZE, Chunk

MODULE = "archiving"
SHA256 = "a" * 64


def make_content(pool, size=10, **values):
    return pool.get("archiving.content").create([{"size": size, **values}])[0]


def test_sizes_and_offsets_pass_32_bits(pool):
    content = make_content(pool, size=2**33 + 1)
    chunk = Chunk(2**33, 2**33, SHA256)
    pool.get("archiving.checksum").store(content, "chunk", [chunk])
    assert content.size == 2**33 + 1
    assert pool.get("archiving.checksum").chunks_of(content) == [chunk]


def test_thousands_of_chunks_are_stored_in_order(pool):
    content = make_content(pool)
    chunks = [Chunk(n * CHUNK_SIZE, (n + 1) * CHUNK_SIZE - 1, f"{n:064x}") for n in range(2500)]
    pool.get("archiving.checksum").store(content, "chunk", chunks)
    assert pool.get("archiving.checksum").chunks_of(content) == chunks


@pytest.mark.parametrize("values", [{"sha256": "b" * 64}, {"size": 11}, {"sha256": None}])
def test_what_describes_the_bytes_cannot_change(pool, values):
    content = make_content(pool, sha256=SHA256)
    with pytest.raises(ArchivingError, match="cannot change"):
        content.write([content], values)


def test_a_label_closes_when_the_next_file_would_not_fit(pool):
    (first,) = pool.get("archiving.filesystem.label").create([{"capacity": 100}])
    contents = [make_content(pool, size) for size in (60, 40, 1)]
    for content in contents:
        content.put_under_label()
    assert [content.filesystem_label == first for content in contents] == [True, True, False]
    assert (first.closed, first.size) == (True, 100)
    assert not contents[2].filesystem_label.closed


def test_a_copy_counts_only_with_the_right_hash(pool):
    Copy = pool.get("archiving.copy")
    pool.get("archiving.storehouse").create([{"code": "DU\N{COMBINING DIAERESIS}1", "admin": 1}])
    content = make_content(pool, sha256=SHA256)
    with pytest.raises(ArchivingError, match="not those of"):
        Copy.confirm(content, "DÜ1", "b" * 64)
    with pytest.raises(ArchivingError, match="no storehouse"):
        Copy.confirm(content, "XY1", SHA256)
    Copy.confirm(content, "DÜ1", SHA256)
    Copy.confirm(content, "DÜ1", SHA256)
    assert [copy.storehouse.code for copy in content.copies] == ["DÜ1"]


@pytest.mark.parametrize("code", ["../x", "A B", ".hidden"])
def test_a_storehouse_code_is_safe_as_a_file_name(pool, code):
    with pytest.raises(ArchivingError, match="letters and digits"):
        pool.get("archiving.storehouse").create([{"code": code, "admin": 1}])
