"""Staff's decisions, members' claims, and what follows when a creation goes."""

import random
from decimal import Decimal

import pytest
from trytond.exceptions import UserError
from trytond.model.exceptions import AccessError
from trytond.transaction import Transaction, check_access

from tests.support.catalogue import Musician, erase, refused

MODULE = "royalties"
NOTHING = ("unidentified", None)
OPEN = [("is_open", "=", True)]


def staff(pool, *groups, email=None):
    ids = [pool.get("ir.model.data").get_id(f"royalties.{group}") for group in groups]
    values = {"name": "Kim", "login": f"kim{len(ids)}", "email": email, "groups": [("add", ids)]}
    return Transaction().set_user(pool.get("res.user").create([values])[0].id)


def test_equal_lines_are_one_case_and_the_dearest_comes_first(desk):
    desk.report("Bo|Hail", {"artist": "Cy", "title": "Fog", "weight": 5}, rate=Decimal(2))
    desk.report("BO|hail!", rate=Decimal("10.5"))
    desk.report({"artist": "Di", "title": "Dew", "weight": 99})
    desk.Report.write([desk.report("Ed|Ice", rate=Decimal(99))], {"state": "replaced"})
    cases = desk.Case.search(OPEN, order=[("stake", "DESC")])
    assert [(x.title, x.stake, x.reports) for x in cases] == [
        ("Hail", Decimal("12.50"), 2),
        ("Fog", 10, 1),
        ("Dew", 0, 1),
    ]


def test_one_decision_settles_equal_lines_and_can_be_undone(desk, ada, settled):
    rain, snow = ada.publish("Rain", isrc="DEZZ92600001"), ada.publish("Snow")
    first, second = desk.report("Die Löwen|Rain"), desk.report("DIE LÖWEN|rain")
    case = desk.case(first)
    with (
        staff(desk.pool, "group_licensing"),
        check_access(),
        Transaction().set_context(usage_case=case.id),
    ):
        (candidate,) = desk.Case.read([case.id], ["candidates", "player"])[0]["candidates"]
        (shown,) = desk.Card.read([candidate], ["title", "writers", "identifiers", "reason"])
        desk.Card.choose([desk.card(snow)])
    assert [*map(shown.get, ("title", "writers", "identifiers"))] == [
        *("Rain", "Die Möwen", "DEZZ92600001")
    ]
    assert shown["reason"].startswith("doubt_")
    assert {first, second} <= set(settled)
    third = desk.report("Die Löwen|Rain")
    assert [desk.results(x) for x in (first, second, third)] == [[("matched", snow)]] * 3
    with refused("case_decided"):
        desk.Case.decide([case], desk.card(rain))
    desk.Case.undo([case])
    assert "matched" not in {desk.results(x)[0][0] for x in (first, second, third)}
    assert third in settled


def test_a_title_alone_is_decided_for_one_licensee(desk, ada):
    song = ada.publish("Intro")
    desk.Case.accept([desk.case(desk.report("|Intro"))])
    assert desk.result("|Intro") == ("matched", song)
    assert desk.result("|Intro", licensee=desk.add_licensee("Radio").id) == ("proposed", song)


def test_staff_can_question_an_automatic_match(desk, ada):
    song = ada.publish("Rain", isrc="DEZZ92600001")
    line = {"isrc": "DEZZ92600001", "title": "Rain"}
    first, second = desk.report(line), desk.report(line)
    desk.Item.question(desk.items(first))
    assert desk.results(second) == [desk.result(line)] == [("proposed", song)]
    desk.Case.mark_elsewhere([desk.case(first)])
    assert desk.result(line) == ("elsewhere", None)


