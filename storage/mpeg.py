"""Finds MP3 frames. They have no signature, only a header that tells where the next one starts."""

import re
from collections.abc import Iterator
from itertools import pairwise

FRAMES_IN_A_ROW = 5

_SYNC = re.compile(rb"(?=\xff[\xe2-\xe5\xf2-\xf5\xfa-\xfd])")
_FREE_HEADER = re.compile(rb"\xff[\xe2-\xe5\xf2-\xf5\xfa-\xfd][\x00-\x0b]")
_FREE_LENGTHS = range(24, 5762)
_KILOBITS = {
    (True, 2): (0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 0),
    (True, 3): (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0),
}
_LOW_KILOBITS = (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0)
_RATES = (44100, 48000, 32000, 0)
_RATE_DIVISORS = {3: 1, 2: 2, 0: 4}


def frame_length(data: bytes, at: int) -> int:
    """Return the length of the layer II or III frame that starts here, or 0 if none does."""
    if at + 4 > len(data) or not _SYNC.match(data, at):
        return 0
    version, layer, rates = data[at + 1] >> 3 & 3, 4 - (data[at + 1] >> 1 & 3), data[at + 2]
    kilobits = _KILOBITS.get((version == 3, layer), _LOW_KILOBITS)[rates >> 4]
    rate = _RATES[rates >> 2 & 3] // _RATE_DIVISORS[version]
    if not kilobits or not rate:
        return 0
    samples = 576 if layer == 3 and version != 3 else 1152
    return samples * kilobits * 125 // rate + (rates >> 1 & 1)


def _runs(data: bytes, frames: int) -> Iterator[tuple[int, int]]:
    """Yield start and end of each place where so many frames follow each other."""
    for sync in _SYNC.finditer(data):
        at = sync.start()
        for _ in range(frames):
            if not (length := frame_length(data, at)):
                break
            at += length
        else:
            yield sync.start(), at


def first_frame(data: bytes) -> int | None:
    return next((start for start, _ in _runs(data, FRAMES_IN_A_ROW)), None)


def is_free_format(data: bytes) -> bool:
    """Such headers state no bitrate, but recur at one distance, give or take a byte of padding."""
    starts = (header.start() for header in _FREE_HEADER.finditer(data))
    lengths = (following - start for start, following in pairwise(starts))
    in_a_row = 0
    for last, length in pairwise(lengths):
        in_a_row = in_a_row + 1 if length in _FREE_LENGTHS and abs(length - last) <= 1 else 0
        if in_a_row == FRAMES_IN_A_ROW:
            return True
    return False


def ends_inside_frame(tail: bytes) -> bool:
    """Say whether a file stops in mid-frame, which no editor makes it do."""
    return all(end != len(tail) for _, end in _runs(tail, 2))
