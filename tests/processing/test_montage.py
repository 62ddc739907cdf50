import tempfile

import numpy as np
import pytest

from society.processing.audio.excerpt import write_excerpt
from society.processing.audio.montage import assemble, write_preview
from society.processing.audio.part import RATE
from society.processing.audio.sound import Sound
from tests.support.audio import samples

STANDARD = {"fade_in": 1, "fade_out": 1, "pieces": [], "repeat": [8, 54, 2]}


@pytest.fixture
def sound_of():
    with tempfile.TemporaryFile() as spool:
        yield lambda values: Sound(iter(np.array_split(values.astype(np.int16), 7)), spool, len)


def staircase(seconds):
    """Each second's level tells the time: 1000 and the second's number."""
    return 1000 + np.arange(int(seconds * RATE)) // RATE


def levels(recipe, sound, *times):
    preview = np.frombuffer(b"".join(assemble(recipe, sound)), "<i2")
    return len(preview) / RATE, [int(preview[int(time * RATE)]) for time in times]


def test_the_standard_profile(sound_of):
    length, found = levels(STANDARD, sound_of(staircase(140)), 0, 0.5, 3, 7, 9, 15, 19.5)
    assert length == 20
    assert found == pytest.approx([0, 500, 1003, (1007 + 1063) / 2, 1065, 1127, 565], abs=2)


@pytest.mark.parametrize(("seconds", "length"), [(0.01, 0.01), (2, 2), (63, 8), (65, 9.5)])
def test_short_recordings_and_short_last_segments(sound_of, seconds, length):
    assert levels(STANDARD, sound_of(staircase(seconds)))[0] == length


def test_ranges_in_any_order_with_a_cut_and_a_crossfade(sound_of):
    recipe = {"fade_in": 0, "fade_out": 0, "pieces": [[50, 54, 0], [10, 14, 0], [30, 34, 2]]}
    length, found = levels(recipe, sound_of(staircase(60)), 0, 3.99, 4, 7, 9.9)
    assert (length, found) == (10, pytest.approx([1050, 1053, 1010, 1022, 1033], abs=2))


def test_no_pieces_remove_the_preview(sound_of, tmp_path):
    (tmp_path / "preview").touch()
    write_preview({"pieces": [[90, 95, 0]]}, sound_of(staircase(5)), tmp_path / "preview")
    assert not (tmp_path / "preview").exists()


def test_the_excerpt_is_the_middle_minute_without_aliases(sound_of, tmp_path):
    too_high = 8000 * np.sin(2 * np.pi * 7000 * np.arange(100 * RATE) / RATE)
    write_excerpt(sound_of(staircase(100) + too_high), tmp_path / "excerpt")
    excerpt = samples(tmp_path / "excerpt") * 2**15
    assert len(excerpt) == 60 * 11025
    assert excerpt[[5000, 5001, -5000]] == pytest.approx([1020, 1020, 1079], abs=2)
