"""Side doors to committed data: repeated tracks, rejected contents, area codes and deletion."""

import pytest

from tests.support.catalogue import Musician, add_countries, refused
from tests.support.mediation import assert_chains_hold, request, resolve

BY_NC, CC0 = "CC-BY-NC-4.0", "CC0-1.0"
REJECTED = {"processing_state": "rejected", "rejection_reason": "format_error"}


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def test_a_track_may_be_listed_again_but_not_replaced(pool, ada):
    song, other = ada.song(license=BY_NC), ada.song("Snow")
    album = ada.album(song)
    ada.commit(ada.artist)
    assert [t["license"] for t in ada.edit(album, tracks=[song, song])["tracks"]] == [BY_NC] * 2
    for tracks in ([song, other], [{"creation": song, "license": CC0}]):
        with refused("dispute_needed:tracks"):
            ada.edit(album, tracks=tracks)
    again = ada.edit(album, tracks=[song, {"creation": song, "license": CC0}])
    assert [t["license"] for t in again["tracks"]] == [BY_NC, CC0]


def test_a_rejected_content_stops_the_commit(ada):
    content = ada.upload()
    song = ada.song(contents=[content.uuid])
    content.write([content], REJECTED)
    for code in (song, ada.artist):
        with refused("invalid:contents", content.uuid):
            ada.commit(code)
    assert not content.committed
    ada.edit(song, contents=[])
    assert ada.commit(song)["commit_state"] == "committed"


def test_a_content_that_is_rejected_after_the_commit_blocks_no_revision(pool, ada):
    content = ada.upload()
    song = ada.song(contents=[content.uuid])
    ada.commit(song)
    content.write([content], REJECTED)
    resolve(pool, request(ada, "change", song, changes={"title": "Snow"}))
    assert ada.get(song)["title"] == "Snow"


def test_areas_keep_their_codes_and_named_regions_their_countries(pool, ada):
    germany, _, japan = add_countries(pool)
    west, europe = germany.region, germany.region.parent
    (alps,) = west.create([{"name": "Alps", "code_numeric": "901", "parent": europe.id}])
    ada.song(rights=[ada.right(60, territory=["150"]), ada.right(60, territory=["JP"])])
    for area, field, value in (
        (germany, "code", "DX"),
        (germany, "code", None),
        (alps, "code_numeric", "999"),
        (japan, "region", west.id),
        (germany, "region", None),
        (alps, "parent", None),
    ):
        with refused(f"read_only:{field}", area.name):
            area.write([area], {field: value})
    germany.write([germany], {"name": "Deutschland", "code": "de", "region": europe.id})
    assert (germany.code, germany.region) == ("DE", europe)


@pytest.mark.parametrize("model", ["artist", "release", "creation"])
def test_deleting_what_was_once_committed_leaves_a_revision_without_the_draft(pool, ada, model):
    Revision = pool.get("repertoire.revision")
    field = "name" if model == "artist" else "title"
    values = {field: "Public"} | ({} if model == "artist" else {"artist": ada.artist})
    code, draft = ada.add(model, **values), ada.add(model, **values)
    committed = ada.commit(code)["revision"]
    ada.record(code).reject([ada.record(code)], "No")
    ada.edit(code, **{field: "Secret"})
    ada.call("remove", code)
    ada.call("remove", draft)
    last, _ = Revision.search([])
    assert (last.kind, last.code, last.name) == ("deletion", code, "Public")
    assert (last.parent.hash, last.web_user) == (committed, ada.user)
    assert "Secret" not in last.public_text + last.private_text + last.entries[0].facts
    assert "rejected" in last.changes
    assert_chains_hold(pool)


def test_another_module_may_let_any_list_only_grow(pool, ada, monkeypatch):
    Creation, Release = pool.get("repertoire.creation"), pool.get("repertoire.release")
    monkeypatch.setattr(Release, "_free_edits", set())
    monkeypatch.setattr(Release, "_add_only", {"genres"})
    monkeypatch.setattr(Creation, "_add_only", {"rights"})
    first, second = (genre.code for genre in pool.get("repertoire.genre").search([], limit=2))
    lyrics, music = ({"holder": ada.artist, "contribution": x} for x in ("lyrics", "composition"))
    song = ada.song(rights=[lyrics])
    album = ada.album(song, genres=[first])
    ada.commit(ada.artist)
    assert len(ada.edit(album, genres=[first, second])["genres"]) == 2
    with refused("dispute_needed:genres"):
        ada.edit(album, genres=[second])
    with refused("dispute_needed:rights"):
        ada.edit(song, rights=[music])
