"""What is found in a sound, with no database."""

import gzip

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from society_storage.recognition import index, search, signature, sound, spectra
from society_storage.recognition.plays import SURE, Play, joined
from society_storage.recognition.spectra import RATE
from tests.ingest.recognition.sounds import levels, programme, saved, signed, song


@pytest.fixture(scope="module")
def known():
    return {seed: signed(song(seed)) for seed in (1, 2, 3)}


def indexed(known, seconds=0):
    made = index.Index.laid_out(seconds, known.values())
    made.add((number, number, data) for number, data in known.items())
    return made


def plays_in(samples, known):
    nearest = indexed(known).nearest
    return joined(
        piece.shifted(stretch.begin)
        for stretch in spectra.stretches([samples])
        for piece in search.pieces(stretch.levels, nearest, lambda numbers: known)
    )


def outline(plays, grace=2):
    return [(*play.recordings, pytest.approx((play.begin, play.end), abs=grace)) for play in plays]


def test_plays_have_their_place_and_speed_and_unknown_music_has_none(known):
    parts = (0, song(1, 5, 35)), (30, song(9)), (70, song(2, 10, 36, speed=1.07))
    plays = plays_in(programme(*parts), known)
    # All these tunes have one scale and one timbre, so the end of the first is blurred.
    assert outline(plays, grace=4) == [(1, (0, 30)), (2, (70, 94.3))]
    assert [play.speed for play in plays] == pytest.approx([1, 1.07], abs=0.006)
    assert [x.position - x.begin * x.speed for x in plays] == pytest.approx([5, -64.9], abs=0.5)
    assert all(play.confidence > SURE for play in plays)


def test_a_recording_is_found_although_others_are_nearer_to_each_of_its_seconds(known):
    chance, true = np.random.default_rng(0), indexed(known).nearest

    def crowded(vectors, count):
        labels = chance.integers(100, 10_000, (len(vectors), 100)) << index.SECOND_BITS
        nearer = index.Neighbours(np.ones(labels.shape, np.float32), labels)
        return index.Neighbours(
            *(np.hstack(x)[:, :count] for x in zip(nearer, true(vectors, count), strict=True))
        )

    pieces = search.pieces(levels(song(1)), crowded, lambda numbers: known)
    assert outline(pieces) == [(1, (0, 40))]


def test_two_at_once_are_two_plays(known):
    plays = plays_in(programme((0, song(1)), (8, song(2, 0, 25))), known)
    assert outline(plays) == [(1, (0, 40)), (2, (8, 33))]


def test_what_comes_back_is_a_new_play_also_at_once_and_across_stretches(known):
    parts = (0, song(1)), (40, song(1)), (100, song(1, 20)), (150, song(3))
    found = outline(plays_in(programme(*parts), known))
    assert found == [(1, (0, 40)), (1, (40, 80)), (1, (100, 120)), (3, (150, 190))]


@pytest.mark.parametrize("lead_in", [3, 3.06, 3.125, 3.2])
def test_versions_give_one_play(known, lead_in):
    versions = known | {7: signed(programme((lead_in, song(1) // 2)))}
    assert outline(plays_in(programme((0, song(1))), versions)) == [(1, 7, (0, 40))]


def test_a_recording_that_contains_others_names_them_as_rivals(known):
    medley = programme((0, song(1, 0, 30)), (30, song(2, 0, 30)))
    (play,) = plays_in(medley, known | {8: signed(medley)})
    assert (play.recordings, play.rivals) == ((8,), (1, 2))


@pytest.mark.parametrize("samples", [np.zeros(30 * RATE, "i2"), song(1, 0, 1), song(1, 0, 0.2)])
def test_silence_and_scraps_match_nothing(known, samples):
    assert plays_in(samples, known | {5: signed(samples), 6: b""}) == []


@given(st.lists(st.integers(0, 5 * RATE), max_size=4))
def test_a_signature_does_not_depend_on_the_blocks(cuts):
    samples, signer = song(1, 0, 5), signature.Signer()
    for block in np.split(samples, sorted(cuts)):
        signer.feed(block)
    frames = signature.unpack(signer.finish())
    assert (frames * signature.unpack(signed(samples))).sum(1).min() > 0.98


@pytest.mark.parametrize("seconds", [0, 10_000])
def test_an_index_is_kept_and_forgets(known, tmp_path, monkeypatch, seconds):
    monkeypatch.setattr(index, "MOST_EXACT", 50)
    vectors = signature.vectors(spectra.at_each_pitch(levels(song(2)))[0][::2], 4)
    indexed(known, seconds).save(tmp_path / "index")
    kept = index.Index.load(tmp_path / "index")

    def nearest():
        rows = kept.nearest(vectors, 24).labels >> index.SECOND_BITS
        return {int(row[row >= 0][0]) for row in rows if (row >= 0).any()}

    assert nearest() == {2}
    kept.keep_only({1: 1, 2: 99, 3: 3})
    assert nearest() == set(kept.marks) == {1, 3}
    kept.add([(2, 99, known[2])])
    assert nearest() == {2}


@given(st.lists(st.integers(1, 299), max_size=6, unique=True), st.randoms())
def test_a_play_is_the_same_however_it_was_cut(cuts, chance):
    borders = [0, *sorted(cuts), 300]
    pieces = [Play((1,), a, b, a, b, 1, 40) for a, b in zip(borders, borders[1:], strict=False)]
    chance.shuffle(pieces)
    assert [play[:6] for play in joined(pieces)] == [((1,), 0, 300, 0, 300, 1)]


@pytest.mark.parametrize(
    "name", ["a.mp3", "a.aac", "a.mp2", "a.ts", "a.m4a", "a.opus", "a.flac", "a.wav", "a.webm"]
)
def test_what_loggers_and_phones_write_is_sound(tmp_path, name):
    path = saved(tmp_path / name, song(1, 0, 6)).rename(tmp_path / "nameless")
    if name in ("a.mp3", "a.aac", "a.mp2"):  # A stream is cut anywhere.
        path.write_bytes(path.read_bytes()[1001:-333])
    assert sound.is_sound(path)
    assert sum(map(len, sound.blocks(path))) / RATE == pytest.approx(6, abs=0.6)


LIST = "#EXTM3U\n#EXTINF:200,Die Möwen - Tram\ntram.mp3\n"


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"ID3 - Song\n",
        LIST.encode(),
        LIST.encode("utf-16"),
        gzip.compress(LIST.encode(), mtime=0),
    ],
)
def test_a_list_is_no_sound(tmp_path, data):
    (tmp_path / "a.mp3").write_bytes(data)
    assert not sound.is_sound(tmp_path / "a.mp3")


def test_a_playlist_cannot_make_the_decoder_open_another_file(tmp_path):
    saved(tmp_path / "other.wav", song(1, 0, 2))
    (tmp_path / "a.mp3").write_text("ffconcat version 1.0\nfile other.wav\n")
    with pytest.raises(sound.Undecodable):
        list(sound.blocks(tmp_path / "a.mp3"))
