"""Filters, orders and pages, and all errors of a call at once."""

import pytest
from trytond.exceptions import UserError

from tests.portal.calls import caller
from tests.support.catalogue import Musician, refused


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def codes(page):
    return [item["code"] for item in page["items"]]


def test_an_artists_lists_show_no_draft_to_others(pool, ada):
    call, key = caller(pool), ada.user.new_session()
    band, hidden = (ada.add("artist", name=x, group=True, members=[ada.artist]) for x in "BH")
    song = ada.song()
    split = ada.add("release", title="S", kind="split", artist=band, split_artists=[ada.artist])
    ada.commit(ada.artist)
    ada.commit(band)
    draft, album = ada.song("Draft"), ada.album(song)
    for name, public, own in [
        ("releases", split, album),
        ("creations", song, draft),
        ("groups", band, hidden),
    ]:
        assert codes(call(f"artist.{name}", None, ada.artist)) == [public]
        page = call(f"artist.{name}", key, ada.artist, "", 0, 1, None, "-created")
        assert (page["total"], codes(page)) == (2, [own])
    with refused("not_found:code"):
        call("artist.releases", None, hidden)
    with refused("not_found:filters.release"):
        call("creation.find", None, "", 0, 20, {"release": album})
    assert codes(call("release.find", None, "", 0, 20, {"creation": song})) == []
    assert codes(call("creation.find", key, "", 0, 20, {"release": album})) == [song]


def test_filters_and_orders(pool, ada):
    def find(kind, order=None, /, **filters):
        return codes(call(f"{kind}.mine", key, "", 0, 20, filters, order))

    call, key = caller(pool), ada.user.new_session()
    zoo = ada.song("zoo", language="de", license="CC0-1.0")
    again, apple = ada.song("Äpfel again"), ada.song("Äpfel", other_titles=["Zzz"])
    cover = ada.song("Bach", originals=[{"creation": zoo, "kind": "cover"}])
    undated, year = ada.album(), ada.album(release_date="1998", label="Hafen")
    day = ada.album(release_date="1998-05-04", genres=["folk"])
    later = ada.album(release_date="2001-01-01")
    ada.commit(zoo)
    assert find("creation", "title") == [apple, again, cover, zoo]
    assert find("release", "release_date") == [year, day, later, undated]
    assert find("release", "-release_date") == [later, day, year, undated]
    for filters in ({"language": "deu"}, {"license": "CC0-1.0"}, {"commit_state": ["committed"]}):
        assert find("creation", **filters) == [zoo]
    assert find("creation", original=zoo, language="") == [cover]
    assert find("release", year=1998, kind="artist") == [year, day]
    assert (find("release", label="hafen"), find("release", genre="Folk")) == ([year], [day])
    assert (find("artist", group=False), find("artist", group=True)) == ([ada.artist], [])
    for description, kind, order, filters in [
        ("unknown_field:filters.lyrics", "creation", None, {"lyrics": "secret"}),
        ("unknown_field:filters.ipi_name_number", "artist", None, {"ipi_name_number": "1"}),
        ("invalid:filters.year", "release", None, {"year": "%"}),
        ("invalid:filters.label", "release", None, {"label": [1]}),
        ("invalid:order", "artist", "ipi_name_number", {}),
    ]:
        with refused(description):
            find(kind, order, **filters)


def test_each_list_of_choices_has_pages(pool):
    call = caller(pool)
    for name in pool.get("portal.list").__rpc__.keys() - {"find"}:
        whole = call(f"list.{name}", None)
        assert call("list.find", None, name, "", 1, 2) == {"total": len(whole), "items": whole[1:3]}
    assert codes(call("list.find", None, "languages", "german")) == ["de"]
    with refused("invalid:name", "genres"):
        call("list.find", None, "find")


def test_a_refusal_lists_all_errors_with_their_rows(pool, ada):
    def errors(method, *arguments):
        with pytest.raises(UserError) as plain:
            call(method, key, *arguments)
        with pytest.raises(UserError) as caught:
            call(method, key, *arguments, all_errors=True)
        message, description, found = caught.value.args[1]
        assert plain.value.args[1] == (message, description, None)
        assert message == found[0]["message"]
        return [(each["code"], each["field"], each["row"]) for each in found]

    call, key = caller(pool), ada.user.new_session()
    rights = [ada.right(50), ada.right("lots", end_date="soon"), ada.right(120, "lyrics")]
    values = {"titel": "Rain", "iswc": "T1", "rights": rights, "other_isrcs": ["DEZZ92600001", "x"]}
    assert errors("creation.add", values) == [
        ("unknown_field", "titel", None),
        ("required", "title", None),
        ("required", "artist", None),
        ("invalid", "iswc", None),
        ("invalid", "rights.share", 2),
        ("invalid", "rights.end_date", 2),
        ("shares_exceeded", "rights.share", 3),
        ("invalid", "other_isrcs", 2),
    ]
    assert (ada.find("creation"), pool.get("repertoire.artist").search_count([])) == ([], 1)
    song = ada.song(isrc="DEZZ92600001")
    tracks = [song, "C0000009999", {"creation": song, "license": "free"}]
    assert errors("release.add", {"title": "W", "artist": ada.artist, "tracks": tracks}) == [
        ("not_found", "tracks.creation", 2),
        ("invalid", "tracks.license", 3),
    ]
    ada.commit(ada.artist)
    locked = [("dispute_needed", "title", None), ("dispute_needed", "isrc", None)]
    assert errors("creation.edit", song, {"title": "Snow", "isrc": None}) == locked
    values = {"title": "Snow", "isrc": None, "language": "?"}
    assert errors("creation.edit", song, values) == [("invalid", "language", None), *locked]
    assert errors("creation.get", "nothing") == [("not_found", "code", None)]
    assert ada.get(song)["title"] == "Rain"
