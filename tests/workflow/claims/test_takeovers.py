"""Ways to end up with somebody else's work or shares."""

import pytest

from tests.support.catalogue import Musician, refused
from tests.support.mediation import claim, dispute, owners, resolve, shares


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


@pytest.fixture
def eve(pool):
    eve = Musician(pool, "Eve")
    eve.commit(eve.artist)
    return eve


@pytest.fixture
def ownerless_song(pool, ada):
    """Staff have entered it, and Ada holds its composition."""
    ada.commit(ada.artist)
    (artist,) = pool.get("repertoire.artist").create([{"name": "Old Band"}])
    category = pool.get("repertoire.tariff_category").named("online")
    right = {"holder": ada.record(ada.artist).id, "contribution": "composition"}
    values = {"title": "Old", "artist": artist.id, "rights": [("create", [right])]}
    values["tariff_categories"] = [("create", [{"category": category.id}])]
    (song,) = pool.get("repertoire.creation").create([values])
    artist.commit([artist])
    return song.code


def test_unclaiming_does_not_pay_the_claimant(pool, eve, ownerless_song):
    Creation = pool.get("repertoire.creation")
    claim(eve, ownerless_song)
    eve.edit(ownerless_song, rights=[eve.right()])
    eve.commit(ownerless_song)
    Creation.unclaim([eve.record(ownerless_song)])
    assert shares(pool) == {"Eve": "newly_claimed"}
    Creation.revise([eve.record(ownerless_song)])
    assert shares(pool) == {"Eve": "payable"}


def test_an_unchecked_claimant_cannot_delete_rights(pool, eve, ownerless_song):
    claim(eve, ownerless_song)
    eve.edit(ownerless_song, rights=[])
    with refused("forbidden", "confirmed the claim"):
        eve.call("remove", ownerless_song)
    pool.get("repertoire.creation").revise_claim([eve.record(ownerless_song)])
    eve.call("remove", ownerless_song)
    assert not eve.record(ownerless_song)


def test_a_replaced_owner_leaves_no_friend_behind(pool, ada, eve):
    friend, song = Musician(pool, "Fay"), eve.song()
    eve.commit(song)
    eve.call("invite", song, "fay@example.org")
    friend.call("accept", song)
    code = claim(ada, eve.artist)["dispute"]
    assert "also administered by: fay@example.org" in dispute(pool, code).text_before
    assert set(dispute(pool, code).respondents) == {eve.user, friend.user}
    resolve(pool, code, replacing=True)
    assert owners(ada, song) == ["ada"]


def test_a_merge_does_not_hand_over_an_artist_made_for_another_email(pool, ada, eve):
    def holder(musician, song):
        return musician.get(song)["rights"][0]["holder"]

    song = ada.song(rights=[ada.right(holder={"name": "Cy", "email": "cy@example.org"})])
    ada.commit(song)
    cy = holder(ada, song)
    twin = holder(eve, eve.song(rights=[eve.right(holder=cy)]))
    eve.edit(twin, email="eve@example.org")
    eve.call("accept", twin)
    eve.commit(twin)
    with refused("in_use:email", cy):
        pool.get("repertoire.artist").merge([eve.record(twin)])
    assert holder(ada, song) == cy


def test_a_replaced_owners_draft_gives_away_no_licence(pool, ada, eve):
    song = eve.song(license="CC-BY-NC-4.0")
    eve.commit(song)
    tracks = [{"creation": song, "license": "CC0-1.0"}]
    sampler = eve.add("release", title="Sampler", kind="compilation", tracks=tracks)
    resolve(pool, claim(ada, song, ada.artist)["dispute"], replacing=True)
    with refused("forbidden:tracks.license", song):
        eve.commit(sampler)
    eve.edit(sampler, tracks=[song])
    assert eve.commit(sampler)["tracks"][0]["license"] == "CC-BY-NC-4.0"
    assert [each.code for each in eve.record(song).granted_licenses] == ["CC-BY-NC-4.0"]


def test_a_replaced_owner_reads_no_later_private_text(pool, ada, eve):
    member = eve.add("artist", name="Draft")
    group = eve.add("artist", name="Band", group=True, members=[member])
    eve.commit(group)
    resolve(pool, claim(ada, group)["dispute"], replacing=True)
    ada.commit(group)
    eve.call("remove", member)
    revisions = pool.get("portal.account").export(eve.user, "revisions")
    assert ada.get(group)["members"] == [] and "ada@example.org" not in str(revisions)


def test_a_claim_after_unclaiming_shows_no_draft(pool, ada, eve):
    song = ada.song()
    ada.commit(ada.artist)
    draft = ada.song("Secret", contents=[ada.upload().uuid])
    drafts = [draft, ada.album(song, draft)]
    pool.get("repertoire.artist").unclaim([ada.record(ada.artist)])
    claim(eve, ada.artist)
    assert [owners(eve, code) for code in (song, *drafts)] == [["eve"], [], []]
    ada.record(draft).claim_as(ada.user, "Her draft")
    resolve(pool, ada.record(draft).disputes[0].code)
    assert ada.get(draft)["title"] == "Secret"
