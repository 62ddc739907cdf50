"""Holders ask for changes, are parties to those of others, and settle them by consent."""

import json

from tests.support.catalogue import Musician, refused
from tests.support.dumps import ISRC, Desk
from tests.support.mediation import assert_chains_hold, claim, dispute, request, resolve, told


def split(musician, song):
    return {x["holder_name"]: x["share"] for x in musician.get(song)["rights"]}


def test_a_change_that_all_affected_accept_needs_no_mediator(pool, trio, joint, act, held):
    ada, bo, cy = trio
    code = request(ada, "change", joint, changes={"rights": [ada.right(71), cy.right(29)]})
    assert dispute(pool, code).respondents == (bo.user,) and told(bo, "dispute_opened")
    assert bo.artist in held()[joint] and cy.artist not in held()[joint]
    seen = act(bo, "get", code)
    assert (seen["awaits_me"], seen["needs_mediator"]) == (True, False)
    assert [(x["before"], x["after"]) for x in seen["shares"]] == [("1", "0")]
    assert [x.get("share") for x in seen["before"]["rights"]] == [None, "1", None]
    assert not any("share" in right for right in seen["changes"]["rights"])

    assert act(ada, "accept", code, 1)["outcome"] is None
    done = act(bo, "accept", code, 1)
    assert (done["outcome"], done["by_consent"]) == ("upheld", True)
    assert split(ada, joint) == {"Ada": "71", "Cy": "29"} and held() == {}
    assert "as agreed" in told(ada, "dispute_resolved")[0]
    assert_chains_hold(pool)


def test_a_holder_asks_for_their_own_share_without_seeing_the_others(pool, trio, joint, act):
    ada, bo, cy = trio
    with refused("forbidden:object"):
        request(Musician(pool, "Eve"), "change", joint, changes={"title": "Mine"})
    with refused("forbidden:lyrics", "own_rights"):
        request(bo, "change", joint, changes={"lyrics": "Unsung"})
    with refused("forbidden:object"):
        request(bo, "deletion", joint)
    with refused("shares_exceeded:own_rights", "whole split"):
        request(bo, "change", joint, changes={"own_rights": [bo.right(50)]})
    with refused("invalid:own_rights"):
        request(bo, "change", joint, changes={"own_rights": [], "rights": []})

    own = [bo.right(1), bo.right(100, "lyrics")]
    code = request(bo, "change", joint, changes={"own_rights": own})
    answer = json.dumps(act(bo, "get", code))
    assert not any(secret in answer for secret in ('"70"', '"29"', "Unsung"))
    assert act(bo, "accept", code, 1)["outcome"] is None
    for musician in dispute(pool, code).respondents:
        act(next(x for x in trio if x.user == musician), "accept", code, 1)
    assert sorted(x["share"] for x in ada.get(joint)["rights"]) == ["1", "100", "29", "70"]

    thirds = [ada.right(34), bo.right(33), cy.right(33)]
    code = request(bo, "change", joint, changes={"rights": thirds})
    assert act(ada, "refuse", code, "No.")["awaits_me"]
    resolve(pool, code)
    assert split(ada, joint) == {"Ada": "34", "Bo": "33", "Cy": "33"}


def test_a_more_liberal_licence_needs_every_holder_and_holds_nothing(pool, trio, joint, act, held):
    ada, bo, cy = trio
    album = ada.commit(ada.album(joint))["code"]
    on_track = {"tracks": [{"creation": joint, "license": "CC0-1.0"}]}
    for target, changes in ((joint, {"license": "CC-BY-4.0"}), (album, on_track)):
        code = request(ada, "change", target, changes=changes)
        assert held() == {}
        act(bo, "accept", code, 1), act(bo, "refuse", code)
        assert act(cy, "accept", code, 1)["outcome"] is None
        assert act(bo, "accept", code, 1)["outcome"] == "upheld"
    assert ada.get(joint)["license"] == "CC-BY-4.0"
    assert ada.get(album)["tracks"][0]["license"] == "CC0-1.0"


def test_an_acceptance_does_not_outlast_a_change_of_the_object(pool, trio, joint, act):
    ada, bo, cy = trio
    code = request(ada, "change", joint, changes={"rights": [ada.right(100)]})
    act(bo, "accept", code, 1)
    resolve(pool, request(ada, "change", joint, changes={"title": "Snow"}))
    seen = act(bo, "get", code)
    assert (seen["is_outdated"], seen["accepted"]) == (True, False)
    with refused("changed:version"):
        act(cy, "accept", code, 1)
    assert act(cy, "refresh", code)["version"] == 2 and told(bo, "consent")
    with refused("changed:version"):
        act(cy, "accept", code, 1)
    # What the parties have looked at again, the mediator has not.
    with refused("changed"):
        resolve(pool, code)
    assert [act(x, "accept", code, 2)["outcome"] for x in (cy, ada, bo)] == [None, None, "upheld"]


def test_staff_decide_where_nobody_can_or_needs_to_consent(pool, trio, act):
    ada, bo, _ = trio
    guest = ada.right(50, holder={"name": "Guest", "email": bo.user.email})
    song = ada.commit(ada.song(rights=[ada.right(50), guest]))["code"]
    holder = ada.get(song)["rights"][1]["holder"]
    renaming = request(ada, "change", song, changes={"title": "Snow"})
    striking = request(ada, "change", song, changes={"rights": [ada.right(100)]})
    for code in (renaming, striking):
        answer = act(ada, "accept", code, 1)
        assert (answer["needs_mediator"], answer["outcome"]) == (True, None)

    bo.call("accept", holder)
    with refused("not_found:code"):
        act(bo, "get", striking)
    record = bo.record(holder)
    record.revise_claim([record])
    assert act(bo, "get", striking)["awaits_me"] and len(told(bo, "dispute_opened")) == 1


