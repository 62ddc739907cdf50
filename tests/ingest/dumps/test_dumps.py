"""How dumps are taken in, and which one verifies a file."""

import json

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from trytond import backend
from trytond.exceptions import UserError
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.ingest.dumps import dump_format
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused
from tests.support.dumps import ISRC, OTHER_ISRC, Desk, dump_of, new_hash

GOOD = dump_of("a" * 64)


@pytest.fixture
def desk(pool):
    return Desk(pool)


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def states(*dumps):
    return [type(dump)(dump.id).state for dump in dumps]


def test_a_dump_is_used_after_the_grace_and_counts_its_senders(pool, desk, ada):
    content = desk.file(ada)
    assert "No dump" in content.why_unverified
    dump = desk.send(content)
    desk.wait(minutes=9)
    desk.cron("serve")
    assert states(dump) == ["new"] and "not been checked" in content.why_unverified
    desk.wait(minutes=2)
    desk.cron("serve")
    assert states(dump) == ["used"] and content.verified and not desk.requests()
    assert content.search([("verified", "=", True)]) == [content]

    (other,) = pool.get("res.user").create([{"name": "Host", "login": "host"}])
    assert desk.send(content) == dump
    with Transaction().set_user(other.id):
        desk.Dump.submit("tagger", "1.0", json.dumps(dump_of(content.sha256), sort_keys=True))
    (row,) = pool.get("repertoire.dump.statistics").search([])
    assert (row.state, row.dumps, row.confirmations) == ("used", 1, 2)


def test_invalid_dumps_are_kept_as_they_came(desk, ada):
    content = desk.file(ada)
    bad = [None, "\0\ud800", "[" * 60_000, "x" * 70_000, {"size": b"1"}, GOOD | {"colour": 1}]
    bad += [GOOD | {"length": float("nan")}, GOOD | {"channels": True}, GOOD | {"tags": []}]
    bad += [dump_of("a" * 64, title="a\0b"), dump_of(content.sha256, codec=None)]
    for dump in bad * 2:
        answer = desk.Dump.submit("tagger", "1.0", dump)
        assert not answer["valid"] and "msg_" not in answer["error"]
    desk.serve()
    kept = desk.Dump.search([])
    assert states(*kept) == ["failed_format"] * len(bad)
    assert json.loads(kept[0].text) == bad[-1]
    assert content.why_unverified == "The dump lacks 'codec'."


def test_a_dump_waits_for_its_file_and_outlasts_it(desk, ada):
    early, other = desk.send(new_hash()), desk.send(new_hash())
    desk.file(ada, early.sha256, processing_state="rejected")
    desk.serve()
    assert states(early, other) == ["unknown", "unknown"]
    content = desk.file(ada, early.sha256)
    desk.send(desk.file(ada, other.sha256), client="worker")
    assert states(other) == ["new"]
    desk.serve()
    assert states(early) == ["used"] and early.content == content

    content.delete_as(ada.user)
    assert states(early) == ["new"] and early.content is None
    desk.serve()
    assert states(early) == ["unknown"]


@pytest.mark.parametrize(
    "changes, state, why",
    [
        ({"bitrate": 75_200}, "used", None),
        ({"bitrate": 75_100}, "incoherent", "6.1% of the file"),
        ({"bitrate": 40_000, "tag_size": 500_000}, "used", None),
        ({"bitrate": 90_000}, "incoherent", "more than the file"),
        ({"size": 1_000_001}, "incoherent", "but the file has"),
        ({"codec": "shorten"}, "codec", "shorten"),
    ],
)
@pytest.mark.sqlite_only
def test_figures_must_add_up(desk, ada, changes, state, why):
    content = desk.file(ada)
    dump = desk.send(content, **changes)
    desk.serve()
    assert states(dump) == [state]
    assert why in content.why_unverified if why else content.why_unverified is None


def test_later_dumps_yield_to_the_used_one_until_it_is_unlocked(desk, ada):
    content = desk.file(ada)
    first, twin = desk.send(content, "1.9"), desk.send(content, "1.9", title="Twin")
    desk.serve()
    assert states(first, twin) == ["used", "unseen"]
    newer, older = desk.send(content, "1.10"), desk.send(content, "1.2")
    desk.serve()
    assert states(first, newer, older) == ["deprecated", "used", "candidate"]
    desk.Dump.smite([first, twin, older])
    desk.Dump.forget([twin])
    with refused("dump_wrong_state"):
        desk.Dump.forget([newer])

    better = desk.send(content, "2.0", channels=1)
    desk.serve()
    assert states(better) == ["candidate"] and not desk.requests()
    content.unlock([content])
    assert states(newer) == ["reset"] and not content.verified
    desk.serve()
    assert states(newer, better) == ["new", "used"] and desk.asked() == [
        ("channels", "1", "pending")
    ]
    desk.serve()
    assert states(newer) == ["stalled"]
    desk.grant()
    desk.serve(), desk.serve()
    assert content.channels == 1
    assert states(first, twin, newer) == ["smitten", "forgotten", "candidate"]

    desk.Dump.delete([better])
    desk.serve()
    assert states(newer) == ["used"] and desk.asked()[-1] == ("channels", "2", "pending")


