"""Recordings for the tests. Each seed gives a tune of its own."""

import json
import subprocess

import numpy as np

from society.admin.demo.made_up_music import RATE, tune, write_wav
from society_storage.mpeg import frame_length


def ffmpeg(*arguments, data=None):
    command = ["ffmpeg", "-v", "error", "-y", *map(str, arguments)]
    return subprocess.run(command, input=data or b"", stdout=subprocess.PIPE, check=True).stdout


def encode(path, sound, options=""):
    source = ["-f", "f32le", "-ar", RATE, "-ac", sound.shape[1], "-i", "-"]
    ffmpeg(*source, *options.split(), path, data=sound.astype("<f4").tobytes())
    return path


def flac_of_32_bits(path, sound, *options):
    """ffmpeg cannot write it. Without a path it goes to a pipe, and has no length and no MD5."""
    form = "--force-raw-format --endian=little --sign=signed --channels=2 --bps=32 -0f"
    command = ["flac", "--totally-silent", *form.split(), f"--sample-rate={RATE}", *options]
    command += ["-o", path, "-"] if path else ["-c", "-"]
    data = (sound * 2**31).astype("<i4").tobytes()
    written = subprocess.run(command, input=data, stdout=subprocess.PIPE, check=True).stdout
    return path.read_bytes() if path else written


def free_format_mp3(path, sound, options="-write_xing 0"):
    """Frames of one bitrate that do not state it, as `lame --freeformat` writes them."""
    data = bytearray(encode(path, sound, f"-f mp3 -id3v2_version 0 {options}").read_bytes())
    at = 0
    while length := frame_length(data, at):
        data[at + 2] &= 0x0F
        at += length
    path.write_bytes(data)
    return path


def recording(path, seed, seconds=20, options=""):
    sound = tune(seed, seconds)
    is_plain = path.suffix == ".wav" and not options
    return write_wav(path, sound) if is_plain else encode(path, sound, options)


def convert(source, path, options=""):
    ffmpeg("-i", source, *options.split(), path)
    return path


def streams(path):
    command = ["ffprobe", "-v", "error", "-show_streams", "-of", "json", path]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["streams"]


def samples(path):
    return np.frombuffer(ffmpeg("-i", path, "-f", "f32le", "-"), "<f4")


def probes(path, is_wide=False, version="1"):
    """Return the plain fingerprint, then those of the wider search."""
    from society.processing.audio.fingerprinter import Fingerprinter, at_all_pitches, probes_of

    with decoder(path) as decoding:
        wanted = [Fingerprinter(version), *at_all_pitches([version] if is_wide else [])]
        return probes_of(decoding.blocks(), wanted)


def fingerprint(path):
    return probes(path)[0].values


def faster(factor):
    """Return ffmpeg's options for playing a tune faster, as a tape would."""
    return f"-af asetrate={RATE * factor:.0f},aresample={RATE}"


def decoder(path, is_new=True, **limits):
    from society.processing.audio.decoder import Decoder
    from society.processing.audio.programs import Limits
    from society_storage.formats import identify

    usual = {"max_length": 12 * 3600, "max_channels": 64, "max_sample_rate": 768_000}
    # The cap already holds while the child is still a copy of pytest, which may have grown large.
    usual |= {"decoder_timeout": 60, "decoder_memory": 2**32}
    return Decoder(path, identify(path), Limits(**usual | limits), is_new)
