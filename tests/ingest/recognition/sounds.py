"""Made-up tunes at the rate of recognition, and programmes of them."""

from functools import cache

import numpy as np

from society.admin.demo.made_up_music import RATE as TUNE_RATE
from society.admin.demo.made_up_music import tune
from society_storage.recognition import spectra
from society_storage.recognition.signature import Signer
from society_storage.recognition.spectra import RATE
from tests.support.audio import ffmpeg

LENGTH = 40


@cache
def _tune(seed):
    return tune(seed, LENGTH).mean(1)


def song(seed, begin=0, end=LENGTH, speed=1.0):
    places = np.arange(begin * TUNE_RATE, end * TUNE_RATE - 1, speed * TUNE_RATE / RATE)
    return (_tune(seed)[places.astype(int)] * 12000).astype(np.int16)


def programme(*parts):
    """Each part is the second at which it begins, and its samples. A hiss lies under them all."""
    length = max(round(at * RATE) + len(samples) for at, samples in parts)
    sound = np.random.default_rng(length).normal(0, 100, length)
    for at, samples in parts:
        sound[round(at * RATE) :][: len(samples)] += samples
    return sound.astype(np.int16)


def signed(samples):
    signer = Signer()
    signer.feed(samples)
    return signer.finish()


def levels(samples):
    return next(spectra.stretches([samples])).levels


def saved(path, samples, *options):
    ffmpeg("-f", "s16le", "-ar", RATE, "-i", "-", *options, path, data=samples.tobytes())
    return path


def with_signature(pool, content, samples):
    from society_storage.fingerprints import Probe

    pool.get("repertoire.fingerprint").store(content, Probe(np.zeros(0, np.uint32)))
    pool.get("repertoire.signature").store(content, signed(samples))
    return content
