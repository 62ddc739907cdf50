import pytest

from tests.support.catalogue import Musician, refused
from tests.support.mediation import assert_chains_hold, claim, request, resolve, shares, told

CY = {"name": "Cy", "email": "Cy <CY@Example.org>"}
BY_CY = {"holder": CY, "contribution": "composition"}


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def holder(musician, song):
    return musician.get(song)["rights"][0]["holder"]


def test_foreign_objects_are_committed_but_give_no_draft_away(pool, ada):
    visitor = Musician(pool)
    song = ada.song(
        rights=[BY_CY, {**BY_CY, "contribution": "lyrics"}],
        originals=[{"creation": {"title": "Old", "artist": "Elder"}, "kind": "cover"}],
        derivatives=[{"title": "New", "artist_name": "Younger", "kind": "remix"}],
    )
    band = ada.add("artist", name="Band", group=True, members=[CY, {"name": "Di"}])
    album = ada.album({"title": "Guest", "artist": "Elder"}, kind="compilation")
    cy = ada.get(holder(ada, song))
    assert (cy["commit_state"], cy["claim_state"]) == ("committed", "unclaimed")
    assert (cy["email"], cy["foreign"]) == ("cy@example.org", True)
    assert len(ada.find("artist", "Cy")) == len(ada.find("artist", "Elder")) == 1
    assert visitor.find("artist") == visitor.find("creation") == []
    with refused("not_found:code"):
        visitor.get(cy["code"])

    def public(model):
        return {visitor.record(code).display_name for code in visitor.find(model)}

    ada.commit(song)
    assert (public("creation"), public("artist")) == (
        {"Rain", "Old", "New"},
        {"Cy", "Elder", "Younger"},
    )
    assert visitor.get(song)["derivatives"][0]["creation_name"] == "New"
    assert "example.org" not in str(visitor.get(cy["code"]))
    ada.commit(band), ada.commit(album)
    ada.record(song).reject([ada.record(song)], "No")
    assert (public("creation"), public("artist")) == ({"Guest"}, {"Band", "Cy", "Di", "Elder"})
    assert "No" in told(ada, "rejection")[0]
    assert_chains_hold(pool)


def test_a_draft_with_foreign_objects_can_be_edited_and_removed(pool, ada):
    song = ada.song(rights=[BY_CY], derivatives=[{"title": "N", "artist": "Y", "kind": "remix"}])
    answer = ada.get(song)
    assert ada.edit(song, **answer) == answer
    cy = holder(ada, song)
    assert ada.edit(cy, **ada.get(cy))["email"] == "cy@example.org"
    with refused("in_use"):
        ada.call("remove", cy)
    ada.call("remove", song)
    ada.call("remove", cy)
    assert not ada.record(cy) and not pool.get("repertoire.offer").search([])
    assert_chains_hold(pool)


@pytest.mark.parametrize(
    "member, error",
    [
        ({"name": " "}, "required:members.name"),
        ({"email": "cy@example.org"}, "required:members.name"),
        ({"name": "x" * 501}, "too_long:members.name"),
        ({"name": "Cy", "email": "cy@example.org\nBcc: x@example.org"}, "invalid:members.email"),
        ({"name": "Cy", "email": 7}, "invalid:members.email"),
        ({"name": "Cy", "group": "yes"}, "invalid:members.group"),
        ({"name": "Cy", "mail": ""}, "unknown_field:members.mail"),
    ],
)
def test_a_bad_foreign_object_stores_nothing(pool, ada, member, error):
    with refused(error):
        ada.add("artist", name="Band", group=True, members=[CY, member])
    assert ada.find("artist") == [ada.artist]


def test_it_is_editable_until_its_claim_or_distribution(pool, ada):
    bo = Musician(pool, "Bo")
    song = ada.song(rights=[BY_CY], tariff_categories=["online"])
    cy = holder(ada, song)
    ada.commit(song)
    with refused("forbidden"):
        bo.edit(cy, name="Mine")
    ada.call("invite", song, "bo@example.org")
    bo.call("accept", song)
    assert "email" not in bo.edit(cy, name="Cyrus")
    assert ada.edit(cy, name="Cy R.")["commit_state"] == "committed"
    assert len(ada.record(cy).revisions) == 3
    assert shares(pool) == {"Cy R.": "unclaimed"}
    for musician in (ada, bo):
        with refused("dispute_needed", "distribution"):
            musician.edit(cy, name="Late")
    resolve(pool, request(ada, "change", cy, changes={"name": "Late"}))
    assert ada.get(cy)["name"] == "Late"

    other = ada.song(originals=[{"title": "Old", "artist": "Elder", "kind": "cover"}])
    old = ada.get(other)["originals"][0]["creation"]
    for values in ({"license": "CC0-1.0"}, {"rights": [ada.right()]}):
        with refused(f"dispute_needed:{next(iter(values))}"):
            ada.edit(old, **values)
    ada.commit(other)
    claim(bo, old, bo.artist)
    with refused("not_found:code"):
        ada.edit(old, title="Late")


def test_others_get_a_duplicate_which_an_administrator_merges(pool, ada):
    bo, eve = Musician(pool, "Bo"), Musician(pool, "Eve")
    song = ada.song(rights=[BY_CY], originals=[{"title": "Old", "artist": CY, "kind": "cover"}])
    ada.commit(song)
    cy, old = holder(ada, song), ada.get(song)["originals"][0]["creation"]
    ada.edit(cy, ipi_name_number="00987654365")
    his = bo.song(rights=[{**BY_CY, "holder": cy}], originals=[{"creation": old, "kind": "cover"}])
    album = bo.album(old, kind="compilation")
    twin = bo.get(holder(bo, his))
    assert (twin["name"], twin["duplicate_of"]) == ("Cy", cy)
    assert (twin["email"], twin["ipi_name_number"]) == (None, None)
    assert bo.get(bo.get(album)["tracks"][0]["creation"])["duplicate_of"] == old
    bo.commit(bo.artist)
    assert "dispute" in claim(eve, twin["code"])

    Artist, Creation = pool.get("repertoire.artist"), pool.get("repertoire.creation")
    assert Artist.search([("has_duplicates", "=", True)]) == [ada.record(cy)]
    with refused("disputed"):
        Artist.merge([ada.record(cy)])
    resolve(pool, ada.record(twin["code"]).disputes[0].code, "dismiss")
    Artist.merge([ada.record(cy)])
    Creation.merge([ada.record(old)])
    assert not ada.record(twin["code"])
    assert holder(bo, his) == cy
    assert bo.get(his)["originals"][0]["creation"] == bo.get(album)["tracks"][0]["creation"] == old
    assert "merged into" in ada.record(his).revision.private_text
    assert bo.edit(album, **bo.get(album))["tracks"][0]["creation"] == old
    with refused("no_duplicates"):
        Artist.merge([ada.record(cy)])
    assert_chains_hold(pool)


def test_nobody_names_a_creation_in_another_artists_name(pool, ada):
    bo = Musician(pool, "Bo")
    ada.commit(ada.artist)
    song = bo.song(originals=[{"title": "Fake", "artist": ada.artist, "kind": "cover"}])
    artist = bo.get(bo.get(bo.get(song)["originals"][0]["creation"])["artist"])
    assert (artist["name"], artist["duplicate_of"]) == ("Ada", ada.artist)
