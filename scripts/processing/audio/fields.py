"""The header fields that say what kind of sound a FLAC, WAV, AIFF or AU holds."""

import struct
from typing import BinaryIO, NamedTuple

EXTENSIBLE = 0xFFFE


class StreamInfo(NamedTuple):
    block: int
    rate: int
    channels: int
    bits: int
    samples: int
    md5: bytes

    @classmethod
    def read(cls, file: BinaryIO) -> "StreamInfo":
        block, packed, md5 = struct.unpack(">10xH6xQ16s", file.read(42))
        channels, bits = (packed >> 41 & 7) + 1, (packed >> 36 & 31) + 1
        return cls(block, packed >> 44, channels, bits, packed % 2**36, md5)

    @property
    def longest_frame(self) -> int:
        """A frame does not state its length. Its sound takes no more bytes than bare samples."""
        return self.block * self.channels * (self.bits + 1) // 8


class AuHeader(NamedTuple):
    order: str
    offset: int
    length: int
    kind: int
    rate: int
    channels: int

    @classmethod
    def read(cls, file: BinaryIO) -> "AuHeader":
        order = "<" if file.read(4) == b"dns." else ">"
        return cls(order, *struct.unpack(f"{order}5I", file.read(20)))


def wav_format(body: bytes, order: str) -> tuple[int, int, int, int]:
    """Return the codec's number, the channels, the rate and the bytes of a frame."""
    kind, channels, rate, frame = struct.unpack(f"{order}HHI4xH", body[:14])
    if kind == EXTENSIBLE:
        (kind,) = struct.unpack(f"{order}H", body[24:26])
    return kind, channels, rate, frame


def aiff_format(body: bytes) -> tuple[bytes, int, int, int]:
    """Return the codec's name, the channels, the rate and the bytes of a sample."""
    channels, bits, exponent, mantissa = struct.unpack(">H4xHHQ", body[:18])
    return body[18:22], channels, mantissa >> max(0, 16383 + 63 - exponent), -(-bits // 8)
