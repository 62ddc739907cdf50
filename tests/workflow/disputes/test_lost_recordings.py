"""A song earns nothing by a recording that is somebody else's."""

import pytest

from tests.support.jobs import uploaded, work_off
from tests.support.mediation import assert_chains_hold, dispute, request, resolve, shares, told


def committed(musician, content, *rights):
    values = {"rights": rights or [musician.right()], "tariff_categories": ["online"]}
    return musician.commit(musician.song(contents=[content.uuid], **values))["code"]


@pytest.mark.parametrize("dodges", [False, True])
def test_the_losers_song_is_forfeited_and_its_holders_were_parties(pool, trio, act, held, dodges):
    ada, bo, cy = trio
    stolen = work_off(pool, uploaded(pool, bo.user, "loot.flac"), "same")
    song = committed(bo, stolen, bo.right(50), cy.right(50))
    own = work_off(pool, uploaded(pool, ada.user), "same")
    code = request(ada, "authorship", own.uuid)
    assert act(cy, "get", code)["object"] == song and "loot" not in str(told(cy, "dispute_opened"))
    if dodges:
        bo.record(song).reject([bo.record(song)], "A typo.")
        bo.edit(song, contents=[])
        bo.commit(song)
        dispute(pool, code).assign([dispute(pool, code)])
        dispute(pool, code).look_again([dispute(pool, code)])
    assert held() == {song: None}
    resolve(pool, code)
    assert (bo.record(song).forfeited, bo.record(song).commit_state) == (True, "rejected")
    assert "is decided" in told(cy, "dispute_resolved")[0] and shares(pool) == {}
    assert_chains_hold(pool)


def test_a_commit_before_the_check_is_held_and_then_gets_its_hash(pool, trio):
    ada = trio[0]
    content = uploaded(pool, ada.user)
    song = committed(ada, content)
    assert shares(pool) == {"Ada": "content_unchecked"}
    work_off(pool, content)
    later, first = ada.call("revisions", song)
    assert content.sha256 in later["private_text"] and content.sha256 not in first["private_text"]
    assert shares(pool) == {"Ada": "payable"}
    assert_chains_hold(pool)


def test_a_duplicate_that_is_added_later_costs_the_holders_nothing(pool, trio, joint):
    ada, bo, _ = trio
    work_off(pool, uploaded(pool, bo.user), "same")
    copy = uploaded(pool, ada.user)
    ada.edit(joint, contents=[copy.uuid])
    assert pool.get("repertoire.creation").held_codes() == {}
    work_off(pool, copy, "same")
    assert (ada.get(joint)["commit_state"], ada.get(joint)["contents"]) == ("committed", [])


@pytest.mark.parametrize(("first", "state"), [(0, "committed"), (1, "rejected")])
def test_a_duplicate_leaves_the_song_that_was_committed_with_it(pool, trio, first, state):
    ada = trio[0]
    work_off(pool, uploaded(pool, trio[first].user), "same")
    copy = uploaded(pool, ada.user)
    song = committed(ada, copy)
    work_off(pool, copy, "same")
    record = ada.record(song)
    assert (record.contents, record.revision_entry.read_facts()["contents"]) == ((), [])
    assert (record.commit_state, len(record.revisions)) == (state, 2)
    assert_chains_hold(pool)
