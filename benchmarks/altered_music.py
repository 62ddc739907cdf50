"""Real music as a thief or a compiler would alter it, with its fingerprints. Kept in build/."""

import pickle
import random
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

from society.processing.audio.fingerprinter import Fingerprinter, at_all_pitches, probes_of
from society_storage.fingerprints import VERSION
from tests.support.audio import decoder

from . import music

FOLDERS = (music.WESNOTH, "/usr/share/scummvm/drascula/audio", "/usr/share/games/singularity/music")
QUERIES_PER_KIND = 25
# The plain look-up must reject these, so they need no wider search.
DUPLICATES = ("re-encoded", "remastered", "padded", "trimmed")
MP3 = ["-ar", 22050, "-b:a", "64k", "-compression_level", 7, "-f", "mp3"]
REMASTER = "bass=g=6,treble=g=-4,acompressor=ratio=4,volume=1.5,alimiter"


class Heard(NamedTuple):
    length: float
    probes: list
    """The plain fingerprint, then those of the wider search."""


def _kept(name, make):
    path = music.FOLDER / "fingerprints" / name
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(pickle.dumps(make()))
    return pickle.loads(path.read_bytes())


def _hear(path, is_wide):
    with decoder(path) as decoding:
        wanted = [Fingerprinter(), *at_all_pitches([VERSION] if is_wide else [])]
        probes = probes_of(decoding.blocks(), wanted)
    return Heard(decoding.length, probes)


@cache
def tracks():
    paths = [path for folder in FOLDERS for path in sorted(Path(folder).rglob("*.ogg"))]
    return {path: _kept(path.stem, lambda path=path: _hear(path, True)) for path in paths}


def _altered(kind, path, others, chance):
    """Return ffmpeg's arguments, and the speed."""
    length = tracks()[path].length
    factor = 1 + chance.choice((-1, 1)) * chance.uniform(0.01, 0.08)
    semitone = 2 ** (chance.choice((-1, 1)) / 12)
    somewhere = ["-ss", chance.uniform(0.1, 0.9) * (length - 30)]
    if kind == "in a medley":
        parts = [["-t", 25, "-i", others[0]], [*somewhere, "-t", 30, "-i", path]]
        parts.append(["-t", 25, "-i", others[1]])
        mixing = "[0][1]acrossfade=d=2[x];[x][2]acrossfade=d=2"
        return [*(word for part in parts for word in part), "-filter_complex", mixing], 1
    whole = ["-i", path, "-af"]
    return {
        "re-encoded": (["-i", path], 1),
        "remastered": ([*whole, REMASTER], 1),
        "padded": ([*whole, f"adelay={chance.randint(500, 20_000)}:all=1,apad=pad_dur=5"], 1),
        "trimmed": (["-ss", chance.uniform(1, 10), "-i", path], 1),
        "20 s excerpt": ([*somewhere, "-t", 20, "-i", path], 1),
        "speed and pitch": ([*whole, f"aresample=22050,asetrate={22050 * factor:.0f}"], factor),
        "speed alone": ([*whole, f"atempo={factor}"], factor),
        "pitch alone": (
            [*whole, f"aresample=22050,asetrate={22050 * semitone:.0f},atempo={1 / semitone}"],
            1,
        ),
    }[kind]


def queries(kind):
    """Yield the track, the true speed, and what is heard of the altered track as an MP3."""
    long_enough = [path for path, heard in tracks().items() if heard.length >= 60]
    chance = random.Random(kind)
    for path in chance.sample(long_enough, QUERIES_PER_KIND):
        others = chance.sample([other for other in long_enough if other != path], 2)
        arguments, speed = _altered(kind, path, others, chance)

        def hear(arguments=arguments):
            with tempfile.NamedTemporaryFile() as altered:
                music.ffmpeg(*arguments, "-vn", *MP3, altered.name)
                return _hear(Path(altered.name), kind not in DUPLICATES)

        yield path, speed, _kept(f"{path.stem} {kind}", hear)
