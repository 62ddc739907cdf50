"""What counts as the same recording, on real fingerprints and through the database's index."""

import numpy as np
import pytest

from tests.support.audio import RATE, encode, fingerprint, tune, write_wav

SONG = tune(1, 60)
NOISE = np.random.default_rng(0).normal(0, 1 / 2**15, (60 * RATE, 2))
TONE = 0.5 * np.sin(np.arange(60 * RATE) * 0.06)[:, None] * np.ones(2)
LOOP = np.tile(tune(2, 3.7), (14, 1))


def join(*parts):
    return np.vstack([tune(part, 8) if isinstance(part, int) else part for part in parts])


def seconds(sound, begin, end):
    return sound[begin * RATE : end * RATE]


@pytest.fixture
def verdict(pool, tmp_path):
    def judge(known, query, options="-f wav"):
        Fingerprint = pool.get("repertoire.fingerprint")
        (content,) = pool.get("archiving.content").create([{"size": 1}])
        stored = Fingerprint.store(content, fingerprint(write_wav(tmp_path / "known", known)))
        values = fingerprint(encode(tmp_path / "query", query, options))
        matches = [match for _, match in Fingerprint.look_up(values)]
        Fingerprint.delete([stored])
        assert Fingerprint.look_up(values) == []
        return "unrelated" if not matches else "duplicate" if matches[0].is_duplicate else "related"

    return judge


@pytest.mark.parametrize(
    ("query", "options"),
    [
        (SONG, "-f mp3 -b:a 48k"),
        (SONG, "-f ogg -af bass=g=6,treble=g=-4,acompressor"),
        (SONG * 0.02, "-f flac"),
        (seconds(SONG, 9, 60), "-f wav"),
        (join(NOISE, SONG), "-f wav"),
        (np.hstack([SONG[:, :1], -SONG[:, :1]]), "-f mp3"),
    ],
    ids=["re-encoded", "remastered", "quiet", "trimmed", "after dither", "opposite phase"],
)
def test_duplicates(verdict, query, options):
    assert verdict(SONG, query, options) == "duplicate"


def test_an_excerpt_and_its_full_recording_are_both_accepted(verdict):
    assert verdict(SONG, seconds(SONG, 20, 42)) == "related"
    assert verdict(seconds(SONG, 20, 42), SONG) == "related"


def test_a_medley(verdict):
    assert verdict(SONG, join(tune(3, 30), seconds(SONG, 10, 40), tune(4, 30))) == "related"


def test_other_music(verdict):
    assert verdict(SONG, tune(5, 60)) == "unrelated"


@pytest.mark.parametrize(
    "shared", [NOISE * 0, NOISE, TONE, LOOP], ids=["0", "dither", "tone", "loop"]
)
def test_sharing_silence_a_tone_or_a_loop_makes_no_duplicate(verdict, shared):
    assert verdict(join(shared, 10), join(shared, 11)) != "duplicate"


def test_less_than_15_seconds_of_sound_never_reject(verdict):
    padded = join(NOISE * 0, seconds(SONG, 0, 14), NOISE * 0)
    assert verdict(padded, padded) != "duplicate"
