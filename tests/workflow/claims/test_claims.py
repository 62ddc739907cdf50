import pytest

from tests.support.catalogue import Musician, refused
from tests.support.mediation import (
    assert_chains_hold,
    claim,
    dispute,
    owners,
    resolve,
    shares,
    told,
)


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


@pytest.fixture
def bo(pool):
    return Musician(pool, "Bo")


def name_holder(musician, **holder):
    rights = [{"holder": holder, "contribution": "composition"}]
    song = musician.song("Secret", rights=rights, tariff_categories=["online"])
    return song, musician.get(song)["rights"][0]["holder"]


def offers(musician, model="artist"):
    found = musician.pool.get(f"repertoire.{model}").web_offers(musician.user)
    return [offer["code"] for offer in found]


def unclaimed(pool, model, **values):
    (record,) = pool.get(f"repertoire.{model}").create([values])
    record.commit([record])
    return record


def test_a_validated_email_gets_the_offer_and_its_shares_wait_for_the_revision(pool, ada):
    song, code = name_holder(ada, name="Cy", email="CY@example.ORG")
    cy = Musician(pool)
    (cy.user,) = pool.get("web.user").create([{"email": "Cy@Example.org"}])
    assert ada.get(code)["claim_state"] == "unclaimed"
    cy.user.write([cy.user], {"email_valid": True})
    assert (offers(cy), ada.get(code)["claim_state"]) == ([code], "unclaimed")
    (notice,) = told(cy, "offer")
    assert "Cy" in notice and "Secret" not in notice and "ada" not in notice.lower()
    ada.commit(song)

    taken = cy.call("accept", code)
    assert (taken["claim_state"], taken["commit_state"]) == ("claimed", "uncommitted")
    assert "email" not in taken and offers(cy) == [] and len(told(ada, "claim")) == 1
    cy.commit(code)
    assert shares(pool) == {"Cy": "newly_claimed"}
    ada.record(code).revise_claim([ada.record(code)])
    assert (shares(pool), cy.get(code)["claim_state"]) == ({"Cy": "payable"}, "revised")


def test_an_offer_comes_at_once_follows_the_email_and_can_be_declined(pool, ada, bo):
    _, code = name_holder(ada, name="Bo", email="typo@example.org")
    with refused("not_found:code"):
        bo.call("accept", code)
    ada.edit(code, email="BO@example.org")
    assert (ada.record(code).claim_state, offers(bo)) == ("offered", [code])
    assert ada.edit(code, email=None)["claim_state"] == "unclaimed" and offers(bo) == []
    ada.edit(code, email="bo@example.org")
    bo.call("decline", code)
    bo.user.write([bo.user], {"email_valid": True})
    assert (offers(bo), ada.get(code)["claim_state"]) == ([], "unclaimed")


def test_what_was_made_for_another_email_takes_a_dispute(pool, ada, bo):
    song, code = name_holder(ada, name="Cy", email="cy@example.org")
    with refused("not_found:code"):
        claim(bo, code)
    ada.commit(song)
    answer = claim(bo, code)
    assert answer["claim_state"] == "unclaimed" and "cy@" not in str(answer)
    assert len(told(ada, "dispute_opened")) == 1
    resolve(pool, answer["dispute"])
    assert owners(bo, code) == ["bo"] and "cy@" not in str(
        [bo.get(code), bo.call("revisions", code)]
    )
    assert offers(Musician(pool, "Cy")) == []


def test_each_kind_of_claim_gives_its_role(pool, ada, bo):
    label = unclaimed(pool, "artist", name="Various")
    group = unclaimed(pool, "artist", name="Group", group=True)
    songs = [unclaimed(pool, "creation", title=title, artist=label.id) for title in "ABC"]

    def release(kind, song):
        tracks = [("create", [{"creation": song.id}])]
        return unclaimed(pool, "release", title=kind, kind=kind, artist=label.id, tracks=tracks)

    with refused("invalid:artist"):
        claim(ada, label.code, ada.artist)
    bo.commit(bo.artist)
    with refused("forbidden:artist"):
        claim(ada, group.code, bo.artist)
    assert claim(ada, group.code, ada.artist)["members"][0]["code"] == ada.artist
    compilation = release("compilation", songs[0]).code
    with refused("invalid:artist"):
        claim(ada, compilation, group.code)
    assert claim(ada, compilation, ada.artist)["artist"] == ada.artist
    split = claim(ada, release("split", songs[0]).code, group.code)
    assert (split["artist"], split["split_artists"][0]["code"]) == (label.code, group.code)
    assert owners(ada, songs[0].code) == []
    album = release("artist", songs[1])
    assert claim(ada, album.code, group.code)["artist"] == group.code
    assert ada.get(songs[1].code)["artist"] == label.code
    album.revise_claim([album])
    assert ada.get(songs[1].code)["artist"] == group.code
    assert claim(ada, songs[2].code, ada.artist)["artist"] == ada.artist
    assert "dispute" not in claim(bo, label.code)
    assert [owners(bo, song.code) for song in songs] == [["bo"], ["ada"], ["ada"]]
    assert_chains_hold(pool)


