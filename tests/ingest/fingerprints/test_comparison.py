"""What counts as the same recording, on real fingerprints and through the database's index."""

import numpy as np
import pytest

from tests.support.audio import RATE, encode, faster, probes, tune, write_wav

SONG = tune(1, 60)
NOISE = np.random.default_rng(0).normal(0, 1 / 2**15, (60 * RATE, 2))
TONE = 0.5 * np.sin(np.arange(60 * RATE) * 0.06)[:, None] * np.ones(2)
LOOP = np.tile(tune(2, 3.7), (14, 1))


def join(*parts):
    return np.vstack([tune(part, 8) if isinstance(part, int) else part for part in parts])


def seconds(sound, begin, end):
    return sound[begin * RATE : end * RATE]


@pytest.fixture
def search(pool, tmp_path):
    def find(known, query, options="-f wav", is_wide=False):
        Fingerprint = pool.get("repertoire.fingerprint")
        (content,) = pool.get("archiving.content").create([{"size": 1}])
        stored = Fingerprint.store(content, *probes(write_wav(tmp_path / "known", known)))
        heard = probes(encode(tmp_path / "query", query, options), is_wide)
        matches = [match for _, match in Fingerprint.look_up(heard).matches]
        Fingerprint.delete([stored])
        assert Fingerprint.look_up(heard[:1]) == ([], 0)
        return matches[0] if matches else None

    return find


@pytest.fixture
def verdict(search):
    def judge(*arguments):
        match = search(*arguments)
        return "unrelated" if not match else "duplicate" if match.is_duplicate else "related"

    return judge


@pytest.mark.parametrize(
    ("query", "options"),
    [
        (SONG, "-f mp3 -b:a 48k"),
        (SONG, "-f ogg -af bass=g=6,treble=g=-4,acompressor"),
        (SONG * 0.02, "-f flac"),
        (seconds(SONG, 9, 60), "-f wav"),
        (join(NOISE, SONG), "-f wav"),
        (join(seconds(SONG, 0, 30), NOISE[: 3 * RATE], seconds(SONG, 30, 60)), "-f wav"),
        (np.hstack([SONG[:, :1], -SONG[:, :1]]), "-f mp3"),
    ],
    ids=[
        "re-encoded",
        "remastered",
        "quiet",
        "trimmed",
        "after dither",
        "paused",
        "opposite phase",
    ],
)
def test_duplicates(verdict, query, options):
    assert verdict(SONG, query, options) == "duplicate"


def test_an_excerpt_and_its_full_recording_are_both_accepted(verdict):
    assert verdict(SONG, seconds(SONG, 20, 42)) == "related"
    assert verdict(seconds(SONG, 20, 42), SONG) == "related"


@pytest.mark.system
@pytest.mark.sqlite_only
@pytest.mark.parametrize(
    ("options", "speed", "is_wide"),
    [
        ("", 1, False),
        pytest.param(faster(1.08), 1.08, True, marks=pytest.mark.first_tier),
        (faster(0.957), 0.957, True),
        ("-af atempo=0.925", 0.925, True),
        (f"{faster(1.0595)},atempo={1 / 1.0595}", 1, True),
    ],
    ids=["as it is", "faster", "slower", "slower at its pitch", "a semitone up"],
)
def test_a_part_of_a_medley_is_found_with_its_spans_and_speed(search, options, speed, is_wide):
    medley = join(tune(3, 20), seconds(SONG, 10, 45), tune(4, 10))
    match = search(SONG, medley, f"-f wav {options}", is_wide)
    assert not match.is_duplicate
    assert match.speed == pytest.approx(speed, abs=0.005)
    assert match.known_span == pytest.approx((10, 45), abs=3)
    assert match.query_span == pytest.approx((20 / speed, 55 / speed), abs=3)


def test_other_music(verdict):
    assert verdict(SONG, tune(5, 60), "-f wav", True) == "unrelated"


@pytest.mark.parametrize(
    "shared", [NOISE * 0, NOISE, TONE, LOOP], ids=["0", "dither", "tone", "loop"]
)
def test_sharing_silence_a_tone_or_a_loop_makes_no_duplicate(verdict, shared):
    assert verdict(join(shared, 10), join(shared, 11)) != "duplicate"


@pytest.mark.system
@pytest.mark.sqlite_only
@pytest.mark.parametrize("bar", [3.7, 8.2])
def test_two_tunes_over_one_backing_loop_are_no_duplicates(verdict, bar):
    backing = np.resize(tune(2, bar), SONG.shape)
    one, other = (0.7 * backing + 0.25 * melody for melody in (SONG, tune(5, 60)))
    assert verdict(one, other) == "related"
    assert verdict(one, one, "-f mp3") == "duplicate"


def test_less_than_15_seconds_of_sound_never_reject(verdict):
    padded = join(NOISE * 0, seconds(SONG, 0, 14), NOISE * 0)
    assert verdict(padded, padded) != "duplicate"
