"""Real music from Debian's game packages, converted once and kept in build/."""

import subprocess
from pathlib import Path

from tests.support.cache import PROJECT

WESNOTH = Path("/usr/share/games/wesnoth/1.16/data/core/music")
FOLDER = PROJECT / "build" / "music"
ENCODINGS = {
    "flac": "-sample_fmt s32 -bits_per_raw_sample 24",
    "mp3": "-b:a 256k",
    "wav": "-c:a pcm_s24le",
}


def ffmpeg(*arguments):
    subprocess.run(["ffmpeg", "-v", "error", "-nostdin", "-y", *map(str, arguments)], check=True)


def converted(name, *arguments):
    path = FOLDER / name
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_name(f"partial-{path.name}")
        ffmpeg(*arguments, partial)
        partial.rename(path)
    return path


def seconds_of(path):
    command = ["ffprobe", "-v", "error", "-show_entries", "format=duration", "-of", "csv=p=0", path]
    return float(subprocess.run(command, capture_output=True, check=True).stdout)


def pieces():
    """The tracks of two minutes or more, by name."""
    return [path for path in sorted(WESNOTH.glob("*.ogg")) if seconds_of(path) >= 120]


def tracks(extension, count):
    options = ENCODINGS[extension].split()
    return [converted(f"{x.stem}.{extension}", "-i", x, *options) for x in pieces()[:count]]


def long_recording(hours):
    """The pieces one after the other, for as often as it takes, as 24-bit FLAC."""
    playlist = FOLDER / "playlist.txt"
    FOLDER.mkdir(parents=True, exist_ok=True)
    playlist.write_text("".join(f"file '{path}'\n" for path in tracks("flac", 16) * hours * 2))
    source = ["-f", "concat", "-safe", "0", "-i", playlist, "-t", hours * 3600]
    return converted(f"{hours}h.flac", *source, "-compression_level", "0")
