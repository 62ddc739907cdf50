"""Signatures of the real tracks, and of as many made-up recordings as are asked for.

A made-up one is a string of passages of real music that is never played in the programmes, each
at another pitch and tempo, and half of them backwards. So each few seconds are as like other music
as real ones are.
"""

from functools import cache

import numpy as np

from society_storage.recognition import signature, spectra

from .tracks import FOLDER, LONGEST, RATE, tracks

PASSAGE = 20 * signature.PER_SECOND


def signed(sound):
    signer = signature.Signer()
    for at in range(0, len(sound), 60 * RATE):
        signer.feed(sound[at : at + 60 * RATE])
    return signer.finish()


@cache
def real(name):
    path = FOLDER / name / f"signatures-{signature.VERSION}.npz"
    if not path.exists():
        np.savez(path, **{x: np.frombuffer(signed(y), "u1") for x, y in tracks(name).items()})
    with np.load(path) as kept:
        return {track: data.tobytes() for track, data in kept.items()}


@cache
def _codes(name):
    """Return all the frames of a set, with a byte for each band."""
    packed = np.frombuffer(b"".join(real(name).values()), np.uint8)
    return (packed[:, None] >> np.arange(0, 8, 2, dtype=np.uint8) & 3).reshape(-1, spectra.BANDS)


def made_up(donors, seed):
    codes, chance = _codes(donors), np.random.default_rng(seed)
    passages = []
    for _ in range(LONGEST * signature.PER_SECOND // PASSAGE):
        step = chance.uniform(0.7, 1.4) * chance.choice([-1, 1])
        start = chance.integers(2 * PASSAGE, len(codes) - 2 * PASSAGE)
        frames = codes[(start + step * np.arange(PASSAGE)).astype(int)]
        passages.append(np.roll(frames, 3 * chance.integers(-6, 7), axis=1))
    quads = np.concatenate(passages).reshape(-1, 4)
    return (quads[:, 0] | quads[:, 1] << 2 | quads[:, 2] << 4 | quads[:, 3] << 6).tobytes()
