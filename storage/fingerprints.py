"""The form in which a fingerprint is cached, sent and stored: little-endian 32-bit values."""

import numpy as np
from numpy.typing import NDArray

ALGORITHM = "chromaprint"
# Values of different versions cannot be compared.
VERSION = "1"
SECONDS_PER_VALUE = 1365 / 11025
SILENCE = 627964279
MOST_VALUES = 1_000_000

Values = NDArray[np.uint32]


def pack(values: Values) -> bytes:
    return values.astype("<u4").tobytes()


def unpack(data: bytes) -> Values:
    if len(data) % 4 or len(data) > 4 * MOST_VALUES:
        raise ValueError(f"a fingerprint is up to {MOST_VALUES} values of four bytes each")
    return np.frombuffer(data, "<u4")