def test_the_rest_is_not_ours_until_something_new_fits(desk, ada, later, settled):
    rain = ada.publish("Rain")
    report, other = desk.report("Die Möwen|Snow", "|Rain", "Bo|Hail"), desk.report("Cy|Fog")
    ada_claims = desk.pool.get("portal.unidentified").claim
    ada_claims(ada.user, desk.case(report, 2).code, rain)
    assert desk.Case.mark_rest_elsewhere(report) == 1
    assert desk.results(report) == [("elsewhere", None), ("proposed", rain), NOTHING]
    assert settled == [report] and desk.results(other) == [NOTHING]
    with refused("case_claimed"):
        desk.Case.mark_elsewhere([desk.case(report, 2)])
    assert desk.result("Die Möwen|Snow") == ("elsewhere", None)
    later()
    snow = ada.publish("Snow")
    desk.run_queue()
    assert desk.results(report)[0] == ("elsewhere", None)
    assert desk.Case.search([("has_news", "=", True)]) == [desk.case(report)]
    assert desk.result("Die Möwen|Snow") == ("matched", snow)


@pytest.mark.parametrize("fate", ["rejected", "forfeited", "deleted"])
def test_lines_open_again_when_their_creation_goes(desk, ada, settled, fate):
    song = ada.publish("Rain")
    report, old = desk.report("Die Möwen|Rain", "Bo|Hail"), desk.report("Die Möwen|Rain")
    desk.Report.write([old], {"state": "replaced"})
    desk.Case.decide([desk.case(report, 1)], desk.card(song))
    settled.clear()
    record = ada.record(song)
    if fate == "deleted":
        from trytond.modules.collecting_society.workflow.commits.free_edits import upheld

        with upheld("A fake"):
            record.delete([record])
    elif fate == "forfeited":
        record.forfeit("Lost")
    else:
        record.reject([record], "A typo")
    assert desk.results(report) == [NOTHING, NOTHING]
    assert set(settled) == {report}
    if fate == "rejected":
        ada.commit(song)
        desk.run_queue()
        assert desk.results(report) == [("matched", song), NOTHING]


def test_a_decision_follows_a_merge(desk, ada, member):
    named = {"title": "Old Tune", "artist": {"name": "Grandpa", "email": "grandpa@example.org"}}
    cover = ada.publish("New Tune", originals=[{"creation": named, "kind": "adaptation"}])
    foreign = ada.record(cover).originals[0].original
    report = desk.report("Grandpa|Old Tune")
    assert desk.results(report) == [("proposed", foreign.code)]
    desk.Case.accept([desk.case(report)])
    kept = ada.record(member("Bo").publish("The Tune"))
    kept.lead_group([foreign])
    kept.merge([kept])
    assert desk.results(report) == [("matched", kept.code)]


def test_a_member_claims_a_line_and_staff_decide(pool, desk, ada, member):
    portal, eve = pool.get("portal.unidentified"), member("Eve")
    rain, theirs = ada.publish("Rain"), eve.publish("Filler")
    report = desk.report({"artist": "Gulls", "title": "Regen", "isrc": "DEZZ92600009"}, "Bo|Hail")
    line = desk.case(report).code
    shown = {"code": line, "title": "Regen", "artist": "Gulls", "writers": None}
    assert portal.find(ada.user, "régen") == {"total": 1, "items": [shown | {"is_release": False}]}
    assert portal.find(ada.user, "", 1, 1) == portal.find(ada.user, "DE-ZZ9-26-00009") | {
        "total": 2
    }
    with refused("forbidden"):
        portal.find(Musician(pool, "Guest").user, "")
    for code in (theirs, ada.song("Draft"), None):
        with refused("not_found:creation"):
            portal.claim(ada.user, line, code)
    for code in ("O9999999999", 7):
        with refused("not_found:line"):
            portal.claim(ada.user, code, rain)
    mine = portal.claim(ada.user, line, rain, "Our German title")
    assert portal.claim(ada.user, line, rain) == mine
    portal.claim(eve.user, line, theirs)
    assert desk.results(report)[0] == NOTHING
    with refused("not_found:code"):
        portal.withdraw(eve.user, mine["code"])
    claim = desk.Claim.with_codes([mine["code"]], [])
    with staff(pool, "group_licensing", email="Ada@example.org"), check_access():
        with refused("claim_fixed"):
            desk.Claim.write(claim, {"state": "confirmed"})
        with refused("claim_own"):
            desk.Claim.confirm(claim)
    desk.Claim.confirm(claim)
    assert desk.results(report)[0] == ("matched", rain)
    for who, state in ((ada, "confirmed"), (eve, "declined")):
        assert [x["state"] for x in portal.claims(who.user)["items"]] == [state]
        assert (
            state in pool.get("repertoire.notification").web_find(who.user)["items"][0]["subject"]
        )
    desk.Case.undo([desk.case(report)])
    assert portal.withdraw(ada.user, mine["code"])["state"] == "withdrawn"


