"""Files that were joined end to end are read whole, and each part is checked."""

import numpy as np
import pytest

from society.processing.audio import ogg
from society.processing.audio.part import BLOCK
from tests.processing.decoding import SECONDS, SOUND, heard, last_tags, read, refusal
from tests.support.audio import (
    decoder,
    encode,
    tune,
)

pytestmark = pytest.mark.system


@pytest.mark.parametrize("extension", ["mp3", "ogg"])
def test_files_that_were_joined_are_no_damage(encoded, file, tmp_path, extension):
    second = encode(tmp_path / f"b.{extension}", tune(2, 4)).read_bytes()
    assert read(file(encoded[extension] + second))[0] == pytest.approx(10, abs=0.2)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("-ar 48000", "-ar 22050"),
        ("-ac 2", "-ac 1"),
        ("-q:a 0", "-q:a 8"),
        ("-c:a libvorbis", "-c:a libopus"),
        ("-c:a flac -sample_fmt s16", "-c:a flac -ar 96000"),
    ],
)
def test_joined_oggs_sound_as_each_does_alone(tmp_path, file, first, second):
    a, b = encode(tmp_path / "a.ogg", SOUND, first), encode(tmp_path / "b.ogg", tune(2, 7), second)
    with decoder(file(a.read_bytes() + last_tags(999) + b.read_bytes())) as decoding:
        blocks = list(decoding.blocks())
    assert np.array_equal(np.concatenate(blocks), np.concatenate([heard(a), heard(b)]))
    assert {len(block) for block in blocks[:-1]} == {BLOCK}
    assert (round(decoding.length), *decoding.properties[:3]) == (13, *read(a)[1:])


def test_each_of_joined_oggs_is_checked(encoded, tmp_path, file):
    whole, opus = encoded["ogg"], encoded["opus"]
    third = len(opus) // 3
    assert refusal(file(whole + opus[: len(opus) * 6 // 10])).values["end"] in ("0:08", "0:09")
    holed = opus[:third] + bytes(third) + opus[2 * third :]
    assert refusal(file(whole + holed + whole)).cause == "damaged"
    assert refusal(file(whole + opus), max_length=10).cause == "too_long"
    mono = encode(tmp_path / "a.ogg", SOUND, "-ac 1").read_bytes()
    assert refusal(file(mono + whole), max_channels=1).cause == "too_many_channels"


def test_a_broadcast_that_stops_after_the_next_headers(encoded, file):
    headers = b"OggS".join(encoded["ogg"].split(b"OggS")[:3])
    assert read(file(encoded["ogg"] + headers))[0] == SECONDS


@pytest.mark.parametrize("extension", ["ogg", "opus"])
def test_a_broadcast_that_breaks_off_and_begins_anew(encoded, file, extension):
    data = encoded[extension]
    assert 8 < read(file(data[: len(data) * 6 // 10] + data))[0] < 10


def test_oggs_that_play_together_are_not_taken_for_joined_ones(tmp_path):
    assert read(encode(tmp_path / "a.ogg", SOUND, "-map 0 -map 0"))[0] == SECONDS


def test_joints_are_found_across_blocks_and_up_to_a_limit(encoded, file, monkeypatch):
    size = len(encoded["ogg"])
    monkeypatch.setattr(ogg, "BLOCK", size + 1)
    monkeypatch.setattr(ogg, "MOST_LINKS", 3)
    with file(encoded["ogg"] * 5).open("rb") as joined:
        assert ogg.links(joined, 0, 5 * size) == [(0, size), (size, 2 * size), (2 * size, 5 * size)]


def test_joined_mp3s_of_different_bitrates(encoded, file, tmp_path):
    first = encode(tmp_path / "b.mp3", tune(2, 4), "-b:a 32k").read_bytes()
    assert read(file(first + encoded["mp3"]))[0] == pytest.approx(10, abs=0.2)
