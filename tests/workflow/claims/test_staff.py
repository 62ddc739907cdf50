"""What staff do about owners, and what they and the owners are told."""

import pytest
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused
from tests.support.mediation import claim, owners, told


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def entered(pool, model, **values):
    return pool.get(f"repertoire.{model}").create([values])[0]


def test_staff_make_and_withdraw_an_offer(pool, ada):
    bo, Offer = Musician(pool, "Bo"), pool.get("repertoire.offer")
    band = entered(pool, "artist", name="Band")
    song = entered(pool, "creation", title="Rain", artist=band.id)
    band.commit([band])
    song.offer_to("Ada <ADA@example.org>")
    assert song.claim_state == "offered" and "The society offers" in told(ada, "offer")[0]
    assert "dispute" in claim(bo, song.code)

    Offer.take_back(Offer.search([]))
    assert song.claim_state == "unclaimed"
    with refused("not_found:code"):
        ada.call("accept", song.code)
    song.offer_to("ada@example.org")
    ada.call("accept", song.code)
    assert owners(ada, song.code) == ["ada"]
    with refused("invalid:email", "has an owner"):
        song.offer_to("bo@example.org")


def test_a_claim_on_its_artist_is_no_way_around_an_offer(pool, ada):
    bo = Musician(pool, "Bo")
    band = entered(pool, "artist", name="Band")
    song = entered(pool, "creation", title="Rain", artist=band.id)
    band.commit([band])
    song.offer_to("ada@example.org")
    assert "dispute" in claim(bo, band.code) and owners(bo, song.code) == []
    assert "dispute" not in claim(ada, band.code) and owners(ada, song.code) == ["ada"]


def test_one_name_and_email_make_duplicates_for_staff_alone(pool, ada):
    bo, Artist = Musician(pool, "Bo"), pool.get("repertoire.artist")

    def name(musician, name, email):
        song = musician.song(rights=[{"name": name, "email": email, "contribution": "lyrics"}])
        musician.commit(musician.artist)
        return song, musician.record(musician.get(song)["rights"][0]["holder"])

    _, first = name(ada, "Cy", "cy@example.org")
    song, second = name(bo, "CY", "Cy@example.org")
    name(bo, "Cy", "other@example.org")
    assert Artist.search([("has_duplicates", "=", True)]) == [first]
    assert first not in Artist.search([("has_duplicates", "=", False)])
    assert (first.duplicates, second.duplicates) == ((second,), (first,))
    assert bo.get(second.code)["duplicate_of"] is None
    Artist.merge([first])
    assert bo.get(song)["rights"][0]["holder"] == first.code
    with refused("dispute_needed", "no longer yours alone"):
        ada.edit(first.code, email=ada.user.email)
    assert not Artist.search([Artist.own_domain(ada.user), ("id", "=", first.id)])


def test_whoever_named_an_artist_cannot_undo_staffs_offer(pool, ada):
    song = ada.song(rights=[{"name": "Cy", "email": "old@example.org", "contribution": "lyrics"}])
    named = ada.record(ada.get(song)["rights"][0]["holder"])
    named.offer_to("cy@example.org")
    ada.edit(named.code, email="new@example.org")
    offers = pool.get("repertoire.offer").search([])
    assert [each.email for each in offers] == ["cy@example.org", "new@example.org"]


def test_a_revised_claim_says_what_is_left_to_commit(pool, ada):
    band = entered(pool, "artist", name="Band")
    song = entered(pool, "creation", title="Rain", artist=band.id)
    band.commit([band])
    claim(ada, band.code)
    band.revise_claim([band])
    (notice,) = told(ada, "claim")
    assert "commit it" in notice and band.code in notice and song.code not in notice


def test_a_commit_names_the_drafts_that_it_leaves_out(pool, ada):
    code = ada.add("artist", name="Band", group=True, members=[ada.artist])
    assert ada.commit(code)["still_uncommitted"] == [{"code": ada.artist, "name": "Ada"}]
    assert ada.edit(code, **ada.commit(code))["name"] == "Band"

    band = entered(pool, "artist", name="Trio", group=True)
    song = entered(pool, "creation", title="Rain", artist=band.id)
    member = ada.record(ada.artist).id
    band.write([band], {"administrators": [("add", [ada.user.id])], "members": [("add", [member])]})
    _, _, left_out = band.commit_scope.partition("a commit of their own")
    assert song.code in left_out and ada.artist in left_out
    band.commit([band])
    (notice,) = Transaction().user_notifications
    assert song.code in notice.description and not song.is_committed


def test_a_history_has_pages_and_only_the_objects_own_text(ada):
    song, other = ada.song(), ada.song("Snow")
    album = ada.album(song)
    ada.commit(ada.artist)
    for title in ("One", "Two"):
        ada.edit(album, title=title)
    page = ada.call("history", album, 1, 2)
    assert (page["total"], [each["kind"] for each in page["items"]]) == (3, ["edit", "commit"])
    (first,) = ada.call("history", song)["items"]
    assert first["public_text"].startswith(f"Creation {song}") and other not in str(first)
    with refused("forbidden"):
        Musician(ada.pool, "Bo").call("history", song)


def test_tracks_have_numbers_and_revisions_a_named_committer(pool, ada):
    album = ada.record(ada.album(ada.song(), ada.song("Snow")))
    album.tracks[0].write([album.tracks[0]], {"position": 7})
    assert [(each.number, each.creation.title) for each in album.tracks] == [
        (1, "Snow"),
        (2, "Rain"),
    ]
    album.commit([album])
    assert (album.revision.committer, album.revision.committed_by) == ("user 1", "Administrator")
