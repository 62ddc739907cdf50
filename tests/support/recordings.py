"""Real uploads, taken through every stage."""

import random
import wave
from pathlib import Path

MIB = 2**20


def make_noise(path, size, seed):
    """Under 15 s of sound is never taken for a duplicate, and is quick to process."""
    with wave.open(str(path), "wb") as file:
        file.setparams((2, 3, 96000, 0, "NONE", ""))
        file.writeframes(random.Random(seed).randbytes(size // 6 * 6))
    return path


def archive(site, folder, *sizes, seed=0):
    """Return the bytes of new contents by uuid."""
    paths = [
        make_noise(folder / f"Tâke {seed + n}.wav", size, seed + n) for n, size in enumerate(sizes)
    ]
    uploads = {Path(each["file"]).name: each["uuid"] for each in site.upload(*paths)}
    site.run("process", "--once", check=False)
    return {uploads[path.name]: path.read_bytes() for path in paths}


def place(root, uuid):
    return root / uuid[0] / uuid[1] / uuid


def flip(path, offset):
    with open(path, "r+b") as file:
        file.seek(offset)
        byte = file.read(1)[0]
        file.seek(offset)
        file.write(bytes([byte ^ 1]))
