"""Finds MP3 frames. They have no signature, only a header that tells where the next one starts."""

import re
from collections.abc import Iterator
from itertools import islice

FRAMES_IN_A_ROW = 5

_SYNC = re.compile(rb"(?=\xff[\xe2-\xe5\xf2-\xf5\xfa-\xfd])")
_FREE_HEADER = re.compile(rb"\xff[\xe2-\xe5\xf2-\xf5\xfa-\xfd][\x00-\x0b]")
_FREE_LENGTHS = range(24, 5762)
# Bounds on the search for a frame length, in bytes that anybody may have sent.
_FREE_STARTS, _FREE_GUESSES = 2000, 8
_KILOBITS = {
    (True, 2): (0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 0),
    (True, 3): (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0),
}
_LOW_KILOBITS = (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0)
_RATES = (44100, 48000, 32000, 0)
_RATE_DIVISORS = {3: 1, 2: 2, 0: 4}


def sample_rate(header: bytes) -> int:
    return _RATES[header[2] >> 2 & 3] // _RATE_DIVISORS[header[1] >> 3 & 3]


def channels(header: bytes) -> int:
    return 1 if header[3] >> 6 == 3 else 2


def frame_length(data: bytes, at: int, free: int = 0) -> int:
    """Return the length of the layer II or III frame that starts here, or 0 if none does.

    In free format, give the length of a frame without padding.
    """
    if at + 4 > len(data) or not _SYNC.match(data, at):
        return 0
    if free:
        return free + (data[at + 2] >> 1 & 1) if _FREE_HEADER.match(data, at) else 0
    version, layer, rates = data[at + 1] >> 3 & 3, 4 - (data[at + 1] >> 1 & 3), data[at + 2]
    kilobits = _KILOBITS.get((version == 3, layer), _LOW_KILOBITS)[rates >> 4]
    rate = sample_rate(data[at : at + 4])
    if not kilobits or not rate:
        return 0
    samples = 576 if layer == 3 and version != 3 else 1152
    return samples * kilobits * 125 // rate + (rates >> 1 & 1)


def _after(data: bytes, at: int, frames: int, free: int) -> int | None:
    """Return where so many frames end, if they follow each other from here."""
    for _ in range(frames):
        if not (length := frame_length(data, at, free)):
            return None
        at += length
    return at


def _runs(data: bytes, frames: int, free: int = 0) -> Iterator[tuple[int, int]]:
    """Yield start and end of each place where so many frames follow each other."""
    for sync in _SYNC.finditer(data):
        if end := _after(data, sync.start(), frames, free):
            yield sync.start(), end


def first_frame(data: bytes) -> int | None:
    return next((start for start, _ in _runs(data, FRAMES_IN_A_ROW)), None)


def free_length(data: bytes, at: int = 0) -> int:
    """Return the length without padding of the frames in free format that start here, or 0."""
    if not _FREE_HEADER.match(data, at):
        return 0
    following = _FREE_HEADER.finditer(data, at + _FREE_LENGTHS.start, at + _FREE_LENGTHS.stop + 3)
    for header in islice(following, _FREE_GUESSES):
        length = header.start() - at - (data[at + 2] >> 1 & 1)
        if _after(data, at, FRAMES_IN_A_ROW, length):
            return length
    return 0


def first_free_frame(data: bytes) -> int | None:
    starts = (header.start() for header in islice(_FREE_HEADER.finditer(data), _FREE_STARTS))
    return next((start for start in starts if free_length(data, start)), None)


def is_free_format(data: bytes) -> bool:
    """Such headers state no bitrate, but recur at one distance, give or take a byte of padding."""
    return first_free_frame(data) is not None


def ends_inside_frame(tail: bytes, free: int = 0) -> bool:
    """Say whether a file stops in mid-frame, which no editor makes it do."""
    return all(end != len(tail) for _, end in _runs(tail, 2, free))


def lacks_end_of_frame(tail: bytes, free: int = 0) -> bool:
    """Say whether the last frame's header promises more. Junk after a whole frame does not."""
    ends = [end for _, end in _runs(tail, 3, free)]
    if not ends or len(tail) in ends:
        return False
    rest = tail[max(ends) :]
    return not rest or (len(rest) < 4 and rest.startswith(b"\xff"))


def needs_earlier_frames(frame: bytes) -> bool:
    """A frame of layer III may borrow bytes from those before it. An encoder's first cannot."""
    if len(frame) < 8 or frame[1] >> 1 & 3 != 1:
        return False
    side_information = int.from_bytes(frame[4:6] if frame[1] & 1 else frame[6:8])
    return bool(side_information >> (7 if frame[1] >> 3 & 3 == 3 else 8))
