"""One short tune, tags to put around it, and what the decoder makes of a file."""

import struct

import numpy as np
import pytest

from society_storage.errors import FormatError
from tests.support.audio import (
    decoder,
    tune,
)

SECONDS = 6
SOUND = tune(1, SECONDS)
EVERY_FORMAT = {
    "wav": "",
    "w64": "",
    "flac": "-sample_fmt s16",
    "aiff": "",
    "au": "",
    "mp3": "",
    "m4a": "-movflags +faststart",
    "ogg": "",
    "opus": "",
    "wv": "",
}


def read(path, **limits):
    with decoder(path, **limits) as decoding:
        peak = max(np.abs(block.astype(int)).max() for block in decoding.blocks())
        assert peak > 3000
        return round(decoding.length, 1), *decoding.properties[:3]


def heard(path):
    with decoder(path) as decoding:
        return np.concatenate(list(decoding.blocks()))


def refusal(path, **limits):
    with pytest.raises(FormatError) as error:
        read(path, **limits)
    return error.value


def id3(size):
    return b"ID3\x03\0\0" + bytes(size >> shift & 0x7F for shift in (21, 14, 7, 0)) + bytes(size)


def last_tags(size):
    """ID3v2, APE, Lyrics3 and ID3v1, in the order in which they pile up."""
    item = struct.pack("<II", size, 2) + b"Cover\0" + bytes(size)
    ape = item + b"APETAGEX" + struct.pack("<IIII8x", 2000, len(item) + 32, 1, 0)
    return id3(size) + ape + b"LYRICSBEGIN000011LYRICS200" + b"TAG" + bytes(125)
