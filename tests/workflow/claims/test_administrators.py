"""Invitations, split releases, and how an administrator leaves or is removed."""

import pytest

from tests.support.catalogue import Musician, refused
from tests.support.mediation import assert_chains_hold, claim, owners, resolve, told


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


@pytest.fixture
def bo(pool):
    return Musician(pool, "Bo")


def invite(host, guest, code, *artist):
    host.call("invite", code, guest.user.email)
    return guest.call("accept", code, *artist)


def test_an_edit_removes_an_invited_administrator_and_adds_none(ada, bo):
    song = ada.song()
    invite(ada, bo, ada.artist)
    uuid = bo.upload().uuid
    later = bo.song("Snow", artist=ada.artist, contents=[uuid])
    with refused("forbidden:administrators", "ada@example.org"):
        bo.edit(ada.artist, administrators=["bo@example.org"])
    for wrong in (["ada@example.org", "cy@example.org"], "ada@example.org", [7]):
        with refused("invalid:administrators", "invite"):
            ada.edit(ada.artist, administrators=wrong)
    with refused("forbidden:administrators", "only administrator"):
        ada.edit(ada.artist, administrators=[])
    answer = ada.edit(ada.artist, administrators=["Ada@example.org"])
    assert answer["administrators"] == ["ada@example.org"]
    assert owners(ada, song) == owners(ada, later) == ["ada"]
    assert "ada@example.org has taken back" in told(bo, "claim")[0]
    assert bo.pool.get("portal.content").link(bo.user, uuid, None)["creation"] is None


def test_an_invitation_back_is_no_way_to_remove_the_owner(ada, bo):
    song = ada.song()
    ada.commit(song)
    invite(ada, bo, song)
    sampler = bo.album(song, kind="compilation")
    invite(bo, ada, sampler)
    with refused("forbidden:administrators"):
        bo.call("remove_administrator", song, "ada@example.org")
    bo.call("remove_administrator", sampler, "ada@example.org")
    assert (owners(ada, sampler), owners(ada, song)) == (["bo"], ["ada", "bo"])


def test_who_may_remove_whom(pool, ada, bo):
    cy, di = Musician(pool, "Cy"), Musician(pool, "Di")
    ada.commit(ada.artist)
    invite(ada, bo, ada.artist)
    invite(bo, cy, ada.artist)
    resolve(pool, claim(di, ada.artist)["dispute"])
    for actor, other in ((cy, bo), (di, bo), (di, ada), (ada, di)):
        with refused("forbidden:administrators"):
            actor.call("remove_administrator", ada.artist, other.user.email)
    ada.call("remove_administrator", ada.artist, "cy@example.org")
    ada.call("leave", ada.artist)
    with refused("forbidden:administrators"):
        di.call("remove_administrator", ada.artist, "bo@example.org")
    assert owners(ada, ada.artist) == ["bo", "di"]


def test_leaving_takes_the_works_along_and_never_leaves_nobody(ada, bo):
    song = ada.song()
    with refused("forbidden:administrators", "only administrator"):
        ada.call("leave", ada.artist)
    invite(ada, bo, ada.artist)
    bo.call("leave", ada.artist)
    assert owners(ada, ada.artist) == owners(ada, song) == ["ada"]
    assert "bo@example.org no longer" in told(ada, "claim")[0]


def test_a_pending_invitation_can_be_withdrawn(ada, bo):
    ada.call("invite", ada.artist, "bo@example.org")
    ada.call("remove_administrator", ada.artist, "bo@example.org")
    with refused("not_found:code"):
        bo.call("accept", ada.artist)
    with refused("not_found:email"):
        ada.call("remove_administrator", ada.artist, "bo@example.org")


@pytest.mark.parametrize("is_committed", [False, True])
def test_two_members_share_a_split_release(pool, ada, bo, is_committed):
    hers, his = ada.song(), bo.song("Snow")
    split = ada.album(hers, kind="split")
    ada.commit(ada.artist if is_committed else hers)
    bo.commit(bo.artist)
    ada.call("invite", split, "bo@example.org")
    assert pool.get("portal.release").offers(bo.user)["items"][0]["split"]
    with refused("forbidden:artist" if is_committed else "not_found:artist"):
        bo.call("accept", split, ada.artist)
    assert bo.call("accept", split, bo.artist)["split_artists"][0]["code"] == bo.artist
    bo.edit(split, tracks=[hers, his])
    assert len(bo.commit(split)["tracks"]) == 2
    assert [owners(ada, code) for code in (split, hers, his)] == [["ada", "bo"], ["ada"], ["bo"]]
    with refused("forbidden:administrators"):
        ada.call("remove_administrator", split, "bo@example.org")
    invite(ada, bo, ada.artist)
    ada.call("remove_administrator", ada.artist, "bo@example.org")

    ada.commit(ada.artist)
    resolve(pool, claim(Musician(pool, "Cy"), ada.artist)["dispute"], replacing=True)
    assert [owners(ada, code) for code in (split, hers, his)] == [["bo", "cy"], ["cy"], ["bo"]]
    assert_chains_hold(pool)


def test_only_a_split_release_takes_the_guests_artist(ada, bo):
    with refused("invalid:artist", "no split release"):
        invite(ada, bo, ada.album(), bo.artist)


def test_invitations_are_listed_and_withdrawn_without_showing_who_has_an_account(pool, ada, bo):
    cy, emails = Musician(pool, "Cy"), ["bo@example.org", "nobody@example.org"]
    invite(ada, cy, ada.artist)
    for email in emails:
        ada.call("invite", ada.artist, email)
    bo.call("decline", ada.artist)
    assert (ada.call("invitations", ada.artist), cy.call("invitations", ada.artist)) == (emails, [])
    with refused("not_found:code"):
        bo.call("invitations", ada.artist)
    for email in emails:
        ada.call("remove_administrator", ada.artist, email)
    assert ada.call("invitations", ada.artist) == []


@pytest.mark.parametrize("leaves", [False, True])
def test_whoever_goes_reads_no_further_in_its_disputes(pool, ada, bo, leaves):
    cy, Dispute = Musician(pool, "Cy"), pool.get("repertoire.dispute")
    cy.commit(cy.artist)
    song = ada.song(rights=[ada.right(), cy.right()])
    ada.commit(ada.artist)
    asked = {"case": "deletion", "object": song, "motivation": "Private."}
    code = Dispute.web_request(ada.user, asked)["code"]
    for guest in (bo, cy):
        invite(ada, guest, ada.artist)
        assert Dispute.web_get(guest.user, code)["motivation"] == "Private."
        (guest if leaves else ada).call("remove_administrator", ada.artist, guest.user.email)
    with refused("not_found:code"):
        Dispute.web_get(bo.user, code)
    assert Dispute.web_get(cy.user, code)["role"] == "respondent"
