"""Decodes what is listened to. A logger's file may begin and end in the middle of a frame."""

import re
import resource
import select
import subprocess
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile

import numpy as np

from ..errors import FormatError, StorageError
from ..formats import PDF, guess_mime_type, identify
from ..programs import ProgramMissing, locate
from .spectra import RATE, Samples

BLOCK = 8 * RATE
MEMORY, PATIENCE = 2**30, 120
# None of these can name another file or an address.
DEMUXERS = "aac,ac3,aiff,amr,ape,asf,au,avi,caf,eac3,flac,flv,matroska,mov,mp3,mpeg,mpegts,ogg"
DEMUXERS += ",w64,wav,wv"
SOUND_TYPES = re.compile(r"(audio|video)/(?!.*(mpegurl|scpls|midi))|application/ogg")
# libmagic takes the mark of UTF-16 for the start of an MPEG frame.
TEXT_MARK = b"\xff\xfe"
TRANSPORT_PACKET, SYNC = 188, 0x47
# A stream that was cut anywhere has frames of AAC within so many bytes.
SEARCHED = 16384


class Undecodable(StorageError):
    """The file's fault, where other errors are the host's."""


def _has_aac_frames(head: bytes) -> bool:
    for found in re.finditer(rb"\xff[\xf0\xf1\xf8\xf9]", head[: SEARCHED // 4]):
        at, count = found.start(), 0
        while count < 5 and head[at : at + 2] == found[0] and len(head) > at + 6:
            at, count = at + max(7, int.from_bytes(head[at + 3 : at + 6]) >> 5 & 0x1FFF), count + 1
        if count == 5:
            return True
    return False


def is_sound(path: Path) -> bool:
    """Tell a recording, or a video, from a list."""
    with path.open("rb") as file:
        head = file.read(SEARCHED)
    if not head or head.startswith(TEXT_MARK):
        return False
    kind = guess_mime_type(path)
    if SOUND_TYPES.match(kind):
        return True
    if kind.startswith("text/") or head.startswith((b"PK", b"\x1f\x8b", b"\xd0\xcf")):
        return False
    if head[: 20 * TRANSPORT_PACKET : TRANSPORT_PACKET] == bytes([SYNC]) * 20:
        return True
    with suppress(FormatError):
        return identify(path).format != PDF
    return _has_aac_frames(head)


def _command(path: Path, before: list[str], after: list[str]) -> list[str]:
    if not (ffmpeg := locate("ffmpeg")):
        raise ProgramMissing("ffmpeg is missing. Install it: sudo apt-get install ffmpeg")
    guards = ["-format_whitelist", DEMUXERS, "-protocol_whitelist", "file", "-threads", "1"]
    # A file that is damaged in places keeps its timing, with silence there.
    mono = ["-map", "0:a:0", "-ac", "1", "-af", f"aresample={RATE}:async=1:filter_size=16"]
    source = [*guards, *before, "-i", f"file:{path}"]
    return [ffmpeg, "-v", "error", "-nostdin", *source, *mono, "-map_metadata", "-1", *after, "-"]


def _output(command: list[str], size: int) -> Iterator[bytes]:
    with (
        TemporaryFile() as errors,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors) as ffmpeg,
    ):
        assert ffmpeg.stdout
        try:
            with suppress(ProcessLookupError, AttributeError):
                resource.prlimit(ffmpeg.pid, resource.RLIMIT_DATA, (MEMORY, MEMORY))
            poll = select.poll()
            poll.register(ffmpeg.stdout, select.POLLIN)
            rest = b""
            while True:
                if not poll.poll(PATIENCE * 1000):
                    raise Undecodable(f"no sound came for {PATIENCE} s")
                if not (data := ffmpeg.stdout.read1(size)):  # type: ignore[attr-defined]
                    break
                if len(rest := rest + data) >= size:
                    yield rest[:size]
                    rest = rest[size:]
            status = ffmpeg.wait()
        finally:
            ffmpeg.kill()
        if status < 0 or status in (123, 126, 127, 255):
            raise StorageError(f"ffmpeg was interrupted, or is not properly installed ({status}).")
        if status:
            raise Undecodable("it is damaged, or has no sound in a known format")
        yield rest


def blocks(path: Path) -> Iterator[Samples]:
    is_empty = True
    for data in _output(_command(path, [], ["-flush_packets", "0", "-f", "s16le"]), 2 * BLOCK):
        is_empty &= not data
        yield np.frombuffer(data, "<i2", len(data) // 2)
    if is_empty:
        raise Undecodable("it has no sound")


def passage(path: Path, begin: float, seconds: float) -> bytes:
    """Return a part of it as Ogg Vorbis."""
    place = ["-ss", f"{max(0, begin):.2f}", "-t", f"{seconds:.2f}"]
    return b"".join(_output(_command(path, place, ["-c:a", "libvorbis", "-f", "ogg"]), BLOCK))
