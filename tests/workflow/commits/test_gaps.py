"""What changes no share may be added after a commit, but neither changed nor removed."""

import pytest

from tests.support.catalogue import Musician, refused
from tests.support.mediation import assert_chains_hold

BY, BY_NC, BY_ND, CC0 = "CC-BY-4.0", "CC-BY-NC-4.0", "CC-BY-ND-4.0", "CC0-1.0"


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def test_a_gap_is_filled_once(pool, ada):
    song = ada.song(rights=[ada.right()])
    ada.commit(ada.artist)
    for code, name, value, other in [
        (song, "isrc", "DEZZ92600001", "DEZZ92600002"),
        (song, "iswc", "T9001234566", None),
        (song, "lyrics", "La la", "La la la"),
        (song, "duration", 200, 20),
        (song, "language", "de", None),
        (ada.artist, "isni", "000000012345672X", None),
        (ada.artist, "ipi_name_number", "00987654365", None),
    ]:
        before = ada.get(code)
        assert name in before["editable"]
        after = ada.edit(code, **{name: value})
        assert after["revision"] != before["revision"] and name in after["dispute_needed"]
        with refused(f"dispute_needed:{name}"):
            ada.edit(code, **{name: other})
    assert_chains_hold(pool)


def test_a_list_may_grow(pool, ada):
    song = ada.song(contents=[(first := ada.upload().uuid)], tariff_categories=["live"])
    ada.commit(ada.artist)
    for code, name, items in [
        (song, "contents", [first, ada.upload().uuid]),
        (song, "tariff_categories", ["live", "radio"]),
        (song, "other_titles", ["Regen"]),
        (song, "other_isrcs", ["DEZZ92600002"]),
        (song, "work_numbers", [{"society": "OWN", "number": "1"}]),
        (ada.artist, "other_names", ["Adele"]),
    ]:
        before = ada.get(code)
        assert name in before["add_only"]
        assert ada.edit(code, **{name: items})["revision"] != before["revision"]
        with refused(f"dispute_needed:{name}"):
            ada.edit(code, **{name: items[1:]})
    with refused("dispute_needed:work_numbers"):
        ada.edit(song, work_numbers=[{"society": "OWN", "number": "2"}])
    assert_chains_hold(pool)


def test_a_sole_holder_makes_a_licence_more_liberal(pool, ada):
    song = ada.song(license=BY_NC, rights=[ada.right()])
    album = ada.album(song)
    ada.commit(ada.artist)
    assert "license" in ada.get(song)["editable"]
    for license in (BY_ND, None):
        with refused("less_liberal:license"):
            ada.edit(song, license=license)
    assert ada.edit(song, license=BY)["license"] == BY
    ada.edit(album, tracks=[{"creation": song, "license": BY}])
    ada.edit(song, releases=[{"release": album, "license": CC0}])
    assert [track["license"] for track in ada.get(album)["tracks"]] == [CC0]
    with refused("less_liberal:tracks.license"):
        ada.edit(album, tracks=[{"creation": song, "license": BY}])
    assert_chains_hold(pool)


def test_a_more_liberal_licence_needs_each_other_holders_consent(pool, ada):
    bo = Musician(pool, "Bo")
    bo.commit(bo.artist)
    song = ada.song(license=BY_NC, rights=[ada.right(), bo.right()])
    album = ada.album(song)
    ada.commit(ada.artist)
    answer = ada.get(song)
    assert "license" in answer["consent_needed"] and "license" not in answer["editable"]
    with refused("consent_needed:license", "Bo"):
        ada.edit(song, license=BY)
    for tracks in ([], [song]):
        with refused("consent_needed:tracks.license", "Bo"):
            ada.edit(album, tracks=[*tracks, {"creation": song, "license": BY}])
    assert ada.edit(song, iswc="T9001234566")["iswc"]
