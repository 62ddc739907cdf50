"""The form in which a fingerprint is cached, sent and stored: little-endian 32-bit values."""

import base64
import binascii
from typing import NamedTuple, TypedDict

import numpy as np
from numpy.typing import NDArray

ALGORITHM = "chromaprint"
# By which factor each version slows the sound down first. Their values cannot be compared.
# Version 2 moves the notes from the borders of Chromaprint's bands to their middles.
VERSIONS = {"1": 1.0, "2": 2 ** (-1 / 24)}
VERSION = "1"
SECONDS_PER_VALUE = 1365 / 11025
# In seconds: a value describes so much sound from its position on.
SPAN = 2.6
SILENCE = 627964279
MOST_VALUES = 1_000_000
# Sixths of a semitone, up to 9% either way. A wider step loses too many bits.
PITCHES = tuple(2 ** (step / 72) for step in range(-9, 10))

Values = NDArray[np.uint32]


def pack(values: Values) -> bytes:
    return values.astype("<u4").tobytes()


def unpack(data: object) -> Values:
    """Take bytes, or their base64."""
    if isinstance(data, str):
        try:
            data = base64.b64decode(data, validate=True)
        except (binascii.Error, ValueError):
            raise ValueError("the values are not base64") from None
    if not isinstance(data, bytes | bytearray) or len(data) % 4 or len(data) > 4 * MOST_VALUES:
        raise ValueError(f"a fingerprint is up to {MOST_VALUES} values of four bytes each")
    return np.frombuffer(data, "<u4")


class PlainProbe(TypedDict):
    """A probe as it is sent, with its values in base 64."""

    values: str
    version: str
    pitch: float
    begin: float


class Probe(NamedTuple):
    """A fingerprint to look up."""

    values: Values
    version: str = VERSION
    pitch: float = 1.0
    """The sound was taken to be so many times too high, and was played that much slower."""
    begin: float = 0.0
    """The second of the recording at which the values begin."""

    @property
    def slowdown(self) -> float:
        return self.pitch * VERSIONS[self.version]

    def second(self, position: float) -> float:
        return self.begin + position * SECONDS_PER_VALUE / self.slowdown

    def between(self, begin: float, end: float) -> "Probe":
        first, last = (
            max(0, round((second - self.begin) * self.slowdown / SECONDS_PER_VALUE))
            for second in (begin, end)
        )
        return self._replace(values=self.values[first:last], begin=self.second(first))

    def plain(self) -> PlainProbe:
        values = base64.b64encode(pack(self.values)).decode()
        return PlainProbe(values=values, version=self.version, pitch=self.pitch, begin=self.begin)

    @classmethod
    def from_plain(cls, sent: object) -> "Probe":
        if not isinstance(sent, dict) or "values" not in sent or sent.keys() - set(cls._fields):
            raise ValueError("a fingerprint has values, and may have version, pitch and begin")
        probe = cls(**sent)._replace(values=unpack(sent["values"]))
        if not isinstance(probe.version, str) or probe.version not in VERSIONS:
            raise ValueError(f"the version is one of the texts {', '.join(VERSIONS)}")
        for name, least, most in (("pitch", 0.5, 2), ("begin", 0, 1_000_000)):
            number = getattr(probe, name)
            if type(number) not in (int, float) or not least <= number <= most:
                raise ValueError(f"{name} is a number from {least} to {most}")
        return probe
