"""The tune of the decoder's tests, encoded."""

import pytest

from tests.processing.decoding import EVERY_FORMAT, SOUND
from tests.support.audio import (
    encode,
    flac_of_32_bits,
)


@pytest.fixture(scope="module")
def encoded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("encoded")
    return {x: encode(folder / f"a.{x}", SOUND, o).read_bytes() for x, o in EVERY_FORMAT.items()}


@pytest.fixture
def file(tmp_path):
    def write(data):
        (tmp_path / "no extension").write_bytes(data)
        return tmp_path / "no extension"

    return write


@pytest.fixture(scope="module")
def flac_32():
    return flac_of_32_bits(None, SOUND)
