"""What offers tell to whom, and joining one to an artist that the member already has."""

import pytest

from tests.support.catalogue import Musician, refused
from tests.support.mediation import assert_chains_hold, claim, owners, shares, told

BO = {"name": "B. O.", "email": "bo@example.org"}


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


@pytest.fixture
def bo(pool):
    return Musician(pool, "Bo")


def named(musician, holder=BO):
    song = musician.song(rights=[musician.right(holder=holder)], tariff_categories=["online"])
    return song, musician.commit(song)["rights"][0]["holder"]


def test_only_its_recipient_sees_that_something_is_offered(pool, ada, bo):
    Artist = pool.get("repertoire.artist")
    _, code = named(ada)

    def found(musician, state):
        return ada.record(code) in Artist.search(Artist.claim_state_domain(musician.user, state))

    for musician, state in ((ada, "unclaimed"), (Musician(pool), "unclaimed"), (bo, "offered")):
        assert musician.get(code)["claim_state"] == state
        assert [each for each in ("unclaimed", "offered") if found(musician, each)] == [state]
    seen = [pool.get("portal.account").export(ada.user), Artist.web_find(ada.user)]
    assert "offered" not in str([seen, claim(ada, code)])


def test_one_address_is_not_flooded_and_loses_no_offer(pool, ada, bo):
    offers = pool.get("portal.artist").offers
    members = [{"name": f"Bo {number}", "email": "bo@example.org"} for number in range(14)]
    ada.add("artist", name="Crowd", group=True, members=members)
    assert (offers(bo.user)["total"], len(told(bo, "offer"))) == (3, 3)
    assert [each["name"] for each in offers(bo.user, 1, 1)["items"]] == ["Bo 1"]
    with refused("invalid:limit"):
        offers(bo.user, 0, -1)
    named(Musician(pool, "Cy"))
    assert offers(bo.user)["total"] == 4
    declined = 0
    while page := offers(bo.user, 0, 1)["items"]:
        bo.call("decline", page[0]["code"])
        declined += 1
    assert (declined, len(told(bo, "offer"))) == (15, 10)


def test_typing_an_email_again_and_again_tells_its_owner_once(ada, bo):
    code = ada.get(ada.song(rights=[ada.right(holder=BO)]))["rights"][0]["holder"]
    for email in (None, "bo@example.org") * 2:
        ada.edit(code, email=email)
    assert len(told(bo, "offer")) == 1


def test_a_named_creation_and_a_release_of_staffs_are_offered(pool, ada, bo):
    track = {"title": "Guest", "artist": "Somebody"}
    with refused("invalid:tracks.creation.email"):
        ada.album(track | {"email": "bo"}, kind="compilation")
    sampler = ada.album(track | {"email": "bo@example.org"}, kind="compilation")
    code = ada.commit(sampler)["tracks"][0]["creation"]
    assert "named the creation" in told(bo, "offer")[0]
    assert "dispute" in claim(Musician(pool, "Eve"), code)
    assert bo.call("accept", code, bo.artist)["artist"] == bo.artist

    (release,) = pool.get("repertoire.release").create([{"title": "Old", "kind": "compilation"}])
    release.offer_to("bo@example.org")
    assert pool.get("repertoire.offer").web_find(bo.user)["items"][0]["kind"] == "release"
    assert bo.call("accept", release.code, bo.artist)["artist"] == bo.artist


@pytest.mark.parametrize("at_once", [True, False])
def test_an_offer_is_joined_to_the_members_artist_once_staff_have_checked(pool, ada, bo, at_once):
    Artist = pool.get("repertoire.artist")
    song, old = named(ada)
    with refused("not_committed:artist"):
        bo.call("accept", old, bo.artist)
    bo.song(rights=[bo.right()], tariff_categories=["online"])
    bo.commit(bo.artist)
    if not at_once:
        bo.call("accept", old)
    assert bo.call("accept" if at_once else "join", old, bo.artist)["joins"] == bo.artist
    assert shares(pool) == {"B. O.": "newly_claimed", "Bo": "payable"}
    assert Artist.successors_of([old]) == {}

    Artist.revise_joining([bo.record(bo.artist)])
    assert ada.get(song)["rights"][0]["holder"] == bo.artist and not ada.record(old)
    assert Artist.successors_of([old, bo.artist]) == {old: bo.artist}
    assert ada.get(old)["code"] == named(ada, old)[1] == bo.artist
    Basis = pool.get("repertoire.distribution")
    (held,) = Basis.search([])
    terms = {
        name: getattr(held, name) for name in ("start_date", "end_date", "country", "category")
    }
    supplement = Basis(supplements=held, **terms)
    supplement.save()
    Basis.freeze([supplement])
    lines = pool.get("repertoire.distribution.line").search([("distribution", "=", supplement.id)])
    assert [(x.creation, x.holder, x.status) for x in lines] == [(song, bo.artist, "payable")]
    assert_chains_hold(pool)


def test_joining_is_no_way_around_the_check(pool, ada, bo):
    song, old = named(ada)
    _, other = named(ada, BO | {"name": "B."})
    bo.commit(bo.artist), ada.commit(ada.artist)
    band = bo.add("artist", name="Band", group=True)
    bo.call("accept", other), bo.commit(other), bo.commit(band)
    for artist, error in ((ada.artist, "forbidden"), (other, "forbidden"), (band, "invalid")):
        with refused(f"{error}:artist"):
            bo.call("accept", old, artist)
    with refused("invalid:code"):
        bo.call("join", bo.artist, other)
    assert claim(bo, old, bo.artist)["joins"] == bo.artist
    record = bo.record(old)
    record.unclaim([record])
    assert (record.joins, record.is_foreign, owners(bo, old)) == (None, True, [])
    assert ada.get(song)["rights"][0]["holder"] == old


def test_a_code_follows_several_merges(pool, ada):
    Artist = pool.get("repertoire.artist")
    first, second, third = (ada.record(named(ada, {"name": name})[1]) for name in "ABC")
    codes = [first.code, second.code]
    for gone, kept in ((first, second), (second, third)):
        Artist.write([gone], {"duplicate_of": kept.id})
        Artist.merge([kept])
    assert Artist.successors_of(codes) == dict.fromkeys(codes, third.code)
