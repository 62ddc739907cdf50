"""A hold covers only what is contested, and staff's own disputes."""

from decimal import Decimal

from trytond.modules.collecting_society.common.write_once import internally
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused
from tests.support.dumps import ISWC
from tests.support.mediation import assert_chains_hold, claim, dispute, request, resolve, told


def press(pool, button, code):
    getattr(pool.get("repertoire.dispute"), button)([dispute(pool, code)])


def test_a_request_that_moves_no_share_holds_none(pool, trio, joint, held):
    code = request(trio[0], "change", joint, changes={"iswc": ISWC, "title": "Snow"})
    assert held() == {} and dispute(pool, code).respondents == ()
    # As an upgrade finds it.
    with internally():
        dispute(pool, code).write([dispute(pool, code)], {"outlook": None, "version": None})
    assert held() == {joint: None}
    press(pool, "assign", code)
    assert len(dispute(pool, code).respondents) == 2
    press(pool, "look_again", code)
    assert held() == {}


def test_a_claim_that_was_dismissed_or_whose_hold_was_lifted_holds_nothing(
    pool, trio, joint, act, held
):
    ada, bo, cy = trio
    code = claim(bo, ada.artist)["dispute"]
    assert held() == {ada.artist: None}
    resolve(pool, code, "dismiss")
    again = claim(bo, ada.artist)["dispute"]
    claim(bo, joint)
    assert held() == {}
    press(pool, "place_hold", again)
    assert held() == {ada.artist: None} and ada.artist in dispute(pool, again).held
    resolve(pool, again, "dismiss")
    with refused("resolved"):
        press(pool, "lift_hold", again)

    code = claim(cy, joint)["dispute"]
    assert held() == {joint: None}
    press(pool, "lift_hold", code)
    assert held() == {} and "is lifted" in told(cy, "dispute_reply")[-1]
    act(cy, "withdraw", code)
    assert claim(cy, joint)["dispute"] != code and held() == {}


def test_a_claim_on_a_checked_artist_or_to_join_a_group_holds_nothing(pool, trio, held):
    ada, bo, _ = trio
    band = ada.commit(ada.add("artist", name="Band", group=True))["code"]
    record = ada.record(ada.artist)
    record.revise_claim([record])
    claim(bo, band, bo.artist)
    Mandate = pool.get("repertoire.mandate")
    asked = Mandate.web_request(bo.user, bo.artist, {})["code"]
    Mandate.confirm(Mandate.with_codes([asked], []))
    claim(ada, bo.artist)
    code = claim(bo, ada.artist)["dispute"]
    assert held() == {}
    press(pool, "place_hold", code)
    assert held() == {ada.artist: None}


def open_in_client(pool, record, **values):
    Open = pool.get("repertoire.dispute.open", type="wizard")
    start = {"case": "correction", "holds": True, "whole_catalogue": False}
    start |= {"reason": "A court has ruled.", **values}
    context = {"active_model": record.__name__, "active_id": record.id, "active_ids": [record.id]}
    with Transaction().set_context(context):
        result = Open.execute(Open.create()[0], {"start": start}, "open_")
    ((_, data),) = result["actions"]
    return pool.get("repertoire.dispute")(data["res_id"][0]).code


def halve(musician, song):
    right = max(musician.record(song).rights, key=lambda each: each.share)
    right.write([right], {"share": right.share / Decimal(2)})


def test_staff_correct_an_object_once_their_dispute_is_upheld(pool, trio, joint, act, held):
    ada, bo, _ = trio
    with refused("required:reason"):
        open_in_client(pool, ada.record(joint), reason=" ")
    with refused("not_committed"):
        open_in_client(pool, ada.record(ada.song()))
    code = open_in_client(pool, ada.record(joint))
    assert open_in_client(pool, ada.record(joint)) == code
    assert all(told(each, "dispute_opened") for each in trio) and held() == {joint: None}
    seen = act(bo, "get", code)
    assert (seen["by_staff"], seen["motivation"]) == (True, "A court has ruled.")
    with refused("forbidden"):
        act(ada, "withdraw", code)
    with refused("dispute_needed:rights"):
        halve(ada, joint)

    resolve(pool, code)
    with refused("dispute_needed:title"):
        ada.edit(joint, title="Mine")
    halve(ada, joint)
    assert code in ada.record(joint).revision.private_text and held() == {joint: None}
    press(pool, "finish_correction", code)
    assert held() == {}
    with refused("dispute_needed:rights"):
        halve(ada, joint)
    assert_chains_hold(pool)


def test_staff_open_one_dispute_for_all_of_a_holders_objects(pool, trio, joint, held):
    ada, bo, cy = trio
    di = Musician(pool, "Di")
    second = cy.commit(cy.song(rights=[bo.right(60), cy.right(40)]))["code"]
    apart = di.song(rights=[di.right(100)])
    di.commit(di.artist)
    code = open_in_client(pool, bo.record(bo.artist), whole_catalogue=True)
    assert set(dispute(pool, code).respondents) == {ada.user, bo.user, cy.user}
    assert held() == {bo.artist: None} and len(dispute(pool, code).creations) == 2
    resolve(pool, code)
    halve(ada, joint)
    record = cy.record(second)
    record.reject([record], "Wrong shares.")
    halve(cy, second)
    record.commit([cy.record(second)])
    assert code in cy.record(second).revision.private_text
    with refused("dispute_needed:rights"):
        halve(di, apart)


def test_staff_delete_by_a_dispute_without_a_requester(pool, trio, joint, held):
    code = open_in_client(pool, trio[0].record(joint), case="deletion", holds=False)
    assert held() == {}
    resolve(pool, code)
    assert not trio[0].record(joint)
    assert all("has been deleted" in told(each, "dispute_resolved")[0] for each in trio)
