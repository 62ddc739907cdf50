"""Puts a preview together from pieces of a recording, and encodes it while they come."""

import io
import itertools
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import soundfile

from society_storage import durable
from society_storage.job_protocol import Recipe

from .part import BLOCK, RATE, Samples
from .sound import Sound

with warnings.catch_warnings(action="ignore"):  # It looks for an ffmpeg that it will not need.
    from pydub import AudioSegment


def _segment(samples: Samples) -> AudioSegment:
    return AudioSegment(samples.tobytes(), sample_width=2, frame_rate=RATE, channels=1)


def _faded(segment: AudioSegment, first: int = 0, last: int = 0) -> AudioSegment:
    """Fade so many samples in and out. pydub's own fades loop over every millisecond."""
    samples = np.frombuffer(segment.raw_data, "<i2").copy()
    samples[:first] = samples[:first] * np.linspace(0, 1, first, dtype=np.float32)
    tail = slice(len(samples) - last, None)
    samples[tail] = samples[tail] * np.linspace(1, 0, last, dtype=np.float32)
    return _segment(samples)


def _fitting(seconds: float, *segments: AudioSegment) -> int:
    """Return the samples of a fade, which may take half of a segment at most."""
    return min(round(seconds * RATE), *(int(x.frame_count()) // 2 for x in segments))


def _pieces(recipe: Recipe, sound: Sound) -> Iterator[tuple[AudioSegment, float]]:
    for begin, end, crossfade in recipe["pieces"]:
        if len(samples := sound.cut(begin, end)):
            yield _segment(samples), crossfade
    if "repeat" in recipe:
        length, gap, crossfade = recipe["repeat"]
        for begin in itertools.count(0, length + gap):
            samples = sound.cut(begin, begin + length)
            if not len(samples) or (begin and len(samples) <= crossfade * RATE):
                return
            yield _segment(samples), crossfade


def assemble(recipe: Recipe, sound: Sound) -> Iterator[bytes]:
    """Yield the preview's samples. Only two pieces are in memory at a time."""
    held = None
    for piece, crossfade in _pieces(recipe, sound):
        if held is None:
            held = _faded(piece, first=_fitting(recipe["fade_in"], piece))
            continue
        overlap = _fitting(crossfade, held, piece)
        split = int(held.frame_count()) - overlap
        yield held.get_sample_slice(0, split).raw_data
        tail = _faded(held.get_sample_slice(split), last=overlap)
        held = _faded(piece, first=overlap).overlay(tail)
    if held is not None:
        yield _faded(held, last=_fitting(recipe["fade_out"], held)).raw_data


def write_preview(recipe: Recipe, sound: Sound, path: Path) -> None:
    # Into memory first, as the encoder does not report a full disk. An hour takes 2 MB.
    encoded = io.BytesIO()
    with soundfile.SoundFile(encoded, "w", RATE, 1, "VORBIS", format="OGG") as encoder:
        for part in assemble(recipe, sound):
            samples = np.frombuffer(part, "<i2")
            # It puts all that it is given on the stack.
            for start in range(0, len(samples), BLOCK):
                encoder.write(samples[start : start + BLOCK])
        is_empty = not encoder.frames
    if is_empty:
        path.unlink(missing_ok=True)
    else:
        durable.write(path, encoded.getvalue())