def test_a_second_claim_is_a_dispute_and_sees_no_draft(pool, ada, bo):
    code = unclaimed(pool, "artist", name="Public").code
    claim(ada, code)
    ada.edit(code, name="Draft")
    assert "dispute" not in claim(ada, code)
    with refused("required:motivation"):
        bo.call("claim", code, " ")
    answer = claim(bo, code)
    assert answer == claim(bo, code)
    assert "Draft" not in str([answer, told(bo, "dispute_opened")])
    assert owners(ada, code) == ["ada"]
    with refused("disputed"):
        ada.call("remove", code)


@pytest.mark.parametrize(
    "button, replacing, expected",
    [("uphold", False, ["ada", "bo"]), ("uphold", True, ["bo"]), ("dismiss", True, ["ada"])],
)
def test_ownership_is_decided_down_the_hierarchy(pool, ada, bo, button, replacing, expected):
    song, guest = ada.song(rights=[ada.right()], tariff_categories=["online"]), bo.song("Guest")
    bo.commit(guest)
    album = ada.album(song, guest, kind="compilation")
    before = ada.commit(ada.artist)
    code = claim(bo, ada.artist)["dispute"]
    assert ada.get(ada.artist) == before
    assert song in dispute(pool, code).text_before
    assert shares(pool) == {"Ada": "disputed"}
    resolve(pool, code, button, replacing=replacing, resolution="See the contract.")
    for each in (ada.artist, album, song):
        assert owners(ada, each) == expected
        assert ada.record(each).is_committed == (button == "dismiss")
    assert bo.record(guest).is_committed
    for musician in (ada, bo):
        assert "See the contract." in told(musician, "dispute_resolved")[0]
    assert shares(pool) == {"Ada": "uncommitted" if button == "uphold" else "payable"}
    (bo if button == "uphold" else ada).commit(ada.artist)
    assert shares(pool) == {"Ada": "payable"}
    assert_chains_hold(pool)


def test_invite_revise_and_unclaim_cascade(pool, ada, bo):
    song = ada.song()
    ada.commit(ada.artist)
    with refused("forbidden"):
        bo.call("invite", ada.artist, "bo@example.org")
    with refused("invalid:email"):
        ada.call("invite", ada.artist, "bo")
    for email in ("BO@example.org", "bo@example.org", "cy@example.org"):
        ada.call("invite", ada.artist, email)
    assert offers(bo) == [ada.artist] and offers(bo, "creation") == []
    assert bo.call("accept", ada.artist)["commit_state"] == "committed"
    assert owners(ada, song) == ["ada", "bo"]
    Artist, artists = pool.get("repertoire.artist"), [ada.record(ada.artist)]
    Artist.revise_claim(artists)
    assert ada.get(song)["claim_state"] == "revised"
    Artist.unclaim(artists)
    assert (ada.get(song)["claim_state"], owners(ada, song)) == ("unclaimed", [])
    assert offers(Musician(pool, "Cy")) == []
    for button in (Artist.unclaim, Artist.revise_claim):
        with refused("not_claimed"):
            button(artists)


def test_a_recommit_informs_referrers_and_holders(pool, ada, bo):
    cy, di = Musician(pool, "Cy"), Musician(pool, "Di")
    for musician in (bo, cy, di):
        musician.commit(musician.artist)
    song = ada.song(rights=[ada.right(40), bo.right(20), cy.right()])
    ada.commit(song)
    album = di.album(song, kind="compilation")
    ada.record(song).reject([ada.record(song)], "Check the shares")
    ada.edit(song, title="Snow", rights=[ada.right(30), bo.right(20), cy.right()])
    assert told(di, "rename") == []
    ada.commit(song)
    (notice,) = told(di, "rename")
    assert all(word in notice for word in ("Rain", "Snow", album))
    assert [len(told(each, "right")) for each in (ada, bo, cy, di)] == [0, 0, 1, 0]


def test_what_is_deleted_before_its_recommit_leaves_a_duplicate(pool, ada, bo):
    song, artist = name_holder(ada, name="Bo", email="bo@example.org")
    ada.commit(song)
    bo.call("accept", artist)
    bo.record(artist).revise_claim([bo.record(artist)])
    bo.edit(artist, name="Private")
    bo.call("remove", artist)
    (right,) = ada.get(song)["rights"]
    assert right["holder"] != artist and right["holder_name"] == "Bo"
    assert Musician(pool).get(right["holder"])["claim_state"] == "unclaimed"
    assert song in told(ada, "replacement")[0]
    assert ada.record(song).revision.web_user is None
    assert_chains_hold(pool)
