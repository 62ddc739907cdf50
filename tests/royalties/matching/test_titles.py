"""A small run of the benchmark."""

from benchmarks.catalogue import add_songs, make_songs
from benchmarks.disturbing import Disturber
from benchmarks.titles import add_report, score

MODULE = "royalties"


def test_disturbed_lines_are_matched_and_near_misses_are_not(pool):
    add_songs(pool, songs := make_songs(1000, 1, 0))
    lines = Disturber(songs, 2, 0).lines(1500)
    (report := add_report(pool, lines)).match()
    found = score(report, lines)
    assert found.precision >= 0.998, found.wrong
    assert found.recall >= 0.95, found.missed
