import pytest

from society.storehouse import metadata
from society.storehouse.closed_disk import USUAL_PLACE
from society.storehouse.layers.keys import Key
from society_storage.checksums import Chunk
from society_storage.disk_record import DiskRecord
from tests.support.recordings import MIB


def test_a_large_metadata_partition_is_found_without_a_partition_table(tmp_path):
    (image := tmp_path / "disk").write_bytes(bytes(9 * MIB))
    record = DiskRecord("host", "disk", [], checksum=Chunk(0, 9 * MIB - 1, "a" * 64))
    record.metadata_begin, record.metadata_end = span = (MIB, 8 * MIB - 1)
    headers = {metadata.header_name(number): bytes([number]) * 2 * MIB for number in (2, 3)}
    assert metadata.write(image, span, record, headers) == []
    assert metadata.read(image, USUAL_PLACE).record == record


@pytest.mark.parametrize("end", ["", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_typed_key_opens_a_disk_however_its_key_file_was_saved(encoding, end):
    spellings = Key("Schlüssel 1".encode()).spellings()
    assert f"Schlüssel 1{end}".encode(encoding) in spellings
    assert "Schlüssel 1\n".encode() in spellings
