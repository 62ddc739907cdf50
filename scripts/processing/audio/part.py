"""Decodes one part of a file with ffmpeg, and says whether it was whole. Most have only one."""

import json
import os
import re
import sys
import wave
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO, Self

import numpy as np
from numpy.typing import NDArray

from society_storage.errors import FormatError
from society_storage.formats import Identified

from ..faults import PassingFault
from .last_tags import before_all_tags
from .programs import Limits, Program, pipe
from .structure import Properties, Structure

Samples = NDArray[np.int16]

# The preview's rate. Excerpt and fingerprint need less.
RATE = 16000
BLOCK = 4 * RATE
# Channels are taken to cancel each other where their mix has less than this of the loudest's power.
CANCELLED = 0.005
# How many seconds may be missing from the length in the header.
EXACT_TOLERANCE = 0.005
LOSSY_TOLERANCE = 1.0
# Beside another sign of a loss, only as many samples as an encoder adds at both ends.
LOSSY_PADDING = 8192
QUIET = ["-v", "error"]
OUTPUT = ["-map", "0:a:0", "-af", f"aresample={RATE}:filter_size=16", "-ar", str(RATE)]
OUTPUT += ["-flush_packets", "0", "-f", "s16le", "-"]


def clock(seconds: float) -> str:
    minutes, rest = divmod(int(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{rest:02}" if hours else f"{minutes}:{rest:02}"


def mix(frames: Samples) -> Samples:
    """Return the mean of the channels, or the loudest where that would be next to silent."""
    channels = frames.shape[1]
    if channels == 1:
        return frames[:, 0]
    total = frames[:, 0].astype(np.int32)
    for channel in range(1, channels):
        total += frames[:, channel]
    some = frames[::37].astype(np.float32)
    powers = np.einsum("ij,ij->j", some, some)
    if np.square(total[::37] / channels).sum() < CANCELLED * powers.max():
        return frames[:, powers.argmax()].copy()
    return (total // channels).astype(np.int16)


class Part:
    """One run of ffmpeg, over sound that has so many seconds before it."""

    def __init__(
        self,
        path: Path,
        identified: Identified,
        structure: Structure,
        limits: Limits,
        before: float,
    ) -> None:
        self.samples = 0
        self._path, self._identified, self._limits = path, identified, limits
        self._structure, self._before = structure, before
        self._programs = ExitStack()
        self._is_flac = identified.format.demuxer == "flac" or structure.is_ogg_flac
        self._flac: Program | None = None
        self._mpg123: Program | None = None
        self._md5: IO[bytes] | None = None

    def __enter__(self) -> Self:
        with ExitStack() as programs:
            # It takes as long to start as a minute of sound takes to decode, so it starts first.
            self._ffmpeg = self._start_decoding(programs)
            self.properties = self._structure.properties or self._probe()
            self._check_limits()
            self._programs = programs.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._programs.close()

    def _run(self, name: str, *arguments: str, **streams: IO[bytes]) -> Program:
        return Program(name, list(arguments), self._limits, **streams)

    def _input(self) -> list[str]:
        """One file in one format, so that nothing in it can make ffmpeg open another."""
        structure = self._structure
        options = ["-f", self._identified.format.demuxer, *structure.options]
        if self._is_flac:  # Its parser is slow in the default steps of 1 KiB.
            options += ["-raw_packet_size", "65536"]
        url, begin = f"file:{self._path}", structure.begin or self._identified.offset
        if begin or structure.end:
            url = f"subfile,,start,{begin},end,{structure.end},,:{url}"
        return [*options, "-protocol_whitelist", "file,subfile", "-i", url]

    def _bytes_until(self, programs: ExitStack, end: int) -> IO[bytes]:
        """Open the file for another decoder than ffmpeg, up to `end` unless that is 0."""
        source: IO[bytes] = programs.enter_context(self._path.open("rb", buffering=0))
        begin = source.seek(self._identified.offset)
        if not end:
            return source
        reader, writer = programs.enter_context(pipe())
        programs.enter_context(self._run("head", "-c", str(end - begin), _in=source, _out=writer))
        return reader

    def _reference_decoder(
        self, programs: ExitStack, end: int, *arguments: str, **streams: IO[bytes]
    ) -> Program:
        is_ogg = self._identified.format.demuxer == "ogg"
        options = ["--silent", "--ogg"] if is_ogg else ["--silent"]
        source = self._bytes_until(programs, end)
        flac = self._run("flac", *options, *arguments, "-", _in=source, **streams)
        return programs.enter_context(flac)

    def _start_decoding(self, programs: ExitStack) -> Program:
        stated = self._structure.properties
        if stated and self._structure.is_free_format:
            return self._through_mpg123(programs, stated)
        if stated and self._is_flac and (stated.sample_width or 0) > 24:
            return self._through_flac(programs, stated)
        checks, outputs, streams = ["-err_detect", "crccheck"], OUTPUT, {}
        if stated and self._structure.md5 and stated.sample_width in (16, 24):
            # The MD5 shows all that the frames' checksums would.
            # ffmpeg writes it to its standard input, the one further stream that it has.
            self._md5, streams["_in"] = programs.enter_context(pipe())
            md5 = ["-c:a", f"pcm_s{stated.sample_width}le", "-f", "md5", "pipe:0"]
            checks, outputs = [], [*OUTPUT, "-map", "0:a:0", *md5]
        arguments = [*QUIET, "-nostdin", "-threads", "1", *checks, *self._input(), *outputs]
        return programs.enter_context(self._run("ffmpeg", *arguments, **streams))

    def _through_mpg123(self, programs: ExitStack, stated: Properties) -> Program:
        reader, writer = programs.enter_context(pipe())
        options = ["--no-control", "--resync-limit", "-1", "--stdout", "--encoding", "s16"]
        options += [
            "--rate",
            str(stated.sample_rate),
            "--mono" if stated.channels == 1 else "--stereo",
        ]
        sound = self._bytes_until(programs, self._structure.end or self._path.stat().st_size)
        self._mpg123 = programs.enter_context(
            self._run("mpg123", *options, "-", _in=sound, _out=writer)
        )
        source = ["-f", f"s16{sys.byteorder[0]}e", "-ar", str(stated.sample_rate)]
        source += ["-ac", str(stated.channels), "-i", "pipe:0"]
        return programs.enter_context(self._run("ffmpeg", *QUIET, *source, *OUTPUT, _in=reader))

    def _through_flac(self, programs: ExitStack, stated: Properties) -> Program:
        # Before version 6, ffmpeg makes nothing of such FLAC, and reports success.
        reader, writer = programs.enter_context(pipe())
        form, source = [], ["-f", "wav", "-ignore_length", "1"]
        if stated.sample_width == 32:  # As WAV, flac writes no more than 4 GiB.
            form = ["--force-raw-format", "--endian=little", "--sign=signed"]
            source = ["-f", "s32le", "-ar", str(stated.sample_rate), "-ac", str(stated.channels)]
        end = self._structure.end
        self._flac = self._reference_decoder(programs, end, "-d", "--stdout", *form, _out=writer)
        source += ["-i", "pipe:0"]
        return programs.enter_context(self._run("ffmpeg", *QUIET, *source, *OUTPUT, _in=reader))

    def _probe(self) -> Properties:
        wanted = ["-select_streams", "a:0", "-show_streams", "-of", "json"]
        with self._run("ffprobe", *QUIET, *self._input(), *wanted) as probe:
            report = probe.read(2**24)
            streams = json.loads(report).get("streams") if probe.succeeds() and report else None
        stream = streams[0] if streams else {}
        width = int(stream.get("bits_per_raw_sample", 0)) or int(stream.get("bits_per_sample", 0))
        return Properties(
            channels=int(stream.get("channels", 0)),
            sample_rate=int(stream.get("sample_rate", 0)),
            sample_width=width or None,
            declared_length=float(stream["duration"]) if "duration" in stream else None,
        )

    def _check_limits(self) -> None:
        channels, rate, _, length = self.properties
        limits = self._limits
        if not channels or not rate:
            raise self._unreadable()
        if channels > limits.max_channels:
            raise FormatError("too_many_channels", found=channels, limit=limits.max_channels)
        if rate > limits.max_sample_rate:
            raise FormatError("rate_too_high", found=rate, limit=limits.max_sample_rate)
        if length and length > limits.max_length and self._can_be_so_long(length):
            raise FormatError("too_long", limit=clock(limits.max_length))

    def _can_be_so_long(self, length: float) -> bool:
        """A refusal must not rest on a guess, or on a header that is plainly wrong."""
        is_guess = self._identified.format.demuxer == "mp3"
        return not is_guess and self._path.stat().st_size > length * 1000

    def blocks(self) -> Iterator[Samples]:
        channels = self.properties.channels
        while data := self._ffmpeg.read(BLOCK * channels * 2):
            frames = np.frombuffer(data, "<i2", len(data) // 2 // channels * channels)
            self.samples += len(frames) // channels
            if self.reached > self._limits.max_length:
                raise FormatError("too_long", limit=clock(self._limits.max_length))
            yield mix(frames.reshape(-1, channels))
        self._check_whole()

    @property
    def length(self) -> float:
        return self.samples / RATE

    @property
    def reached(self) -> float:
        """The place in the whole file, in seconds."""
        return self._before + self.length

    def _check_whole(self) -> None:
        ended_well, errors = self._ffmpeg.succeeds(), self._ffmpeg.errors
        if self._mpg123 and ended_well:
            ended_well = self._mpg123.succeeds()
            errors += "".join(re.findall(r"Illegal Audio-MPEG-Header|error: ", self._mpg123.errors))
        doubts_md5 = self._doubts_md5()
        if not self.samples:
            raise self._unreadable()
        structure = self._structure
        stated = self.properties.declared_length if structure.states_length else None
        missing = (stated or 0) - self.length
        tolerance = least = EXACT_TOLERANCE
        if not self.properties.sample_width:
            tolerance, least = LOSSY_TOLERANCE, LOSSY_PADDING / self.properties.sample_rate
        lacks_sound = missing > (least if errors or structure.ends_in_frame else tolerance)
        is_suspect = lacks_sound or (errors and (not stated or "CRC error" in errors))
        # It stops at the first fault. After the stated length that can only be a stray tag.
        if self._flac and ended_well and not self._flac.succeeds():
            is_suspect = is_suspect or not stated or "MD5 signature mismatch" in self._flac.errors
        if ((self._is_flac and is_suspect) or doubts_md5) and not structure.is_cut_off:
            verdict = self._reference_verdict()
            if verdict == "damaged":
                raise FormatError("damaged")
            lacks_sound, ended_well = verdict == "ends_early", True
        may_be_cut_off = structure.ends_in_frame or (
            structure.may_be_cut_off and (self._is_flac or missing > tolerance)
        )
        if structure.is_cut_off or structure.breaks_off or (lacks_sound and may_be_cut_off):
            raise FormatError("ends_early", end=clock(self.reached))
        # Errors alone prove nothing: joined files and stray tags cause them too.
        if structure.is_damaged or not ended_well or (lacks_sound and errors):
            raise FormatError("damaged")

    def _doubts_md5(self) -> bool:
        """Say whether the flac program must be asked: ffmpeg does not compare the MD5."""
        if self._md5 is None:
            return bool(self._structure.md5) and self._flac is None
        # All that the ended ffmpeg wrote is there. Another thread's fork may hold the pipe open.
        os.set_blocking(self._md5.fileno(), False)
        return self._md5.read(64) != f"MD5={self._structure.md5}\n".encode()

    def _reference_verdict(self) -> str:
        """The flac program checks the sound's MD5, which tells a wrong length from a loss."""
        with ExitStack() as programs:
            test = self._reference_test(programs)
            if test.succeeds():
                return "whole"
            faults = re.findall(r"ERROR.*", test.errors)
        if faults and all("total number of samples" in fault for fault in faults):
            return "whole" if self._structure.has_md5 else "ends_early"
        stops_short = self.length < (self.properties.declared_length or 0) - EXACT_TOLERANCE
        is_clean_cut = stops_short and "error code" not in test.errors
        return "ends_early" if "END_OF_STREAM" in test.errors or is_clean_cut else "damaged"

    def _reference_test(self, programs: ExitStack) -> Program:
        """Where the stated length is too great, it would take tags at the end for damage."""
        with self._path.open("rb") as file:
            size = file.seek(0, os.SEEK_END)
            end = self._structure.end or before_all_tags(file, size)
        return self._reference_decoder(programs, end if end < size else 0, "--test")

    def _unreadable(self) -> FormatError:
        self._check_programs()
        if self._structure.is_cut_off:
            return FormatError("ends_early", end=f"{self._path.stat().st_size} bytes")
        return FormatError("damaged" if self._before else "no_sound")

    def _check_programs(self) -> None:
        """A broken installation fails on every file, and must not get them all rejected."""
        with NamedTemporaryFile(suffix=".wav") as sample:
            with wave.open(sample.name, "wb") as writer:
                writer.setparams((1, 2, RATE, 0, "NONE", ""))
                writer.writeframes(bytes(RATE))
            for name, *options in (("ffprobe", "-show_streams"), ("ffmpeg", "-f", "s16le", "-")):
                with self._run(name, *QUIET, "-i", sample.name, *options) as program:
                    if not program.read(1) or not program.succeeds():
                        raise PassingFault(f"{name} does not work: {program.errors.strip()}")