def test_what_is_claimed_cannot_be_given_away_meanwhile(trio, joint, act):
    ada, bo, cy = trio
    claim(cy, joint)
    code = request(ada, "change", joint, changes={"rights": [bo.right(71), cy.right(29)]})
    assert [act(x, "accept", code, 1)["outcome"] for x in (ada, bo)] == [None, None]


def test_holders_are_parties_to_claims_and_deletions_also_those_who_come_later(pool, trio, joint):
    ada, bo, cy = trio
    di, eve = Musician(pool, "Di"), Musician(pool, "Eve")
    di.commit(di.artist)
    codes = [request(ada, "deletion", joint), claim(eve, ada.artist)["dispute"]]
    codes.append(request(ada, "change", joint, changes={"rights": [ada.right(100)]}))
    assert all({bo.user, cy.user} <= set(dispute(pool, x).respondents) for x in codes)
    wider = {"own_rights": [ada.right(60), di.right(10)]}
    resolve(pool, request(ada, "change", joint, changes=wider))
    assert all(di.user in dispute(pool, code).respondents for code in codes)
    assert len(told(di, "dispute_opened")) == 4


def test_a_holder_without_a_stated_share_sees_it_shrink(trio, act):
    ada, bo, _ = trio
    song = ada.commit(ada.song(rights=[ada.right(50), bo.right()]))["code"]
    later = ada.right(50, successor=ada.right(90, start_date="2030-01-01"))
    code = request(ada, "change", song, changes={"own_rights": [later]})
    (row,) = act(bo, "get", code)["shares"]
    assert (row["start_date"], row["before"], row["after"]) == ("2030-01-01", "50", "10")


def test_a_publisher_is_asked_and_sees_its_writers_share_fall(pool, trio, act):
    ada, bo, press = trio
    song = ada.commit(ada.song(rights=[ada.right(50), bo.right(50)]))["code"]
    terms = {"writer": bo.artist, "publisher": press.artist, "share": 30}
    pool.get("repertoire.agreement").web_add(bo.user, terms)
    code = request(ada, "change", song, changes={"rights": [ada.right(90), bo.right(10)]})
    assert act(bo, "accept", code, 1)["outcome"] is None
    assert [(x["holder"], x["after"]) for x in act(press, "get", code)["shares"]] == [
        (bo.artist, "10")
    ]
    assert act(press, "accept", code, 1)["outcome"] == "upheld"


def test_the_split_of_a_rejected_song_is_mended_by_consent(pool, trio, joint, act):
    ada, bo, cy = trio
    record = ada.record(joint)
    record.reject([record], "Bo had no part in it.")
    rights = [ada.right(71), cy.right(29)]
    ada.edit(joint, rights=rights)
    code = request(ada, "change", joint, changes={"rights": rights})
    assert act(bo, "accept", code, 1)["outcome"] == "upheld"
    assert ada.get(joint)["commit_state"] == "committed"
    assert_chains_hold(pool)


def test_an_artist_leaves_a_band_and_a_song_a_strangers_release(pool, trio, joint, act, held):
    ada, bo, cy = trio
    band = cy.add("artist", name="Band", group=True, members=[bo.artist, cy.artist])
    sampler = cy.album(joint, cy.song(), kind="compilation")
    cy.commit(band), cy.commit(sampler)
    with refused("invalid:without"):
        request(bo, "change", band, changes={"without": [cy.artist]})
    with refused("forbidden:name"):
        request(bo, "change", band, changes={"name": "Bo's"})
    leaving = request(bo, "change", band, changes={"without": [bo.artist]})
    taking = request(ada, "change", sampler, changes={"without": [joint]})
    assert held() == {}
    resolve(pool, leaving), act(cy, "accept", taking, 1)
    assert [member["code"] for member in cy.get(band)["members"]] == [cy.artist]
    assert len(cy.get(sampler)["tracks"]) == 1 and ada.get(joint)["releases"] == []
    with refused("dispute_needed:members", leaving):
        cy.edit(band, members=[bo.artist, cy.artist])
    tracks = [*cy.get(sampler)["tracks"], joint]
    with refused("dispute_needed:tracks", taking):
        cy.edit(sampler, tracks=tracks)

    second = cy.commit(cy.album(joint, kind="compilation"))["code"]
    resolve(pool, request(ada, "change", joint, changes={"releases": []}))
    with refused("dispute_needed:tracks"):
        cy.edit(second, tracks=[joint])


def test_a_files_tags_are_no_way_around_the_commit(pool, trio, joint):
    ada, desk = trio[0], Desk(pool)
    record = ada.record(joint)
    record.reject([record], "A typo.")
    facts = record.revision_entry.facts
    _, asked = desk.tagged(ada, joint, isrc=ISRC)
    desk.grant()
    assert (asked.state, ada.get(joint)["isrc"]) == ("waiting", None)
    pool.get("repertoire.change_request").web_accept(ada.user, asked.code)
    assert ada.record(joint).revision_entry.facts == facts
