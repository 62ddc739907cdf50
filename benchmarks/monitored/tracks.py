"""Two sets of real music, decoded once and kept in build/. Only the first was tuned on."""

import subprocess
import zipfile
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import mutagen
import numpy as np

from tests.support.cache import PROJECT

FOLDER = PROJECT / "build" / "monitoring"
RATE = 16000
SHORTEST, LONGEST = 110, 240
SETS = {
    "tuning": [
        "games/wesnoth/1.16/data/core/music/*.ogg",
        "games/singularity/music/*.ogg",
        "scummvm/drascula/audio/*.ogg",
    ],
    "fresh": [
        "games/warzone2100/music/albums/*/*.opus",
        "games/nexuiz/data/music.pk3",
        "games/ufoai/base/0music.pk3",
        "games/asc/music/*.mp3",
    ],
}
# By their names, or as the benchmark of matching found, these repeat another track.
VERSIONS = {"track3_enhanced", "sixtyfour_revisited", "track30"}


def decode(*arguments, data=None):
    command = ["ffmpeg", "-v", "error", *map(str, arguments), "-ac", "1", "-ar", str(RATE)]
    done = subprocess.run([*command, "-f", "s16le", "-"], input=data, capture_output=True)
    done.check_returncode()
    return np.frombuffer(done.stdout, "<i2")


def _files(pattern, scratch):
    if not (paths := sorted(Path("/usr/share").glob(pattern))):
        raise SystemExit(f"There is no {pattern}. Run tools/install-packages bench.")
    for path in paths:
        if path.suffix == ".pk3":
            with zipfile.ZipFile(path) as packed:
                names = sorted(name for name in packed.namelist() if name.endswith(".ogg"))
                yield from (Path(packed.extract(name, scratch)) for name in names)
        else:
            yield path


@cache
def tracks(name):
    """Return the first four minutes of each track, by its name."""
    folder = FOLDER / name / "tracks"
    if not (folder / "whole").exists():
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory() as scratch:
            for pattern in SETS[name]:
                for path in _files(pattern, scratch):
                    if mutagen.File(path).info.length >= SHORTEST and path.stem not in VERSIONS:
                        sound = decode("-i", path, "-vn", "-t", LONGEST)
                        sound.tofile(folder / f"{pattern.split('/')[1]}-{path.stem}.raw")
        (folder / "whole").touch()
    return {path.stem: np.memmap(path, "<i2", "r") for path in sorted(folder.glob("*.raw"))}


def split(name):
    """Return the names of the known tracks, and of the quarter that is never stored."""
    names = list(tracks(name))
    return [each for each in names if each not in names[3::4]], names[3::4]
