"""Whenever the listings and the snapshot fall in a file's life, it lands where its record says."""

from hypothesis import given
from hypothesis import strategies as st

from society.admin.backups.arrangement import Arrangement, Content, Records
from society.admin.backups.collector import Stamp

UUID = "35f0a1c2-0000-4000-8000-000000000000"
INBOX = f"storehouses/HH1/3/5/{UUID}"
FOLDERS = ["uploaded/1", "previewed/1", "checksummed/1", "dropped/1", "dropped.closed"]
PLACES = [f"storage/{folder}/{UUID}" for folder in FOLDERS]


def listing(*paths):
    return {path: Stamp(path.rpartition("/")[2], 1, 1, 1, 1) for path in paths}


def arrange(before, after, contents=(), copies=(), seen=()):
    records = Records(dict(contents), set(copies))
    everything = before | after | dict(seen)
    return Arrangement(records, before, after, everything, {"storehouses/HH1/": "HH1"})


def life():
    """Yield the files, the record and the copies after each step: move first, then record."""
    record, sums = None, ".checksums"
    yield listing(), record, []
    for former, place in zip([None, *PLACES], PLACES, strict=False):
        if former:
            yield listing(place + sums, former), record, []
        yield listing(place + sums, place), record, []
        record = Content(staged_at=place)
        yield listing(place + sums, place), record, []
    both = listing(place + sums, place, INBOX + sums, INBOX)
    yield both, record, []
    yield both, record, [("HH1", UUID)]
    yield both, Content(), [("HH1", UUID)]
    yield listing(INBOX + sums, INBOX), Content(), [("HH1", UUID)]


LIFE = list(life())


@given(st.lists(st.integers(0, len(LIFE) - 1), min_size=3, max_size=3).map(sorted))
def test_a_file_on_its_way_to_the_archive(moments):
    (before, *_), (files, record, copies), (after, *_) = (LIFE[moment] for moment in moments)
    found = arrange(before, after, {UUID: record} if record else {}, copies)
    assert not found.gaps
    if found.plan != files:
        expected = [record.staged_at] if record and record.staged_at else []
        expected += [INBOX] if copies else []
        # A copy that lay still is kept, even if it is ahead of its record.
        steady = {path for path in before.keys() & after.keys() if path.startswith(INBOX)}
        assert {*found.plan} == {x + end for x in expected for end in ("", ".checksums")} | steady


def test_what_came_and_went_between_the_listings_is_a_gap():
    contents = {UUID: Content(staged_at=PLACES[0], is_rendered=True)}
    derived = {f"content/{kind}/3/5/{UUID}" for kind in ("previews", "excerpts")}
    assert arrange({}, {}, contents).gaps == {PLACES[0], *derived}
    assert arrange({}, {}, {UUID: Content(is_own=False, is_rendered=True)}).gaps == set()


def test_a_preview_is_never_taken_for_its_original():
    preview = listing(f"content/previews/3/5/{UUID}")
    assert arrange(preview, preview, {UUID: Content(staged_at=PLACES[0])}).gaps == {PLACES[0]}


def test_files_of_other_kinds_are_all_kept():
    before = listing("storage/new kind/gone", f"storage/new kind/{UUID}", PLACES[0])
    after = listing("storage/new kind/come", f"storage/unknown/1/{UUID}")
    assert {*arrange(before, after).plan} == {*before, *after} - {PLACES[0]}
