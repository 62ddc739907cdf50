"""Ways to end up with somebody else's work or shares."""

import pytest
from trytond.modules.collecting_society.workflow.unclaimed import addresses

from tests.support.catalogue import Musician, refused
from tests.support.mediation import claim, dispute, owners, request, resolve, shares, told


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


def test_an_unchecked_claim_leaves_a_song_and_its_holders_alone(pool, eve, ownerless_song):
    answer = claim(eve, ownerless_song)
    assert (answer["commit_state"], answer["editable"]) == ("committed", [])
    assert "share" not in answer["rights"][0] and "tariff_categories" not in answer
    assert eve.edit(ownerless_song, **answer) == answer
    for name, value in (("rights", [eve.right()]), ("iswc", "T0345246801"), ("lyrics", None)):
        with refused(f"forbidden:{name}", "not yet confirmed"):
            eve.edit(ownerless_song, **{name: value})
    with refused("forbidden", "confirmed the claim"):
        eve.call("remove", ownerless_song)
    with refused("forbidden:object"):
        request(eve, "deletion", ownerless_song)
    assert shares(pool) == {"Ada": "payable"}
    pool.get("repertoire.creation").revise_claim([eve.record(ownerless_song)])
    assert "share" in eve.get(ownerless_song)["rights"][0]
    with refused("dispute_needed"):
        eve.call("remove", ownerless_song)
    assert shares(pool) == {"Ada": "payable"}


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
    assert eve.commit(sampler)["tracks"][0]["license"] is None
    assert eve.record(song).granted_licenses == ()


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


def test_a_replacement_hands_over_no_draft_and_the_loser_cannot_publish_it(pool, ada, eve, ousted):
    song = eve.song()
    eve.commit(song)
    draft = eve.song("Secret")
    resolve(pool, claim(ada, eve.artist)["dispute"], replacing=True)
    assert (owners(ada, song), owners(ada, draft)) == (["ada"], ["eve"])
    assert ousted == {eve.artist: [eve.user], song: [eve.user]}
    with refused("not_found:code"):
        ada.get(draft)
    with refused("forbidden:artist", "no longer administer"):
        eve.commit(draft)
    eve.edit(draft, artist=eve.add("artist", name="Eve Again"))
    assert eve.commit(draft)["commit_state"] == "committed"


def test_the_loser_keeps_no_power_over_co_writers_or_the_preview(pool, ada, eve):
    di = {"name": "Di", "email": "di@example.org"}
    eve.song("Other", rights=[eve.right(holder=di)])
    uuid = eve.upload().uuid
    cy = eve.right(holder={"name": "Cy", "email": "cy@example.org"})
    song = eve.song(rights=[cy, eve.right(None, "lyrics", holder=di)], contents=[uuid])
    cy, di = (right["holder"] for right in eve.commit(song)["rights"])
    resolve(pool, claim(ada, song, ada.artist)["dispute"], replacing=True)
    Content, Artist = pool.get("portal.content"), pool.get("repertoire.artist")
    with refused("forbidden", "no longer administer"):
        Content.remove(eve.user, uuid)
    ada.commit(song)

    assert "email" not in eve.get(cy) and "email" not in ada.get(cy)
    assert [each.code for each in Artist.search(Artist.own_domain(eve.user))] == [eve.artist]
    with refused("forbidden"):
        eve.edit(cy, name="Eve")
    with refused("forbidden:object"):
        request(eve, "change", cy, changes={"email": "eve@example.org"})
    with refused("dispute_needed"):
        eve.edit(di, name="Eve")
    with refused("forbidden", "no longer administer"):
        Content.set_preview(eve.user, uuid, {"mode": "none"})
    with refused("not_found"):
        Content.set_preview(Musician(pool, "Bo").user, uuid, {"mode": "none"})
    assert Content.set_preview(ada.user, uuid, {"mode": "cut"})["preview"]["mode"] == "cut"


@pytest.mark.parametrize("email", ["cy@example.org", None])
def test_whoever_named_a_holder_needs_staff_to_change_its_email(pool, eve, email):
    cy = Musician(pool, "Cy")
    song = eve.song(rights=[eve.right(holder={"name": "Cy", "email": email})])
    named = eve.commit(song)["rights"][0]["holder"]
    assert "email" in eve.get(named)["dispute_needed"]
    assert eve.edit(named, **eve.get(named))["email"] == email
    eve.record(song).reject([eve.record(song)], "A typo")
    eve.edit(song, rights=[])
    with refused("dispute_needed:email", "committed shares"):
        eve.edit(named, email="eve@example.org")
    with refused("in_use"):
        eve.call("remove", named)

    code = request(eve, "change", named, changes={"email": "eve@example.org"})
    assert (eve.get(named)["email"], told(cy, "claim")) == (email, [])
    assert len(told(cy, "dispute_opened")) == bool(email)
    resolve(pool, code)
    assert eve.get(named)["email"] == "eve@example.org"
    assert ["no longer has your" in each for each in told(cy, "claim")] == [True] * bool(email)
    assert eve.record(named).revision.kind == "upheld"


@pytest.mark.parametrize("email", ["cy@example.org", None])
def test_whoever_named_a_holder_claims_it_only_by_a_dispute(pool, eve, email, monkeypatch):
    mails = []
    monkeypatch.setattr(addresses, "has_mail_server", lambda: True)
    monkeypatch.setattr(addresses, "send_message_transactional", mails.append)
    song = eve.song(rights=[eve.right(holder={"name": "Cy", "email": email})])
    named = eve.commit(song)["rights"][0]["holder"]
    code = claim(eve, named)["dispute"]
    assert owners(eve, named) == []
    resolve(pool, code)
    assert [mail["To"] for mail in mails] == [email] * bool(email)


def test_a_creation_in_the_public_domain_cannot_be_claimed(pool, ada):
    song = ada.song(rights=[{"contribution": "composition", "public_domain": True}])
    ada.commit(ada.artist)
    pool.get("repertoire.artist").unclaim([ada.record(ada.artist)])
    bo = Musician(pool, "Bo")
    with refused("forbidden", "public domain"):
        claim(bo, song)
    with refused("forbidden", "public domain"):
        request(bo, "ownership", song)
    with refused("forbidden", "public domain"):
        bo.record(song).offer_to("bo@example.org")
    assert "dispute" not in claim(bo, ada.artist) and owners(bo, song) == []