def test_a_fault_of_the_server_marks_one_dump_and_spares_the_rest(desk, ada, monkeypatch):
    dumps = [desk.send(desk.file(ada)) for _ in range(3)]
    errors = {dumps[0]: KeyError(), dumps[1]: backend.DatabaseDataError()}

    def raise_for(dump):
        if dump in errors:
            raise errors[dump]

    with monkeypatch.context() as patch:
        patch.setattr(desk.Request, "raise_for", raise_for)
        patch.setattr(dump_format, "read_dump", lambda text: 1 / 0)
        assert not desk.Dump.submit("tagger", "1.0", GOOD)["valid"]
        desk.serve()
    assert states(*desk.Dump.search([])) == ["exception", "used", "failed_db", "failed"]
    desk.Dump.reset(dumps[:2])
    desk.serve(), desk.serve()
    assert states(*dumps) == ["used"] * 3


class Over(Exception):
    """Takes back what one example did."""


STEPS = [
    "send",
    "send",
    "serve",
    "serve",
    "grant",
    "reset",
    "smite",
    "delete",
    "ban",
    "type",
    "decline",
    "revert",
]


@pytest.mark.sqlite_only
@settings(max_examples=8, phases=[Phase.generate])
@given(st.lists(st.tuples(st.sampled_from(STEPS), st.integers(0, 5)), min_size=12, max_size=16))
def test_in_any_order_one_dump_is_used_and_nothing_typed_is_lost(pool, steps):
    desk, Client = Desk(pool), pool.get("repertoire.client")
    with pytest.raises(Over), savepoint():
        ada, typed = Musician(pool, "Ada"), None
        song, request = desk.tagged(ada, isrc=ISRC, title="Sun")
        content = request.content
        for step, n in steps:
            dumps = desk.Dump.search([])
            chosen = dumps[n % len(dumps) :][:1] if dumps else []
            try:
                if step == "send":
                    desk.send(content, f"1.{n}", isrc=[ISRC, OTHER_ISRC][n % 2], channels=1 + n % 3)
                elif step in ("serve", "grant"):
                    getattr(desk, step)()
                elif step == "ban":
                    Client.write([dump.client for dump in chosen], {"banned": n < 3})
                elif step == "type":
                    typed = ada.edit(song, isrc="DEZZ92600009")["isrc"]
                elif step == "decline":
                    desk.Request.web_decline(ada.user, desk.requests()[-1].code)
                elif step == "revert":
                    Client.revert_requests(Client.search([]))
                else:
                    getattr(desk.Dump, step)(chosen)
            except UserError as error:
                expected = ("client_banned", "dump_wrong_state", "request_closed", "not_found:code")
                assert error.description in expected
            assert states(*desk.Dump.search([])).count("used") <= 1
            assert not desk.Dump.search([("state", "like", "failed%")])
            for request in desk.requests(("state", "in", ["pending", "waiting"])):
                assert request.dump.state == "used" and not request.client.banned
            creation = ada.record(song)
            assert creation.title == "Rain" and typed in (None, creation.isrc)
        raise Over


@given(st.sampled_from([*GOOD]), st.none() | st.floats() | st.integers() | st.text() | st.just([1]))
def test_any_value_is_read_or_named(key, value):
    try:
        values = dump_format.read_dump(dump_format.as_text(GOOD | {key: value}))
    except dump_format.InvalidDump as error:
        assert key in error.key
    else:
        assert values["size"] >= values["tag_size"] >= 0 < values["length"]


def test_a_dump_may_begin_with_a_byte_order_mark():
    text = json.dumps(GOOD)
    assert dump_format.read_dump(f"\ufeff{text}") == dump_format.read_dump(text)


def test_versions_are_ordered_as_people_mean_them():
    versions = ["0.31", "1.9", "1.10rc1", "v1.10", "1.10.1"]
    assert sorted(set(versions), key=dump_format.version_order) == versions
