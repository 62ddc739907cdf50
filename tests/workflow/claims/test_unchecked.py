"""What nobody has checked can be undone, and costs nobody else anything."""

from datetime import date

import pytest

from tests.support.catalogue import Musician, refused
from tests.support.mediation import assert_chains_hold, claim, owners, resolve, shares

IPI = "00987654365"


def give_party(musician):
    (party,) = musician.pool.get("party.party").create([{"name": musician.user.email}])
    musician.user.write([musician.user], {"party": party.id})
    return party


@pytest.fixture
def eve(pool):
    eve = Musician(pool, "Eve")
    give_party(eve)
    return eve


def entered(pool, **values):
    """Return a committed artist of staff's, and a song in which it holds all."""
    (artist,) = pool.get("repertoire.artist").create([{"name": "Old", **values}])
    category = pool.get("repertoire.tariff_category").named("online")
    song = {"title": "Tide", "artist": artist.id, "lyrics": "Hush"}
    song["rights"] = [("create", [{"holder": artist.id, "contribution": "composition"}])]
    song["tariff_categories"] = [("create", [{"category": category.id}])]
    (song,) = pool.get("repertoire.creation").create([song])
    artist.commit([artist])
    return artist, song


def test_a_holder_with_a_party_is_paid_and_claimed_only_by_a_dispute(pool, eve):
    (party,) = pool.get("party.party").create([{"name": "Estate"}])
    artist, song = entered(pool, party=party.id)
    assert shares(pool) == {"Old": "payable"}
    with refused("required:motivation"):
        eve.call("claim", artist.code, "")
    assert "dispute" in claim(eve, song.code)
    code = claim(eve, artist.code)["dispute"]
    assert (artist.administrators, artist.is_committed, song.is_committed) == ((), True, True)
    resolve(pool, code)
    assert (owners(eve, artist.code), artist.party) == (["eve"], party)


def test_an_ousted_owners_party_is_not_paid(pool, eve):
    artist = eve.add("artist", name="Impostor")
    eve.song(artist=artist, rights=[eve.right(holder=artist)], tariff_categories=["online"])
    eve.commit(artist)
    record = eve.record(artist)
    record.write([record], {"administrators": [("remove", [eve.user.id])]})
    assert record.hold_reason() == "unclaimed"
    record.write([record], {"administrators": [("add", [eve.user.id])]})
    record.unclaim([record])
    assert (record.party, record.hold_reason()) == (None, "unclaimed")


def test_a_claimant_sees_nothing_private_and_gets_the_party_only_when_checked(pool, eve):
    artist, song = entered(pool, ipi_name_number=IPI)
    seen = [claim(eve, artist.code), eve.edit(artist.code, name="New")]
    for guess in (IPI, None):
        with refused("forbidden:ipi_name_number"):
            eve.edit(artist.code, ipi_name_number=guess)
    seen += [eve.call("commit_preview", artist.code), eve.commit(artist.code)]
    for code in (artist.code, song.code):
        seen += [eve.call(method, code) for method in ("get", "revisions", "history")]
    seen += [pool.get(f"portal.{kind}").mine(eve.user) for kind in ("artist", "creation")]
    assert shares(pool) == {"New": "newly_claimed"}
    export = pool.get("portal.account").export(eve.user)
    assert export["shares"]["items"] == [] and song.code in str(export["creations"])
    assert IPI not in str([seen, export]) and "Hush" not in str([seen, export])
    assert (artist.party, song.is_committed) == (None, True)

    artist.revise_claim([artist])
    assert (eve.get(artist.code)["ipi_name_number"], eve.get(song.code)["lyrics"]) == (IPI, "Hush")
    assert (artist.party, shares(pool)) == (eve.user.party, {"New": "payable"})
    assert_chains_hold(pool)


@pytest.mark.parametrize("commits", [False, True])
def test_unclaim_puts_everything_back(pool, eve, ousted, commits):
    artist, song = entered(pool, ipi_name_number=IPI, group=True, description="Since 1960")
    artist.revise([artist], "Seen")
    before, fay = (artist.facts(), song.facts()), Musician(pool, "Fay")
    eve.commit(eve.artist)
    claim(eve, artist.code, eve.artist)
    eve.edit(artist.code, name="Mine", description=None, isni="0000000121032683")
    added = eve.song("Fake", artist=artist.code)
    for code in (added, artist.code):
        eve.call("invite", code, "fay@example.org")
        fay.call("accept", code)
    if commits:
        eve.commit(artist.code)
    with refused("forbidden", "confirmed the claim"):
        eve.call("remove", artist.code)

    artist.unclaim([artist])
    assert (artist.facts(), song.facts()) == before
    assert (artist.commit_state, artist.review_reason) == ("revised", "Seen")
    assert (artist.public_name, artist.claim_state, artist.claimed_at) == ("Old", "unclaimed", None)
    assert len(artist.revisions) == (3 if commits else 1)
    assert not eve.record(added).is_committed and song.is_committed
    for code in (artist.code, song.code, added):
        assert (owners(eve, code), ousted[code]) == ([], [eve.user, fay.user])
    assert "dispute" in claim(eve, artist.code)
    assert_chains_hold(pool)