def test_claims_are_personal_data(pool, desk, ada):
    song, line = ada.publish("Rain"), desk.case(desk.report("Bo|Hail")).code
    pool.get("portal.unidentified").claim(ada.user, line, song, "I was there")
    section = pool.get("portal.account").sections()["line_claims"]
    (claim,) = desk.Claim.search(section.domain(ada.user))
    assert section.show(claim, ada.user)["motivation"] == "I was there"
    party = ada.user.own_party()
    party.write([party], {"active": False})
    erase(pool, party)
    assert not desk.Claim.search([])


def test_only_licensing_staff_work_at_the_desk(pool, desk):
    case = desk.case(desk.report("Bo|Hail"))
    with staff(pool), check_access(), pytest.raises(AccessError):
        desk.Case.mark_elsewhere([case])
    with staff(pool, "group_licensing"), check_access():
        with pytest.raises(AccessError):
            desk.Case.write([case], {"state": "matched"})
        waiting = {x.duty: x.count for x in pool.get("repertoire.waiting").search([])}
        desk.Case.mark_elsewhere([case])
    assert (waiting["open_lines"], waiting["proposed_lines"]) == (1, 0)
    assert desk.Case(case.id).decided_by.name == "Kim"


def test_after_any_steps_a_line_is_as_in_a_new_report(desk, ada):
    chance = random.Random(17)
    songs = [ada.publish(title) for title in ("Rain", "Snow")]
    lines = ["Die Möwen|Rain", "Die Möwen|Pain", "|Snow", "Bo|Hail"]
    report = desk.report(*lines)
    for _ in range(25):
        case, song = chance.choice(desk.Case.search([])), ada.record(chance.choice(songs))
        steps = [
            (desk.Case.decide, [case], desk.card(song.code)),
            (desk.Case.mark_elsewhere, [case]),
            (desk.Case.undo, [case]),
            (desk.Item.question, desk.items(report)[:1]),
            (song.reject, [song], "No") if song.is_committed else (ada.commit, song.code),
        ]
        step, *arguments = chance.choice(steps)
        try:
            step(*arguments)
        except UserError as error:
            assert error.description in ("case_decided", "invalid:creation")
        desk.run_queue()
        assert desk.results(report) == desk.results(desk.report(*lines))


def test_the_desk_plays_the_candidates_previews(desk, ada):
    from trytond.modules.collecting_society.ingest import settings

    content = ada.upload()
    (path := settings.home().preview(content.uuid)).parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(b"OggS")
    ada.publish("<b>Rain", contents=[content.uuid])
    page = desk.case(desk.report("|<b>Rain")).player.decode()
    assert "base64,T2dnUw==" in page and "&lt;b&gt;Rain" in page


def test_what_happened_during_matching_is_caught_up(desk, ada):
    """On PostgreSQL, a report in the making does not see what others decide and commit."""
    from trytond.modules.collecting_society.common.clock import now

    began, rain = now(), ada.publish("Rain")
    report = desk.report("Bo|Hail", "Die Möwen|Snow")
    desk.Report.write([report], {"state": "reading"})
    desk.Case.decide([desk.case(report)], desk.card(rain))
    snow = ada.publish("Snow")
    desk.Card.try_due()
    desk.Report.write([report], {"state": "ready"})
    assert desk.results(report) == [NOTHING, NOTHING]
    desk.Report.catch_up([report], began)
    assert desk.results(report) == [("matched", rain), ("matched", snow)]
