"""Both sides are heard: they reply, attach evidence and withdraw."""

import base64

import pytest
from trytond.modules.collecting_society.common.write_once import internally
from trytond.modules.collecting_society.workflow.disputes import statement

from tests.support.catalogue import Musician, refused
from tests.support.mediation import claim, dispute, told

CONTRACT = base64.b64encode(b"%PDF signed").decode()


@pytest.fixture
def code(trio):
    ada, bo, _ = trio
    return claim(bo, ada.artist)["dispute"]


def test_parties_and_mediator_exchange_statements_and_evidence(pool, trio, code, act):
    ada, bo, cy = trio
    act(ada, "reply", code, "It is <b>me</b>.")
    proof = act(bo, "attach", code, "contract.pdf", CONTRACT)["code"]
    asked = dispute(pool, code)
    question = {"text": "Any witness?", "author": ada.user.id, "kind": "acceptance"}
    asked.write([asked], {"statements": [("create", [question])]})
    items = act(ada, "statements", code)["items"]
    assert [(x["role"], x["kind"], x["text"]) for x in reversed(items)] == [
        ("respondent", "reply", "It is <b>me</b>."),
        ("requester", "reply", None),
        ("mediator", "reply", "Any witness?"),
    ]
    assert "@" not in str(items) and len(told(ada, "dispute_reply")) == 2
    assert act(ada, "evidence", code, proof)["data"] == CONTRACT

    other = claim(Musician(pool, "Di"), cy.artist)["dispute"]
    for method, *arguments in (("evidence", proof), ("statements",), ("reply", "Hi"), ("refuse",)):
        with refused("not_found:code"):
            act(cy, method, code, *arguments)
    with refused("not_found:statement"):
        act(cy, "evidence", other, proof)
    with refused("immutable"):
        asked.statements[0].write(list(asked.statements), {"text": "I give up."})


def test_bad_statements(trio, code, act, monkeypatch):
    ada = trio[0]
    monkeypatch.setattr(statement, "MAX_FILE", 20)
    monkeypatch.setattr(statement, "MAX_EVIDENCE", 30)
    monkeypatch.setattr(statement, "MAX_STATEMENTS", 3)
    for error, method, *arguments in (
        ("required:text", "reply", " "),
        ("invalid:text", "reply", ["x"]),
        ("too_long:text", "reply", "x" * 10_001),
        ("invalid:name", "attach", "../x", CONTRACT),
        ("invalid:name", "attach", None, CONTRACT),
        ("invalid:data", "attach", "x", "ü?"),
        ("invalid:data", "attach", "x", ""),
        ("too_long:data", "attach", "x", "AAAA" * 7),
        ("changed:version", "accept", True),
    ):
        with refused(error):
            act(ada, method, code, *arguments)
    act(ada, "attach", code, "1", CONTRACT), act(ada, "attach", code, "2", CONTRACT)
    with refused("too_many"):
        act(ada, "attach", code, "3", CONTRACT)
    assert act(ada, "accept", code, 1)["outcome"] is None
    with refused("too_many"):
        act(ada, "reply", code, "And another thing")
    assert act(ada, "refuse", code)["statements"] == 4


def test_only_the_requester_withdraws(pool, trio, code, act, held):
    ada, bo, _ = trio
    with refused("forbidden"):
        act(ada, "withdraw", code)
    asked = dispute(pool, code)
    asked.write([asked], {"resolution": "Unfinished"})
    ended = act(bo, "withdraw", code, "My mistake.")
    assert (ended["outcome"], ended["in_my_favour"], ended["resolution"]) == (
        "withdrawn",
        None,
        None,
    )
    assert held() == {} and "is withdrawn" in told(ada, "dispute_resolved")[0]
    with refused("resolved"):
        act(ada, "reply", code, "Too late")


def test_a_motivation_from_before_the_upgrade_stays_hidden(pool, trio, code, act):
    asked = dispute(pool, code)
    with internally():
        asked.write([asked], {"is_motivation_shared": None})
    assert [act(x, "get", code)["motivation"] for x in trio[:2]] == [None, "It is mine."]