@pytest.mark.parametrize("by_hand", [False, True])
def test_unclaim_gives_a_foreign_object_back_to_whoever_named_it(pool, eve, by_hand):
    ada = Musician(pool, "Ada")
    elder = {"name": "Elder", "email": "eve@example.org"}
    song = ada.song(originals=[{"title": "Old", "artist": elder, "kind": "remix"}])
    old = ada.commit(song)["originals"][0]["creation"]
    elder = ada.get(old)["artist"]
    before = ada.get(elder), ada.record(old).facts()
    eve.commit(eve.artist)
    claim(eve, old, eve.artist)
    eve.edit(old, title="Mine", rights=[eve.right()], tariff_categories=["online"], lyrics="La")
    eve.commit(old)
    eve.call("accept", elder)
    eve.edit(elder, name="Eve", ipi_name_number=IPI)
    for record in (ada.record(elder), ada.record(old)):
        if by_hand:
            record.write([record], {"administrators": [("remove", [eve.user.id])]})
        else:
            record.unclaim([record])
    assert (ada.get(elder), ada.record(old).facts()) == before
    assert Musician(pool).get(elder)["foreign"] and ada.edit(old, title="Older")["foreign"]
    assert shares(pool) == {}
    assert_chains_hold(pool)


def test_a_claimant_sets_no_licence(pool, eve):
    artist, song = entered(pool)
    claim(eve, artist.code)
    with refused("forbidden:license"):
        eve.edit(song.code, license="CC0-1.0")
    with refused("forbidden:tracks.license", "not yet confirmed"):
        eve.commit(eve.album({"creation": song.code, "license": "CC0-1.0"}, kind="compilation"))
    new = eve.song(artist=artist.code, license="CC0-1.0")
    with refused("forbidden:license", "not yet confirmed"):
        eve.commit(new)
    assert song.granted_licenses == ()
    artist.revise_claim([artist])
    assert eve.commit(new)["license"] == "CC0-1.0"


def test_a_locked_release_takes_no_track(pool, eve):
    artist, song = entered(pool)
    values = {"title": "Sea", "artist": artist.id, "tracks": [("create", [{"creation": song.id}])]}
    (album,) = pool.get("repertoire.release").create([values])
    album.commit([album])
    claim(eve, artist.code)
    own = eve.song()
    eve.commit(own)
    with refused("forbidden", "not yet confirmed"):
        eve.edit(own, releases=[album.code])


def test_the_true_owner_gets_what_was_there_before_an_unchecked_claim(pool, eve):
    artist, song = entered(pool)
    ada = Musician(pool, "Ada")
    claim(eve, artist.code)
    eve.edit(artist.code, name="Mine")
    eve.commit(artist.code)
    resolve(pool, claim(ada, artist.code)["dispute"], replacing=True)
    assert (ada.get(artist.code)["name"], ada.get(song.code)["lyrics"]) == ("Old", "Hush")
    ada.commit(artist.code)
    assert shares(pool) == {"Old": "payable"}
    assert_chains_hold(pool)


def test_confirming_one_claim_confirms_no_other_that_was_hung_below_it(pool, eve):
    _, song = entered(pool)
    claim(eve, song.code)
    sampler = eve.record(eve.album(song.code, kind="compilation"))
    sampler.revise_claim([sampler])
    assert (song.claim_state, "lyrics" in eve.get(song.code)) == ("claimed", False)


def test_accepting_an_artist_leaves_out_what_is_offered_to_another(pool, eve):
    artist, song = entered(pool, email="eve@example.org")
    song.offer_to("ada@example.org")
    eve.call("accept", artist.code)
    Musician(pool, "Ada").call("accept", song.code)
    assert (owners(eve, artist.code), owners(eve, song.code)) == (["eve"], ["ada"])


def test_unclaim_also_puts_back_dates_genres_and_further_titles(pool, eve):
    artist, _ = entered(pool)
    (song,) = pool.get("repertoire.creation").create([{"title": "Bare", "artist": artist.id}])
    values = {"title": "Sea", "artist": artist.id, "release_date": date(1960, 5, 4)}
    (album,) = pool.get("repertoire.release").create([values])
    artist.commit([artist])
    edits = {
        song: {"other_titles": ["Mine"], "duration": 61, "contents": [eve.upload().uuid]},
        album: {"release_date": "2020", "genres": ["folk"], "tracks": [song.code]},
    }
    for record, values in edits.items():
        before = record.facts()
        eve.call("edit", record.code, values, claim(eve, record.code)["version"])
        eve.commit(record.code)
        record.unclaim([record])
        assert record.facts() == before and record.is_public
    assert_chains_hold(pool)


def test_a_claim_on_a_named_original_holds_no_cover(pool, eve):
    ada = Musician(pool, "Ada")
    original = {"title": "Old", "artist": "Elder", "kind": "cover"}
    cover = ada.song(originals=[original], rights=[ada.right()], tariff_categories=["online"])
    ada.commit(ada.artist), eve.commit(eve.artist)
    old = ada.get(cover)["originals"][0]["creation"]
    claim(eve, old, eve.artist)
    assert shares(pool) == {"Ada": "payable"}
    eve.edit(old, rights=[eve.right()], tariff_categories=["online"])
    eve.commit(old)
    assert shares(pool) == {"Ada": "payable", "Eve": "newly_claimed"}
