"""Puts a preview together from pieces of a recording, and encodes it while they come."""

import itertools
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from society_storage import durable

from ..faults import PassingFault
from .decoder import QUIET, RATE, Samples
from .programs import Limits, Program, pipe
from .sound import Sound

with warnings.catch_warnings(action="ignore"):  # It looks for an ffmpeg that it will not need.
    from pydub import AudioSegment

PREVIEW_RATE = 16000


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


def _pieces(recipe: dict[str, Any], sound: Sound) -> Iterator[tuple[AudioSegment, float]]:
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


def assemble(recipe: dict[str, Any], sound: Sound) -> Iterator[bytes]:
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


@contextmanager
def rendering(recipe: dict[str, Any], sound: Sound, path: Path, limits: Limits) -> Iterator[None]:
    """Render a preview. The encoder finishes while the body runs; if that fails, there is none."""
    parts = assemble(recipe, sound)
    first = next(parts, None) if "repeat" not in recipe else b""
    if first is None:
        path.unlink(missing_ok=True)
        yield
        return
    arguments = [*QUIET, "-f", "s16le", "-ar", str(RATE), "-ac", "1", "-probesize", "32"]
    arguments += ["-i", "pipe:0", "-ar", str(PREVIEW_RATE), "-c:a", "libvorbis", "-f", "ogg"]
    with (
        durable.replacing(path) as partial,
        pipe() as (reader, writer),
        Program("ffmpeg", [*arguments, f"file:{partial}"], limits, _in=reader) as encoder,
    ):
        for part in itertools.chain([first], parts):
            encoder.write(writer, part)
        writer.close()
        yield
        if not encoder.succeeds() or encoder.errors:
            raise PassingFault(f"ffmpeg could not write the preview: {encoder.errors.strip()}")
